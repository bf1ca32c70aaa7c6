/** What CPython's compiler refuses in a tree that its grammar accepts. */

import { forEachBlock, forEachChild, forEachExpression } from "../tree/children.ts";
import {
  type ArgumentNode,
  type ClassNode,
  type ComprehensionNode,
  type Expression,
  type FunctionNode,
  type ImportFromNode,
  type ImportNode,
  type NameNode,
  type ParsedModule,
  type Span,
  type Statement,
  Syntax,
  type SyntaxProblem,
  type TryNode,
  type TypeParameterNode,
} from "../tree/tree.ts";
import { checkCases } from "./pattern-validity.ts";
import { checkScopeStatements, namesInTarget } from "./scope-validity.ts";

const FUTURE_FEATURES: ReadonlySet<string> = new Set([
  "nested_scopes",
  "generators",
  "division",
  "absolute_import",
  "with_statement",
  "print_function",
  "unicode_literals",
  "barry_as_FLUFL",
  "generator_stop",
  "annotations",
]);

/** Where an expression stands, as far as `yield`, `await` and `:=` care. */
interface Place {
  /** `types` is a type alias or a type parameter's bound or default. */
  readonly scope: "module" | "class" | "function" | "lambda" | "types";
  /** The loop variables of the enclosing comprehensions, or null outside any. */
  readonly loopNames: readonly string[] | null;
  readonly isInIterable: boolean;
}

function placeIn(scope: Place["scope"]): Place {
  return { scope, loopNames: null, isInIterable: false };
}

/** The state of one module, class or function body. */
class Enclosure {
  readonly place: Place;
  readonly valueReturns: Span[] = [];
  hasYield = false;
  hasScopeStatement = false;
  isInLoop = false;
  /** Inside `except*`, and for `break` and `continue`, not inside a loop within it. */
  isInGroupHandler = false;

  constructor(
    readonly owner: FunctionNode | ClassNode | null,
    readonly outer: Enclosure | null,
  ) {
    this.place = placeIn(owner ? (owner.kind === Syntax.Class ? "class" : "function") : "module");
  }
}

/** `await`, `async for` and `async with` outside an async function are left to the checker. */
export function findCompileErrors(parsed: ParsedModule): SyntaxProblem[] {
  return new Validator(parsed).run();
}

class Validator {
  private readonly problems: SyntaxProblem[] = [];
  private readonly futureImports = new Set<Statement>();
  /** Expressions wait here rather than on the stack, since chains of operators make very deep trees. */
  private readonly pending: Expression[] = [];
  private openTries = 0;
  private body = new Enclosure(null, null);

  constructor(private readonly parsed: ParsedModule) {}

  private readonly report = (message: string, span: Span): void => {
    this.problems.push({ start: span.start, end: span.end, message, isLimit: false, validFrom: null });
  };

  private readonly enqueue = (node: Expression): void => {
    if (node.kind !== Syntax.Name && node.kind !== Syntax.String) this.pending.push(node);
  };

  private readonly checkBlock = (statements: readonly Statement[]): void => {
    for (const statement of statements) this.checkStatement(statement);
  };

  run(): SyntaxProblem[] {
    const statements = this.parsed.statements;
    for (const [index, statement] of statements.entries()) {
      const isDocstring = statement.kind === Syntax.ExpressionStatement && statement.value.kind === Syntax.String;
      if (statement.kind === Syntax.ImportFrom && isFutureImport(statement)) this.futureImports.add(statement);
      else if ((index > 0 || !isDocstring) && !isBroken(statement)) break;
    }
    this.checkBlock(statements);
    if (this.body.hasScopeStatement) checkScopeStatements(statements, [], this.report);
    return this.problems.sort((a, b) => a.start - b.start);
  }

  private checkStatement(node: Statement): void {
    const body = this.body;
    forEachExpression(node, this.enqueue);
    this.drain(0, node.kind === Syntax.TypeAlias ? placeIn("types") : body.place);
    switch (node.kind) {
      case Syntax.Assign:
        for (const target of node.targets) this.checkBindable(target);
        return;
      case Syntax.Return:
        if (body.place.scope !== "function") this.report('"return" is only allowed inside a function', node);
        else if (body.isInGroupHandler) this.report('"return" is not allowed inside "except*"', node);
        else if (node.value) body.valueReturns.push(node);
        return;
      case Syntax.Break:
      case Syntax.Continue:
        if (!body.isInLoop) {
          const reason = body.isInGroupHandler ? 'cannot leave "except*"' : "is only allowed inside a loop";
          this.report(`"${node.kind === Syntax.Break ? "break" : "continue"}" ${reason}`, node);
        }
        return;
      case Syntax.Global:
      case Syntax.Nonlocal:
        body.hasScopeStatement = true;
        return;
      case Syntax.Import:
      case Syntax.ImportFrom:
        if (node.isLazy) this.checkLazyImport(node);
        if (node.kind === Syntax.ImportFrom) this.checkImport(node);
        return;
      case Syntax.TypeAlias:
        this.checkTypeParameters(node.typeParameters);
        return;
      case Syntax.For:
      case Syntax.While: {
        const wasInLoop = body.isInLoop;
        body.isInLoop = true;
        this.checkBlock(node.body);
        body.isInLoop = wasInLoop;
        this.checkBlock(node.elseBody);
        return;
      }
      case Syntax.Try:
        this.openTries++;
        this.checkTry(node);
        this.openTries--;
        return;
      case Syntax.Function:
      case Syntax.Class:
        this.checkDefinition(node);
        return;
      default:
        if (node.kind === Syntax.Match) checkCases(node.cases, this.report);
        forEachBlock(node, this.checkBlock);
    }
  }

  private checkBindable(target: Expression): void {
    if (target.kind === Syntax.Name && target.id === "__debug__") this.report('Cannot assign to "__debug__"', target);
  }

  private checkLazyImport(node: ImportNode | ImportFromNode): void {
    if (this.body.owner) this.report("A lazy import is only allowed at module level", node);
    else if (this.openTries > 0) this.report('A lazy import is not allowed inside "try"', node);
    else if (node.kind === Syntax.Import) return;
    else if (node.isStar) this.report('"import *" cannot be lazy', node);
    else if (isFutureImport(node)) this.report('An import from "__future__" cannot be lazy', node);
  }

  private checkImport(node: ImportFromNode): void {
    if (node.isStar && this.body.owner) this.report('"import *" is only allowed at module level', node);
    if (!isFutureImport(node)) return;
    if (!this.futureImports.has(node)) this.report('Imports from "__future__" must come first in the file', node);
    for (const { name } of node.names) {
      if (!FUTURE_FEATURES.has(name.id)) this.report(`"${name.id}" is not a feature of "__future__"`, name);
    }
  }

  private checkTry(node: TryNode): void {
    const body = this.body;
    const { isInLoop, isInGroupHandler } = body;
    this.checkBlock(node.body);
    if (node.isGroup) {
      body.isInLoop = false;
      body.isInGroupHandler = true;
    }
    for (const handler of node.handlers) this.checkBlock(handler.body);
    body.isInLoop = isInLoop;
    body.isInGroupHandler = isInGroupHandler;
    this.checkBlock(node.elseBody);
    this.checkBlock(node.finallyBody);
  }

  private checkDefinition(node: FunctionNode | ClassNode): void {
    this.checkTypeParameters(node.typeParameters);
    if (node.kind === Syntax.Class) this.checkDistinct(node.args, "Keyword argument");
    else this.checkDistinct(node.parameters, "Parameter");

    const outer = this.body;
    const body = new Enclosure(node, outer);
    this.body = body;
    this.checkBlock(node.body.statements);
    this.body = outer;

    if (node.kind === Syntax.Function && node.isAsync && body.hasYield) {
      for (const statement of body.valueReturns) this.report("An async generator cannot return a value", statement);
    }
    if (body.hasScopeStatement) {
      const owners: (FunctionNode | ClassNode)[] = [];
      for (let scope: Enclosure | null = body; scope?.owner; scope = scope.outer) owners.push(scope.owner);
      checkScopeStatements(node.body.statements, owners, this.report);
    }
  }

  private checkTypeParameters(parameters: readonly TypeParameterNode[]): void {
    this.checkDistinct(parameters, "Type parameter");
    for (const { bound, defaultValue } of parameters) {
      if (bound) this.checkExpression(bound, placeIn("types"));
      if (defaultValue) this.checkExpression(defaultValue, placeIn("types"));
    }
  }

  private checkDistinct(items: readonly Pick<ArgumentNode, "name">[], what: string): void {
    if (items.length < 2) return;
    let seen: Set<string> | undefined;
    for (const { name } of items) {
      if (!name) continue;
      seen ??= new Set();
      if (seen.has(name.id)) this.report(`${what} "${name.id}" is repeated`, name);
      seen.add(name.id);
    }
  }

  private checkExpression(node: Expression, place: Place): void {
    this.drain(this.pending.push(node) - 1, place);
  }

  /** Checks the pending expressions from index `base` on, and all inside them. */
  private drain(base: number, place: Place): void {
    while (this.pending.length > base) {
      const node = this.pending.pop();
      if (!node) return;
      switch (node.kind) {
        case Syntax.Call:
          this.checkDistinct(node.args, "Keyword argument");
          break;
        case Syntax.Yield:
          this.checkYield(node, node.isFrom, place);
          break;
        case Syntax.Await:
          if (place.scope === "types") this.report('"await" is not allowed in a type', node);
          break;
        case Syntax.Walrus:
          this.checkWalrus(node.target, place);
          break;
        case Syntax.Lambda:
          this.checkDistinct(node.parameters, "Parameter");
          for (const { defaultValue } of node.parameters) if (defaultValue) this.enqueue(defaultValue);
          this.checkExpression(node.body, placeIn("lambda"));
          continue;
        case Syntax.Comprehension:
          this.checkComprehension(node, place);
          continue;
      }
      forEachChild(node, this.enqueue);
    }
  }

  private checkYield(node: Span, isFrom: boolean, { scope, loopNames }: Place): void {
    if (scope === "types") this.report('"yield" is not allowed in a type', node);
    else if (loopNames) this.report('"yield" is not allowed inside a comprehension', node);
    else if (scope === "module" || scope === "class") this.report('"yield" is only allowed inside a function', node);
    else if (scope === "function") {
      const owner = this.body.owner;
      if (isFrom && owner?.kind === Syntax.Function && owner.isAsync) {
        this.report('"yield from" is not allowed inside an async function', node);
      } else this.body.hasYield = true;
    }
  }

  private checkWalrus(target: NameNode, { scope, loopNames, isInIterable }: Place): void {
    if (scope === "types") this.report('":=" is not allowed in a type', target);
    else if (isInIterable) this.report('":=" is not allowed in the iterable of a comprehension', target);
    else if (loopNames?.includes(target.id)) this.report(`":=" cannot rebind the loop variable "${target.id}"`, target);
    else if (loopNames && scope === "class") {
      this.report('":=" is not allowed in a comprehension in a class body', target);
    }
  }

  private checkComprehension(node: ComprehensionNode, outer: Place): void {
    const loopNames = [...(outer.loopNames ?? [])];
    for (const clause of node.clauses) namesInTarget(clause.target, (name) => loopNames.push(name.id));
    const inner: Place = { scope: outer.scope, loopNames, isInIterable: outer.isInIterable };
    for (const clause of node.clauses) {
      // The first iterable is evaluated outside the comprehension.
      const names = clause === node.clauses[0] ? outer.loopNames : loopNames;
      this.checkExpression(clause.iterable, { scope: outer.scope, loopNames: names, isInIterable: true });
      for (const condition of clause.conditions) this.checkExpression(condition, inner);
    }
    if (node.key) this.checkExpression(node.key, inner);
    this.checkExpression(node.element, inner);
  }
}

function isBroken(node: Statement): boolean {
  return (
    (node.kind === Syntax.ExpressionStatement || node.kind === Syntax.Assign) && node.value.kind === Syntax.Invalid
  );
}

function isFutureImport(node: ImportFromNode): boolean {
  return node.level === 0 && node.parts.length === 1 && node.parts[0].id === "__future__";
}
