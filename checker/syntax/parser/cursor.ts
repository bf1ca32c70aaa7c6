import { endOfLine } from "../text/characters.ts";
import type { Complaint } from "../text/limits.ts";
import {
  CHAIN_TOO_LONG,
  complaintOf,
  MAX_CHAIN_LINKS,
  MAX_NESTING,
  NESTED_TOO_DEEPLY,
  SHORT_CHAIN_LINKS,
} from "../text/limits.ts";
import { Tokenizer } from "../tokens/tokenizer.ts";
import { isKeyword, Token } from "../tokens/tokens.ts";
import { type NameNode, type Span, Syntax, type SyntaxProblem } from "../tree/tree.ts";

/** A file's text, and what parsing its parts has found so far. */
export interface Source {
  readonly text: string;
  readonly problems: SyntaxProblem[];
  readonly comments: Span[];
}

/** Abandons a logical line. It is no `Error`, because capturing a stack would cost more than parsing the line. */
export class ParseFailure implements SyntaxProblem {
  readonly validFrom = null;

  constructor(
    readonly start: number,
    readonly end: number,
    readonly message: string,
    readonly isLimit: boolean,
  ) {}
}

const NOTHING: readonly never[] = [];

/** The list without the spare room that V8 reserves for growth, which would otherwise be a third of a tree's size. */
export function fitted<Item>(items: readonly Item[]): readonly Item[] {
  return items.length === 0 ? NOTHING : items.slice();
}

export function none(): readonly never[] {
  return NOTHING;
}

/** The parser's place in a part of a file, with the steps that every part of the grammar needs. */
export class Cursor extends Tokenizer {
  nesting = 0;
  /** Links of long chains in this statement. */
  chainLinks = 0;
  errorCount = 0;
  /** Problems up to this index were found in other parts of the file. */
  readonly problemsBefore: number;
  /** The start of the last logical line with an error; whatever else is wrong with that line follows from it. */
  brokenLine = -1;
  isInClass = false;
  /** `typeCommentAt` as it was at the start of the last skipped body. */
  signatureCommentAt = -1;

  constructor(
    readonly source: Source,
    limit: number,
  ) {
    super(source.text, limit, source.comments);
    this.problemsBefore = source.problems.length;
  }

  /** A cursor for text inside a token or comment, read as if it were in parentheses. */
  static within(source: Source, start: number, end: number): Cursor {
    const cursor = new Cursor(source, end);
    cursor.seek(start, 1);
    return cursor;
  }

  /** A method rather than a comparison, because TypeScript assumes that `token` stays the same across calls. */
  at(token: Token): boolean {
    return this.token === token;
  }

  atSoftKeyword(word: string): boolean {
    return this.token === Token.Name && this.name === word;
  }

  atStatementEnd(): boolean {
    return this.token === Token.Newline || this.token === Token.Semicolon;
  }

  accept(token: Token): boolean {
    if (this.token !== token) return false;
    this.next();
    return true;
  }

  expect(token: Token, description: string): void {
    if (this.token !== token) this.failExpecting(description);
    this.next();
  }

  expectName(): NameNode {
    if (this.token !== Token.Name) this.failExpecting("a name");
    const node: NameNode = { kind: Syntax.Name, start: this.start, end: this.end, id: this.name };
    this.next();
    return node;
  }

  /** The token after a name or keyword. */
  peek(): Token {
    const { start, previousEnd, depth } = this;
    this.next();
    const following = this.token;
    this.seek(start, depth);
    this.previousEnd = previousEnd;
    return following;
  }

  /**
   * Tries one reading of text that has two, and comes back if it fails or gives null.
   * `depth` is the number of brackets that are open before the current token.
   */
  attempt<Result>(depth: number, parse: (cursor: Cursor) => Result | null): Result | null {
    const { start, previousEnd, nesting, brokenLine, chainLinks } = this;
    const problemCount = this.source.problems.length;
    try {
      const result = parse(this);
      if (result !== null) return result;
    } catch (error) {
      if (!(error instanceof ParseFailure)) throw error;
    }
    this.seek(start, depth);
    this.previousEnd = previousEnd;
    this.nesting = nesting;
    this.brokenLine = brokenLine;
    this.chainLinks = chainLinks;
    this.source.problems.length = problemCount;
    return null;
  }

  /** The caller lowers `nesting` again; after a failure, recovery does. */
  descend(): void {
    if (++this.nesting > MAX_NESTING) this.fail(NESTED_TOO_DEEPLY, this);
  }

  /** `length` counts the links of the chain being parsed. */
  countLink(length: number): void {
    if (length > SHORT_CHAIN_LINKS && ++this.chainLinks > MAX_CHAIN_LINKS) this.fail(CHAIN_TOO_LONG, this);
  }

  /** Records an error that leaves the structure clear, so that parsing goes on. */
  report(complaint: string | Complaint, span: Span): void {
    if (this.brokenLine === this.lineStart) return;
    this.brokenLine = this.lineStart;
    const { message, isLimit } = complaintOf(complaint);
    this.source.problems.push({ start: span.start, end: span.end, message, isLimit, validFrom: null });
  }

  requireVersion(version: number, feature: string, span: Span): void {
    const message = `${feature} requires Python 3.${version % 100} or newer`;
    this.source.problems.push({ start: span.start, end: span.end, message, isLimit: false, validFrom: version });
  }

  fail(complaint: string | Complaint, span: Span): never {
    const { message, isLimit } = complaintOf(complaint);
    throw new ParseFailure(span.start, span.end, message, isLimit);
  }

  failExpecting(description: string): never {
    const span = { start: this.start, end: Math.min(this.end, endOfLine(this.text, this.start)) };
    this.fail(this.token === Token.Error ? this.error : `Expected ${description}, found ${this.describeToken()}`, span);
  }

  private describeToken(): string {
    if (this.token === Token.Newline) return "the end of the line";
    if (this.token === Token.End) return "nothing";
    if (this.token === Token.String) return "a string";
    if (this.token === Token.Number) return "a number";
    return `${isKeyword(this.token) ? "the keyword " : ""}"${this.text.slice(this.start, this.end)}"`;
  }
}
