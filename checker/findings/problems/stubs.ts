import { kind } from "../values/problem.ts";
import type { ShownType } from "../values/wording.ts";
import { words } from "../values/wording.ts";

const rule = "stub-mismatch";

/** Differences between a stub and its source. */
export const stubProblems = {
  onlyInStub: kind(rule, (name: string) => words`"${name}" is in the stub, but not in its source`),
  onlyInSource: kind(rule, (name: string) => words`"${name}" is in the source, but not in this stub`),
  exportedByOneSide: kind(
    rule,
    (name: string, side: "stub" | "source") => words`"${name}" is in the "__all__" of the ${side} alone`,
  ),
  formDiffersFromSource: kind(
    rule,
    (name: string, inStub: string, inSource: string) =>
      words`"${name}" is ${inStub} in the stub, but ${inSource} in its source`,
  ),
  parameterOnOneSide: kind(
    rule,
    (name: string, parameter: string, side: "stub" | "source") =>
      words`Parameter "${parameter}" of "${name}" is in the ${side} alone`,
  ),
  parameterDiffersFromSource: kind(
    rule,
    (name: string, parameter: string, inStub: string, inSource: string) =>
      words`Parameter "${parameter}" of "${name}" is ${inStub} in the stub, but ${inSource} in its source`,
  ),
  parameterNamedOtherwise: kind(
    rule,
    (name: string, parameter: string, inSource: string) =>
      words`Parameter "${parameter}" of "${name}" is "${inSource}" in its source`,
  ),
  defaultDiffersFromSource: kind(
    rule,
    (name: string, parameter: string, inSource: ShownType) =>
      words`Parameter "${parameter}" of "${name}" has a default of ${inSource} in its source, which the stub does not describe`,
  ),
  valueDiffersFromSource: kind(
    rule,
    (name: string, inStub: ShownType, inSource: ShownType) =>
      words`"${name}" is ${inStub} in the stub, but ${inSource} in its source`,
  ),
};
