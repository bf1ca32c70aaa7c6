/** How string literals are written, which the tree does not keep. */

import { Problems } from "../../findings/problems/index.ts";
import { endOfLine } from "../../syntax/text/characters.ts";
import { endOfString, fieldsOfString, Prefix, prefixBefore } from "../../syntax/tokens/string-extent.ts";
import { type Span, Syntax } from "../../syntax/tree/tree.ts";
import type { ModuleView, PlacedExpression } from "./module-view.ts";

/** One literal, from its opening quote. */
interface Literal extends Span {
  readonly prefix: Prefix;
}

function literalsIn(text: string, span: Span): Literal[] {
  const literals: Literal[] = [];
  const opening = /["'#]/g;
  opening.lastIndex = span.start;
  while (opening.test(text) && opening.lastIndex <= span.end) {
    const start = opening.lastIndex - 1;
    const prefix = prefixBefore(text, start);
    const end = text[start] === "#" ? endOfLine(text, start) : endOfString(text, start, prefix);
    // An unterminated string is a syntax error, after which quotes no longer pair up.
    if (end <= start) break;
    if (text[start] !== "#") literals.push({ start, end, prefix });
    opening.lastIndex = end;
  }
  return literals;
}

const DOUBTFUL_ESCAPE = /\\[^\r\n\\'"abfnrtv0-7x]/;

export function checkEscapes({ cx }: ModuleView): void {
  const { text } = cx.module.parsed;
  if (!DOUBTFUL_ESCAPE.test(text)) return;
  const checkWithin = (span: Span): void => {
    for (const { start, end, prefix } of literalsIn(text, span)) {
      const written = text.slice(start, end);
      if (!written.includes("\\")) continue;
      const fields = (prefix & Prefix.Interpolated && fieldsOfString(text, start, prefix)) || [];
      fields.forEach(checkWithin);
      for (const { 0: sequence, index } of prefix & Prefix.Raw ? [] : written.matchAll(/\\./gsu)) {
        const offset = start + index;
        const isValid = !DOUBTFUL_ESCAPE.test(sequence) || (!(prefix & Prefix.Bytes) && /[uUN]/.test(sequence));
        if (isValid || fields.some((field) => field.start <= offset && offset < field.end)) continue;
        cx.report({ start: offset, end: offset + sequence.length }, Problems.invalidEscape(sequence));
      }
    }
  };
  checkWithin({ start: 0, end: text.length });
}

/** Parentheses of its own show that the parts are meant to be one string. */
function isParenthesized(text: string, { node, parent }: PlacedExpression): boolean {
  const before = text.slice(parent.kind === Syntax.Call ? parent.callee.end : parent.start, node.start);
  const opening = before.replace(/#.*|\s/g, "");
  const isEnclosed = opening.endsWith("(") && /^(?:\s|#.*)*\)/.test(text.slice(node.end, parent.end));
  return isEnclosed && !(parent.kind === Syntax.Call && opening === "(");
}

export function checkImplicitConcatenation({ cx, expressions }: ModuleView): void {
  const { text } = cx.module.parsed;
  for (const placed of expressions) {
    const { node, parent } = placed;
    if (node.kind !== Syntax.String && node.kind !== Syntax.FormattedString) continue;
    if (literalsIn(text, node).length < 2 || isParenthesized(text, placed)) continue;
    // An operand at the edge of its parent may share parentheses that lie outside it.
    if (node.start === parent.start && parent.kind !== Syntax.ExpressionStatement && parent.kind !== Syntax.Tuple)
      continue;
    cx.report(node, Problems.implicitConcatenation());
  }
}
