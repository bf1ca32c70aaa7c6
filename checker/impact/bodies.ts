/** What a function's body shows to other files. Most annotated bodies show nothing. */
import { forEachBlock, forEachChild, forEachExpression } from "../syntax/children.ts";
import { type Expression, type FunctionNode, type Span, type Statement, Syntax } from "../syntax/tree.ts";
import { essence, IDENTIFIER } from "./source-text.ts";

/** Calls of these return, and narrow nothing, unless the file gives the name another meaning. */
const PLAIN_BUILTINS = ["print", "len", "repr", "str", "int", "float", "bool", "list", "abs", "id", "reveal_type"];

const WORD = new RegExp(IDENTIFIER, "g");
/** A longer chain of assignments that feed each other is simply kept whole. */
const MAX_ROUNDS = 8;

/** The source of a statement, with its indentation and with the type comment that may follow it. */
export function lineSpan(text: string, { start, end }: Span): Span {
  let from = start;
  while (text[from - 1] === " " || text[from - 1] === "\t") from--;
  const comment = /^[ \t]*#.*/.exec(text.slice(end, end + 500));
  return { start: from, end: end + (comment?.[0].length ?? 0) };
}

/** The text of a span without the spans inside it, which are in order. */
export function textWithout(text: string, span: Span, holes: readonly Span[]): string {
  let result = "";
  let from = span.start;
  for (const hole of holes) {
    if (hole.start < from || hole.start >= span.end) continue;
    result += text.slice(from, hole.start);
    from = hole.end;
  }
  return result + text.slice(from, span.end);
}

export function forEachTarget(target: Expression, visit: (target: Expression) => void): void {
  if (target.kind === Syntax.Tuple || target.kind === Syntax.List || target.kind === Syntax.Starred) {
    forEachChild(target, (item) => forEachTarget(item, visit));
  } else {
    visit(target);
  }
}

/** What a statement assigns or deletes itself, outside its blocks. */
export function targetsOf(statement: Statement): readonly Expression[] {
  switch (statement.kind) {
    case Syntax.Assign:
    case Syntax.Delete:
      return statement.targets;
    case Syntax.AnnotatedAssign:
    case Syntax.AugmentedAssign:
    case Syntax.For:
      return [statement.target];
    case Syntax.With:
      return statement.items.flatMap((item) => item.target ?? []);
    default:
      return [];
  }
}

function walk(block: readonly Statement[], entersScopes: boolean, visit: (statement: Statement) => void): void {
  for (const statement of block) {
    visit(statement);
    forEachBlock(statement, (inner) => walk(inner, entersScopes, visit));
    const isScope = statement.kind === Syntax.Function || statement.kind === Syntax.Class;
    if (isScope && entersScopes) walk(statement.body.statements, true, visit);
  }
}

/** Uses a list rather than recursion, because a chain of operators can be very deep. */
function holds(statement: Statement, test: (node: Expression) => boolean): boolean {
  const pending: Expression[] = [];
  forEachExpression(statement, (node) => pending.push(node));
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (test(node)) return true;
    forEachChild(node, (child) => pending.push(child));
  }
  return false;
}

function isFiller(statement: Statement): boolean {
  if (statement.kind !== Syntax.ExpressionStatement) return statement.kind === Syntax.Pass;
  return statement.value.kind === Syntax.String || statement.value.kind === Syntax.Constant;
}

function isCheck(statement: Statement): boolean {
  if (statement.kind !== Syntax.If) return statement.kind === Syntax.Assert;
  const last = statement.branches[0].body.at(-1);
  const mayStop = last?.kind === Syntax.ExpressionStatement && last.value.kind === Syntax.Call;
  return (
    mayStop ||
    [last, statement.elseBody.at(-1)].some((end) => end?.kind === Syntax.Raise || end?.kind === Syntax.Assert)
  );
}

/** The names of `PLAIN_BUILTINS` that a file only ever calls or uses as a type. */
export function plainBuiltinsOf(text: string): ReadonlySet<string> {
  if (/\bimport\s*\*/.test(text)) return new Set();
  const names = PLAIN_BUILTINS.join("|");
  const binding = new RegExp(`(?:\\b(?:def|class|as|import) +|^(?: {4})?(?=\\w+(?:,$| *[:=])))(${names})\\b`, "gm");
  const imported = new RegExp(`\\bimport .*, *(${names})\\b`, "g");
  const rebound = new Set([...text.matchAll(binding), ...text.matchAll(imported)].map((match) => match[1]));
  return new Set(PLAIN_BUILTINS.filter((name) => !rebound.has(name)));
}

/** An attribute or global that a body assigns, and the code that decides its type. */
export interface Assigned {
  readonly name: string;
  readonly offset: number;
  readonly source: () => string;
}

export class Body {
  private readonly raw: string;
  private inertSpans: Span[] | null = null;

  constructor(
    private readonly node: FunctionNode,
    private readonly text: string,
    private readonly plainBuiltins: () => ReadonlySet<string>,
  ) {
    this.raw = text.slice(node.body.start, node.body.end);
  }

  private get statements(): readonly Statement[] {
    return this.node.body.statements;
  }

  /** Facts that hold even for an annotated function: it is a generator, or a placeholder that only raises or passes. */
  shape(): string {
    let isGenerator = false;
    if (this.raw.includes("yield")) {
      walk(this.statements, false, (statement) => {
        isGenerator ||= holds(statement, (node) => node.kind === Syntax.Yield);
      });
    }
    const isPlaceholder = this.statements.every((statement) => isFiller(statement) || statement.kind === Syntax.Raise);
    const source = isPlaceholder ? `placeholder ${essence(this.raw)}` : "";
    return isGenerator ? `generator ${source}` : source;
  }

  endsInRaise(): boolean {
    return this.statements.at(-1)?.kind === Syntax.Raise;
  }

  /** The checks at the start of the body, which narrow the arguments of a call. */
  openingChecks(): string {
    let last: Statement | null = null;
    for (const statement of this.statements) {
      if (isCheck(statement)) last = statement;
      else if (!isFiller(statement) && !this.raw.startsWith("__", statement.start - this.node.body.start)) break;
    }
    return last ? essence(this.text.slice(this.node.body.start, last.end)) : "";
  }

  /** The body up to its last cast, which is judged again in each subclass of a generic class. */
  casts(): string {
    const index = this.raw.lastIndexOf("cast(");
    return index < 0 ? "" : this.through(this.node.body.start + index);
  }

  /** The body, to the end of its outermost statement that holds `offset`, without statements that decide nothing. */
  through(offset = Number.POSITIVE_INFINITY): string {
    const last = this.statements.find((statement) => statement.end > offset) ?? this.statements.at(-1);
    if (!last) return "";
    const span = { start: lineSpan(this.text, this.statements[0]).start, end: lineSpan(this.text, last).end };
    this.inertSpans ??= this.findInertStatements();
    return essence(textWithout(this.text, span, this.inertSpans));
  }

  /** The attributes that a method assigns through its first parameter. An annotation settles the type by itself. */
  attributes(): Assigned[] {
    const receivers = new Set([this.node.parameters[0]?.name.id, "self", "cls"]);
    const assigned = new Map<string, Assigned>();
    for (const outermost of this.statements) {
      // An inner function can read variables that are assigned after it.
      const hasScope = /\b(?:def|lambda)\b/.test(this.text.slice(outermost.start, outermost.end));
      walk([outermost], true, (statement) => {
        const visit = (target: Expression) => {
          if (target.kind !== Syntax.Attribute || target.object.kind !== Syntax.Name) return;
          if (!receivers.has(target.object.id) && this.node.name.id !== "__new__") return;
          const source = () => this.through(hasScope ? undefined : target.start);
          assigned.set(target.name.id, { name: target.name.id, offset: target.name.start, source });
        };
        for (const target of targetsOf(statement)) forEachTarget(target, visit);
      });
    }
    return [...assigned.values()];
  }

  globals(): Assigned[] {
    if (!this.raw.includes("global")) return [];
    const assigned: Assigned[] = [];
    walk(this.statements, true, (statement) => {
      if (statement.kind !== Syntax.Global) return;
      for (const { id, start } of statement.names)
        assigned.push({ name: id, offset: start, source: () => this.through() });
    });
    return assigned;
  }

  /** Statements that cannot stop the flow, narrow a value or bind a name that is read. */
  private findInertStatements(): Span[] {
    const isPlain = (callee: Expression) =>
      callee.kind === Syntax.Name &&
      this.plainBuiltins().has(callee.id) &&
      !this.node.parameters.some((parameter) => parameter.name.id === callee.id);
    const hasEffect = (node: Expression) =>
      node.kind === Syntax.Call
        ? !isPlain(node.callee)
        : node.kind === Syntax.Yield || node.kind === Syntax.Await || node.kind === Syntax.Walrus;
    let inert: Statement[] = [];
    walk(this.statements, false, (statement) => {
      const isAssignment = statement.kind === Syntax.Assign || statement.kind === Syntax.AnnotatedAssign;
      const isCandidate = isAssignment
        ? targetsOf(statement).every((target) => target.kind === Syntax.Name)
        : statement.kind === Syntax.ExpressionStatement || statement.kind === Syntax.Pass;
      if (isCandidate && !holds(statement, hasEffect)) inert.push(statement);
    });
    // An assignment matters once a statement that matters reads its name.
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const read = new Set(textWithout(this.text, this.node, inert).match(WORD));
      const isRead = (target: Expression) =>
        target.kind === Syntax.Name && read.has(this.text.slice(target.start, target.end));
      const remaining = inert.filter((statement) => !targetsOf(statement).some(isRead));
      if (remaining.length === inert.length) return inert;
      inert = remaining;
    }
    return [];
  }
}
