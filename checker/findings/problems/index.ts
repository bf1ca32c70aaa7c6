import { catalogue } from "../catalogue/index.ts";
import type { PeerNames, ProblemKind } from "../values/problem.ts";
import { kindsOf, makersOf } from "../values/problem.ts";
import { runProblems } from "./run.ts";

const definitions = {
  ...runProblems,
};

/** Everything that the checker can report: `cx.report(node, Problems.notCallable(callee))`. */
export const Problems = makersOf(definitions);

/** The kinds that another checker's settings govern apart from their rule. */
export const kindsWithPeerNames = kindsOf(definitions).filter(({ mypy, pyright }) => mypy ?? pyright);

/** The names that a kind answers to in one checker's ignore comments. */
export function peerNamesOf(kind: ProblemKind, peer: keyof PeerNames): readonly string[] {
  const own = kind[peer];
  const ofRule = catalogue[kind.rule][peer] ?? [];
  return own === undefined ? ofRule : [own, ...ofRule.slice(1)];
}
