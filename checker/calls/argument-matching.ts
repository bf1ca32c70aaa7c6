/** Pairs a call's arguments with a signature's parameters, by position and name alone. */

import { Problems } from "../findings/problems/index.ts";
import type { Diagnostic } from "../findings/values/finding.ts";
import { createDiagnostic } from "../findings/values/finding.ts";
import type { Argument } from "../program/call.ts";
import type { Span } from "../syntax/tree/tree.ts";
import type { Parameter, Signature } from "../types/signatures.ts";
import { SignatureFlag } from "../types/signatures.ts";
import { Kind } from "../types/types.ts";
import { work } from "../types/work.ts";

export interface Pair {
  readonly argument: Argument;
  readonly parameter: Parameter;
}

export type ArityProblem =
  | { readonly kind: "too-many" | "unknown-keyword" | "repeated"; readonly argument: Argument }
  | { readonly kind: "missing"; readonly parameters: readonly Parameter[] };

export class Matching {
  readonly pairs: Pair[] = [];
  /** The arguments that an unpacked `*args` or a ParamSpec takes together. */
  packed: Argument[] | null = null;
  problem: ArityProblem | null = null;
  unknownKeywords: Argument[] | null = null;
  /** An argument of unknown length went to `*args` or `**kwargs`. */
  feedsVariadic = false;

  constructor(readonly signature: Signature) {}
}

export function matchArguments(signature: Signature, args: readonly Argument[]): Matching {
  const matching = new Matching(signature);
  work.steps += args.length + 1;
  const { pairs } = matching;
  const { layout, paramSpec } = signature;
  const { positional, varPositional, varKeyword } = layout;
  const packed = paramSpec !== null || varPositional?.isUnpacked ? [] : null;
  matching.packed = packed as Argument[] | null;
  let filled = 0;
  let index = 0;
  let sawOpaque = false;
  for (; index < args.length && args[index].name === null && args[index].stars !== 2; index++) {
    const argument = args[index];
    if (argument.stars === 1) {
      sawOpaque ||= paramSpec !== null && isOpaque(argument);
      const end = isOpaque(argument) && packed !== null ? filled : reachOfUnbounded(positional, filled, args, index);
      for (; filled < end; filled++) pairs.push({ argument, parameter: positional[filled] });
    } else if (filled < positional.length && !sawOpaque) {
      pairs.push({ argument, parameter: positional[filled++] });
      continue;
    }
    if (matching.packed !== null) matching.packed.push(argument);
    else if (varPositional !== null) {
      pairs.push({ argument, parameter: varPositional });
      matching.feedsVariadic ||= argument.stars === 1;
    } else if (argument.stars === 0) matching.problem ??= { kind: "too-many", argument };
  }
  let named: Set<Parameter> | null = null;
  let mappings: Argument[] | null = null;
  for (; index < args.length; index++) {
    const argument = args[index];
    const parameter = argument.name === null ? undefined : layout.byKeyword(argument.name);
    if (parameter !== undefined) {
      named ??= new Set();
      const position = parameter.isPositional ? positional.indexOf(parameter) : filled;
      const isRepeated = named.has(parameter) || position < filled || (sawOpaque && parameter.isPositional);
      if (isRepeated && !argument.isOptional) matching.problem ??= { kind: "repeated", argument };
      named.add(parameter);
      pairs.push({ argument, parameter });
    } else if (paramSpec !== null) matching.packed?.push(argument);
    else if (varKeyword !== null) {
      pairs.push({ argument, parameter: varKeyword });
      matching.feedsVariadic ||= argument.stars === 2;
    } else if (argument.stars === 0 && !(argument.isExpanded && signature.has(SignatureFlag.UnpackedKeywords))) {
      matching.problem ??= { kind: "unknown-keyword", argument };
      matching.unknownKeywords ??= [];
      matching.unknownKeywords.push(argument);
    }
    if (argument.stars === 2 && !(isOpaque(argument) && paramSpec !== null)) {
      mappings ??= [];
      mappings.push(argument);
    }
  }
  if (filled < positional.length || layout.keywordOnly.length > 0) fillRest(matching, filled, named, mappings);
  return matching;
}

/** `*args: P.args`, `**kwargs: P.kwargs` or `*Ts`, which can only be handed on whole. */
export function isOpaque({ type }: Argument): boolean {
  return type.kind === Kind.TypeVar && (type.component !== null || type.isVariadic);
}

/** An iterable fills parameters up to one that is given by name, leaving room for later positional arguments. */
function reachOfUnbounded(positional: readonly Parameter[], start: number, args: readonly Argument[], at: number) {
  const later = args.slice(at + 1);
  const firstNamed = positional.findIndex(
    (parameter, position) => position >= start && later.some((argument) => argument.name === parameter.name),
  );
  const following = later.filter((argument) => argument.name === null && argument.stars === 0).length;
  return Math.max(start, (firstNamed < 0 ? positional.length : firstNamed) - following);
}

function fillRest(matching: Matching, filled: number, named: Set<Parameter> | null, mappings: Argument[] | null): void {
  const { layout } = matching.signature;
  let missing: Parameter[] | null = null;
  const fill = (parameter: Parameter): void => {
    if (named?.has(parameter)) return;
    if (mappings !== null && layout.byKeyword(parameter.name) === parameter) {
      for (const argument of mappings) matching.pairs.push({ argument, parameter });
    } else if (!parameter.hasDefault) {
      missing ??= [];
      missing.push(parameter);
    }
  };
  for (let index = filled; index < layout.positional.length; index++) fill(layout.positional[index]);
  for (const parameter of layout.keywordOnly) fill(parameter);
  if (missing !== null) matching.problem ??= { kind: "missing", parameters: missing };
}

/** One misplaced argument upsets those after it, but each unknown keyword is a fault of its own. */
export function problemsOf({ problem, unknownKeywords }: Matching): ArityProblem[] {
  if (problem?.kind !== "unknown-keyword") return problem ? [problem] : [];
  return (unknownKeywords ?? []).map((argument) => ({ kind: "unknown-keyword", argument }));
}

export function describeProblem(problem: ArityProblem, signature: Signature, call: Span): Diagnostic {
  const callee = signature.name;
  if (problem.kind === "missing")
    return createDiagnostic(
      call,
      Problems.argumentsMissing(
        callee,
        problem.parameters.map(({ name }) => name),
      ),
    );
  const { span } = problem.argument;
  const name = problem.argument.name ?? "";
  const { positional } = signature.layout;
  if (problem.kind === "repeated") return createDiagnostic(span, Problems.argumentRepeated(callee, name));
  if (problem.kind === "too-many") return createDiagnostic(span, Problems.tooManyArguments(callee, positional.length));
  const isPositionalOnly = positional.some((parameter) => parameter.name === name);
  return createDiagnostic(
    span,
    isPositionalOnly ? Problems.positionalOnlyByKeyword(callee, name) : Problems.unknownKeyword(callee, name),
  );
}
