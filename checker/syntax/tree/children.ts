import { type Expression, type Pattern, type Statement, Syntax } from "./tree.ts";

type Visit = (child: Expression) => void;

/** Visits the expressions directly inside an expression, in evaluation order. */
export function forEachChild(node: Expression, visit: Visit): void {
  switch (node.kind) {
    case Syntax.FormattedString:
      for (const value of node.values) visit(value);
      return;
    case Syntax.Attribute:
      visit(node.object);
      return;
    case Syntax.Subscript:
      visit(node.object);
      visit(node.index);
      return;
    case Syntax.Slice:
      if (node.lower) visit(node.lower);
      if (node.upper) visit(node.upper);
      if (node.step) visit(node.step);
      return;
    case Syntax.Call:
      visit(node.callee);
      for (const arg of node.args) visit(arg.value);
      return;
    case Syntax.Unary:
      visit(node.operand);
      return;
    case Syntax.Binary:
      visit(node.left);
      visit(node.right);
      return;
    case Syntax.Logical:
    case Syntax.Compare:
      for (const operand of node.operands) visit(operand);
      return;
    case Syntax.Conditional:
      visit(node.test);
      visit(node.whenTrue);
      visit(node.whenFalse);
      return;
    case Syntax.Lambda:
      for (const parameter of node.parameters) if (parameter.defaultValue) visit(parameter.defaultValue);
      visit(node.body);
      return;
    case Syntax.Walrus:
      visit(node.value);
      visit(node.target);
      return;
    case Syntax.Await:
    case Syntax.Starred:
    case Syntax.Yield:
      if (node.value) visit(node.value);
      return;
    case Syntax.Tuple:
    case Syntax.List:
    case Syntax.Set:
      for (const item of node.items) visit(item);
      return;
    case Syntax.Dict:
      for (const entry of node.entries) {
        if (entry.key) visit(entry.key);
        visit(entry.value);
      }
      return;
    case Syntax.Comprehension:
      for (const clause of node.clauses) {
        visit(clause.iterable);
        visit(clause.target);
        for (const condition of clause.conditions) visit(condition);
      }
      if (node.key) visit(node.key);
      visit(node.element);
      return;
  }
}

/** Visits the expressions that a statement holds itself, outside its nested blocks. */
export function forEachExpression(node: Statement, visit: Visit): void {
  switch (node.kind) {
    case Syntax.ExpressionStatement:
    case Syntax.Return:
    case Syntax.TypeAlias:
      if (node.value) visit(node.value);
      return;
    case Syntax.Assign:
      visit(node.value);
      for (const target of node.targets) visit(target);
      if (node.typeComment) visit(node.typeComment);
      return;
    case Syntax.AnnotatedAssign:
      visit(node.annotation);
      if (node.value) visit(node.value);
      visit(node.target);
      return;
    case Syntax.AugmentedAssign:
      visit(node.target);
      visit(node.value);
      return;
    case Syntax.Raise:
      if (node.exception) visit(node.exception);
      if (node.cause) visit(node.cause);
      return;
    case Syntax.Assert:
      visit(node.test);
      if (node.message) visit(node.message);
      return;
    case Syntax.Delete:
      for (const target of node.targets) visit(target);
      return;
    case Syntax.If:
      for (const branch of node.branches) visit(branch.test);
      return;
    case Syntax.While:
      visit(node.test);
      return;
    case Syntax.For:
      visit(node.iterable);
      visit(node.target);
      return;
    case Syntax.Try:
      for (const handler of node.handlers) if (handler.type) visit(handler.type);
      return;
    case Syntax.With:
      for (const item of node.items) {
        visit(item.manager);
        if (item.target) visit(item.target);
      }
      return;
    case Syntax.Match:
      visit(node.subject);
      for (const matchCase of node.cases) {
        forEachPattern(matchCase.pattern, (pattern) => visitPatternExpressions(pattern, visit));
        if (matchCase.guard) visit(matchCase.guard);
      }
      return;
    case Syntax.Function:
      for (const decorator of node.decorators) visit(decorator);
      for (const parameter of node.parameters) {
        if (parameter.annotation) visit(parameter.annotation);
        if (parameter.defaultValue) visit(parameter.defaultValue);
      }
      if (node.returns) visit(node.returns);
      return;
    case Syntax.Class:
      for (const decorator of node.decorators) visit(decorator);
      for (const arg of node.args) visit(arg.value);
      return;
  }
}

function visitPatternExpressions(pattern: Pattern, visit: Visit): void {
  if (pattern.kind === Syntax.ValuePattern) visit(pattern.value);
  else if (pattern.kind === Syntax.ClassPattern) visit(pattern.className);
  else if (pattern.kind === Syntax.MappingPattern) for (const entry of pattern.entries) visit(entry.key);
}

/** Visits the blocks of a compound statement. The bodies of functions and classes are other scopes, and are left out. */
export function forEachBlock(node: Statement, visit: (block: readonly Statement[]) => void): void {
  switch (node.kind) {
    case Syntax.If:
      for (const branch of node.branches) visit(branch.body);
      visit(node.elseBody);
      return;
    case Syntax.While:
    case Syntax.For:
      visit(node.body);
      visit(node.elseBody);
      return;
    case Syntax.Try:
      visit(node.body);
      for (const handler of node.handlers) visit(handler.body);
      visit(node.elseBody);
      visit(node.finallyBody);
      return;
    case Syntax.With:
      visit(node.body);
      return;
    case Syntax.Match:
      for (const matchCase of node.cases) visit(matchCase.body);
      return;
  }
}

/** Visits a pattern and every pattern inside it. */
export function forEachPattern(pattern: Pattern, visit: (pattern: Pattern) => void): void {
  visit(pattern);
  switch (pattern.kind) {
    case Syntax.CapturePattern:
      if (pattern.pattern) forEachPattern(pattern.pattern, visit);
      return;
    case Syntax.SequencePattern:
      for (const item of pattern.items) forEachPattern(item, visit);
      return;
    case Syntax.MappingPattern:
      for (const entry of pattern.entries) forEachPattern(entry.pattern, visit);
      return;
    case Syntax.ClassPattern:
      for (const item of pattern.positional) forEachPattern(item, visit);
      for (const keyword of pattern.keywords) forEachPattern(keyword.pattern, visit);
      return;
    case Syntax.OrPattern:
      for (const alternative of pattern.alternatives) forEachPattern(alternative, visit);
      return;
  }
}
