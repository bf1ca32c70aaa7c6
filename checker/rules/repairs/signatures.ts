/** Repairs to a `def`. `oldestVersion` is the oldest Python that the edited code must run on. */

import type { SourceModule } from "../../binding/scopes.ts";
import { deferredMeaningOf } from "../../declarations/meanings.ts";
import type { Repair } from "../../findings/values/finding.ts";
import { program } from "../../program/program.ts";
import { statementAt } from "../../syntax/tree/enclosing.ts";
import { subscriptItems } from "../../syntax/tree/forms.ts";
import type { Expression, FunctionNode, Span, Statement } from "../../syntax/tree/tree.ts";
import { Syntax } from "../../syntax/tree/tree.ts";
import { lineBreakOf, spellTypingName, startOfLine } from "./imports.ts";

function functionAt({ parsed }: SourceModule, offset: number): FunctionNode | null {
  const statement = statementAt(parsed.statements, offset);
  return statement?.kind === Syntax.Function ? statement : null;
}

function sourceOfOverride(module: SourceModule, oldestVersion: number): string | null {
  if (oldestVersion >= 312) return "typing";
  return module.isStub || program.resolver.isInstalled("typing_extensions") ? "typing_extensions" : null;
}

/** It goes next to `def`, where it marks the function itself rather than what another decorator makes of it. */
export function addOverride({ start }: Span, module: SourceModule, oldestVersion: number): Repair | null {
  const { text } = module.parsed;
  const node = functionAt(module, start);
  const spelling = node && spellTypingName(module, "override", start, sourceOfOverride(module, oldestVersion));
  if (!node || !spelling) return null;
  const lineStart = startOfLine(text, node.start);
  const suggestion = `@${spelling.text}`;
  const replacement = text.slice(lineStart, node.start) + suggestion + lineBreakOf(text);
  return { start: lineStart, end: lineStart, replacement, suggestion, companions: spelling.companions, isSafe: true };
}

function defersAnnotations({ isStub, parsed }: SourceModule): boolean {
  const isFuture = (node: Statement) =>
    node.kind === Syntax.ImportFrom &&
    node.parts[0]?.id === "__future__" &&
    node.names.some(({ name }) => name.id === "annotations");
  return isStub || parsed.statements.some(isFuture);
}

/** Libraries look for their metadata at the top of an annotation, so `Annotated` stays outermost. */
function typePartOf(annotation: Expression, module: SourceModule): Expression {
  const isAnnotated =
    annotation.kind === Syntax.Subscript && deferredMeaningOf(annotation.object, module.scope) === "Annotated";
  return isAnnotated ? subscriptItems(annotation.index)[0] : annotation;
}

/** For a default of `None` that the parameter's annotation does not allow. */
export function allowNone({ start }: Span, module: SourceModule, oldestVersion: number): Repair | null {
  const parameter = functionAt(module, start)?.parameters.find(({ defaultValue }) => defaultValue?.start === start);
  const { annotation, defaultValue } = parameter ?? {};
  if (!annotation || defaultValue?.kind !== Syntax.Constant || defaultValue.value !== "None") return null;
  // A type comment stands after the default.
  if (annotation.start > start) return null;
  const type = typePartOf(annotation, module);
  const written = module.parsed.text.slice(type.start, type.end);
  const span = { start: type.start, end: type.end, isSafe: true };
  if (oldestVersion >= 310 || defersAnnotations(module)) {
    const replacement =
      type.kind === Syntax.String ? written.replace(/("""|'''|"|')$/, " | None$1") : `${written} | None`;
    return { ...span, replacement, suggestion: replacement };
  }
  const spelling = spellTypingName(module, "Optional", start, "typing");
  const replacement = `${spelling?.text}[${written}]`;
  return spelling && { ...span, replacement, suggestion: replacement, companions: spelling.companions };
}
