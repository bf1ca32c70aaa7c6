/** Checking the body of a function. */

import type { Scope } from "../binding/scopes.ts";
import { InputError } from "../file-system.ts";
import { isAssignable } from "../relations/assign.ts";
import { RelationState, swapRelationState } from "../relations/state.ts";
import { enclosingStatements } from "../rules/definitions/blocks.ts";
import { afterFunctionBody } from "../rules/definitions/index.ts";
import { isForCheckersOnly } from "../rules/definitions/overloads.ts";
import { type Span, Syntax } from "../syntax/tree.ts";
import { ClassFlag } from "../types/classes.ts";
import { quoted } from "../types/print.ts";
import { FunctionFlag, type FunctionInfo } from "../types/signatures.ts";
import { type Substitution, substitute } from "../types/substitute.ts";
import { Kind, type Type, type TypeVar } from "../types/types.ts";
import { noneType } from "../types/universe.ts";
import { bindName } from "./assignments.ts";
import { Body, Context, type DeferredFunction, type ModuleCheck } from "./context.ts";
import { declaredTypes, parameterType } from "./functions.ts";
import { declareGenerator } from "./generators.ts";
import { hasEmptyBody } from "./returns.ts";
import { walkBlock } from "./statements.ts";
import { variablesOfFunction } from "./type-variables.ts";

/** A body is checked once for each choice of constraints, up to this many. */
const specializationLimit = 16;

export function enterFunction(cx: Context, info: FunctionInfo): void {
  const body = new Body(info);
  cx.body = body;
  const specialized = (type: Type) => (cx.specialization === null ? type : substitute(type, cx.specialization));
  const { returns } = declaredTypes(info);
  if (returns !== null && info.scope.isGenerator) declareGenerator(body, specialized(returns));
  else body.returnType = returns && specialized(returns);
  for (const parameter of info.node.parameters) {
    if (cx.slice === null || cx.slice.keys.has(parameter.name.id)) {
      bindName(cx, parameter.name, specialized(parameterType(info, parameter)));
    }
  }
}

/** Checks the functions that a walk put off, and those inside them. */
export function checkDeferred(outer: Context): void {
  for (const definition of outer.deferred?.values() ?? []) {
    const { info } = definition;
    const check = outer.check as ModuleCheck;
    const isSkipped =
      info.has(FunctionFlag.NoTypeCheck) || (info.has(FunctionFlag.Unannotated) && !outer.settings.checkUnannotated);
    if (isSkipped) check.skipped.push(info.node.body);
    else if (!outer.module.isStub) {
      for (const specialization of specializationsOf(info, outer.specialization)) {
        const cx = new Context(info.scope, check).applySettings();
        cx.specialization = specialization;
        guarded(cx, info.node.name, () => checkBody(cx, definition));
        for (const diagnostic of cx.diagnostics) outer.diagnostics.push(diagnostic);
      }
    }
  }
}

/** A crash is confined to what was being checked. */
export function guarded(cx: Context, place: Span, run: () => void): void {
  try {
    run();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = error instanceof Error ? (process.env.NARROWGATE_DEBUG ? error.stack : error.message) : String(error);
    cx.report("internal-error", place, `Narrowgate failed while checking this code: ${cause}`);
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
  if (cx.flow.isReachable) checkImplicitReturn(cx, info);
  afterFunctionBody(cx, info);
  checkDeferred(cx);
}

function checkImplicitReturn(cx: Context, info: FunctionInfo): void {
  const wanted = cx.body?.returnType ?? null;
  const { node } = info;
  if (wanted === null || node.returns === null || isAssignable(noneType(), wanted)) return;
  const last = node.body.statements.at(-1);
  const isElided = last?.kind === Syntax.ExpressionStatement && last.value.kind !== Syntax.String;
  if (!hasEmptyBody(node) || !(isElided || isPlaceholder(info))) {
    const message =
      wanted.kind === Kind.Never
        ? "This function is declared never to return, but can reach its end"
        : `The function can end without returning ${quoted(wanted)}`;
    cx.report("return", node.returns, message);
  } else if (!isPlaceholder(info) && cx.wants("empty-body") && !neverRuns(info.scope)) {
    cx.report("empty-body", node.name, `The body is empty, but the function must return ${quoted(wanted)}`);
  }
}

/** The definition, or one around it, stands under `if TYPE_CHECKING`. */
function neverRuns({ node, outer }: Scope): boolean {
  if (node === null || outer === null) return false;
  const declaration = "name" in node ? outer.declarationAt(node.name) : null;
  return (declaration !== null && enclosingStatements(declaration).some(isForCheckersOnly)) || neverRuns(outer);
}

function isPlaceholder(info: FunctionInfo): boolean {
  return info.has(FunctionFlag.Abstract | FunctionFlag.Overload) || (info.owner?.has(ClassFlag.Protocol) ?? false);
}

/** One substitution for each way of choosing among the constraints of the variables in scope. */
function specializationsOf(info: FunctionInfo, inherited: Substitution | null): (Substitution | null)[] {
  const variables = [...variablesOfFunction(info.scope), ...(info.owner?.typeParams ?? [])].filter(
    (variable) => variable.info.constraints().length > 0,
  );
  let choices: Type[][] = [[]];
  for (const variable of variables)
    choices = choices.flatMap((row) => variable.info.constraints().map((choice) => [...row, choice]));
  if (variables.length === 0) return [inherited];
  return choices.slice(0, specializationLimit).map((row) => {
    const choose: Substitution = (variable: TypeVar) => {
      const { selfOf } = variable.info;
      if (selfOf === null) return row[variables.indexOf(variable)] ?? inherited?.(variable);
      const bound = substitute(selfOf.ownInstance, choose);
      return bound === selfOf.ownInstance ? undefined : variable.withBound(bound);
    };
    return choose;
  });
}
