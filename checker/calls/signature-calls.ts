/** Calls one signature: checks each argument against its parameter, and solves the type variables. */

import { fitsDeclaration } from "../declarations/type-arguments.ts";
import { Problems } from "../findings/problems/index.ts";
import { withMypyCode } from "../findings/values/problem.ts";
import { generalize } from "../members/method-binding.ts";
import type { CallResult, CallSite } from "../program/call.ts";
import { type Argument, typedArgument } from "../program/call.ts";
import { Context } from "../program/context.ts";
import { atCulprit, culpritIn } from "../program/culprits.ts";
import { profile } from "../program/program.ts";
import { checks, evaluator } from "../program/wiring.ts";
import { isAssignable, tryAssign } from "../relations/assign.ts";
import { asParameterList } from "../relations/callables.ts";
import { Solver } from "../relations/solver.ts";
import { booleanOf, isDisplay } from "../syntax/tree/forms.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { classObjectOf, TupleBuilder } from "../types/construct.ts";
import { defaultInstance, isObject } from "../types/nominal.ts";
import { callableOf, type FunctionInfo, isCallable, type Parameter, type Signature } from "../types/signatures.ts";
import { collectTypeVars, gradualArgument, substitute } from "../types/substitute.ts";
import {
  anyType,
  ClassForm,
  emptyElement,
  Kind,
  Trait,
  type Tuple,
  type Type,
  type TypeVar,
  unknownType,
} from "../types/types.ts";
import { filterUnion, mapUnion, membersOf } from "../types/unions.ts";
import { withRecipe } from "../types/wrapped-generics.ts";
import {
  describeProblem,
  isOpaque,
  type Matching,
  matchArguments,
  type Pair,
  problemsOf,
} from "./argument-matching.ts";
import { argumentType, isMisfit } from "./arguments.ts";
import { asCallable } from "./constructors.ts";

/** Each member of an expected union costs an attempt, so a larger one is tried whole. */
const hintMemberLimit = 4;

export function callSignature(site: CallSite, signature: Signature): CallResult {
  const matching = matchArguments(signature, site.args);
  if (matching.problem === null) {
    if (profile.starFillsNamedParameters && site.cx.isChecking) checkStarOverlap(site, matching);
    return callMatched(site, matching);
  }
  reportArity(site, matching);
  return { type: finish(new Solver(signature.typeParams), signature.returnType), isValid: false, signature };
}

/** Nothing stops an iterable from reaching a parameter that is also given by name. */
function checkStarOverlap({ cx, node, args }: CallSite, { pairs }: Matching): void {
  if (!args.some((argument) => argument.stars === 1 && !isOpaque(argument))) return;
  const named = pairs.find(
    ({ argument, parameter }) => argument.name !== null && !argument.isExpanded && parameter.isPositional,
  );
  if (named) cx.report(node, Problems.argumentMayRepeat(named.parameter.name));
}

function reportArity({ cx, node }: CallSite, matching: Matching): void {
  const { signature } = matching;
  for (const problem of problemsOf(matching)) {
    const diagnostic = describeProblem(problem, signature, node);
    cx.diagnostics.push(diagnostic);
    if (cx.isChecking && problem.kind === "unknown-keyword")
      checks.keywordUnknown(cx, diagnostic, problem.argument, signature);
  }
}

export function callMatched(site: CallSite, matching: Matching): CallResult {
  const { signature } = matching;
  const isGeneric = signature.typeParams.length > 0;
  const type = isGeneric ? tryCall(site, matching) : null;
  if (type !== null) return { type, isValid: true, signature };
  const attempt = new Attempt(site, matching, "report");
  const isValid = attempt.run();
  return {
    type: isValid || !isGeneric ? attempt.result() : finish(new Solver(signature.typeParams), signature.returnType),
    isValid,
    signature,
  };
}

/** The result, or null if the arguments do not fit. Nothing is reported. */
export function tryCall(site: CallSite, matching: Matching): Type | null {
  const { signature } = matching;
  if (signature.typeParams.length === 0) return runAttempt(site, matching, null);
  const overloaded = findOverloadedCallback(site, matching);
  if (overloaded !== null) return callWithEachOverload(site, matching, overloaded);
  const { cx } = site;
  const hint = wouldLiftConstraints(site.hint, signature) ? null : site.hint;
  const { returns } = signature;
  if (typeof returns !== "function" && returns.traits & Trait.TypeVars) {
    cx.hintUses++;
    for (const seed of hint === null || hint.kind === Kind.Any || isObject(hint) ? [] : seedsFor(returns, hint)) {
      const type = runAttempt(site, matching, seed);
      if (type !== null) return type;
    }
  }
  return runAttempt(site, matching, null) ?? (expectsAny(hint) ? attemptWithAnyResult(site, matching, hint) : null);
}

function wouldLiftConstraints(hint: Type | null, { typeParams }: Signature): boolean {
  if (profile.expectedAnyLiftsConstraints || !expectsAny(hint)) return false;
  return typeParams.every(({ info }) => info.constraints().length > 0);
}

function expectsAny(hint: Type | null): hint is Type {
  if (hint === anyType) return profile.expectedAnySolvesVariables;
  return hint?.kind === Kind.Instance && hint.args.includes(anyType);
}

/** The variables of the result that the expected type leaves to Any take any argument. */
function attemptWithAnyResult(site: CallSite, matching: Matching, hint: Type): Type | null {
  const { returns } = matching.signature;
  if (typeof returns === "function" || returns.kind === Kind.TypeVar) return null;
  const attempt = new Attempt(site, matching, "try");
  const { solver } = attempt;
  if (solver === null || (hint !== anyType && !isAssignable(returns, hint, solver))) return null;
  for (const variable of collectTypeVars(returns)) {
    if (solver.owns(variable) && (solver.valueOf(variable)?.kind ?? Kind.Any) === Kind.Any)
      solver.equate(variable, gradualArgument(variable, anyType));
  }
  return attempt.run() ? attempt.result() : null;
}

function seedsFor(returns: Type, hint: Type): readonly Type[] {
  if (returns.kind === Kind.TypeVar || returns.kind === Kind.Union) return [hint];
  const members = membersOf(hint);
  return members.length > hintMemberLimit ? [hint] : members;
}

function runAttempt(site: CallSite, matching: Matching, seed: Type | null): Type | null {
  const attempt = new Attempt(site, matching, "try");
  if (seed !== null && !isAssignable(matching.signature.returnType, seed, attempt.solver)) return null;
  if (!attempt.run()) return null;
  return seed === null ? withJoins(site, matching, attempt) : attempt.resultWithoutUnused();
}

/** Where the profile joins mixed values, `pick(Cat(), Dog())` is an Animal, provided that the arguments still fit. */
function withJoins(site: CallSite, matching: Matching, plain: Attempt): Type {
  const result = plain.result();
  if (profile.mixedItems !== "join" || matching.pairs.length < 2 || !plain.solver?.hasUnion()) return result;
  const evaluations = site.args.map((argument) => argument.evaluation);
  const joining = new Attempt(site, matching, "join");
  if (joining.run()) return joining.result();
  for (const [index, argument] of site.args.entries()) argument.evaluation = evaluations[index];
  return result;
}

/** An overloaded function given for `Callable[P, R]`, where each overload gives P another value. */
function findOverloadedCallback({ cx }: CallSite, { pairs, signature }: Matching): Pair | null {
  for (const pair of pairs) {
    const { type } = pair.parameter;
    if (type.kind !== Kind.Signature || type.paramSpec === null || !signature.typeParams.includes(type.paramSpec))
      continue;
    const { argument } = pair;
    if (argument.node?.kind === Syntax.Lambda) continue;
    if (asCallable(argumentType(cx, argument, null))?.kind === Kind.Overloaded) return pair;
  }
  return null;
}

function callWithEachOverload(site: CallSite, { signature }: Matching, { argument }: Pair): Type | null {
  const callback = asCallable(argumentType(site.cx, argument, null));
  const results: Signature[] = [];
  for (const overload of callback?.kind === Kind.Overloaded ? callback.signatures : []) {
    const replaced = typedArgument(overload, argument.span, argument.name);
    const args = site.args.map((other) => (other === argument ? replaced : other));
    const type = tryCall({ ...site, args }, matchArguments(signature, args));
    if (type === null) continue;
    if (type.kind !== Kind.Signature)
      return signature.paramSpec === null ? withAnyParameters(site, signature, argument) : type;
    results.push(type);
  }
  return results.length === 0 ? null : callableOf(results);
}

/** A wrapper object cannot hold several parameter lists, so it gets none. */
function withAnyParameters(site: CallSite, signature: Signature, callback: Argument): Type | null {
  const args = site.args.map((other) =>
    other === callback ? typedArgument(unknownType, other.span, other.name) : other,
  );
  return tryCall({ ...site, args }, matchArguments(signature, args));
}

/** Applies a solution. A variable left open belongs to the returned callable that takes it, or else is unknown. */
function finish(solver: Solver, returns: Type): Type {
  const applied = solver.apply(returns);
  if (!solver.mentionsOwn(applied)) return applied;
  const open = collectTypeVars(applied).filter((variable) => solver.owns(variable));
  // No argument gave a value to a variable that is left open, so it adds none to a union.
  const isSolved = (member: Type) =>
    member.kind !== Kind.TypeVar || !solver.owns(member) || member.info.defaultType() !== null;
  const solved = membersOf(applied).some(isSolved) ? filterUnion(applied, isSolved) : applied;
  const closed = mapUnion(solved, (member) => {
    if (member.kind === Kind.Instance) return withRecipe(member, open);
    return member.kind === Kind.Signature ? generalize(member, open) : member;
  });
  const fallback = (variable: TypeVar): Type | undefined => {
    if (!solver.owns(variable)) return undefined;
    const declared = variable.info.defaultType();
    if (declared === null) return gradualArgument(variable, emptyElement);
    // A default names the variables as they were declared, not the copies being solved.
    return substitute(declared, (named) => {
      const copy = solver.variables.find((other) => other.info === named.info && other !== variable);
      return copy === undefined ? gradualArgument(named) : (solver.valueOf(copy) ?? fallback(copy));
    });
  };
  return substitute(closed, fallback);
}

/** A lambda that is handed a function or a class whose variables are still open chooses them, by how it calls it. */
function withGenericHelpers(wanted: Type, solver: Solver): Type {
  if (wanted.kind !== Kind.Signature) return wanted;
  const isOpen = (type: Type) => type.kind === Kind.TypeVar && solver.owns(type) && solver.valueOf(type) === undefined;
  const asGeneric = (type: Type): Type => {
    if (type.kind === Kind.Signature) return generalize(type, collectTypeVars(type).filter(isOpen));
    if (type.kind !== Kind.ClassObject || type.instance.kind !== Kind.Instance) return type;
    const { cls, args } = type.instance;
    return args.length > 0 && args.every(isOpen) ? classObjectOf(defaultInstance(cls), ClassForm.Bare) : type;
  };
  return wanted.with({
    parameters: wanted.parameters.map((parameter) => parameter.withType(asGeneric(parameter.type))),
  });
}

const OPERATOR_METHOD =
  /^__[ri]?(?:add|sub|mul|truediv|floordiv|mod|divmod|pow|matmul|and|or|xor|lshift|rshift|eq|ne|lt|le|gt|ge|contains)__$/;

/** mypy has other codes for a value outside a variable's limits, and for a special method that is called by name. */
function mypyCodeOf(callee: string, { type }: Parameter, given: Type): string | undefined {
  if (type.kind === Kind.TypeVar && !fitsDeclaration(given, type)) return "type-var";
  if (callee === "__setitem__") return "assignment";
  return callee === "__getitem__" ? "index" : OPERATOR_METHOD.test(callee) ? "operator" : undefined;
}

class Attempt {
  readonly solver: Solver | null;

  constructor(
    private readonly site: CallSite,
    private readonly matching: Matching,
    private readonly mode: "try" | "join" | "report",
    outer: Solver | null = null,
  ) {
    const { typeParams } = matching.signature;
    this.solver = outer ?? (typeParams.length > 0 ? new Solver(typeParams) : null);
  }

  private get joinsArguments(): boolean {
    return this.mode === "join";
  }

  private get reports(): boolean {
    return this.mode === "report";
  }

  result(): Type {
    const { returnType } = this.matching.signature;
    return this.solver === null ? returnType : finish(this.solver, returnType);
  }

  /** Given a `str`, a function from `str | T` to `str | T` gives no `T`, whatever is expected of the result. */
  resultWithoutUnused(): Type {
    const { solver, matching } = this;
    const { returnType } = matching.signature;
    if (solver === null || returnType.kind !== Kind.Union) return this.result();
    const isOffered = (member: Type) =>
      matching.pairs.some(({ parameter: { type } }) => type.kind === Kind.Union && type.has(member));
    return finish(
      solver,
      filterUnion(
        returnType,
        (member) => !(member.kind === Kind.TypeVar && solver.lacksValues(member) && isOffered(member)),
      ),
    );
  }

  run(): boolean {
    const { pairs, packed, signature } = this.matching;
    let isValid = true;
    let callbacks: Pair[] | null = null;
    for (const pair of pairs) {
      if (this.solver !== null && this.isCallback(pair)) {
        callbacks ??= [];
        callbacks.push(pair);
      } else if (!this.check(pair, false)) {
        if (!this.reports) return false;
        isValid = false;
      }
    }
    if (packed !== null && signature.paramSpec === null) isValid = this.checkPacked(packed) && isValid;
    // What a callback takes depends on the other arguments.
    for (const pair of callbacks ?? []) {
      if (!isValid && !this.reports) return false;
      isValid = this.check(pair, true) && isValid;
    }
    if (isValid && this.solver !== null && profile.defaultsSolveVariables) this.solveFromDefaults(this.solver);
    if (packed !== null && signature.paramSpec !== null && isValid)
      return this.checkForwarded(packed, signature.paramSpec);
    return isValid;
  }

  private isCallback({ argument, parameter }: Pair): boolean {
    if ((parameter.type.traits & Trait.TypeVars) === 0) return false;
    // A function with defaults fits several lengths of `*Ts`, and the other arguments say which.
    const takesPack = parameter.type.kind === Kind.Signature && parameter.type.layout.varPositional?.isUnpacked;
    if (argument.node?.kind === Syntax.Lambda || takesPack) return true;
    if (parameter.type.kind === Kind.TypeVar || !membersOf(parameter.type).some(isCallable)) return false;
    const type = argumentType(this.site.cx, argument, this.solver?.hint(parameter.type, false) ?? null);
    const dependsOnHint = argument.node?.kind === Syntax.Call && argument.evaluation?.isFinal === false;
    return type.kind !== Kind.Signature || type.typeParams.length > 0 || dependsOnHint;
  }

  private check({ argument, parameter }: Pair, isCallback: boolean): boolean {
    const { solver } = this;
    const wanted = parameter.type;
    const expected =
      solver !== null && argument.node?.kind === Syntax.Lambda ? withGenericHelpers(wanted, solver) : wanted;
    const hint = solver === null || argument.node === null ? wanted : solver.hint(expected, isCallback);
    const given = argumentType(this.site.cx, argument, hint);
    if (argument.stars !== 0 && isOpaque(argument) && wanted.kind === Kind.Any) return true;
    if (!this.reports && isMisfit(argument.evaluation)) return false;
    const saved = this.reports ? solver?.save() : undefined;
    const before = saved ?? (this.mayRetry(argument, isCallback) ? solver?.save() : undefined);
    const unjoined = this.joinsArguments && wanted.traits & Trait.TypeVars ? solver?.save() : undefined;
    if (isAssignable(given, wanted, solver)) {
      if (unjoined) solver?.joinSince(unjoined);
      return true;
    }
    if (before) solver?.restore(before);
    // A display may fit once it is told what the earlier arguments have settled.
    if (this.mayRetry(argument, isCallback)) return this.check({ argument, parameter }, true);
    if (this.reports) this.reportMismatch(argument, parameter, given);
    return false;
  }

  private mayRetry({ node }: Argument, isCallback: boolean): boolean {
    return this.solver !== null && !isCallback && node !== null && isDisplay(node);
  }

  /** A parameter that is left out takes its default, which is a value of its type variables like any other. */
  private solveFromDefaults(solver: Solver): void {
    const { signature, pairs } = this.matching;
    const { definition } = signature;
    for (const parameter of definition === null ? [] : signature.parameters) {
      if (
        !parameter.hasDefault ||
        !solver.mentionsOwn(parameter.type) ||
        pairs.some((pair) => pair.parameter === parameter)
      )
        continue;
      const isOpen = (variable: TypeVar) =>
        solver.owns(variable) && solver.valueOf(variable) === undefined && variable.info.defaultType() === null;
      const value = definition?.node.parameters.find(({ name }) => name.id === parameter.name)?.defaultValue;
      const isTelling =
        value &&
        (value.kind === Syntax.Constant
          ? booleanOf(value) !== undefined
          : value.kind === Syntax.Lambda || value.kind === Syntax.Number || value.kind === Syntax.String);
      if (!isTelling || !collectTypeVars(parameter.type).some(isOpen)) continue;
      const scope = (definition as FunctionInfo).scope.header;
      tryAssign(evaluator.infer(new Context(scope), value, solver.hint(parameter.type, true)), parameter.type, solver);
    }
  }

  private reportMismatch(argument: Argument, parameter: Parameter, given: Type): void {
    const { cx } = this.site;
    if (!cx.isChecking) {
      cx.report(argument.span, Problems.argumentMismatch(given, parameter.type, parameter.name, "", []));
      return;
    }
    const { name } = this.matching.signature;
    const wanted =
      this.solver?.apply(parameter.type, (variable) => variable.info.bound() ?? undefined) ?? parameter.type;

    const constraints = parameter.type.kind === Kind.TypeVar ? parameter.type.info.constraints() : [];
    const diagnostic = cx.report(
      argument.node === argument.span ? culpritIn(cx, argument.node) : argument.span,
      atCulprit(
        cx,
        argument.node,
        withMypyCode(
          Problems.argumentMismatch(given, wanted, parameter.name, name, constraints),
          mypyCodeOf(name, parameter, given),
        ),
      ),
    );
    if (argument.node !== null)
      evaluator.explainValue(cx, diagnostic, argument.node, (member) => !isAssignable(member, wanted));
  }

  /** `*args: *Ts` takes its arguments as one tuple. */
  private checkPacked(packed: readonly Argument[]): boolean {
    const parameter = this.matching.signature.layout.varPositional as Parameter;
    const hints = (this.solver?.hint(parameter.type, false) ?? parameter.type) as Tuple;
    const expected = hints.variadic < 0 ? hints.items : this.takenByCallback();
    const builder = new TupleBuilder();
    for (const [index, argument] of packed.entries()) {
      const type = argumentType(this.site.cx, argument, expected[index] ?? null);
      if (argument.stars === 0) builder.add(type);
      else builder.addRepeated(type);
    }
    const argument = typedArgument(builder.build(), packed[0]?.span ?? this.site.node);
    return this.check({ argument, parameter }, false);
  }

  /** The parameters of the function given for `Callable[[*Ts], R]`, to which the packed arguments will go. */
  private takenByCallback(): readonly Type[] {
    for (const { argument, parameter } of this.matching.pairs) {
      const { type } = parameter;
      const takesPackAlone = type.kind === Kind.Signature && type.parameters[0]?.isUnpacked;
      if (!takesPackAlone || argument.node?.kind === Syntax.Lambda) continue;
      const callback = argumentType(this.site.cx, argument, null);
      if (callback.kind === Kind.Signature && callback.typeParams.length === 0) {
        return callback.layout.positional.map((taken) => taken.type);
      }
    }
    return [];
  }

  /** The arguments for `*args: P.args, **kwargs: P.kwargs` are a call to whatever P is. */
  private checkForwarded(args: readonly Argument[], paramSpec: TypeVar): boolean {
    const { solver, site, reports } = this;
    const value = solver?.owns(paramSpec) ? solver.valueOf(paramSpec) : paramSpec;
    if (value === undefined) return true;
    if (value.kind !== Kind.TypeVar) {
      const list = asParameterList(value).with({ name: this.matching.signature.name });
      const matching = matchArguments(list, args);
      if (matching.problem !== null && reports) reportArity(site, matching);
      return matching.problem === null && new Attempt(site, matching, this.mode, solver).run();
    }
    const has = (component: string) =>
      args.some(({ type }) => type.kind === Kind.TypeVar && type.origin === value && type.component === component);
    const isUntyped = args.length > 0 && args.every(({ stars, type }) => stars !== 0 && type.kind === Kind.Any);
    const isInOrder = args.length === 2 && args[0].type === value.withComponent("args") && args[0].stars === 1;
    if (isUntyped || (isInOrder && has("kwargs"))) return true;
    const { name } = value.info;
    if (reports) site.cx.report(site.node, Problems.paramSpecNotForwarded(name));
    return false;
  }
}
