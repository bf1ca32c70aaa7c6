/** What a name is, how it came to have its type, and why code is dead. */

import { NameSymbol, type Scope, type SourceModule } from "../binding/scopes.ts";
import { staticTruth } from "../binding/static-conditions.ts";
import { declaredType } from "../declarations/symbols.ts";
import { readMember } from "../members/attributes.ts";
import { history, type Step } from "../narrowing/flow/trail.ts";
import type { Fact } from "../program/flow-state.ts";
import { findReference } from "../program/references.ts";
import type { Moment } from "../program/walk-trace.ts";
import type { Region } from "../syntax/text/lines.ts";
import { forEachBlock } from "../syntax/tree/children.ts";
import { isPattern } from "../syntax/tree/forms.ts";
import type { NameNode, Span, Statement } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { printType } from "../types/print.ts";
import type { Type } from "../types/types.ts";
import { Kind } from "../types/types.ts";
import { withoutNone } from "../types/unions.ts";
import { docstringOf, typeOfName } from "./definitions.ts";
import { Inspection } from "./inspection.ts";
import { constructorLines, describeName, roleOf } from "./labels.ts";
import type { Place, TreeNode } from "./places.ts";
import { callOf, isExpression, isOfKind, placesWhere, valuePlaceOf } from "./places.ts";
import { linesOf, regionIn } from "./positions.ts";
import type { Referent } from "./referents.ts";
import { originOf, referentsOf } from "./referents.ts";

export interface TrailStep {
  readonly line: number;
  /** The text of that line. */
  readonly code: string;
  readonly message: string;
}

export interface Hover {
  readonly region: Region;
  /** Lines of Python. Null where the cursor is on no name. */
  readonly heading: string | null;
  readonly docstring: string | null;
  /** Set where the type here is not the declared one. */
  readonly declared: string | null;
  readonly trail: readonly TrailStep[];
  /** Null unless the code is never run. */
  readonly deadBecause: readonly TrailStep[] | null;
}

function shown({ parsed }: SourceModule, steps: readonly Step[]): TrailStep[] {
  const lines = linesOf(parsed);
  return steps.map(({ at, message }) => {
    const { line } = lines.position(at.start);
    return { line, code: lines.lineText(line).trim(), message };
  });
}

const NO_NAME = { heading: null, docstring: null, declared: null, trail: [] };

/** The steps that led to a fact. A parameter's own declaration is not among them. */
function stepsTo(fact: Fact, { cx, scope }: Moment): Step[] {
  const parameters = new Set<Span>(cx.body?.info.node.parameters.map(({ name }) => name));
  return cx.from(scope, () => history(cx, fact, () => true)).filter(({ at }) => !parameters.has(at));
}

function declaredTypeAt({ node, scope }: Place, origin: Referent | undefined, inspection: Inspection): Type | null {
  if (node.kind === Syntax.Attribute)
    return readMember(withoutNone(inspection.typeOf(node.object, scope)), node.name.id);
  return origin instanceof NameSymbol ? declaredType(origin) : null;
}

function narrowingOf(
  place: Place,
  type: Type,
  origin: Referent | undefined,
  inspection: Inspection,
): Pick<Hover, "declared" | "trail"> {
  const { node, scope } = place;
  const moment = isExpression(node) ? inspection.momentOf(node) : null;
  if (!moment || !isExpression(node)) return { declared: null, trail: [] };
  const reference = moment.cx.from(moment.scope, () => findReference(moment.cx, node));
  const fact = reference && moment.flow.get(reference.slot);
  const declared = declaredTypeAt(place, origin, inspection) ?? (fact ? fact.root.type : null);
  if (!declared || printType(declared) === printType(type)) return { declared: null, trail: [] };
  const trail = fact ? shown(scope.module, stepsTo(fact, moment)) : [];
  const isNarrowed = trail.length > 0 || node.kind === Syntax.Name;
  return { declared: isNarrowed ? printType(declared) : null, trail };
}

/** The test that the version, the platform or a constant decides against a block. */
function excludingTest(holder: TreeNode, start: number, scope: Scope): Step | null {
  const branches = holder.kind === Syntax.If ? holder.branches : holder.kind === Syntax.While ? [holder] : [];
  for (const { test, body } of branches) {
    const isOwn = body[0].start === start;
    const truth = staticTruth(test, scope);
    if (truth === !isOwn)
      return { at: test, message: `this check is always ${truth} for this Python version, platform and settings` };
    if (isOwn) return { at: test, message: "this check is never true" };
  }
  return null;
}

function previousStatement({ node, scope, parent }: Place): Statement | undefined {
  const blocks = [scope.statements];
  if (parent && !isExpression(parent.node) && !isPattern(parent.node))
    forEachBlock(parent.node, (block) => blocks.push(block));
  const block = blocks.find((statements) => statements.some((statement) => statement === node));
  return block?.findLast(({ start }) => start < node.start);
}

function causeOfDeath(module: SourceModule, { start }: Span, moment: Moment): Step[] {
  if (moment.flow.emptied) return stepsTo(moment.flow.emptied, moment);
  const around = placesWhere(module, (extent) => extent.start <= start && start < extent.end);
  const first = around.find(({ node }) => node.start === start);
  const previous = first && previousStatement(first);
  if (previous) return [{ at: previous, message: "no path leads past this statement" }];
  const test = first?.parent && excludingTest(first.parent.node, start, first.scope);
  return test ? [test] : [];
}

function describePlace(place: Place<NameNode>, inspection: Inspection): Omit<Hover, "region" | "deadBecause"> {
  const referents = referentsOf(place, inspection);
  const [origin] = referents.map(originOf);
  const type = typeOfName(place, referents, inspection);
  // Such as a keyword that `**kwargs` takes.
  if (!origin && type.kind === Kind.Never) return NO_NAME;
  const isConstructed = origin && roleOf(origin) === "class" && callOf(place);
  const constructors = isConstructed ? constructorLines(place.node.id, type).join("\n") : "";
  return {
    heading: constructors || describeName(place.node.id, origin, type),
    docstring: origin ? docstringOf(origin) : null,
    ...narrowingOf(valuePlaceOf(place), type, origin, inspection),
  };
}

export function findHover(place: Place, offset: number): Hover | null {
  const { module } = place.scope;
  const inspection = new Inspection([place]);
  const dead = inspection.deadCodeAt(offset);
  const deadBecause = dead && shown(module, causeOfDeath(module, dead.span, dead.moment));
  const region = regionIn(module, place.node);
  const described = isOfKind(place, Syntax.Name) ? describePlace(place, inspection) : NO_NAME;
  return described.heading || deadBecause ? { region, deadBecause, ...described } : null;
}
