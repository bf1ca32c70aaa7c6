import { type CompareOperator, type Expression, type IfNode, type Statement, Syntax } from "../syntax/tree/tree.ts";
import type { SourceModule } from "./scopes.ts";

/** The value of a condition that the version, the platform or a constant decides. Undefined for any other. */
export function staticTruth(node: Expression, module: SourceModule): boolean | undefined {
  switch (node.kind) {
    case Syntax.Constant:
      return node.value === "True" ? true : node.value === "False" ? false : undefined;
    case Syntax.Number:
      return node.form === "int" ? node.value !== 0 : undefined;
    case Syntax.Name:
      return constantTruth(node.id, module);
    case Syntax.Attribute:
      return constantTruth(node.name.id, module);
    case Syntax.Unary: {
      const operand = node.operator === "not" ? staticTruth(node.operand, module) : undefined;
      return operand === undefined ? undefined : !operand;
    }
    case Syntax.Logical: {
      const deciding = node.operator === "or";
      let result: boolean | undefined = !deciding;
      for (const operand of node.operands) {
        const truth = staticTruth(operand, module);
        if (truth === deciding) return deciding;
        if (truth === undefined) result = undefined;
      }
      return result;
    }
    case Syntax.Compare: {
      let result: boolean | undefined = true;
      for (let index = 0; index < node.operators.length && result !== false; index++) {
        const truth = compare(node.operands[index], node.operators[index], node.operands[index + 1], module);
        if (truth !== true) result = truth;
      }
      return result;
    }
    case Syntax.Call: {
      const { callee, args } = node;
      if (callee.kind !== Syntax.Attribute || callee.name.id !== "startswith" || args.length !== 1) return undefined;
      const text = staticText(callee.object, module);
      return text === undefined ? undefined : stringsOf(args[0].value)?.some((prefix) => text.startsWith(prefix));
    }
    default:
      return undefined;
  }
}

/** Visits each block of an `if`, saying whether it can run. */
export function forEachBranch(
  node: IfNode,
  module: SourceModule,
  visit: (block: readonly Statement[], isLive: boolean) => void,
): void {
  let isDecided = false;
  for (const branch of node.branches) {
    const truth: boolean | undefined = isDecided ? false : staticTruth(branch.test, module);
    visit(branch.body, truth !== false);
    if (truth === true) isDecided = true;
  }
  visit(node.elseBody, !isDecided);
}

function constantTruth(name: string, module: SourceModule): boolean | undefined {
  if (name === "TYPE_CHECKING") return true;
  const constants = module.settings.constants;
  const value = constants.size > 0 ? constants.get(name) : undefined;
  return typeof value === "boolean" ? value : undefined;
}

const mirrored: Partial<Record<CompareOperator, CompareOperator>> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" };

function compare(left: Expression, operator: CompareOperator, right: Expression, module: SourceModule) {
  const text = staticText(left, module);
  if (text !== undefined) {
    const isEquality = operator === "==" || operator === "!=";
    if (isEquality ? right.kind !== Syntax.String : right.kind === Syntax.String) return undefined;
    const isAmong = stringsOf(right)?.includes(text);
    return isAmong === undefined ? undefined : isAmong === (operator === "==" || operator === "in");
  }
  return (
    compareVersion(left, operator, right, module) ?? compareVersion(right, mirrored[operator] ?? operator, left, module)
  );
}

function compareVersion(left: Expression, operator: CompareOperator, right: Expression, module: SourceModule) {
  if (left.kind !== Syntax.Attribute && left.kind !== Syntax.Subscript) return undefined;
  const actual = versionParts(left, module);
  if (actual === undefined) return undefined;
  const wanted = right.kind === Syntax.Tuple ? right.items : [right];
  const isWhole = isModuleAttribute(left, "sys", "version_info");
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

function versionParts(node: Expression, module: SourceModule): number[] | undefined {
  const object = node.kind === Syntax.Attribute || node.kind === Syntax.Subscript ? node.object : node;
  const isWhole = isModuleAttribute(node, "sys", "version_info");
  if (!isWhole && !isModuleAttribute(object, "sys", "version_info")) return undefined;
  const parts = [Math.floor(module.pythonVersion / 100), module.pythonVersion % 100];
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

function staticText(node: Expression, module: SourceModule): string | undefined {
  if (module.platform !== "all") {
    if (isModuleAttribute(node, "sys", "platform")) return module.platform;
    if (isModuleAttribute(node, "os", "name")) return module.platform === "win32" ? "nt" : "posix";
  }
  const { constants } = module.settings;
  if (constants.size === 0) return undefined;
  const value = constants.get(node.kind === Syntax.Name ? node.id : node.kind === Syntax.Attribute ? node.name.id : "");
  return typeof value === "string" ? value : undefined;
}

function isModuleAttribute(node: Expression, module: string, name: string): boolean {
  if (node.kind !== Syntax.Attribute || node.name.id !== name || node.object.kind !== Syntax.Name) return false;
  return node.object.id === module || node.object.id === `_${module}`;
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

export function isForCheckersOnly(statement: Statement): boolean {
  const test = statement.kind === Syntax.If ? statement.branches[0].test : null;
  const name = test?.kind === Syntax.Attribute ? test.name : test;
  return name?.kind === Syntax.Name && name.id === "TYPE_CHECKING";
}
