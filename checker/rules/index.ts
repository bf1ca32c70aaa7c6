/** Which rules listen to what. */

import { Alias } from "../declarations/aliases.ts";
import { madeByCall, meaningOfDeclaration } from "../declarations/meanings.ts";
import type { Checks } from "../program/checks.ts";
import { features } from "../program/wiring.ts";
import type { ClassNode } from "../syntax/tree/tree.ts";
import { Kind } from "../types/types.ts";
import { checkAliasDefinition } from "./definitions/aliases.ts";
import { checkAttributeRead } from "./definitions/attributes.ts";
import { checkSuperCall } from "./definitions/constructors.ts";
import { checkDefiningCall } from "./definitions/defining-calls.ts";
import { checkImplicitReturn } from "./definitions/implicit-returns.ts";
import {
  checkAttributeWrite,
  checkClassDefinition,
  checkFunctionDefinition,
  checkNameWrite,
  checkVariableDefinition,
} from "./definitions/index.ts";
import { checkStubStatements } from "./definitions/stubs.ts";
import { checkFormatMethod } from "./formats/fields.ts";
import { checkFormatOperator } from "./formats/percent.ts";
import { checkCast, checkInheritedCasts } from "./narrowing/casts.ts";
import { checkClassTest } from "./narrowing/class-tests.ts";
import { checkComparison, checkExcludedPattern } from "./narrowing/comparisons.ts";
import { checkGuardDefinition } from "./narrowing/guard-definitions.ts";
import { checkAssertion, checkOperandTruth, checkTest } from "./narrowing/needless-tests.ts";
import { reportUnreachable } from "./narrowing/unreachable.ts";
import { keepTypesIfNeeded, runModulePasses } from "./optional/index.ts";
import { suggestAttribute, suggestImport, suggestKeyword } from "./suggestions/index.ts";
import {
  checkAbstractCall,
  checkFinalIsConcrete,
  checkInstantiable,
  checkSuperAccess,
} from "./uses/abstract-classes.ts";
import { checkOmittedArguments } from "./uses/defaults.ts";
import {
  reportDeprecatedAccess,
  reportDeprecatedCall,
  reportDeprecatedClass,
  reportDeprecatedDecorator,
  reportDeprecatedOperator,
  reportDeprecatedValue,
} from "./uses/deprecation.ts";
import { checkImportedName, checkModuleAttribute } from "./uses/module-members.ts";

export const ruleChecks: Checks = {
  beforeModule(cx) {
    keepTypesIfNeeded(cx);
    checkStubStatements(cx, cx.module.parsed.statements);
  },
  afterModule: runModulePasses,
  functionDefined(cx, info, declaration) {
    checkFunctionDefinition(cx, info, declaration);
    if (info.node.returns !== null) checkGuardDefinition(cx, info);
    features.checkFunction(cx, info);
  },
  functionWalked(cx, info) {
    if (cx.flow.isReachable) checkImplicitReturn(cx, info);
    if (cx.wants("missing-super-call")) checkSuperCall(cx, info);
  },
  classDefined: checkClassDefinition,
  classWalked(cx, cls) {
    checkFinalIsConcrete(cx, cls);
    if (cx.wants("invalid-cast")) checkInheritedCasts(cx, cls, cls.node as ClassNode);
  },
  variableDefined: checkVariableDefinition,
  aliasDefined(cx, node, declaration) {
    const alias = meaningOfDeclaration(declaration);
    if (alias instanceof Alias) checkAliasDefinition(cx, node, alias);
  },
  typeVariableDefined: (cx, node, callee) => checkDefiningCall(cx, node, callee, madeByCall(node, cx.scope)),
  asserted: checkAssertion,
  unreached: reportUnreachable,

  nameImported: checkImportedName,
  nameRead: reportDeprecatedValue,
  nameWritten: checkNameWrite,
  classNamed: reportDeprecatedClass,
  attributeRead(cx, node, receiver, type) {
    checkAttributeRead(cx, node, receiver);
    if (type === null) return;
    if (receiver.kind === Kind.Module) checkModuleAttribute(cx, node, receiver.module);
    reportDeprecatedAccess(cx, node, receiver, type, "get");
  },
  attributeWritten(cx, node, receiver, target) {
    checkAttributeWrite(cx, node, receiver, target);
    if (target !== null) reportDeprecatedAccess(cx, node, receiver, target.type, "set");
  },
  superMemberRead(cx, node, member) {
    checkSuperAccess(cx, node, member);
    if (cx.wants("deprecated") && member.name !== "__init__" && member.name !== "__new__")
      reportDeprecatedValue(cx, node.name, member.type);
  },

  called(cx, node, signature) {
    reportDeprecatedCall(cx, node.callee, signature);
    checkFormatMethod(cx, node);
    checkAbstractCall(cx, node, signature);
    checkOmittedArguments(cx, node, signature);
  },
  decoratorApplied: reportDeprecatedDecorator,
  patternExcluded: checkExcludedPattern,
  instantiated: checkInstantiable,
  operatorApplied(cx, node, left, methods, right) {
    reportDeprecatedOperator(cx, node, left, methods, right);
    checkFormatOperator(cx, node, right);
  },
  compared: checkComparison,
  cast: checkCast,
  classTested: checkClassTest,
  truthTested: checkTest,
  operandTested: checkOperandTruth,

  nameMissing: suggestImport,
  attributeMissing: suggestAttribute,
  keywordUnknown: suggestKeyword,
};
