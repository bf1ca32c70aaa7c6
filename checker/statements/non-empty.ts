// Loops that are sure to run at least once.

import type { Scope } from "../binding/scopes.ts";
import { fullNameOf, meaningOf } from "../declarations/meanings.ts";
import { mayMutate } from "../narrowing/flow/repeated-tests.ts";
import { operandType } from "../narrowing/flow/split.ts";
import type { Context } from "../program/context.ts";
import { findReference, readFact } from "../program/references.ts";
import { hasPlainArguments } from "../syntax/tree/forms.ts";
import { isName } from "../syntax/tree/searches.ts";
import type { CallNode, Expression, ForNode, NameNode } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { Known } from "../types/known.ts";
import { integerValue, nominal } from "../types/nominal.ts";
import type { Type } from "../types/types.ts";
import { Kind } from "../types/types.ts";
import { membersOf } from "../types/unions.ts";

const keepLength = new Set<string>([Known.Enumerate, Known.Reversed, Known.Sorted]);

/** Instances of these are true only if iterating over them gives something. */
const containers = new Set<Known | null>([
  Known.List,
  Known.Tuple,
  Known.Set,
  Known.FrozenSet,
  Known.Dict,
  Known.Str,
  Known.Bytes,
]);

/** What is iterated over, without the calls around it that keep its length. */
export function iteratedSource(node: Expression, scope: Scope): Expression {
  if (node.kind !== Syntax.Call || node.args[0]?.stars !== 0 || node.args[0].name !== null) return node;
  return keepLength.has(fullNameOf(meaningOf(node.callee, scope))) ? iteratedSource(node.args[0].value, scope) : node;
}

export function isNonEmpty(cx: Context, loop: ForNode): boolean {
  const node = iteratedSource(loop.iterable, cx.scope);
  switch (node.kind) {
    case Syntax.List:
    case Syntax.Tuple:
    case Syntax.Set:
      return node.items.some((item) => item.kind !== Syntax.Starred);
    case Syntax.String:
      return node.value !== "";
    case Syntax.Call:
      return isNonEmptyRange(cx, node);
    case Syntax.Name:
      return (cx.slice === null || cx.slice.evaluates(loop)) && holdsSomething(cx, node);
    default:
      return false;
  }
}

function isNonEmptyRange(cx: Context, node: CallNode): boolean {
  const isPlain = node.args.length > 0 && hasPlainArguments(node, node.args.length);
  if (!isPlain || fullNameOf(meaningOf(node.callee, cx.scope)) !== Known.Range) return false;
  const bounds = node.args.map(({ value }) => integerValue(operandType(cx, value)));
  const [start, stop, step = 1] = bounds.length === 1 ? [0, ...bounds] : bounds;
  return start !== null && stop !== null && step !== null && (stop - start) * step > 0;
}

/** A tuple with a fixed item, or a container that was found true and has been left alone since. */
function holdsSomething(cx: Context, node: NameNode): boolean {
  const members = membersOf(operandType(cx, node));
  const hasItem = (member: Type) => member.kind === Kind.Tuple && member.items.length > (member.variadic < 0 ? 0 : 1);
  if (members.length === 0 || !members.every((member) => containers.has(nominal(member)?.cls.known ?? null)))
    return false;
  if (members.every(hasItem)) return true;
  const reference = findReference(cx, node);
  const fact = reference && !reference.isShared ? readFact(cx, reference) : undefined;
  const test = fact?.outcome === true ? (fact.origin as Expression) : null;
  if (test === null || !isName(test, node.id)) return false;
  // An enclosing loop brings what follows round before it.
  return !mayMutate(cx, node, { start: test.end, end: cx.loop === null ? node.start : Number.POSITIVE_INFINITY });
}
