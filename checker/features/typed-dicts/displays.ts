/** `{"key": value}` and `dict(key=value)` where a TypedDict is expected. */

import { evaluate } from "../../calls/arguments.ts";
import { Problems } from "../../findings/problems/index.ts";
import type { Problem } from "../../findings/values/problem.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import { isTypedDict, itemForKey, typedDictItems } from "../../program/typed-dict-shapes.ts";
import { isAssignable } from "../../relations/assign.ts";
import { Solver } from "../../relations/solver.ts";
import { type CallNode, type DictNode, type Expression, type Span, Syntax } from "../../syntax/tree/tree.ts";
import { concrete, openInstance, stringValue } from "../../types/nominal.ts";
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
  const candidates = expected.length > 1 ? expected.filter((option) => hasRightKeys(entries, option)) : expected;
  for (const option of candidates) {
    const trial = cx.attempt(() => fill(cx, node, entries, option));
    if (trial.result.isValid || (isLastResort && candidates.length === 1)) return cx.keep(trial).type;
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

/** Holds the entries of one display, or of one call, against the TypedDict that is expected of it. */
class Filling {
  private readonly target: Instance;
  private readonly solver: Solver | null;
  private readonly givenKeys = new Set<string>();
  private hasUnknownKeys = false;
  private isValid = true;

  constructor(
    private readonly cx: Context,
    private readonly entries: readonly Entry[],
    expected: Instance,
  ) {
    const open = expected.traits & Trait.Unsolved ? openInstance(expected) : null;
    this.target = open?.instance ?? expected;
    this.solver = open && new Solver(open.variables);
  }

  run(node: Span): { type: Type; isValid: boolean } {
    const { diagnostics } = this.cx;
    const reported = diagnostics.length;
    for (const { key, value } of this.entries) {
      if (key === null) this.addUnpacked(value);
      else if ("kind" in key) this.addComputed(key, value);
      else this.addItem(key.name, key.span, value);
    }
    const checked = diagnostics.length;
    if (!this.hasUnknownKeys) this.checkRequiredKeys(node);
    if (diagnostics.length > checked && profile.missingKeyHidesValues)
      diagnostics.push(
        ...diagnostics.splice(reported).filter(({ problem }) => problem.kind.name !== "keyValueMismatch"),
      );
    return { type: this.solver?.apply(this.target, () => unknownType) ?? this.target, isValid: this.isValid };
  }

  private addComputed(key: Expression, value: Expression): void {
    const keyType = this.typeOf(key, null);
    const text = stringValue(keyType);
    if (text !== null) {
      this.addItem(text, key, value);
      return;
    }
    this.typeOf(value, null);
    this.hasUnknownKeys = true;
    if (keyType.kind !== Kind.Any) this.fail(key, Problems.keyNotLiteral(this.target.cls.name));
  }

  private addItem(key: string, keySpan: Span, value: Expression): void {
    const item = itemForKey(this.target, key);
    const type = this.typeOf(value, item?.type ?? null);
    this.givenKeys.add(key);
    if (item === null) this.fail(keySpan, Problems.unknownKeyWritten(this.target.cls.name, key));
    else this.checkValue(key, item.type, type, value);
  }

  private addUnpacked(value: Expression): void {
    const type = this.typeOf(value, value.kind === Syntax.Dict ? this.target : null);
    for (const source of membersOf(concrete(type))) {
      const isEmpty = source.kind === Kind.Instance && source.args[0] === emptyElement;
      if (source === unknownType) this.hasUnknownKeys = true;
      if (isEmpty || source.kind === Kind.Any) continue;
      if (isTypedDict(source)) this.addItemsOf(source, value);
      else this.fail(value, Problems.unpackedNonTypedDict(this.target.cls.name, source));
    }
  }

  private addItemsOf(source: Instance, value: Expression): void {
    for (const [key, item] of typedDictItems(source)) {
      const wanted = itemForKey(this.target, key);
      if (item.isRequired) this.givenKeys.add(key);
      if (wanted === null) this.fail(value, Problems.unknownKeyWritten(this.target.cls.name, key));
      else if (!this.isGivenAfter(value, key)) this.checkValue(key, wanted.type, item.type, value);
    }
  }

  private isGivenAfter(place: Span, wanted: string): boolean {
    return this.entries.some(
      ({ key, value }) =>
        value.start > place.start &&
        key !== null &&
        "kind" in key &&
        key.kind === Syntax.String &&
        key.value === wanted,
    );
  }

  private checkValue(key: string, wanted: Type, given: Type, span: Span): void {
    if (!isAssignable(given, wanted, this.solver))
      this.fail(span, Problems.keyValueMismatch(given, wanted, key, this.target.cls.name));
  }

  private checkRequiredKeys(node: Span): void {
    const missing = [...typedDictItems(this.target)].filter(
      ([key, item]) => item.isRequired && !this.givenKeys.has(key),
    );
    if (missing.length > 0)
      this.fail(
        node,
        Problems.keysMissing(
          this.target.cls.name,
          missing.map(([key]) => key),
        ),
      );
  }

  private typeOf(value: Expression, hint: Type | null): Type {
    return this.cx.keep(evaluate(this.cx, value, hint && (this.solver?.hint(hint, false) ?? hint)).trial);
  }

  private fail(span: Span, problem: Problem): void {
    this.isValid = false;
    this.cx.report(span, problem);
  }
}

function fill(
  cx: Context,
  node: Span,
  entries: readonly Entry[],
  expected: Instance,
): { type: Type; isValid: boolean } {
  return new Filling(cx, entries, expected).run(node);
}
