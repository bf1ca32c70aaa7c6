/**
 * A local variable that starts as an empty container holds what its function has put in it so far. Other code may add
 * more, so an Unknown stands beside that:
 *
 *     names = []
 *     names.append("Ada")    # list[str | Unknown]
 *
 * What was added is kept with the variable and not in the flow, so that a loop is not walked again for it.
 */

import { type NameSymbol, ScopeKind } from "../binding/scopes.ts";
import { settledType } from "../calls/arguments.ts";
import { argumentsAs } from "../calls/iteration.ts";
import { isEmptyContainer } from "../declarations/first-values.ts";
import type { Argument } from "../program/call.ts";
import type { Context } from "../program/context.ts";
import { profile } from "../program/program.ts";
import { findReference, type Reference } from "../program/references.ts";
import { isAssignable } from "../relations/assign.ts";
import { isName, someStatement } from "../syntax/tree/searches.ts";
import { type AttributeNode, type Expression, Syntax } from "../syntax/tree/tree.ts";
import { instanceOf } from "../types/construct.ts";
import { Known } from "../types/known.ts";
import { stringValue, widen } from "../types/nominal.ts";
import { emptyElement, type Instance, Kind, Trait, type Type, unknownType } from "../types/types.ts";
import { isNone, membersOf, someMember, union } from "../types/unions.ts";

const INVARIANT_CONTAINERS = new Set<Known | null>([Known.List, Known.Dict, Known.Set]);
const ADDING_METHODS = new Set(["append", "add", "insert", "extend", "update", "setdefault"]);

function startsEmpty({ scope, declarations, isAssignedElsewhere }: NameSymbol): boolean {
  if (scope.kind !== ScopeKind.Function || isAssignedElsewhere) return false;
  return declarations.every(({ annotation, value }) => annotation === null && value && isEmptyContainer(value, scope));
}

/** A slice passes over the statements that fill a container. */
function canGrow(cx: Context): boolean {
  return profile.emptyContainersGrow && cx.slice === null;
}

/** A container that is returned can only be what the function declares, so a wrong item is reported where it is added. */
export function returnedContainerType(cx: Context, symbol: NameSymbol): Type | null {
  const declared = cx.body?.returnType;
  if (!declared || !canGrow(cx) || symbol.declarations.length > 1 || !startsEmpty(symbol)) return null;
  const [only, ...others] = membersOf(declared).filter((member) => !isNone(member));
  if (others.length > 0 || only?.kind !== Kind.Instance || !INVARIANT_CONTAINERS.has(only.cls.known)) return null;
  const isReturned = someStatement(
    symbol.scope.statements,
    (statement) => statement.kind === Syntax.Return && statement.value !== null && isName(statement.value, symbol.name),
  );
  return isReturned ? only : null;
}

/** `known` is what the flow holds for the variable. */
export function grownType({ added }: Reference, known: Type): Type {
  if (added === null || known.kind !== Kind.Instance || known.cls !== added.cls) return known;
  return known.traits & Trait.Unknown ? added : known;
}

/** Items of unrelated types give Unknown alone, as in a display, and so does a first None, which only holds a place. */
function withItem(earlier: Type, item: Type): Type {
  const says = item.kind !== Kind.Never && !someMember(item, ({ kind }) => kind === Kind.Any);
  if (!says || earlier === unknownType) return unknownType;
  if (isNone(item)) return earlier === emptyElement ? unknownType : union(earlier, item);
  const added = widen(item);
  const held = membersOf(earlier).filter(({ kind }) => kind !== Kind.Any);
  if (held.every((member) => isAssignable(member, added))) return union(added, unknownType);
  return held.some((member) => isAssignable(added, member)) ? earlier : unknownType;
}

/** `items` has a type for each of the container's type arguments, or is null if they are not known. */
function noteItems(cx: Context, node: Expression, container: Instance, items: readonly Type[] | null): void {
  const reference = findReference(cx, node);
  const symbol = node.kind === Syntax.Name ? cx.scope.lookUp(node.id) : null;
  if (!reference?.isLocal || symbol === null) return;
  const earlier = reference.added ?? (container.args[0] === emptyElement && startsEmpty(symbol) ? container : null);
  if (earlier?.cls !== container.cls) return;
  const isKnown = items?.length === earlier.args.length;
  reference.added = instanceOf(
    container.cls,
    earlier.args.map((held, index) => (isKnown ? withItem(held, items[index]) : unknownType)),
  );
}

function mayBeGrowing(cx: Context, node: Expression, type: Type): type is Instance {
  return node.kind === Syntax.Name && type.kind === Kind.Instance && (type.traits & Trait.Unknown) !== 0 && canGrow(cx);
}

export function noteMethodCall(cx: Context, callee: AttributeNode, receiver: Type, args: readonly Argument[]): void {
  const method = callee.name.id;
  if (!mayBeGrowing(cx, callee.object, receiver) || !ADDING_METHODS.has(method)) return;
  const types = args.map((argument) => (argument.stars === 0 ? settledType(cx, argument) : unknownType));
  const isBulk = method === "extend" || method === "update";
  const items = isBulk ? types.length === 1 && argumentsAs(types[0], Known.Iterable) : types;
  noteItems(cx, callee.object, receiver, method === "insert" ? types.slice(1) : items || null);
}

export function noteStoredItem(cx: Context, container: Expression, receiver: Type, key: () => Type, value: Type): void {
  if (!mayBeGrowing(cx, container, receiver)) return;
  const keyType = receiver.cls.known === Known.Dict ? key() : null;
  // Keys that are written out make a record, whose values need not be alike.
  noteItems(cx, container, receiver, keyType === null || stringValue(keyType) !== null ? null : [keyType, value]);
}
