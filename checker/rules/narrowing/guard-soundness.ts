/**
 * Whether the body of a type guard keeps its promise. The parameter's type is carried along each path through the
 * tests, and a `return` is reported only where some value provably takes that path.
 */

import { parameterType } from "../../declarations/functions.ts";
import { Problems } from "../../findings/problems/index.ts";
import { isInside } from "../../narrowing/filters/instances.ts";
import { intersect } from "../../narrowing/filters/intersections.ts";
import { isSingleValue, mayOverlap } from "../../narrowing/filters/type-parts.ts";
import { operandType } from "../../narrowing/flow/split.ts";
import { soughtClasses } from "../../narrowing/guards/class-guards.ts";
import { inferForTruth } from "../../narrowing/guards/conditions.ts";
import { Context } from "../../program/context.ts";
import { excludedFlow, type Fact, startingFlow } from "../../program/flow-state.ts";
import { bindName, ensureReference, type Reference } from "../../program/references.ts";
import { isAssignable, isSubtype } from "../../relations/assign.ts";
import { forEachBlock, forEachChild } from "../../syntax/tree/children.ts";
import {
  type Expression,
  type ParameterNode,
  type ReturnNode,
  type Statement,
  Syntax,
} from "../../syntax/tree/tree.ts";
import { ClassFlag } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { concrete, nominal } from "../../types/nominal.ts";
import type { FunctionInfo } from "../../types/signatures.ts";
import { calleeName } from "../../types/signatures.ts";
import { type Guard, Kind, Trait, type Type } from "../../types/types.ts";
import { filterUnion, mapUnion, membersOf, unionOf } from "../../types/unions.ts";
import { objectType } from "../../types/universe.ts";

/** Past this many paths they are joined into one, about which nothing is certain. */
const pathLimit = 64;

function withinLimit(paths: readonly Path[]): readonly Path[] {
  if (paths.length <= pathLimit) return paths;
  return [{ type: unionOf(paths.map(({ type }) => type)), certainty: Certainty.Opaque }];
}

/** How much is known about the tests along a path. */
enum Certainty {
  /** One of them may establish the type in a way that narrowing does not follow. */
  Opaque,
  /** Some look at the value rather than its type, and so may go either way. */
  ByValue,
  /** Every value of the path's type takes the path. */
  Exact,
}

interface Path {
  readonly type: Type;
  readonly certainty: Certainty;
}

type Verdict = (node: ReturnNode, result: boolean, path: Path) => void;

class PathWalk {
  private readonly cx: Context;
  private readonly reference: Reference;

  constructor(
    private readonly info: FunctionInfo,
    private readonly parameter: ParameterNode,
    private readonly onReturn: Verdict,
  ) {
    this.cx = new Context(info.scope);
    this.reference = ensureReference(this.cx, parameter.name) as Reference;
  }

  run(type: Type): void {
    this.block(this.info.node.body.statements, [{ type, certainty: Certainty.Exact }]);
  }

  private block(statements: readonly Statement[], paths: readonly Path[]): readonly Path[] {
    return statements.reduce((live, statement) => this.statement(statement, withinLimit(live)), paths);
  }

  private statement(node: Statement, paths: readonly Path[]): readonly Path[] {
    switch (node.kind) {
      case Syntax.If: {
        let rest = paths;
        const ends = node.branches.flatMap(({ test, body }) => {
          const [passing, failing] = this.split(test, rest);
          rest = failing;
          return this.block(body, passing);
        });
        return [...ends, ...this.block(node.elseBody, rest)];
      }
      case Syntax.Return: {
        const [passing, failing] = node.value === null ? [[], []] : this.split(node.value, paths);
        for (const path of passing) this.onReturn(node, true, path);
        for (const path of failing) this.onReturn(node, false, path);
        return [];
      }
      case Syntax.Assert:
        return this.split(node.test, paths)[0];
      case Syntax.Raise:
        return [];
      case Syntax.ExpressionStatement:
        return node.value.kind === Syntax.String
          ? paths
          : paths.map(({ type }) => ({ type, certainty: Certainty.Opaque }));
      default: {
        let isCompound = false;
        forEachBlock(node, () => {
          isCompound = true;
        });
        return isCompound ? [] : paths;
      }
    }
  }

  /** The paths on which a test is true, and those on which it is false. */
  private split(test: Expression, paths: readonly Path[]): [readonly Path[], readonly Path[]] {
    if (test.kind === Syntax.Unary && test.operator === "not") {
      const [passing, failing] = this.split(test.operand, paths);
      return [failing, passing];
    }
    if (test.kind === Syntax.Logical) {
      const exit = test.operator === "or" ? 0 : 1;
      const exits: Path[] = [];
      let rest = paths;
      for (const operand of test.operands) {
        const sides = this.split(operand, withinLimit(rest));
        exits.push(...sides[exit]);
        rest = sides[1 - exit];
      }
      return exit === 0 ? [exits, rest] : [rest, exits];
    }
    const sides: [Path[], Path[]] = [[], []];
    for (const path of paths) this.splitOne(test, path, sides);
    return sides;
  }

  private splitOne(test: Expression, path: Path, sides: [Path[], Path[]]): void {
    const { cx, reference } = this;
    cx.flow = startingFlow;
    bindName(cx, this.parameter.name, path.type);
    const entry = cx.flow;
    (entry.get(reference.slot) as Fact).hasExactNumbers = true;
    const { type: result, whenTrue, whenFalse } = inferForTruth(cx, test);
    cx.flow = entry;
    const isStatic = test.kind !== Syntax.Constant && (whenTrue === excludedFlow || whenFalse === excludedFlow);
    const certainty = Math.min(path.certainty, isStatic ? Certainty.Opaque : this.certaintyOf(test, result, path.type));
    for (const [index, flow] of [whenTrue, whenFalse].entries()) {
      const type = flow.get(reference.slot)?.type;
      if (type !== undefined && type.kind !== Kind.Never) sides[index].push({ type, certainty });
    }
  }

  private certaintyOf(test: Expression, result: Type, type: Type): Certainty {
    const { cx } = this;
    const isParameter = (node: Expression) => node.kind === Syntax.Name && node.id === this.parameter.name.id;
    if (test.kind === Syntax.Constant) return Certainty.Exact;
    if (test.kind === Syntax.Compare && test.operators.length === 1 && isParameter(test.operands[0])) {
      const isIdentity = test.operators[0].startsWith("is");
      const isEquality = /^[=!]=$/.test(test.operators[0]) && membersOf(type).every(isSingleValue);
      if ((isIdentity || isEquality) && isSingleValue(operandType(cx, test.operands[1]))) return Certainty.Exact;
    }
    if (test.kind === Syntax.Call && test.args.length > 0 && isParameter(test.args[0].value)) {
      if (result.kind === Kind.Guard && result.isTypeIs && test.args.length === 1 && isPlain(result.guarded))
        return Certainty.Exact;
      const isClassTest = test.args.length === 2 && calleeName(operandType(cx, test.callee)) === Known.IsInstance;
      if (isClassTest && soughtClasses(cx, test.args[1].value).every((one) => one.isCertain && isPlain(one.type)))
        return Certainty.Exact;
    }
    return looksAtValue(cx, test, isParameter) ? Certainty.ByValue : Certainty.Opaque;
  }
}

/** Whether a test is made only of the parameter, its attributes and methods, its length, constants and operators. */
function looksAtValue(cx: Context, node: Expression, isParameter: (node: Expression) => boolean): boolean {
  if (node.kind === Syntax.Name) {
    const type = operandType(cx, node);
    const name = calleeName(type);
    return isParameter(node) || name === Known.Len || name === Known.Bool || isSingleValue(type);
  }
  let isPlainTest =
    node.kind !== Syntax.Comprehension && !(node.kind === Syntax.Attribute && node.name.id.startsWith("__"));
  forEachChild(node, (child) => {
    isPlainTest &&= looksAtValue(cx, child, isParameter);
  });
  return isPlainTest;
}

/** Whether belonging to a type is a matter of a value's class alone, as far as its outermost level goes. */
function isPlain(type: Type): boolean {
  const unusual = ClassFlag.Protocol | ClassFlag.TypedDict | ClassFlag.NewType | ClassFlag.UnknownBase;
  return membersOf(type).every(
    (member) => member.kind === Kind.Tuple || (member.kind === Kind.Instance && !member.cls.has(unusual)),
  );
}

/** The part of a path's type that is sure to hold values outside the guarded type. */
function strangers({ type, certainty }: Path, guarded: Type): Type {
  const options = membersOf(concrete(guarded));
  const isApart = (member: Type) =>
    !mayOverlap(member, guarded) &&
    options.every(
      (option) =>
        intersect(member, option) === null && !nominal(option)?.cls.has(ClassFlag.Protocol | ClassFlag.TypedDict),
    );
  const isOther = (member: Type) =>
    isPlain(guarded) &&
    !isAssignable(member, guarded) &&
    !options.some((option) => nominal(member)?.cls.derivesFrom(nominal(option)?.cls ?? objectType().cls));
  const isWhollyApart = certainty !== Certainty.Opaque && membersOf(type).every(isApart);
  return filterUnion(
    type,
    (member) => isWhollyApart || (certainty === Certainty.Exact && (isApart(member) || isOther(member))),
  );
}

export function checkGuardSoundness(
  cx: Context,
  info: FunctionInfo,
  parameter: ParameterNode,
  { guarded, isTypeIs }: Guard,
): void {
  const isRebound = info.scope.symbols.get(parameter.name.id)?.declarations.length !== 1;
  if (isRebound || info.scope.isGenerator || guarded.kind === Kind.Any) return;
  const declared = mapUnion(concrete(parameterType(info, parameter)), (member) =>
    member.kind === Kind.Any ? objectType() : member,
  );
  const reported = new Set<ReturnNode>();
  const report = (node: ReturnNode, unsound: typeof Problems.guardAcceptsTooMuch, type: Type): void => {
    if (type.kind === Kind.Never || reported.has(node)) return;
    reported.add(node);
    cx.report(node.value ?? node, unsound(type, guarded));
  };
  const isPromised = (member: Type) =>
    membersOf(guarded).some((option) => isInside(member, option) && isSubtype(member, option));
  new PathWalk(info, parameter, (node, result, path) => {
    if (result) report(node, Problems.guardAcceptsTooMuch, strangers(path, guarded));
    else if (isTypeIs && path.certainty !== Certainty.Opaque && membersOf(path.type).every(isPromised))
      report(node, Problems.guardRefusesTooMuch, path.type);
  }).run(declared);
  if (!isTypeIs || guarded.traits & Trait.TypeVars) return;
  // A failed test leaves a wide type as it was, so each promised type is also followed by itself.
  const walk = new PathWalk(info, parameter, (node, result, { type, certainty }) => {
    if (!result && certainty === Certainty.Exact) report(node, Problems.guardRefusesTooMuch, type);
  });
  for (const member of membersOf(guarded)) if (isPlain(member) || isSingleValue(member)) walk.run(member);
}
