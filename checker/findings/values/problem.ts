import type { RuleName } from "../catalogue/names.ts";
import type { Words } from "./wording.ts";

/** What another checker calls a kind of problem, where that is not the first name listed for its rule. */
export interface PeerNames {
  readonly mypy?: string;
  readonly pyright?: string;
}

interface Definition<Inputs extends unknown[]> extends PeerNames {
  readonly rule: RuleName;
  readonly word: (...inputs: Inputs) => Words;
}

export interface ProblemKind extends PeerNames {
  readonly name: string;
  readonly rule: RuleName;
}

/** What is wrong: a kind and its arguments. Nothing is printed until `word` is called and its result written out. */
export interface Problem {
  readonly kind: ProblemKind;
  word(): Words;
}

export function kind<Inputs extends unknown[]>(
  rule: RuleName,
  word: (...inputs: Inputs) => Words,
  peerNames: PeerNames = {},
): Definition<Inputs> {
  return { rule, word, ...peerNames };
}

type Definitions = Readonly<Record<string, Definition<never>>>;

type Makers<All extends Definitions> = {
  readonly [Name in keyof All]: (...inputs: Parameters<All[Name]["word"]>) => Problem;
};

export function kindsOf(definitions: Definitions): ProblemKind[] {
  return Object.entries(definitions).map(([name, { rule, mypy, pyright }]) => ({ name, rule, mypy, pyright }));
}

/** For each kind, the function that makes a problem of it. */
export function makersOf<All extends Definitions>(definitions: All): Makers<All> {
  const makers = kindsOf(definitions).map((kind) => {
    const { word } = definitions[kind.name];
    return [kind.name, (...inputs: never): Problem => ({ kind, word: () => word(...inputs) })];
  });
  return Object.fromEntries(makers);
}

/** The same problem, where its place makes mypy call it something else. */
export function withMypyCode(problem: Problem, mypy: string | undefined): Problem {
  return mypy === undefined ? problem : { kind: { ...problem.kind, mypy }, word: problem.word };
}
