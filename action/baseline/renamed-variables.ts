/** A variable was renamed if one that a definition bound is gone, and a new one stands in the same statement. */

import { keyOf, pairOff } from "./pairing.ts";

/** The text of each token. */
type Statement = readonly string[];

const NAME = /^[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*$/;

function isVariable(statement: Statement, index: number): boolean {
  return NAME.test(statement[index]) && statement[index - 1] !== ".";
}

function isParameter(statement: Statement, index: number): boolean {
  return statement.slice(0, 2).includes("def") && ["(", ",", "*", "**"].includes(statement[index - 1]);
}

function isTarget(statement: Statement, index: number): boolean {
  const [previous, next] = [statement[index - 1], statement[index + 1]];
  if (previous === "for" || previous === "as" || next === ":=") return true;
  if (index === 0 && next === ":") return true;
  const targets = statement.slice(statement[0] === "for" ? 1 : 0, index);
  return ["=", ",", "in"].includes(next) && targets.every((text, place) => (text === ",") === (place % 2 === 1));
}

/** The variables that some statements bind and the others never mention. */
function boundOnlyIn(statements: readonly Statement[], others: readonly Statement[]): Set<string> {
  const mentioned = new Set(
    others.flatMap((statement) => statement.filter((_, index) => isVariable(statement, index))),
  );
  const isBound = (statement: Statement, index: number) =>
    isVariable(statement, index) && (isParameter(statement, index) || isTarget(statement, index));
  return new Set(
    statements.flatMap((statement) =>
      statement.filter((name, index) => !mentioned.has(name) && isBound(statement, index)),
    ),
  );
}

/** The old and the new name of each, given the statements of one definition on both sides. */
export function renamedVariables(before: readonly Statement[], after: readonly Statement[]): [string, string][] {
  const [gone, added] = [boundOnlyIn(before, after), boundOnlyIn(after, before)];
  if (gone.size === 0 || added.size === 0) return [];
  const without = (names: ReadonlySet<string>) => (statement: Statement) =>
    keyOf(...statement.map((text, index) => (names.has(text) && isVariable(statement, index) ? "" : text)));
  const pairs = pairOff(new Set(before), new Set(after), [{ oldKey: without(gone), newKey: without(added) }]);
  const renames: [string, string][] = [];
  for (const [fresh, old] of pairs) {
    for (const [index, name] of old.entries()) {
      if (!gone.has(name) || !added.has(fresh[index])) continue;
      renames.push([name, fresh[index]]);
      gone.delete(name);
      added.delete(fresh[index]);
    }
  }
  return renames;
}
