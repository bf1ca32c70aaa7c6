/** `{"key": value}` and `dict(key=value)` where a TypedDict is expected. */
import { evaluate } from "../../calls/arguments.ts";
import type { Context } from "../../program/context.ts";
import { isTypedDict, itemForKey, typedDictItems } from "../../program/typed-dict-shapes.ts";
import { isAssignable } from "../../relations/assign.ts";
import { mismatch } from "../../relations/explain.ts";
import { Solver } from "../../relations/solver.ts";
import { type CallNode, type DictNode, type Expression, type Span, Syntax } from "../../syntax/tree/tree.ts";
import { concrete, openInstance, stringValue } from "../../types/nominal.ts";
import { quoted } from "../../types/print.ts";
import { emptyElement, type Instance, Kind, Trait, type Type, unknownType } from "../../types/types.ts";
import { membersOf } from "../../types/unions.ts";

/** A null key stands for `**value`. */
interface Entry {
  readonly key: Expression | { readonly name: string; readonly span: Span } | null;
  readonly value: Expression;
}

/** Null if the display fits none of them, unless `isLastResort`, when it may report why and return one. */
export function inferTypedDictDisplay(
  cx: Context,
  node: DictNode,
  expected: readonly Type[],
  isLastResort: boolean,
): Type | null {
  return choose(cx, node, node.entries, expected.filter(isTypedDict), isLastResort);
}

export function inferDictCall(cx: Context, node: CallNode, hint: Type): Type | null {
  const options = membersOf(hint);
  const expected = options.filter(isTypedDict);
  if (expected.length === 0 || node.args.some(({ stars }) => stars === 1)) return null;
  cx.hintUses++;
  const entries = node.args.map(({ name, value }) => ({ key: name && { name: name.id, span: name }, value }));
  return choose(cx, node, entries, expected, options.length === 1 && node.args.every(({ name }) => name !== null));
}

function choose(
  cx: Context,
  node: Span,
  entries: readonly Entry[],
  expected: readonly Instance[],
  isLastResort: boolean,
) {
  const mark = cx.diagnostics.length;
  const candidates = expected.length > 1 ? expected.filter((option) => hasRightKeys(entries, option)) : expected;
  for (const option of candidates) {
    const { type, isValid } = fill(cx, node, entries, option);
    if (isValid || (isLastResort && candidates.length === 1)) return type;
    cx.diagnostics.length = mark;
  }
  return null;
}

/** Rules out most members of a tagged union without inferring anything. */
function hasRightKeys(entries: readonly Entry[], option: Instance): boolean {
  return entries.every(({ key, value }) => {
    const name = key === null ? null : "kind" in key ? (key.kind === Syntax.String ? key.value : null) : key.name;
    const wanted = name === null ? unknownType : itemForKey(option, name)?.type;
    return (
      wanted !== undefined &&
      (value.kind !== Syntax.String || wanted.kind !== Kind.Literal || wanted.value === value.value)
    );
  });
}

function fill(
  cx: Context,
  node: Span,
  entries: readonly Entry[],
  expected: Instance,
): { type: Type; isValid: boolean } {
  const open = expected.traits & Trait.Unsolved ? openInstance(expected) : null;
  const target = open?.instance ?? expected;
  const solver = open && new Solver(open.variables);
  const name = `"${target.cls.name}"`;
  const given = new Set<string>();
  let isValid = true;
  let isComplete = false;
  const fail = (
    rule: "typeddict-item" | "typeddict-unknown-key" | "literal-required",
    span: Span,
    message: () => string,
  ): void => {
    isValid = false;
    cx.report(rule, span, cx.isChecking ? message() : "");
  };
  const typeOf = (value: Expression, hint: Type | null): Type => {
    const { type, diagnostics } = evaluate(cx, value, hint && (solver?.hint(hint, false) ?? hint));
    cx.diagnostics.push(...diagnostics);
    return type;
  };
  const check = (key: string, type: Type, span: Span): void => {
    const wanted = itemForKey(target, key)?.type;
    if (wanted === undefined || isAssignable(type, wanted, solver)) return;
    fail("typeddict-item", span, () =>
      mismatch(
        type,
        wanted,
        (source, item) => `${source} is not assignable to key "${key}" of ${name}, which is ${item}`,
      ),
    );
  };
  for (const { key, value } of entries) {
    if (key === null) {
      for (const source of membersOf(concrete(typeOf(value, value.kind === Syntax.Dict ? target : null)))) {
        isComplete ||= source === unknownType;
        if (source.kind === Kind.Instance && source.args[0] === emptyElement) continue;
        if (!isTypedDict(source) && source.kind !== Kind.Any)
          fail("typeddict-item", value, () => `Only a TypedDict can be unpacked into ${name}, not ${quoted(source)}`);
        for (const [own, item] of isTypedDict(source) ? typedDictItems(source) : []) {
          if (item.isRequired) given.add(own);
          if (itemForKey(target, own) === null)
            fail("typeddict-unknown-key", value, () => `${name} has no key "${own}"`);
          if (
            !entries.some(
              (later) =>
                later.value.start > value.start &&
                later.key &&
                "kind" in later.key &&
                later.key.kind === Syntax.String &&
                later.key.value === own,
            )
          )
            check(own, item.type, value);
        }
      }
      continue;
    }
    const keyType = "kind" in key ? typeOf(key, null) : null;
    const text = "kind" in key ? stringValue(keyType as Type) : key.name;
    const span = "kind" in key ? key : key.span;
    const item = text === null ? null : itemForKey(target, text);
    const type = typeOf(value, item?.type ?? null);
    isComplete ||= text === null;
    if (text === null) {
      if (keyType?.kind !== Kind.Any) fail("literal-required", span, () => `A key of ${name} must be a string literal`);
    } else if (item === null) fail("typeddict-unknown-key", span, () => `${name} has no key "${text}"`);
    else {
      given.add(text);
      check(text, type, value);
    }
  }
  const missing = isComplete
    ? []
    : [...typedDictItems(target)].filter(([key, item]) => item.isRequired && !given.has(key));
  if (missing.length > 0)
    fail(
      "typeddict-item",
      node,
      () => `Missing key${missing.length > 1 ? "s" : ""} ${missing.map(([key]) => `"${key}"`).join(", ")} for ${name}`,
    );
  return { type: solver?.apply(target, () => unknownType) ?? target, isValid };
}
