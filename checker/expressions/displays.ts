/** Tuple, list, set and dict displays, and comprehensions. */

import { evaluate, withoutIdleAny } from "../calls/arguments.ts";
import { iteratedType, mappingTypes } from "../calls/iteration.ts";
import { Problems } from "../findings/problems/index.ts";
import { readSpecialMethod } from "../members/attributes.ts";
import { mergeFlows } from "../narrowing/flow/merge.ts";
import { inferCondition } from "../narrowing/guards/conditions.ts";
import type { Context, Trial } from "../program/context.ts";
import type { FlowState } from "../program/flow-state.ts";
import { TypeMemo } from "../program/memo.ts";
import { profile } from "../program/program.ts";
import { isTypedDict } from "../program/typed-dict-shapes.ts";
import { features } from "../program/wiring.ts";
import { isAssignable } from "../relations/assign.ts";
import { joinOf } from "../relations/join.ts";
import { Solver } from "../relations/solver.ts";
import { packOf, tupleAtLength } from "../relations/tuples.ts";
import { forEachChild } from "../syntax/tree/children.ts";
import { holdsWalrus } from "../syntax/tree/searches.ts";
import {
  type ComprehensionNode,
  type DictEntry,
  type DictNode,
  type Expression,
  type ListNode,
  type SetNode,
  Syntax,
  type TupleNode,
} from "../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../types/classes.ts";
import { instanceOf, repeatedTuple, TupleBuilder } from "../types/construct.ts";
import { isSameType } from "../types/equality.ts";
import { Known } from "../types/known.ts";
import { asTuple, isObject, nominal, openInstance, stripLiterals, widen } from "../types/nominal.ts";
import { emptyElement, type Instance, Kind, Trait, type Type, unknownType, unsolvedType } from "../types/types.ts";
import { filterUnion, isNone, membersOf, unionOf } from "../types/unions.ts";
import { noneType, stdClass, stdInstance } from "../types/universe.ts";
import { assignTarget } from "./assignments.ts";
import { infer } from "./expressions.ts";
import { checkAsyncContext } from "./generators.ts";

type Collection = ListNode | SetNode | DictNode | ComprehensionNode;

/** A tuple longer than this is a table, and the type of each item is not kept. */
const tupleLengthLimit = 256;

const elementHints = new TypeMemo<Instance, ClassInfo, readonly Type[] | null>();

/** The type arguments with which a class would fit an expected type, or null if it cannot. */
function argumentsToFit(cls: ClassInfo, expected: Type): readonly Type[] | null {
  if (expected.kind !== Kind.Instance || isObject(expected)) return null;
  if (expected.cls === cls) return expected.args;
  return elementHints.getOrCompute(expected, cls, solveArguments);
}

function solveArguments(expected: Instance, cls: ClassInfo): readonly Type[] | null {
  const { instance, variables } = openInstance(cls.ownInstance);
  const solver = new Solver(variables);
  if (!isAssignable(instance, expected, solver)) return null;
  if (expected.traits & Trait.Unsolved && expected.args.length === variables.length) return expected.args;
  return variables.map((variable) => solver.apply(variable, () => unsolvedType));
}

export function inferTuple(cx: Context, node: TupleNode, hint: Type | null): Type {
  const count = node.items.length;
  const options = hint === null ? [] : membersOf(hint).flatMap((member) => itemHints(member, node) ?? []);
  const builder = new TupleBuilder();
  for (const [index, item] of node.items.entries()) {
    if (item.kind !== Syntax.Starred) {
      builder.add(infer(cx, item, options.length === 0 ? null : unionOf(options.map((option) => option(index)))));
      continue;
    }
    const type = infer(cx, item.value);
    const tuple = asTuple(type);
    if (tuple === null) builder.addRepeated(iteratedType(cx, type, item.value));
    else builder.addAll(tuple);
  }
  const tuple = builder.build();
  const isUneven = tuple.variadic >= 0 && packOf(tuple) === null && options.length === 0;
  if (isUneven && profile.mixedItems === "join") return repeatedTuple(joinItems(tuple.items, true, true));
  if (count <= tupleLengthLimit || hint !== null) return tuple;
  const table = new TupleBuilder();
  table.addRepeated(joinItems(tuple.items, false));
  return table.build();
}

function itemHints(expected: Type, node: TupleNode): ((index: number) => Type) | null {
  if (expected.kind !== Kind.Tuple) {
    const args = argumentsToFit(stdClass(Known.Tuple), expected);
    return args && (() => args[0]);
  }
  if (expected.items.length === 1 && expected.variadic === 0) return () => expected.items[0];
  const sized = expected.variadic < 0 ? expected : tupleAtLength(expected, node.items.length);
  return sized?.items.length === node.items.length ? (index) => sized.items[index] : null;
}

function classOfDisplay(node: Collection): ClassInfo {
  const form =
    node.kind === Syntax.Comprehension
      ? node.form
      : node.kind === Syntax.List
        ? "list"
        : node.kind === Syntax.Set
          ? "set"
          : "dict";
  if (form === "generator")
    return stdClass(isAsyncGenerator(node as ComprehensionNode) ? Known.AsyncGenerator : Known.Generator);
  return stdClass(form === "list" ? Known.List : form === "set" ? Known.Set : Known.Dict);
}

function isAsyncGenerator(node: ComprehensionNode): boolean {
  const awaits = (part: Expression): boolean => {
    let found = part.kind === Syntax.Await;
    if (part.kind !== Syntax.Lambda) {
      forEachChild(part, (child) => {
        found ||= awaits(child);
      });
    }
    return found;
  };
  const inner = node.clauses.flatMap((clause, index) => [
    ...clause.conditions,
    ...(index > 0 ? [clause.iterable] : []),
  ]);
  return node.clauses.some((clause) => clause.isAsync) || [node.element, ...inner].some(awaits);
}

export function inferCollection(cx: Context, node: Collection, hint: Type | null): Type {
  const cls = classOfDisplay(node);
  const hintUses = cx.hintUses;
  const type = inferAs(cx, node, cls, hint === null ? [] : membersOf(hint));
  cx.hintUses = hintUses + 1;
  return type;
}

function inferAs(cx: Context, node: Collection, cls: ClassInfo, expected: readonly Type[]): Type {
  const options = expected.filter((member) => !isTypedDict(member) && argumentsToFit(cls, member) !== null);
  const typedDicts = node.kind === Syntax.Dict ? expected.filter(isTypedDict) : [];
  if (node.kind === Syntax.Dict && typedDicts.length > 0) {
    const type = features.inferDisplay(cx, node, typedDicts, options.length === 0);
    if (type !== null) return type;
  }
  cx.culprits?.delete(node);
  const { flow } = cx;
  let trial: Trial<Type[][]> | null = null;
  for (const option of options) {
    cx.flow = flow;
    const hints = argumentsToFit(cls, option) as readonly Type[];
    trial = cx.attempt(() => inferColumns(cx, node, hints, options.length + typedDicts.length > 1));
    const fitted = fit(cx, cls, trial.result, hints, option as Instance);
    if (fitted !== null) {
      cx.keep(trial);
      return fitted;
    }
    if (options.length === 1) noteCulprit(cx, node, trial.result, hints);
  }
  const columns = trial === null ? inferColumns(cx, node, [], false) : cx.keep(trial);
  // Where the items do not fit, their own types make the better message.
  return build(
    cls,
    columns.map((items) => joinItems(items, options.length > 0 || isStrict(cx, cls), keepsLiterals(cls))),
  );
}

function noteCulprit(cx: Context, node: Collection, columns: Type[][], hints: readonly Type[]): void {
  if (node.kind === Syntax.Dict && node.entries.length !== columns[0].length) return;
  const row = columns[0].findIndex((_, index) =>
    columns.some((items, column) => !isAssignable(items[index], hints[column])),
  );
  const item =
    node.kind === Syntax.Comprehension
      ? node.element
      : node.kind === Syntax.Dict
        ? node.entries[row]?.value
        : node.items[row];
  const key =
    node.kind === Syntax.Dict && row >= 0 && !isAssignable(columns[0][row], hints[0]) ? node.entries[row].key : null;
  if (!item) return;
  cx.culprits ??= new Map();
  cx.culprits.set(node, key ?? item);
}

function isStrict({ settings }: Context, { known }: ClassInfo): boolean {
  if (known === Known.List) return settings.strictListInference;
  if (known === Known.Set) return settings.strictSetInference;
  return known !== Known.Dict || settings.strictDictionaryInference;
}

function keepsLiterals(cls: ClassInfo): boolean {
  return profile.displaysKeepDeclaredLiterals || cls.known === Known.Generator || cls.known === Known.AsyncGenerator;
}

function build(cls: ClassInfo, args: readonly Type[]): Instance {
  return instanceOf(
    cls,
    cls.typeParams.map((_, index) => args[index] ?? noneType()),
  );
}

function fit(cx: Context, cls: ClassInfo, columns: Type[][], hints: readonly Type[], expected: Instance): Type | null {
  if (!columns.every((items, index) => items.every((item) => isAssignable(item, hints[index])))) return null;
  const args = columns.map((items, index) => {
    const hint = hints[index];
    const isOpen = (hint.traits & Trait.Unsolved) !== 0;
    if (!isOpen && (expected.cls === cls || items.length === 0 || hint.kind === Kind.Any)) return hint;
    // Items that the settled members of a union take say nothing of its open ones, and must not drop them.
    const settled = filterUnion(hint, (member) => (member.traits & Trait.Unsolved) === 0);
    if (
      isOpen &&
      expected.cls === cls &&
      items.length > 0 &&
      settled.kind !== Kind.Never &&
      items.every((item) => isAssignable(item, settled))
    )
      return hint;
    const own = joinItems(items, hint !== unsolvedType || isStrict(cx, cls) || isFamily(items), true);
    if (isOpen) return isAssignable(own, hint) ? own : unionOf(items);
    // A read-only expected type leaves room for the items' own, more precise, type.
    const isRoomy =
      (own.traits & Trait.Any) === 0 &&
      isAssignable(build(cls, hints.slice(0, columns.length).with(index, own)), expected);
    return isRoomy ? own : hint;
  });
  return build(cls, args);
}

/** Functions that differ only in their results, and instances of one family of classes, are told apart by whatever they are passed to. */
function isFamily(items: readonly Type[]): boolean {
  if (items.every((item) => takeTheSame(item, items[0]))) return true;
  const classes = items.map((item) => (item.kind === Kind.Instance ? item.cls : null));
  return (
    classes[0]?.header.mro.some(
      (base) => base.module.location.origin !== "stdlib" && classes.every((cls) => cls?.derivesFrom(base)),
    ) ?? false
  );
}

function takeTheSame(first: Type, second: Type): boolean {
  if (first.kind !== Kind.Signature || second.kind !== Kind.Signature) return false;
  return isSameType(first.with({ returns: unknownType }), second.with({ returns: unknownType }));
}

/** The element type of a display. Unless `isStrict`, items of different types give Unknown. */
function joinItems(items: readonly Type[], isStrict: boolean, keepsDeclaredLiterals = false): Type {
  if (items.length === 0) return emptyElement;
  const types = [...new Set(items)].map(keepsDeclaredLiterals ? widen : stripLiterals);
  const [first] = types;
  if (types.every((type) => isSameType(type, first))) return first;
  if (profile.mixedItems === "join") return joinOf(types);
  return isStrict ? unionOf(types) : unknownType;
}

/** The types of the items, in one column for each type argument. */
function inferColumns(cx: Context, node: Collection, hints: readonly Type[], mayRepeat: boolean): Type[][] {
  const inferItem = (item: Expression, column: number): Type => {
    const hint = hints[column] ?? null;
    if (item.kind === Syntax.Starred) {
      return iteratedType(cx, infer(cx, item.value, hint && stdInstance(Known.Iterable, hint)), item.value);
    }
    if (!mayRepeat || node.kind === Syntax.Comprehension) return infer(cx, item, withoutIdleAny(item, hint));
    return cx.keep(evaluate(cx, item, hint).trial);
  };
  const inferKey = (item: Expression): Type => checkHashable(cx, item, inferItem(item, 0));
  if (node.kind === Syntax.List) return [node.items.map((item) => inferItem(item, 0))];
  if (node.kind === Syntax.Set) return [node.items.map(inferKey)];
  if (node.kind === Syntax.Comprehension && (node.form !== "dict" || node.key !== null)) {
    const { key, element, form } = node;
    const columns = walkComprehension(cx, node, () =>
      key === null
        ? [[form === "set" ? inferKey(element) : inferItem(element, 0)]]
        : [[inferKey(key)], [inferItem(element, 1)]],
    );
    return columns ?? (key === null ? [[]] : [[], []]);
  }
  if (node.kind === Syntax.Dict) return inferEntries(cx, node.entries, hints, inferKey, inferItem);
  const unpacked = [{ key: null, value: node.element }];
  return walkComprehension(cx, node, () => inferEntries(cx, unpacked, hints, inferKey, inferItem)) ?? [[], []];
}

function inferEntries(
  cx: Context,
  entries: readonly DictEntry[],
  hints: readonly Type[],
  inferKey: (item: Expression) => Type,
  inferItem: (item: Expression, column: number) => Type,
): Type[][] {
  const [keys, values]: Type[][] = [[], []];
  for (const { key, value } of entries) {
    if (key !== null) {
      keys.push(inferKey(key));
      values.push(inferItem(value, 1));
      continue;
    }
    const type = infer(cx, value, hints.length === 2 ? stdInstance(Known.Mapping, ...hints) : null);
    const types = mappingTypes(type);
    if (types === null) cx.report(value, Problems.doubleStarItemNotMapping(type));
    const isTypedDict = nominal(type)?.cls.has(ClassFlag.TypedDict);
    if (types?.key === emptyElement) continue;
    keys.push(types?.key ?? unknownType);
    values.push(types === null || isTypedDict ? unknownType : types.value);
  }
  return [keys, values];
}

export function checkHashable(cx: Context, node: Expression, type: Type): Type {
  if (type.kind !== Kind.Instance || !cx.isChecking) return type;
  const hash = readSpecialMethod(type, "__hash__");
  if (hash !== null && isNone(hash)) cx.report(node, Problems.unhashable(type));
  return type;
}

/** Runs `inferElement` with the loop variables bound. Null if no element can be reached. */
function walkComprehension<Result>(cx: Context, node: ComprehensionNode, inferElement: () => Result): Result | null {
  const outermost = infer(cx, node.clauses[0].iterable);
  const exits: FlowState[] = [cx.flow];
  const result = cx.within(cx.scope.child(node), () => {
    for (const [index, clause] of node.clauses.entries()) {
      if (clause.isAsync) checkAsyncContext(cx, clause, "async for");
      const iterable = index === 0 ? outermost : infer(cx, clause.iterable);
      assignTarget(cx, clause.target, iteratedType(cx, iterable, clause.iterable, clause.isAsync), null);
      for (const condition of clause.conditions) {
        const { whenTrue, whenFalse } = inferCondition(cx, condition);
        exits.push(whenFalse);
        cx.flow = whenTrue;
        if (!whenTrue.isReachable) return null;
      }
    }
    const element = inferElement();
    exits.push(cx.flow);
    return element;
  });
  // Only `:=` carries anything out of a comprehension.
  const assigns = holdsWalrus(node);
  cx.flow = assigns ? mergeFlows(cx, exits.slice(1)) : exits[0];
  return result;
}
