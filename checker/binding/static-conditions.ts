import { isName, someExpression } from "../syntax/tree/searches.ts";
import type { AttributeNode, CompareNode, NameNode } from "../syntax/tree/tree.ts";
import { type CompareOperator, type Expression, type IfNode, type Statement, Syntax } from "../syntax/tree/tree.ts";
import { importedName, isImported } from "./imported-names.ts";
import { enclosingStatements } from "./nesting.ts";
import type { Declaration, Scope } from "./scopes.ts";

/** The value of a condition that the version, the platform or a constant decides. Undefined for any other. */
export function staticTruth(node: Expression, scope: Scope): boolean | undefined {
  switch (node.kind) {
    case Syntax.Constant:
      return node.value === "True" ? true : node.value === "False" || node.value === "None" ? false : undefined;
    case Syntax.Number:
      return node.form === "int" ? node.value !== 0 : undefined;
    case Syntax.Name:
    case Syntax.Attribute:
      return constantTruth(node, scope);
    case Syntax.Unary: {
      const operand = node.operator === "not" ? staticTruth(node.operand, scope) : undefined;
      return operand === undefined ? undefined : !operand;
    }
    case Syntax.Logical: {
      const deciding = node.operator === "or";
      let result: boolean | undefined = !deciding;
      for (const operand of node.operands) {
        const truth = staticTruth(operand, scope);
        if (truth === deciding) return deciding;
        if (truth === undefined) result = undefined;
      }
      return result;
    }
    case Syntax.Compare: {
      if (readsOnlyBasicTests(scope) && !isBasicComparison(node, scope)) return undefined;
      let result: boolean | undefined = true;
      for (let index = 0; index < node.operators.length && result !== false; index++) {
        const truth = compare(node.operands[index], node.operators[index], node.operands[index + 1], scope);
        if (truth !== true) result = truth;
      }
      return result;
    }
    case Syntax.Call: {
      const { callee, args } = node;
      if (callee.kind !== Syntax.Attribute || callee.name.id !== "startswith" || args.length !== 1) return undefined;
      if (readsOnlyBasicTests(scope) && args[0].value.kind !== Syntax.String) return undefined;
      const text = staticText(callee.object, scope);
      return text === undefined ? undefined : stringsOf(args[0].value)?.some((prefix) => text.startsWith(prefix));
    }
    default:
      return undefined;
  }
}

/** Stubs are written for every checker, and mean what they say. */
function readsOnlyBasicTests({ module }: Scope): boolean {
  return module.profile.staticTests === "basic" && !module.isStub;
}

function isBasicComparison({ operands, operators }: CompareNode, scope: Scope): boolean {
  if (operators.length > 1 || operators[0] === "in" || operators[0] === "not in") return false;
  return operands.every((operand) =>
    operand.kind === Syntax.Tuple
      ? operand.items.length <= 2
      : operand.kind !== Syntax.Attribute || !isImported(operand.object, scope, "sys.version_info"),
  );
}

/** Visits each block of an `if`, saying whether it can run. */
export function forEachBranch(
  node: IfNode,
  scope: Scope,
  visit: (block: readonly Statement[], isLive: boolean) => void,
): void {
  let isDecided = false;
  for (const branch of node.branches) {
    const truth: boolean | undefined = isDecided ? false : staticTruth(branch.test, scope);
    visit(branch.body, truth !== false);
    if (truth === true) isDecided = true;
  }
  visit(node.elseBody, !isDecided);
}

function constantTruth(node: NameNode | AttributeNode, scope: Scope): boolean | undefined {
  if (isTypeChecking(node, scope)) return true;
  const value = configuredValue(node, scope);
  return typeof value === "boolean" ? value : undefined;
}

/** Code that avoids importing `typing` defines a flag of this name itself. */
export function isTypeChecking(node: Expression, scope: Scope): boolean {
  if (node.kind === Syntax.Attribute) return node.name.id === "TYPE_CHECKING";
  return isName(node, "TYPE_CHECKING") || (node.kind === Syntax.Name && isImported(node, scope, "TYPE_CHECKING"));
}

/** The value that the settings give to a name. */
function configuredValue(node: Expression, scope: Scope): boolean | string | undefined {
  const { constants } = scope.module.settings;
  if (constants.size === 0) return undefined;
  if (node.kind === Syntax.Attribute) return constants.get(node.name.id);
  if (node.kind !== Syntax.Name) return undefined;
  return constants.get(node.id) ?? constants.get(importedName(node, scope)?.split(".").at(-1) ?? "");
}

const mirrored: Partial<Record<CompareOperator, CompareOperator>> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" };

function compare(left: Expression, operator: CompareOperator, right: Expression, scope: Scope) {
  const text = staticText(left, scope);
  if (text !== undefined) {
    const isEquality = operator === "==" || operator === "!=";
    if (isEquality ? right.kind !== Syntax.String : right.kind === Syntax.String) return undefined;
    const isAmong = stringsOf(right)?.includes(text);
    return isAmong === undefined ? undefined : isAmong === (operator === "==" || operator === "in");
  }
  return (
    compareVersion(left, operator, right, scope) ?? compareVersion(right, mirrored[operator] ?? operator, left, scope)
  );
}

function compareVersion(left: Expression, operator: CompareOperator, right: Expression, scope: Scope) {
  const actual = versionParts(left, scope);
  if (actual === undefined) return undefined;
  const wanted = right.kind === Syntax.Tuple ? right.items : [right];
  const isWhole = isImported(left, scope, "sys.version_info");
  let order = 0;
  for (let index = 0; index < wanted.length && order === 0; index++) {
    const part = wanted[index];
    if (part.kind !== Syntax.Number) return undefined;
    // The micro version is unknown, unless any value passes.
    if (index >= actual.length && part.value !== 0) return undefined;
    order = (actual[index] ?? 0) - Number(part.value);
  }
  // The real tuple is longer than any that it equals so far.
  if (order === 0 && isWhole && operator !== "==" && operator !== "!=") order = 1;
  switch (operator) {
    case "<":
      return order < 0;
    case "<=":
      return order <= 0;
    case ">":
      return order > 0;
    case ">=":
      return order >= 0;
    case "==":
      return order === 0;
    case "!=":
      return order !== 0;
    default:
      return undefined;
  }
}

function versionParts(node: Expression, scope: Scope): number[] | undefined {
  const object = node.kind === Syntax.Attribute || node.kind === Syntax.Subscript ? node.object : node;
  const isWhole = isImported(node, scope, "sys.version_info");
  if (!isWhole && !isImported(object, scope, "sys.version_info")) return undefined;
  const parts = [Math.floor(scope.module.pythonVersion / 100), scope.module.pythonVersion % 100];
  if (isWhole) return parts;
  if (node.kind === Syntax.Attribute) {
    return node.name.id === "major" ? [parts[0]] : node.name.id === "minor" ? [parts[1]] : undefined;
  }
  if (node.kind !== Syntax.Subscript) return undefined;
  const { index } = node;
  if (index.kind === Syntax.Number) return index.value < 2 ? [parts[Number(index.value)]] : undefined;
  if (index.kind !== Syntax.Slice || index.upper?.kind !== Syntax.Number || index.step !== null) return undefined;
  const startsAtZero = index.lower === null || (index.lower.kind === Syntax.Number && index.lower.value === 0);
  return startsAtZero ? parts.slice(0, Number(index.upper.value)) : undefined;
}

function staticText(node: Expression, scope: Scope): string | undefined {
  const { platform } = scope.module;
  if (platform !== "all") {
    if (isImported(node, scope, "sys.platform")) return platform;
    if (isImported(node, scope, "os.name") && !readsOnlyBasicTests(scope)) return platform === "win32" ? "nt" : "posix";
  }
  const value = configuredValue(node, scope);
  return typeof value === "string" ? value : undefined;
}

/** The text of a string literal, or of each one in a display of nothing else. */
export function stringsOf(node: Expression): string[] | undefined {
  if (node.kind === Syntax.String) return [node.value];
  if (node.kind !== Syntax.Tuple && node.kind !== Syntax.List && node.kind !== Syntax.Set) return undefined;
  const strings: string[] = [];
  for (const item of node.items) {
    if (item.kind !== Syntax.String) return undefined;
    strings.push(item.value);
  }
  return strings;
}

/** Whether a declaration stands in a branch that runs only where `TYPE_CHECKING` is true. */
export function isForCheckersOnly(declaration: Declaration): boolean {
  const mentionsFlag = (test: Expression) => someExpression(test, (part) => isTypeChecking(part, declaration.scope));
  // Only a branch that is live for a checker has declarations, so a test of the flag before it chose it.
  return enclosingStatements(declaration).some(
    (statement) =>
      statement.kind === Syntax.If &&
      statement.branches.some(({ test }) => test.end < declaration.name.start && mentionsFlag(test)),
  );
}
