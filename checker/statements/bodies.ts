import { declaredTypes, parameterType } from "../declarations/functions.ts";
import { variablesOfFunction } from "../declarations/type-variables.ts";
import { declareGenerator } from "../expressions/generators.ts";
import { InputError } from "../files/file-system.ts";
import { Problems } from "../findings/problems/index.ts";
import { Cancelled } from "../program/cancellation.ts";
import { Body, Context, type DeferredFunction, type ModuleCheck } from "../program/context.ts";
import { bindName } from "../program/references.ts";
import { RelationState, swapRelationState } from "../program/relation-state.ts";
import { checks } from "../program/wiring.ts";
import type { Span } from "../syntax/tree/tree.ts";
import { FunctionFlag, type FunctionInfo } from "../types/signatures.ts";
import { type Substitution, substitute } from "../types/substitute.ts";
import type { Type, TypeVar } from "../types/types.ts";
import { walkBlock } from "./statements.ts";

/** A body is checked once for each choice of constraints, and the choices multiply with each variable. */
const specializationLimit = 256;

export function enterFunction(cx: Context, info: FunctionInfo): void {
  const body = new Body(info);
  cx.body = body;
  const specialized = (type: Type) => (cx.specialization === null ? type : substitute(type, cx.specialization));
  const { returns } = declaredTypes(info);
  if (returns !== null && info.scope.isGenerator) declareGenerator(body, specialized(returns));
  else body.returnType = returns && specialized(returns);
  for (const parameter of info.node.parameters) {
    if (cx.slice === null || cx.slice.keys.has(parameter.name.id)) {
      bindName(
        cx,
        parameter.name,
        cx.call?.argumentTypes.get(parameter.name.id) ?? specialized(parameterType(info, parameter)),
      );
    }
  }
}

/** Checks the functions that a walk put off, and those inside them. */
export function checkDeferred(outer: Context): void {
  for (const definition of outer.deferred?.values() ?? []) {
    const { info } = definition;
    const check = outer.check as ModuleCheck;
    // A rule that looks at the types of a whole module needs every body.
    const isPassedOver = check.types === null && check.isWanted?.(info.node) === false;
    const isSkipped =
      isPassedOver ||
      info.has(FunctionFlag.NoTypeCheck) ||
      (info.has(FunctionFlag.Unannotated) && !outer.settings.checkUnannotated);
    if (isSkipped && check.focus === null) check.skipped.push(info.node.body);
    else if (!outer.module.isStub) {
      const run = () => checkEachSpecialization(outer, definition);
      if (outer.definition === null && check.observer?.checkFunction) check.observer.checkFunction(outer, info, run);
      else run();
    }
  }
}

function checkEachSpecialization(outer: Context, definition: DeferredFunction): void {
  const { info } = definition;
  for (const specialization of specializationsOf(outer, info)) {
    const cx = new Context(info.scope, outer.check).applySettings();
    cx.specialization = specialization;
    guarded(cx, info.node.name, () => checkBody(cx, definition));
    for (const diagnostic of cx.diagnostics) outer.diagnostics.push(diagnostic);
  }
}

/** A crash is confined to what was being checked. */
export function guarded(cx: Context, place: Span, run: () => void): void {
  try {
    run();
  } catch (error) {
    if (error instanceof InputError || error instanceof Cancelled) throw error;
    const cause = error instanceof Error ? (process.env.NARROWGATE_DEBUG ? error.stack : error.message) : String(error);
    cx.report(place, Problems.crashInBody(String(cause)));
    swapRelationState(new RelationState(0));
    cx.applySettings();
  }
}

function checkBody(cx: Context, definition: DeferredFunction): void {
  const { info } = definition;
  cx.definition = definition;
  cx.deferred = new Map();
  cx.walked.push(info.scope);
  enterFunction(cx, info);
  walkBlock(cx, info.node.body.statements);
  checks.functionWalked(cx, info);
  checkDeferred(cx);
}

/** Every way of choosing one constraint of each variable. Null if there are too many. */
function allChoices(variables: readonly TypeVar[]): Type[][] | null {
  let choices: Type[][] = [[]];
  for (const { info } of variables) {
    if (choices.length * info.constraints().length > specializationLimit) return null;
    choices = choices.flatMap((row) => info.constraints().map((choice) => [...row, choice]));
  }
  return choices;
}

/** A few choices among which each constraint occurs. */
function sampleChoices(variables: readonly TypeVar[]): Type[][] {
  const lists = variables.map(({ info }) => info.constraints());
  const length = Math.max(...lists.map((list) => list.length));
  return Array.from({ length }, (_, index) => lists.map((list) => list[index % list.length]));
}

/** One substitution for each way of choosing among the constraints of the variables in scope. */
function specializationsOf(outer: Context, info: FunctionInfo): (Substitution | null)[] {
  const inherited = outer.specialization;
  const variables = [...variablesOfFunction(info.scope), ...(info.owner?.typeParams ?? [])].filter(
    (variable) => variable.info.constraints().length > 0,
  );
  if (variables.length === 0) return [inherited];
  const choices = allChoices(variables);
  if (choices === null) {
    outer.report(
      info.node.name,
      Problems.limitExceeded(
        `the constraints of the type variables combine in more than ${specializationLimit} ways, and only some were checked`,
      ),
    );
  }
  return (choices ?? sampleChoices(variables)).map((row) => {
    const choose: Substitution = (variable: TypeVar) => {
      const { selfOf } = variable.info;
      if (selfOf === null) return row[variables.indexOf(variable)] ?? inherited?.(variable);
      const bound = substitute(selfOf.ownInstance, choose);
      return bound === selfOf.ownInstance ? undefined : variable.withBound(bound);
    };
    return choose;
  });
}
