/** The annotations that inference stands in for. */

import { DeclarationKind, ScopeKind, type SourceModule } from "../binding/scopes.ts";
import { classOfScope } from "../declarations/class-headers.ts";
import { functionInfo } from "../declarations/functions.ts";
import { meaningOfDeclaration } from "../declarations/meanings.ts";
import { findMember } from "../members/members.ts";
import { MemberFlag } from "../program/member.ts";
import { inferredReturnType } from "../statements/inferred-returns.ts";
import { tokenize } from "../syntax/tokens/token-stream.ts";
import type { FunctionNode, NameNode, Span } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { widen } from "../types/nominal.ts";
import { printType } from "../types/print.ts";
import type { Type } from "../types/types.ts";
import { Kind, unknownType } from "../types/types.ts";
import { Inspection } from "./inspection.ts";
import { roleOf } from "./labels.ts";
import type { Place } from "./places.ts";
import { isOfKind, placesWhere, valuePlaceOf } from "./places.ts";
import { linesOf, textOf } from "./positions.ts";

export interface InlayHint {
  readonly line: number;
  readonly column: number;
  readonly label: string;
}

/** A longer type hides the code. */
const MAX_LABEL_LENGTH = 80;

function endOfParameters({ node, scope }: Place<FunctionNode>): number | null {
  const start = node.name.end;
  let depth = 0;
  for (const { text, end } of tokenize(textOf(scope.module, { start, end: node.body.start }))) {
    if (text === "(" || text === "[") depth++;
    else if ((text === ")" || text === "]") && --depth === 0 && text === ")") return start + end;
  }
  return null;
}

/** The first assignment of a variable or attribute that nothing annotates. */
function isInferredVariable(place: Place<NameNode>): boolean {
  const { node, scope } = place;
  const isAttribute = valuePlaceOf(place) !== place;
  const symbol = isAttribute ? scope.enclosing(ScopeKind.Class)?.instanceSymbols.get(node.id) : scope.lookUp(node.id);
  const first = symbol?.declarations[0];
  if (first?.name !== node || first.kind !== DeclarationKind.Variable || symbol?.annotated || node.id === "_")
    return false;
  if (isAttribute) return findMember(classOfScope(first.symbol.scope), node.id)?.has(MemberFlag.Declared) !== true;
  return first.statement !== null && meaningOfDeclaration(first) === first && roleOf(first.symbol) !== "member";
}

function variableType(place: Place<NameNode>, inspection: Inspection): Type {
  const { node } = valuePlaceOf(place);
  return widen(
    node.kind === Syntax.Attribute
      ? inspection.typeOf(node, place.scope)
      : (inspection.assignedType(place.node) ?? unknownType),
  );
}

export function findInlayHints(module: SourceModule, { start, end }: Span): InlayHint[] {
  const hints: InlayHint[] = [];
  const add = (offset: number | null, prefix: string, type: Type): void => {
    if (offset === null || offset < start || offset > end || type.kind === Kind.Any || type.kind === Kind.Never) return;
    const label = prefix + printType(type);
    const shortened = label.length > MAX_LABEL_LENGTH ? `${label.slice(0, MAX_LABEL_LENGTH - 1)}…` : label;
    hints.push({ ...linesOf(module.parsed).position(offset), label: shortened });
  };
  const places = placesWhere(module, (extent) => extent.start <= end && start <= extent.end);
  const variables = places.filter((place) => isOfKind(place, Syntax.Name)).filter(isInferredVariable);
  const inspection = new Inspection(variables);
  for (const place of variables) add(place.node.end, ": ", variableType(place, inspection));
  for (const place of places.filter((it) => isOfKind(it, Syntax.Function))) {
    if (place.node.returns !== null || place.node.name.id === "__init__" || module.isStub) continue;
    add(endOfParameters(place), "-> ", inferredReturnType(functionInfo(place.node, place.scope)));
  }
  return hints.sort((first, second) => first.line - second.line || first.column - second.column);
}
