import { FILE_TOO_LARGE, MAX_FILE_BYTES } from "../text/limits.ts";
import { forEachBlock } from "../tree/children.ts";
import {
  type Expression,
  type ParsedModule,
  type Span,
  type Statement,
  type StringNode,
  Syntax,
  type SyntaxProblem,
} from "../tree/tree.ts";
import { parseLines, parseStatement } from "./blocks.ts";
import { Cursor, type Source } from "./cursor.ts";
import { parseExpressionList } from "./expressions.ts";
import { parseFragment } from "./type-comments.ts";

class ParsedSource implements ParsedModule, Source {
  readonly problems: SyntaxProblem[] = [];
  readonly comments: Span[] = [];
  statements: readonly Statement[] = [];
  isComplete = false;

  constructor(readonly text: string) {}
}

/** Parses a file. The bodies of its functions and classes are parsed when first read. */
export function parseModule(text: string): ParsedModule {
  const parsed = new ParsedSource(text);
  if (text.length > MAX_FILE_BYTES) {
    parsed.problems.push({ start: 0, end: 0, ...FILE_TOO_LARGE, validFrom: null });
    return parsed;
  }
  const cursor = new Cursor(parsed, text.length);
  cursor.next();
  parsed.statements = parseLines(cursor, -1, parseStatement);
  return parsed;
}

/** Parses every body, after which `problems` and `comments` are complete and in source order. */
export function completeParse(parsed: ParsedModule): void {
  if (!(parsed instanceof ParsedSource) || parsed.isComplete) return;
  readBodies(parsed.statements);
  parsed.problems.sort(compareProblems);
  sortWithoutRepeats(parsed.comments);
  parsed.isComplete = true;
}

function readBodies(statements: readonly Statement[]): void {
  for (const statement of statements) {
    if (statement.kind === Syntax.Function || statement.kind === Syntax.Class) readBodies(statement.body.statements);
    else forEachBlock(statement, readBodies);
  }
}

function compareProblems(a: SyntaxProblem, b: SyntaxProblem): number {
  return a.start - b.start || a.end - b.end || Number(a.message > b.message) - Number(a.message < b.message);
}

/** Text that the parser went back over has given its comments twice. */
function sortWithoutRepeats(comments: Span[]): void {
  comments.sort((a, b) => a.start - b.start);
  let kept = 0;
  for (const comment of comments)
    if (kept === 0 || comments[kept - 1].start !== comment.start) comments[kept++] = comment;
  comments.length = kept;
}

const OPENING_QUOTE = /[rRuU]?("""|'''|"|')/y;

/** Parses a forward reference. `text` is the whole file's. Null if the string does not hold an expression. */
export function parseTypeString(text: string, node: StringNode): Expression | null {
  if (node.isBytes) return null;
  OPENING_QUOTE.lastIndex = node.start;
  const quoteLength = OPENING_QUOTE.exec(text)?.[1].length ?? 0;
  const start = OPENING_QUOTE.lastIndex;
  const end = node.end - quoteLength;
  const written = quoteLength > 0 ? text.slice(start, end) : null;
  if (written === node.value || written?.replace(/\r\n?/g, "\n") === node.value) {
    return parseFragment(text, start, end, parseExpressionList);
  }
  const expression = parseFragment(node.value, 0, node.value.length, parseExpressionList);
  if (expression) moveInto(expression, node);
  return expression;
}

/** A string's value is never longer than its literal, so shifted offsets stay distinct and inside the literal. */
function moveInto(root: Expression, literal: Span): void {
  const parts = new Set<object>([root]);
  for (const part of parts) {
    if ("start" in part && "end" in part) {
      part.start = Math.min(literal.start + 1 + Number(part.start), literal.end);
      part.end = Math.min(literal.start + 1 + Number(part.end), literal.end);
    }
    for (const child of Object.values(part)) if (typeof child === "object" && child !== null) parts.add(child);
  }
}
