import { catalogue } from "../catalogue/index.ts";
import type { PeerNames, ProblemKind } from "../values/problem.ts";
import { kindsOf, makersOf } from "../values/problem.ts";
import { annotationProblems } from "./annotations.ts";
import { callProblems } from "./calls.ts";
import { classProblems } from "./classes.ts";
import { functionProblems } from "./functions.ts";
import { habitProblems } from "./habits.ts";
import { importProblems } from "./imports.ts";
import { libraryProblems } from "./libraries.ts";
import { memberProblems } from "./members.ts";
import { narrowingProblems } from "./narrowing.ts";
import { operationProblems } from "./operations.ts";
import { overrideProblems } from "./overrides.ts";
import { recordProblems } from "./records.ts";
import { runProblems } from "./run.ts";
import { stubProblems } from "./stubs.ts";
import { typeExpressionProblems } from "./type-expressions.ts";
import { typeVariableProblems } from "./type-variables.ts";
import { typedDictProblems } from "./typed-dicts.ts";
import { valueProblems } from "./values.ts";

const definitions = {
  ...runProblems,
  ...importProblems,
  ...memberProblems,
  ...callProblems,
  ...valueProblems,
  ...operationProblems,
  ...typeExpressionProblems,
  ...typeVariableProblems,
  ...classProblems,
  ...overrideProblems,
  ...functionProblems,
  ...recordProblems,
  ...typedDictProblems,
  ...narrowingProblems,
  ...annotationProblems,
  ...habitProblems,
  ...stubProblems,
  ...libraryProblems,
};

/** Everything that the checker can report: `cx.report(node, Problems.notCallable(callee))`. */
export const Problems = makersOf(definitions);

/** The kinds that another checker's settings govern apart from their rule. */
export const kindsWithPeerNames = kindsOf(definitions).filter(({ mypy, pyright }) => mypy ?? pyright);

/** The names that a kind answers to in one checker's ignore comments. */
export function peerNamesOf(kind: ProblemKind, peer: keyof PeerNames): readonly string[] {
  const own = kind[peer];
  const ofRule = catalogue[kind.rule][peer] ?? [];
  // mypy's releases differ in which of several codes they give, so none is taken away.
  return own === undefined ? ofRule : [own, ...ofRule.slice(peer === "mypy" ? 0 : 1)];
}
