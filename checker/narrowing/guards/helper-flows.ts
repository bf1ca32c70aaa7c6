import { matchArguments } from "../../calls/argument-matching.ts";
import type { Argument } from "../../program/call.ts";
import { Context } from "../../program/context.ts";
import type { Fact } from "../../program/flow-state.ts";
import { bindName, ensureReference, isVariableKey, type Reference } from "../../program/references.ts";
import { type Expression, ParameterKind } from "../../syntax/tree/tree.ts";
import type { FunctionInfo, Signature } from "../../types/signatures.ts";
import { Kind, type Type } from "../../types/types.ts";
import { type Branch, withFact } from "../flow/split.ts";

interface Passed {
  readonly node: Expression;
  readonly type: Type;
  readonly parameter: Reference;
}

/** Starts a flow inside a function, in which its parameters have the types of a call's arguments. */
export function enterHelper(
  signature: Signature,
  args: readonly Argument[],
  typeOf: (argument: Argument) => Type,
): { inner: Context; passed: Passed[] } {
  const info = signature.definition as FunctionInfo;
  const inner = new Context(info.scope);
  inner.isInHelper = true;
  const passed = matchArguments(signature, args).pairs.flatMap(({ argument, parameter }) => {
    const own = info.node.parameters.find(({ name }) => name.id === parameter.name);
    const isSingle = parameter.isPositional || parameter.kind === ParameterKind.KeywordOnly;
    if (own === undefined || !isSingle || argument.node === null) return [];
    const type = typeOf(argument);
    bindName(inner, own.name, type);
    return [{ node: argument.node, type, parameter: ensureReference(inner, own.name) as Reference }];
  });
  return { inner, passed };
}

/** Gives an argument, and the paths through it, what a helper's flow knows of its parameter. */
export function handBack(branch: Branch, node: Expression, type: Type, inner: Context, parameter: Reference): void {
  const { cx } = branch;
  const narrowed = (inner.flow.get(parameter.slot) as Fact).type;
  // A check for a class that is unknown here says nothing.
  if (narrowed.kind !== Kind.Any) branch.narrow(node, type, narrowed);
  const copyPaths = (from: Reference, to: Reference): void => {
    for (const [key, child] of from.children ?? []) {
      if (isVariableKey(key)) continue;
      const [fact, whole] = [inner.flow.get(child.slot), child.unnarrowed?.type];
      const own = cx.references.child(to, key);
      if (fact && whole && whole.kind !== Kind.Any && fact.type !== whole && branch.flow.get(own.slot) === undefined) {
        branch.flow = withFact(
          cx,
          branch.flow,
          own,
          branch.factFor(own, whole).narrowed(fact.type, branch.origin, branch.holds),
        );
      }
      copyPaths(child, own);
    }
  };
  copyPaths(parameter, ensureReference(cx, node) as Reference);
}
