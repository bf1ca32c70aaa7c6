/** pytest fills the parameters of a test or a fixture by their names. */

import { type Scope, ScopeKind } from "../../../binding/scopes.ts";
import { declaredTypes } from "../../../declarations/functions.ts";
import { fullNameOf, meaningOf } from "../../../declarations/meanings.ts";
import { baseName } from "../../../files/paths.ts";
import { Problems } from "../../../findings/problems/index.ts";
import type { Context } from "../../../program/context.ts";
import type { Feature } from "../../../program/feature.ts";
import { program } from "../../../program/program.ts";
import { isAssignable } from "../../../relations/assign.ts";
import { keywordArgument } from "../../../syntax/tree/forms.ts";
import { someExpression } from "../../../syntax/tree/searches.ts";
import type { Expression, ParameterNode } from "../../../syntax/tree/tree.ts";
import { ParameterKind, Syntax } from "../../../syntax/tree/tree.ts";
import { ClassFlag } from "../../../types/classes.ts";
import { Known } from "../../../types/known.ts";
import { FunctionFlag, type FunctionInfo } from "../../../types/signatures.ts";
import type { Type } from "../../../types/types.ts";
import { Trait } from "../../../types/types.ts";
import { classNamed, headOf, moduleNamed } from "../shared/library-names.ts";
import { findFixture, fixtureDecorator, fixtureModulesOf, fixtureValue, mayMeet } from "./fixtures.ts";
import type { Parametrization } from "./parametrize.ts";
import { allParametrizations, checkParametrizations, isIndirect } from "./parametrize.ts";

const TEST_FILE = /^(?:test.*|.*_tests?)\.py$/;

function isTest({ name, owner, scope }: FunctionInfo): boolean {
  if (!name.startsWith("test") || !TEST_FILE.test(baseName(scope.module.location.path))) return false;
  return owner === null
    ? scope.outer?.kind === ScopeKind.Module
    : !owner.derivesFromKnown(Known.TestCase) && !owner.has(ClassFlag.UnknownBase);
}

function isFilledByPytest(info: FunctionInfo): boolean {
  if (!isTest(info) && (info.node.decorators.length === 0 || fixtureDecorator(info) === undefined)) return false;
  return moduleNamed("_pytest.fixtures") !== null;
}

/** Decorators that pass arguments of their own, as `mock.patch` and hypothesis's `given` do. */
function passesArguments(decorator: Expression, scope: Scope): boolean {
  const head = headOf(decorator, scope);
  const isPatch = someExpression(decorator, (part) => fullNameOf(meaningOf(part, scope)).endsWith("mock.patch"));
  return isPatch || fullNameOf(head).startsWith("hypothesis.") || head === "unknown";
}

/** Whether pytest looks for a fixture of the parameter's name. */
function isRequest(info: FunctionInfo, node: ParameterNode): boolean {
  const { name, defaultValue, parameterKind } = node;
  const isReceiver = info.owner !== null && node === info.node.parameters[0] && !info.has(FunctionFlag.Static);
  const isNamed = parameterKind === ParameterKind.Standard || parameterKind === ParameterKind.KeywordOnly;
  if (isReceiver || defaultValue !== null || !isNamed || !isFilledByPytest(info)) return false;
  const isGiven = (it: Parametrization) => (it.names?.includes(name.id) ?? true) && !isIndirect(it, name.id);
  if (allParametrizations(info).some(isGiven)) return false;
  // Such a decorator fills the first parameters, or any that it names.
  const passing = info.node.decorators.filter((decorator) => passesArguments(decorator, info.scope.header));
  const position = info.node.parameters.indexOf(node) - (info.owner === null ? 0 : 1);
  return position >= passing.length && !passing.some((it) => it.kind === Syntax.Call && keywordArgument(it, name.id));
}

function requestedType(info: FunctionInfo, node: ParameterNode): Type | null {
  if (!isRequest(info, node)) return null;
  if (node.name.id === "request") return classNamed("_pytest.fixtures.FixtureRequest")?.ownInstance ?? null;
  const fixture = findFixture(info, node.name.id);
  return fixture && fixtureValue(fixture);
}

function checkAnnotations(cx: Context, info: FunctionInfo): void {
  for (const [index, node] of info.node.parameters.entries()) {
    const wanted = declaredTypes(info).parameters[index]?.type;
    // `request` is of a subclass that depends on who asks.
    if (
      wanted === undefined ||
      node.annotation === null ||
      node.name.id === "request" ||
      wanted.traits & Trait.TypeVars
    )
      continue;
    const given = requestedType(info, node);
    if (given === null) continue;
    const isInferred = findFixture(info, node.name.id)?.node.returns === null;
    if (!(isInferred ? mayMeet(given, wanted) : isAssignable(given, wanted)))
      cx.report(node.annotation, Problems.fixtureMismatch(given, wanted, node.name.id));
  }
}

export const pytestFeature: Feature = {
  parameterType: (info, node) => (program.settings.libraries.typesFixtures ? requestedType(info, node) : null),
  checkFunction(cx, info) {
    if ((!cx.wants("fixture-type") && !cx.wants("invalid-parametrize")) || !isFilledByPytest(info)) return;
    if (cx.wants("fixture-type")) checkAnnotations(cx, info);
    if (cx.wants("invalid-parametrize")) checkParametrizations(cx, info);
  },
  reach: {
    hiddenImports(location) {
      if (location.origin !== "project" || !location.hasSource) return [];
      const mayRequest =
        TEST_FILE.test(baseName(location.path)) || program.resolver.read(location).text.includes("fixture");
      return mayRequest && moduleNamed("_pytest.fixtures") !== null ? fixtureModulesOf(location) : [];
    },
  },
};
