import { forEachBlock } from "../syntax/tree/children.ts";
import { type Statement, Syntax } from "../syntax/tree/tree.ts";
import type { Declaration } from "./scopes.ts";

interface Nesting {
  /** The compound statements around a declaration within its scope, from the outside in. */
  readonly around: Statement[];
  /** The statements beside it. */
  readonly block: readonly Statement[];
}

function nestingOf({ scope, name, statement }: Declaration): Nesting {
  const { node } = scope;
  const isDefinition = node?.kind === Syntax.Function || node?.kind === Syntax.Class;
  let block = isDefinition ? node.body.statements : scope.module.parsed.statements;
  const holds = ({ start, end }: Statement) => start <= name.start && name.end <= end;
  const around: Statement[] = [];
  for (let holder = block.find(holds); holder !== undefined && holder !== statement; holder = block.find(holds)) {
    const outer = block;
    around.push(holder);
    forEachBlock(holder, (inner) => {
      if (inner.some(holds)) block = inner;
    });
    if (block === outer) break;
  }
  return { around, block };
}

export function enclosingStatements(declaration: Declaration): Statement[] {
  return nestingOf(declaration).around;
}

export function shareBlock(first: Declaration, second: Declaration): boolean {
  return nestingOf(first).block === nestingOf(second).block;
}

function holds(block: readonly Statement[], { name }: Declaration): boolean {
  return block.some(({ start, end }) => start <= name.start && name.end <= end);
}

/** Whether two declarations stand in different branches of one statement. */
export function areAlternatives(first: Declaration, second: Declaration): boolean {
  const { around } = nestingOf(second);
  const shared = nestingOf(first).around.findLast((statement) => around.includes(statement));
  // `finally` runs after the other blocks, and not instead of them.
  let areApart = shared !== undefined && !(shared.kind === Syntax.Try && holds(shared.finallyBody, second));
  if (shared)
    forEachBlock(shared, (block) => {
      areApart &&= !(holds(block, first) && holds(block, second));
    });
  return areApart;
}
