/** What the code around an expression wants of it. */

import { itemForKey } from "../program/typed-dict-shapes.ts";
import { isPattern } from "../syntax/tree/forms.ts";
import type { ArgumentNode, CallNode, DictEntry } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { ClassFlag } from "../types/classes.ts";
import type { Parameter, Signature } from "../types/signatures.ts";
import type { Type } from "../types/types.ts";
import { Kind } from "../types/types.ts";
import { membersOf, unionOf } from "../types/unions.ts";
import type { Inspection } from "./inspection.ts";
import type { Place } from "./places.ts";
import { isExpression, isOfKind, lineageOf } from "./places.ts";
import { calledSignatures } from "./referents.ts";

/** The parameter that takes an argument. `position` counts the positional arguments before it. */
export function parameterFor({ layout }: Signature, keyword: string | null, position: number): Parameter | null {
  if (keyword !== null) return layout.byKeyword(keyword) ?? layout.varKeyword;
  return layout.positional[position] ?? layout.varPositional;
}

/** Any overload may be the one that is meant. */
function argumentType(argument: ArgumentNode, { node, scope }: Place<CallNode>, inspection: Inspection): Type {
  const signatures = calledSignatures(inspection.typeOf(node.callee, scope));
  const position = node.args.indexOf(argument);
  return unionOf(signatures.flatMap((it) => parameterFor(it, argument.name?.id ?? null, position)?.type ?? []));
}

function entryType({ key }: DictEntry, display: Type): Type {
  const types = membersOf(display).flatMap((member) => {
    if (member.kind !== Kind.Instance) return [];
    if (!member.cls.has(ClassFlag.TypedDict)) return member.args.slice(1, 2);
    return (key?.kind === Syntax.String && itemForKey(member, key.value)?.type) || [];
  });
  return unionOf(types);
}

export function expectedTypeAt(place: Place, inspection: Inspection): Type | null {
  const { node, scope, parent } = place;
  if (isOfKind(parent, Syntax.Call)) {
    const argument = parent.node.args.find(({ value }) => value === node);
    if (argument) return argumentType(argument, parent, inspection);
  }
  if (isOfKind(parent, Syntax.Dict)) {
    const entry = parent.node.entries.find(({ value }) => value === node);
    const display = entry && expectedTypeAt(parent, inspection);
    if (entry && display) return entryType(entry, display);
  }
  if (isOfKind(parent, Syntax.Compare) && parent.node.operands[1] === node) {
    return inspection.typeOf(parent.node.operands[0], scope);
  }
  const outer =
    lineageOf(place)
      .slice(1)
      .find((around) => !isPattern(around.node)) ?? null;
  if (outer !== parent && isOfKind(outer, Syntax.Match)) return inspection.typeOf(outer.node.subject, scope);
  return isExpression(node) ? inspection.hintFor(node) : null;
}
