/** Calls of `TypeVar`, `ParamSpec`, `TypeVarTuple` and `TypeAliasType`. Nothing else looks at their arguments. */

import { Alias } from "../../declarations/aliases.ts";
import { type Meaning, meaningOf } from "../../declarations/meanings.ts";
import { DeclaredTypeVar } from "../../declarations/type-variables.ts";
import { infer } from "../../expressions/expressions.ts";
import { assignedName, checkGivenName } from "../../members/made-members.ts";
import type { Context } from "../../program/context.ts";
import { keywordArgument } from "../../syntax/tree/forms.ts";
import { type CallNode, type Expression, Syntax } from "../../syntax/tree/tree.ts";
import type { ClassInfo } from "../../types/classes.ts";
import { nominal } from "../../types/nominal.ts";
import { Kind, type Type, TypeVar, VariableKind } from "../../types/types.ts";
import { checkAlias } from "./aliases.ts";
import { checkTypeVariable, isFreeTraditional } from "./type-variables.ts";

const varianceKeywords = ["covariant", "contravariant", "infer_variance"];

export function checkDefiningCall(cx: Context, node: CallNode, callee: Type, made: Meaning): void {
  const maker = callee.kind === Kind.ClassObject ? nominal(callee.instance)?.cls : undefined;
  // A call whose result no variable names makes an object for use at run time, not a type.
  if (maker === undefined || assignedName(cx, node) === null) {
    for (const { value } of node.args) infer(cx, value);
    return;
  }
  const name = keywordArgument(node, "name") ?? node.args[0]?.value;
  if (name?.kind === Syntax.String) checkGivenName(cx, node, maker.name);
  else cx.report("invalid-type-var", name ?? node, `"${maker.name}" takes its name first, as a string literal`);
  if (made instanceof TypeVar && made.info instanceof DeclaredTypeVar) checkVariableCall(cx, node, maker, made.info);
  else if (made instanceof Alias) checkAliasCall(cx, node, made);
  else if (maker.name === "TypeAliasType") cx.report("call-arg", node, '"TypeAliasType" takes a name and a value');
}

function checkVariableCall(cx: Context, node: CallNode, maker: ClassInfo, info: DeclaredTypeVar): void {
  const report = (place: Expression, message: string) => cx.report("invalid-type-var", place, message);
  const isPlain = info.variableKind === VariableKind.Plain;

  let variances = 0;
  for (const { name, value } of node.args) {
    if (name === null || name.id === "name" || name.id === "default" || (name.id === "bound" && isPlain)) continue;
    if (!varianceKeywords.includes(name.id)) report(name, `"${maker.name}" takes no "${name.id}"`);
    else if (value.kind !== Syntax.Constant || (value.value !== "True" && value.value !== "False")) {
      report(value, `"${name.id}" must be True or False`);
    } else if (value.value === "True" && ++variances === 2) report(name, "A type variable can have only one variance");
  }
  if (!isPlain && info.constraintNodes.length > 0)
    report(info.constraintNodes[0], `"${maker.name}" takes no constraints`);
  else if (node.args.some(({ stars }) => stars > 0)) report(node, `"${maker.name}" takes no unpacked arguments`);
  else checkTypeVariable(cx, info);
}

function checkAliasCall(cx: Context, node: CallNode, alias: Alias): void {
  const report = (place: Expression, message: string) => cx.report("invalid-alias", place, message);
  for (const [index, { name, value }] of node.args.entries()) {
    const isKnown = name === null ? index < 2 : ["name", "value", "type_params"].includes(name.id);
    if (!isKnown) cx.report("call-arg", name ?? value, '"TypeAliasType" takes a name, a value and "type_params"');
  }
  const parameters = keywordArgument(node, "type_params");
  if (parameters !== null && parameters.kind !== Syntax.Tuple)
    report(parameters, '"type_params" must be a tuple display');
  const listed = new Set<Meaning>();
  for (const item of parameters?.kind === Syntax.Tuple ? parameters.items : []) {
    const meaning = meaningOf(item, cx.scope);
    if (!(meaning instanceof TypeVar)) report(item, '"type_params" takes only type variables');
    else if (!isFreeTraditional(meaning, cx.scope))
      report(item, `"${meaning.info.name}" is already bound by an enclosing definition`);
    else if (listed.has(meaning)) report(item, `"${meaning.info.name}" is listed twice`);
    listed.add(meaning);
  }
  alias.evaluate(cx);
  checkAlias(cx, alias.value, alias);
}
