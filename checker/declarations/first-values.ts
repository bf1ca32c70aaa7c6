/**
 * Under the strategy `first-value`, a variable without annotation is declared by the first value that it is given.
 * None and an empty container leave a part open, for a later statement to fill:
 *
 *     last = None
 *     last = 1           # int | None
 *     sizes = []
 *     sizes.append(3)    # list[int]
 */

import { areAlternatives } from "../binding/nesting.ts";
import { type Declaration, DeclarationKind, type Scope, ScopeKind } from "../binding/scopes.ts";
import { profile } from "../program/program.ts";
import { simplifiedUnion } from "../relations/assign.ts";
import { forEachBlock } from "../syntax/tree/children.ts";
import { hasPlainArguments } from "../syntax/tree/forms.ts";
import { isName } from "../syntax/tree/searches.ts";
import { type Expression, type Statement, Syntax } from "../syntax/tree/tree.ts";
import { instanceOf } from "../types/construct.ts";
import { Known } from "../types/known.ts";
import { upcast, widen } from "../types/nominal.ts";
import { FunctionFlag } from "../types/signatures.ts";
import type { Type } from "../types/types.ts";
import { Kind, unknownType } from "../types/types.ts";
import { isNone, mapUnion, union } from "../types/unions.ts";
import { boolType } from "../types/universe.ts";
import { enclosingFunction } from "./functions.ts";
import { fullNameOf, meaningOf } from "./meanings.ts";
import { inferredUnion } from "./symbols.ts";

const FILLABLE = new Set<string>([Known.List, Known.Dict, Known.Set, Known.OrderedDict, Known.DefaultDict]);
const CONTAINERS = new Set<string>([...FILLABLE, Known.Deque, Known.Counter]);

export function isEmptyContainer(node: Expression, scope: Scope): boolean {
  if (node.kind === Syntax.List) return node.items.length === 0;
  if (node.kind === Syntax.Dict) return node.entries.length === 0;
  if (node.kind !== Syntax.Call) return false;
  const isFactory = node.args.length === 1 && fullNameOf(meaningOf(node.args[0].value, scope)) === Known.List;
  if (node.args.length > 0 && !isFactory) return false;
  const name = fullNameOf(meaningOf(node.callee, scope));
  return isFactory ? name === Known.DefaultDict : CONTAINERS.has(name);
}

export function assignsNone({ value, annotation }: Declaration): boolean {
  return annotation === null && value?.kind === Syntax.Constant && value.value === "None";
}

/** The first declaration and, while those only give None, the next; and for a local variable, a None in another branch. */
export function definingDeclarations(declarations: readonly Declaration[]): readonly Declaration[] {
  const last = declarations.findIndex((declaration) => !assignsNone(declaration));
  if (last < 0) return declarations;
  const first = declarations[last];
  if (last > 0 && first.kind === DeclarationKind.Import) return declarations.slice(0, last);
  const isLocal = first.symbol.scope.kind === ScopeKind.Function && first.statement?.kind !== Syntax.With;
  const isAlternative = (other: Declaration) =>
    isLocal &&
    other.scope === first.scope &&
    (assignsNone(other) || unpacksNone(other)) &&
    areAlternatives(first, other);
  return declarations.filter((other, index) => index <= last || isAlternative(other));
}

/** The value that is written for a name, alone or as in `low, high = [], []`. */
function writtenValue({ statement, name, value }: Declaration): Expression | null {
  if (value !== null || statement?.kind !== Syntax.Assign || statement.value.kind !== Syntax.Tuple) return value;
  const [target] = statement.targets;
  return target.kind === Syntax.Tuple ? (statement.value.items[target.items.indexOf(name)] ?? null) : null;
}

function unpacksNone(declaration: Declaration): boolean {
  const value = declaration.value === null ? writtenValue(declaration) : null;
  return value?.kind === Syntax.Constant && value.value === "None";
}

/** A method without annotations does not promise that the None it stores will stay. */
function isUnannotatedAttribute({ symbol, scope }: Declaration): boolean {
  return symbol.scope.kind === ScopeKind.Class && (enclosingFunction(scope)?.has(FunctionFlag.Unannotated) ?? false);
}

/** An empty container that nothing annotated fills declares the whole type, without the None that came before it. */
export function replacesFirstNone(declaration: Declaration): boolean {
  return startsEmpty(declaration) && (isUnannotatedAttribute(declaration) || fillingOf(declaration) === null);
}

export function firstValueType(declarations: readonly Declaration[]): Type {
  const defining = definingDeclarations(declarations);
  const type = inferredUnion(defining);
  // A value that depends on the variable itself has told nothing yet.
  const isUntold = isNone(type) && (!defining.every(assignsNone) || isUnannotatedAttribute(defining[0]));
  const whole = isUntold ? union(inferredUnion(declarations), unknownType) : type;
  const dropsNone = defining.length > 1 && replacesFirstNone(defining[defining.length - 1]);
  return mapUnion(simplifiedUnion([whole]), (member) => {
    if (dropsNone && isNone(member)) return null;
    if (member.kind === Kind.Guard) return boolType();
    return member.kind === Kind.TypeVar && member.narrowedBound !== null ? member.origin : member;
  });
}

/** A statement that says what an empty container holds. */
export interface Filling {
  readonly statement: Statement;
  /** One for each type argument, or with `isWhole` a container of the same class. */
  readonly parts: readonly Expression[];
  readonly isWhole: boolean;
}

const ADDS_ITEM = new Set(["append", "add", "discard"]);
const ADDS_ITEMS = new Set(["extend", "update"]);

function fillingBy(statement: Statement, isContainer: (node: Expression) => boolean): Filling | null {
  if (statement.kind === Syntax.AugmentedAssign) {
    return isContainer(statement.target) ? { statement, parts: [statement.value], isWhole: true } : null;
  }
  if (statement.kind === Syntax.Assign) {
    const { targets, value } = statement;
    if (targets.some(isContainer)) return { statement, parts: [value], isWhole: true };
    const item = targets.find((target) => target.kind === Syntax.Subscript && isContainer(target.object));
    return item?.kind === Syntax.Subscript ? { statement, parts: [item.index, value], isWhole: false } : null;
  }
  const call = statement.kind === Syntax.ExpressionStatement ? statement.value : null;
  if (call?.kind !== Syntax.Call || call.callee.kind !== Syntax.Attribute || !hasPlainArguments(call, 1)) return null;
  const method = call.callee.name.id;
  if (!isContainer(call.callee.object) || !(ADDS_ITEM.has(method) || ADDS_ITEMS.has(method))) return null;
  return { statement, parts: [call.args[0].value], isWhole: ADDS_ITEMS.has(method) };
}

export function startsEmpty(declaration: Declaration): boolean {
  if (profile.variableType !== "first-value" || declaration.annotation !== null) return false;
  const value = writtenValue(declaration);
  return value !== null && isEmptyContainer(value, declaration.scope);
}

/** The first statement of the same body that fills the container which a declaration starts. */
export function fillingOf({ scope, symbol, name, statement, value }: Declaration): Filling | null {
  if (value?.kind === Syntax.Call && !FILLABLE.has(fullNameOf(meaningOf(value.callee, scope)))) return null;
  const isAttribute = symbol.scope.kind === ScopeKind.Class && symbol.scope !== scope;
  const receiver = scope.node?.kind === Syntax.Function ? scope.node.parameters[0]?.name.id : undefined;
  const isContainer = (node: Expression) =>
    isAttribute
      ? node.kind === Syntax.Attribute &&
        node.name.id === name.id &&
        receiver !== undefined &&
        isName(node.object, receiver)
      : isName(node, name.id);
  let found: Filling | null = null;
  const search = (block: readonly Statement[]): void => {
    for (const other of block) {
      if (found !== null || other.end < name.start) continue;
      const filling = other === statement ? null : fillingBy(other, isContainer);
      if (filling === null) forEachBlock(other, search);
      else if (!filling.isWhole || !isEmptyContainer(filling.parts[0], scope)) found = filling;
    }
  };
  search(scope.statements);
  return found;
}

/** `types` are those of the filling's parts. */
export function filledContainer(empty: Type, filling: Filling, types: readonly Type[]): Type {
  if (empty.kind !== Kind.Instance) return empty;
  if (filling.isWhole) return (types[0].kind === Kind.Instance && upcast(types[0], empty.cls)) || empty;
  const says = (type: Type) => !isNone(type) && type.kind !== Kind.Never;
  return types.length === empty.args.length && types.every(says) ? instanceOf(empty.cls, types.map(widen)) : empty;
}
