/** What a function's body shows to other files. Most annotated bodies show nothing. */

import { codeOf } from "../declarations/body-shapes.ts";
import { mayBeTest } from "../syntax/tree/forms.ts";
import { someStatement } from "../syntax/tree/searches.ts";
import { type Expression, type FunctionNode, type Span, type Statement, Syntax } from "../syntax/tree/tree.ts";
import { mentionsIn } from "./mentions.ts";
import type { Names } from "./names.ts";
import { essence, lineSpan, textWithout } from "./source-text.ts";
import { EVERY_BODY, expressionsIn, forEachTarget, NO_BODY, statementsIn, targetsOf } from "./walks.ts";

/** A longer chain of assignments that feed each other is simply kept whole. */
const MAX_ROUNDS = 8;

function isFiller(statement: Statement): boolean {
  if (statement.kind !== Syntax.ExpressionStatement) return statement.kind === Syntax.Pass;
  return statement.value.kind === Syntax.String || statement.value.kind === Syntax.Constant;
}

/** Such as pytest's `__tracebackhide__ = True`. */
function setsFlag(statement: Statement): boolean {
  return statement.kind === Syntax.Assign && statement.value.kind === Syntax.Constant;
}

function mayStop(statement: Statement): boolean {
  if (statement.kind === Syntax.ExpressionStatement) return statement.value.kind === Syntax.Call;
  return statement.kind === Syntax.Raise;
}

function isCheck(statement: Statement): boolean {
  if (statement.kind !== Syntax.If) return statement.kind === Syntax.Assert;
  return someStatement([statement], mayStop);
}

/** An inner function can read variables that are assigned after it. */
function holdsFunction(statement: Statement): boolean {
  return statement.kind === Syntax.Function || expressionsIn(statement).some(({ kind }) => kind === Syntax.Lambda);
}

/** A later statement may say what an empty container holds. */
function mayStartEmpty(statement: Statement): boolean {
  const value = statement.kind === Syntax.Assign ? statement.value : null;
  if (value?.kind === Syntax.Call) return value.args.length <= 1;
  return value?.kind === Syntax.List
    ? value.items.length === 0
    : value?.kind === Syntax.Dict && value.entries.length === 0;
}

/** An attribute or global that a body assigns, and the code that decides its type. */
export interface Assigned {
  readonly name: string;
  readonly offset: number;
  readonly source: () => string;
}

export class BodyCode {
  private readonly raw: string;
  private inertSpans: Span[] | null = null;
  private readonly codeThrough = new Map<Statement, string>();

  /** `names` are those of the body's own scope. */
  constructor(
    private readonly node: FunctionNode,
    private readonly text: string,
    private readonly names: Names,
  ) {
    this.raw = text.slice(node.body.start, node.body.end);
  }

  private get statements(): readonly Statement[] {
    return this.node.body.statements;
  }

  /** Facts that hold even for an annotated function: it is a generator, or a placeholder that only raises or passes. */
  shape(): string {
    const isGenerator =
      this.raw.includes("yield") &&
      statementsIn(this.statements, NO_BODY)
        .flatMap(expressionsIn)
        .some(({ kind }) => kind === Syntax.Yield);
    const doesNoWork = this.statements.every((statement) => isFiller(statement) || statement.kind === Syntax.Raise);
    const source = doesNoWork ? `placeholder ${essence(this.raw)}` : "";
    return isGenerator ? `generator ${source}` : source;
  }

  /** The checks at the start of the body, which narrow the arguments of a call. */
  openingChecks(): string {
    // So does the test that is all there is to a predicate.
    const code = codeOf(this.node);
    const test = code.length === 1 && code[0].kind === Syntax.Return ? code[0].value : null;
    if (test !== null && this.mayGiveBool() && (mayBeTest(test) || test.kind === Syntax.Call)) return essence(this.raw);
    let last: Statement | null = null;
    for (const statement of this.statements) {
      if (isCheck(statement)) last = statement;
      else if (!isFiller(statement) && !setsFlag(statement)) break;
    }
    return last ? essence(this.text.slice(this.node.body.start, last.end)) : "";
  }

  private mayGiveBool(): boolean {
    return this.node.parameters.length > 0 && this.node.returns !== null && this.names.mayDenoteBool(this.node.returns);
  }

  /** The body up to its last cast, which is judged again in each subclass of a generic class. */
  casts(): string {
    const isCast = (node: Expression) =>
      node.kind === Syntax.Call && node.args.length === 2 && this.names.mayBe(node.callee, "typing.cast");
    const last = statementsIn(this.statements, EVERY_BODY).findLast((it) => expressionsIn(it).some(isCast));
    return last ? this.through(this.decidesParameters() ? undefined : last.start) : "";
  }

  /** The body, to the end of its outermost statement that holds `offset`, without statements that decide nothing. */
  through(offset = Number.POSITIVE_INFINITY): string {
    const last = this.statements.find((statement) => statement.end > offset) ?? this.statements.at(-1);
    if (!last) return "";
    const span = { start: lineSpan(this.text, this.statements[0]).start, end: lineSpan(this.text, last).end };
    this.inertSpans ??= this.findInertStatements();
    const code = this.codeThrough.get(last) ?? essence(textWithout(this.text, span, this.inertSpans));
    this.codeThrough.set(last, code);
    return code;
  }

  /** The attributes that a method assigns through its first parameter. */
  attributes(): Assigned[] {
    const receivers = new Set([this.node.parameters[0]?.name.id, "self", "cls"]);
    const assigned = new Map<string, Assigned>();
    for (const outermost of this.statements) {
      const statements = statementsIn([outermost], EVERY_BODY);
      const visit = (target: Expression) => {
        if (target.kind !== Syntax.Attribute || target.object.kind !== Syntax.Name) return;
        if (!receivers.has(target.object.id) && this.node.name.id !== "__new__") return;
        const isDecidedLater = () =>
          statements.some(holdsFunction) || statements.some(mayStartEmpty) || this.decidesParameters();
        const source = () => this.through(isDecidedLater() ? undefined : target.start);
        assigned.set(target.name.id, { name: target.name.id, offset: target.name.start, source });
      };
      for (const target of statements.flatMap(targetsOf)) forEachTarget(target, visit);
    }
    return [...assigned.values()];
  }

  /**
   * Any statement may bear on a parameter's type: on the receiver of a decorated method or of one that names `Self`,
   * and on a parameter without an annotation.
   */
  private decidesParameters(): boolean {
    const { decorators, parameters } = this.node;
    const hasUnannotated = parameters.slice(1).some(({ annotation }) => annotation === null);
    return (
      decorators.length > 0 ||
      hasUnannotated ||
      someStatement(this.statements, ({ kind }) => kind === Syntax.AnnotatedAssign)
    );
  }

  globals(): Assigned[] {
    if (!this.raw.includes("global")) return [];
    return statementsIn(this.statements, EVERY_BODY)
      .flatMap((statement) => (statement.kind === Syntax.Global ? statement.names : []))
      .map(({ id, start }) => ({ name: id, offset: start, source: () => this.through() }));
  }

  /** Statements that cannot stop the flow, narrow a value or bind a name that is read. */
  private findInertStatements(): Span[] {
    const hasEffect = (node: Expression): boolean => {
      if (node.kind === Syntax.Call) return !this.names.isPlainBuiltin(node.callee);
      // How a parameter is used may decide its type.
      if (node.kind === Syntax.Name)
        return this.node.parameters.some(({ name, annotation }) => name.id === node.id && !annotation);
      return node.kind === Syntax.Yield || node.kind === Syntax.Await || node.kind === Syntax.Walrus;
    };
    let inert = statementsIn(this.statements, NO_BODY).filter((statement) => {
      const isCandidate =
        statement.kind === Syntax.Assign
          ? targetsOf(statement).every((target) => target.kind === Syntax.Name)
          : statement.kind === Syntax.ExpressionStatement || statement.kind === Syntax.Pass;
      return isCandidate && !expressionsIn(statement).some(hasEffect);
    });
    // An assignment matters once a statement that matters reads its name.
    for (let round = 0; round < MAX_ROUNDS && inert.length > 0; round++) {
      const read = mentionsIn(textWithout(this.text, this.node, inert)).names;
      const isRead = (target: Expression) => target.kind === Syntax.Name && read.has(target.id);
      const remaining = inert.filter((statement) => !targetsOf(statement).some(isRead));
      if (remaining.length === inert.length) return inert;
      inert = remaining;
    }
    return [];
  }
}
