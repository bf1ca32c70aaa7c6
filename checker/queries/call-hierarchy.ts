/** Who calls a function, and what it calls. */

import { NameSymbol, type Scope, ScopeKind, type SourceModule } from "../binding/scopes.ts";
import { remember } from "../files/remember.ts";
import type { Region } from "../syntax/text/lines.ts";
import type { ClassNode, FunctionNode } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { declarationOf, implementationOf } from "./definitions.ts";
import { Inspection } from "./inspection.ts";
import type { SymbolRole } from "./labels.ts";
import { roleOf } from "./labels.ts";
import type { OutlineItem } from "./outline.ts";
import { outlineItemOf } from "./outline.ts";
import type { Place, TreeNode } from "./places.ts";
import { callOf, placesWhere, valuePlaceOf } from "./places.ts";
import { regionIn } from "./positions.ts";
import type { Occurrence } from "./references.ts";
import { originOf, referentsOf } from "./referents.ts";

export interface Calls {
  /** The caller or the callee. */
  readonly item: OutlineItem;
  /** In the caller. */
  readonly regions: readonly Region[];
}

const CALLABLE_ROLES: readonly SymbolRole[] = ["class", "function", "method", "property"];

export function callablesAt(place: Place, inspection = new Inspection([place])): OutlineItem[] {
  const origins = referentsOf(place, inspection).map((referent) => implementationOf(originOf(referent)));
  return origins.flatMap((origin) =>
    origin instanceof NameSymbol && CALLABLE_ROLES.includes(roleOf(origin)) ? outlineItemOf(declarationOf(origin)) : [],
  );
}

/** A decorator is called, and so is a property that is read. */
function isCall(place: Place, callee: OutlineItem): boolean {
  const { node, parent } = valuePlaceOf(place);
  if (callee.role === "property") return node.kind === Syntax.Attribute;
  const decorators: readonly TreeNode[] = parent && "decorators" in parent.node ? parent.node.decorators : [];
  return callOf(place) !== null || decorators.includes(node);
}

/** The function, class or module whose code a place is. */
function callerOf({ scope: innermost }: Place): OutlineItem {
  const { module } = innermost;
  for (let scope: Scope | null = innermost; scope !== null; scope = scope.parent) {
    const isDefinition = scope.kind === ScopeKind.Function || scope.kind === ScopeKind.Class;
    const declaration = isDefinition && scope.outer?.declarationAt((scope.node as FunctionNode | ClassNode).name);
    if (declaration) return outlineItemOf(declaration);
  }
  const extent = regionIn(module, { start: 0, end: module.parsed.text.length });
  return {
    name: module.location.name,
    role: "module",
    extent,
    region: regionIn(module, { start: 0, end: 0 }),
    children: [],
  };
}

function keyOfItem({ region: { path, line, column }, role }: OutlineItem): string {
  return `${path} ${line} ${column} ${role}`;
}

function grouped(calls: readonly (readonly [OutlineItem, Region])[]): Calls[] {
  const groups = new Map<string, { item: OutlineItem; regions: Region[] }>();
  for (const [item, region] of calls)
    remember(groups, keyOfItem(item), () => ({ item, regions: [] })).regions.push(region);
  return [...groups.values()];
}

export function incomingCalls(occurrences: readonly Occurrence[], callee: OutlineItem): Calls[] {
  return grouped(
    occurrences.filter(({ place }) => isCall(place, callee)).map(({ place, region }) => [callerOf(place), region]),
  );
}

/** `caller` is the place of a definition's name, or null for the module's own code. */
export function outgoingCalls(module: SourceModule, caller: Place | null): Calls[] {
  const definition = caller?.parent?.node;
  const body =
    definition?.kind === Syntax.Function || definition?.kind === Syntax.Class
      ? caller?.scope.child(definition)
      : undefined;
  const { start, end } = body?.node ?? { start: 0, end: module.parsed.text.length };
  const owner = (scope: Scope): Scope =>
    scope.parent && scope.kind !== ScopeKind.Function && scope.kind !== ScopeKind.Class ? owner(scope.parent) : scope;
  const places = placesWhere(module, (extent) => extent.start < end && start < extent.end).filter(
    (place) => place.node.kind === Syntax.Name && owner(place.scope) === (body ?? module.scope),
  );
  const inspection = new Inspection(places);
  return grouped(
    places.flatMap((place) =>
      callablesAt(place, inspection)
        .filter((callee) => isCall(place, callee))
        .map((callee) => [callee, regionIn(module, place.node)] as const),
    ),
  );
}
