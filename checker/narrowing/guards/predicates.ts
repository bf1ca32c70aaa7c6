// A plain module-level function that only returns a test of its parameters is that test:
//
//     def is_missing(value: str | None) -> bool:
//         return value is None

import { ScopeKind } from "../../binding/scopes.ts";
import { codeOf } from "../../declarations/body-shapes.ts";
import { declaredTypes } from "../../declarations/functions.ts";
import { Argument } from "../../program/call.ts";
import { mayBeTest } from "../../syntax/tree/forms.ts";
import { holdsWalrus } from "../../syntax/tree/searches.ts";
import type { CallNode, Expression } from "../../syntax/tree/tree.ts";
import { Syntax } from "../../syntax/tree/tree.ts";
import { type FunctionInfo, SignatureFlag } from "../../types/signatures.ts";
import type { Type } from "../../types/types.ts";
import { Kind } from "../../types/types.ts";
import { boolType } from "../../types/universe.ts";
import { isPath, operandType, type Split } from "../flow/split.ts";
import { inferCondition } from "./conditions.ts";
import { enterHelper, handBack } from "./helper-flows.ts";

function returnedTest(info: FunctionInfo): Expression | null {
  const { node, scope } = info;
  if (declaredTypes(info).returns !== boolType()) return null;
  if (scope.module.isStub || scope.outer?.kind !== ScopeKind.Module || node.isAsync || node.decorators.length > 0)
    return null;
  const code = codeOf(node);
  const test = code.length === 1 && code[0].kind === Syntax.Return ? code[0].value : null;
  return test !== null && (mayBeTest(test) || test.kind === Syntax.Call) && !holdsWalrus(test) ? test : null;
}

export function narrowByPredicate({ cx, sides }: Split, call: CallNode): void {
  const callee = operandType(cx, call.callee);
  // One helper that calls another is not followed, which also ends any recursion.
  if (
    cx.isInHelper ||
    callee.kind !== Kind.Signature ||
    callee.definition === null ||
    call.args.some(({ stars }) => stars !== 0)
  )
    return;
  const test = call.args.some(({ value }) => isPath(value)) ? returnedTest(callee.definition) : null;
  if (test === null || callee.has(SignatureFlag.Bound)) return;
  const args = call.args.map(
    ({ name, value }) => new Argument(value, value, name?.id ?? null, 0, operandType(cx, value)),
  );
  const { inner, passed } = enterHelper(callee, args, (argument) => argument.type);
  const { whenTrue, whenFalse } = inferCondition(inner, test);
  // Other checkers do not look inside, so code is not written to be dead by what the helper does.
  if (!whenTrue.isReachable || !whenFalse.isReachable) return;
  for (const side of sides) {
    const before = side.flow;
    inner.flow = side.holds ? whenTrue : whenFalse;
    for (const { node, type, parameter } of passed) {
      const left = inner.flow.get(parameter.slot)?.type;
      if (isPath(node) && !isOfUnknownClass(type) && left !== undefined && left.kind !== Kind.Never)
        handBack(side, node, type, inner, parameter);
    }
    side.flow.forEachDifference(before, (slot) => {
      const fact = side.flow.get(slot);
      if (fact !== undefined) fact.isIndirect = true;
    });
  }
}

function isOfUnknownClass(type: Type): boolean {
  return (type.kind === Kind.ClassObject ? type.instance : type).kind === Kind.Any;
}
