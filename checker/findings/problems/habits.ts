import { furtherLine } from "../values/phrases.ts";
import { kind } from "../values/problem.ts";
import type { ShownType } from "../values/wording.ts";
import { words } from "../values/wording.ts";

/** Code that works, but is unused, outdated or easy to misread. */
export const habitProblems = {
  callInDefault: kind("call-in-default", () => words`This default is evaluated once, and shared by every call`),
  deprecatedFunction: kind(
    "deprecated",
    (name: string, reason: string) => words`"${name}" is deprecated${furtherLine(reason)}`,
  ),
  deprecatedOverload: kind(
    "deprecated",
    (name: string, reason: string) => words`This overload of "${name}" is deprecated${furtherLine(reason)}`,
  ),
  deprecatedClass: kind(
    "deprecated",
    (name: string, reason: string) => words`Class "${name}" is deprecated${furtherLine(reason)}`,
  ),
  deprecatedAlias: kind(
    "deprecated-alias",
    (name: string, plainer: string) => words`"typing.${name}" is deprecated; use "${plainer}"`,
  ),
  implicitConcatenation: kind(
    "implicit-string-concatenation",
    () => words`These string literals are joined; is a comma missing?`,
  ),
  invalidEscape: kind(
    "invalid-escape",
    (sequence: string) => words`"${sequence}" is not an escape sequence; double the backslash or use a raw string`,
  ),
  redundantSelfAnnotation: kind("redundant-self", (name: string) => words`"${name}" needs no annotation`),
  typeComment: kind("type-comment", () => words`Use an annotation instead of a type comment`),
  awaitableDropped: kind(
    "unused-awaitable",
    (type: ShownType) => words`The ${type} is never awaited; is "await" missing?`,
  ),
  resultDropped: kind("unused-call-result", (type: ShownType) => words`The result, of type ${type}, is not used`),
  unusedClass: kind("unused-class", (name: string) => words`Class "${name}" is not used`),
  coroutineDropped: kind("unused-coroutine", () => words`The coroutine is never awaited; is "await" missing?`),
  unusedExpression: kind("unused-expression", () => words`The value of this expression is not used`),
  unusedFunction: kind("unused-function", (name: string) => words`Function "${name}" is not used`),
  unusedImport: kind("unused-import", (name: string) => words`Import "${name}" is not used`),
  unusedParameter: kind("unused-parameter", (name: string) => words`Parameter "${name}" is not used`),
  unusedVariable: kind("unused-variable", (name: string) => words`Variable "${name}" is never read`),
};
