/** `@pytest.mark.parametrize(names, values)`, on a test, its class or its module. */

import { Declaration, type Scope } from "../../../binding/scopes.ts";
import { stringsOf } from "../../../binding/static-conditions.ts";
import { itemTypeOf } from "../../../calls/iteration.ts";
import { declaredTypes } from "../../../declarations/functions.ts";
import { namesOf } from "../../../declarations/literal-arguments.ts";
import { fullNameOf, meaningOf } from "../../../declarations/meanings.ts";
import { infer } from "../../../expressions/expressions.ts";
import { Problems } from "../../../findings/problems/index.ts";
import type { Context } from "../../../program/context.ts";
import { isAssignable } from "../../../relations/assign.ts";
import { argumentAt, booleanOf } from "../../../syntax/tree/forms.ts";
import type { CallNode, Expression } from "../../../syntax/tree/tree.ts";
import { ParameterKind, Syntax } from "../../../syntax/tree/tree.ts";
import { asTuple, nominal } from "../../../types/nominal.ts";
import type { FunctionInfo } from "../../../types/signatures.ts";
import type { Type } from "../../../types/types.ts";
import { Trait } from "../../../types/types.ts";
import { someMember } from "../../../types/unions.ts";
import { headOf, itemsOf, positionalArguments } from "../shared/library-names.ts";
import { findFixture, isRequestedByFixture, mayMeet } from "./fixtures.ts";

export interface Parametrization {
  readonly call: CallNode;
  /** Null if they cannot be read. */
  readonly names: readonly string[] | null;
}

/** The name of the mark in `pytest.mark.name` or a call of that. */
export function markName(decorator: Expression, scope: Scope): string | null {
  const mark = decorator.kind === Syntax.Call ? decorator.callee : decorator;
  if (mark.kind !== Syntax.Attribute) return null;
  const generator = meaningOf(mark.object, scope);
  return generator instanceof Declaration && fullNameOf(generator) === "_pytest.mark.structures.MARK_GEN"
    ? mark.name.id
    : null;
}

function parametrizationsAmong(marks: readonly Expression[], scope: Scope): Parametrization[] {
  return marks.flatMap((mark): Parametrization[] => {
    // A mark that several tests share is kept in a variable.
    const shared = meaningOf(mark, scope);
    const [call, home] =
      shared instanceof Declaration && shared.value !== null ? [shared.value, shared.scope] : [mark, scope];
    if (call.kind !== Syntax.Call || markName(call, home) !== "parametrize") return [];
    return [{ call, names: namesOf(argumentAt(call, 0, "argnames"), home) }];
  });
}

export function allParametrizations(test: FunctionInfo): Parametrization[] {
  const found = parametrizationsAmong(test.node.decorators, test.scope.header);
  for (let scope = test.scope.outer; scope !== null; scope = scope.outer) {
    const marks = scope.symbols.get("pytestmark")?.declarations.at(-1)?.value;
    if (marks) found.push(...parametrizationsAmong(itemsOf(marks) ?? [marks], scope));
    if (scope.node?.kind === Syntax.Class) found.push(...parametrizationsAmong(scope.node.decorators, scope.header));
  }
  return found;
}

/** Whether the value goes to the fixture of that name, rather than to the test. */
export function isIndirect({ call }: Parametrization, name: string): boolean {
  const indirect = argumentAt(call, 2, "indirect");
  return indirect !== null && (stringsOf(indirect)?.includes(name) ?? booleanOf(indirect) !== false);
}

/** A plugin's stand-in for a value, as for a fixture that is named among the values. */
function isStandIn(type: Type): boolean {
  return /^_?pytest/.test(nominal(type)?.cls.module.location.name ?? "");
}

class ValueCheck {
  constructor(
    private readonly cx: Context,
    private readonly test: FunctionInfo,
    private readonly parametrization: Parametrization,
    private readonly names: readonly string[],
    /** Each row is the one value itself, rather than a sequence of values. */
    private readonly isBare: boolean,
  ) {}

  row(node: Expression): void {
    const isWrapped = node.kind === Syntax.Call && fullNameOf(headOf(node, this.cx.scope)) === "_pytest.mark.param";
    const values = isWrapped ? positionalArguments(node) : this.isBare ? [node] : itemsOf(node);
    const isUnpacked = isWrapped
      ? node.args.some(({ stars }) => stars === 1)
      : values?.some(({ kind }) => kind === Syntax.Starred);
    if (values === null || isUnpacked) return;
    if (values.length !== this.names.length)
      this.cx.report(node, Problems.parametrizeCount(this.names.length, values.length));
    else for (const [index, value] of values.entries()) this.value(this.names[index], value);
  }

  /** Rows that are computed, or listed elsewhere, have lost their literals. So only a class that cannot fit counts. */
  computedRows(node: Expression): void {
    const row = itemTypeOf(this.cx.silently(() => infer(this.cx, node)));
    const tuple = row && asTuple(row);
    const types = this.isBare ? [row] : tuple?.variadic === -1 ? tuple.items : [];
    if (types.length > 0 && types.length !== this.names.length)
      this.cx.report(node, Problems.parametrizeCount(this.names.length, types.length));
    for (const [index, given] of types.length === this.names.length ? types.entries() : []) {
      const wanted = this.wanted(this.names[index]);
      if (given && wanted && !mayMeet(given, wanted) && !someMember(given, isStandIn))
        this.cx.report(node, Problems.parametrizeMismatch(given, wanted, this.names[index]));
    }
  }

  private wanted(name: string): Type | null {
    const index = this.test.node.parameters.findIndex((parameter) => parameter.name.id === name);
    const type = declaredTypes(this.test).parameters[index]?.type;
    return type === undefined || type.traits & Trait.TypeVars || isIndirect(this.parametrization, name) ? null : type;
  }

  private value(name: string, node: Expression): void {
    const { cx } = this;
    const wanted = this.wanted(name);
    if (wanted === null) return;
    const given = cx.silently(() => infer(cx, node, wanted));
    if (!isAssignable(given, wanted) && !isStandIn(given))
      cx.report(node, Problems.parametrizeMismatch(given, wanted, name));
  }
}

export function checkParametrizations(cx: Context, test: FunctionInfo): void {
  const { parameters } = test.node;
  const decorators = [...test.node.decorators, ...(test.owner?.node?.decorators ?? [])];
  const isTaken = (name: string) =>
    parameters.some((it) => it.name.id === name || it.parameterKind === ParameterKind.VarKeyword) ||
    findFixture(test, name) !== null ||
    isRequestedByFixture(test, name);
  for (const parametrization of allParametrizations(test)) {
    const { call, names } = parametrization;
    const listing = argumentAt(call, 0, "argnames");
    if (names === null || listing === null || !decorators.includes(call)) continue;
    for (const name of names) if (!isTaken(name)) cx.report(listing, Problems.parametrizeUnknownName(test.name, name));
    // Releases differ over what a comma after a single name means.
    if (
      names.length === 1 &&
      listing.kind !== Syntax.List &&
      listing.kind !== Syntax.Tuple &&
      (listing.kind !== Syntax.String || listing.value.includes(","))
    )
      continue;
    const check = new ValueCheck(
      cx,
      test,
      parametrization,
      names,
      names.length === 1 && listing.kind === Syntax.String,
    );
    const rows = argumentAt(call, 1, "argvalues");
    for (const row of itemsOf(rows) ?? []) if (row.kind !== Syntax.Starred) check.row(row);
    if (rows !== null && itemsOf(rows) === null) check.computedRows(rows);
  }
}
