import { forEachBlock, forEachChild, forEachExpression } from "../syntax/tree/children.ts";
import { mayHoldToken } from "../syntax/tree/searches.ts";
import type { Suite } from "../syntax/tree/tree.ts";
import {
  type ClassNode,
  type Expression,
  type FunctionNode,
  type NameNode,
  type ParameterNode,
  type Span,
  type Statement,
  Syntax,
} from "../syntax/tree/tree.ts";
import { isImported } from "./imported-names.ts";
import { Declaration, DeclarationKind, NameSymbol, type Scope, ScopeKind } from "./scopes.ts";
import { forEachBranch, staticTruth } from "./static-conditions.ts";
import { forEachLeaf, forEachTarget } from "./targets.ts";

export function bindScope(scope: Scope): void {
  const binder = new Binder(scope);
  const { node } = scope;
  if (node === null) {
    const { text, statements } = scope.module.parsed;
    binder.bindBody({ statements, start: 0, end: text.length });
  } else if (scope.kind === ScopeKind.TypeParameters) {
    if (!("typeParameters" in node)) return;
    for (const parameter of node.typeParameters) {
      binder.declare(DeclarationKind.TypeParameter, parameter.name, null).detail = parameter;
    }
  } else if (node.kind === Syntax.Comprehension) {
    for (const clause of node.clauses) forEachLeaf(clause.target, (leaf) => binder.declareVariable(leaf, null));
  } else if (node.kind === Syntax.Lambda) {
    binder.declareParameters(node.parameters);
    binder.scanExpression(node.body);
  } else if (node.kind !== Syntax.TypeAlias) {
    if (node.kind === Syntax.Function) binder.declareParameters(node.parameters);
    binder.bindBody(node.body);
  }
}

function addDeclaration(declaration: Declaration): Declaration {
  declaration.symbol.declarations.push(declaration);
  return declaration;
}

function symbolIn(table: Map<string, NameSymbol>, name: string, scope: Scope): NameSymbol {
  let symbol = table.get(name);
  if (symbol === undefined) {
    symbol = new NameSymbol(name, scope);
    table.set(name, symbol);
  }
  return symbol;
}

/** Records the annotation and the value that a statement gives to one of its targets. */
function describeVariable(declaration: Declaration, target: Expression): void {
  const { statement } = declaration;
  if (statement?.kind === Syntax.AnnotatedAssign) {
    declaration.annotation = statement.annotation;
    declaration.value = statement.value;
  } else if (statement?.kind === Syntax.Assign) {
    if (statement.targets.includes(target)) declaration.value = statement.value;
    if (statement.typeComment) declaration.annotation = commentedType(statement.targets, statement.typeComment, target);
  }
  if (declaration.annotation) declaration.symbol.annotated = declaration;
}

function commentedType(targets: readonly Expression[], comment: Expression, wanted: Expression): Expression | null {
  for (const target of targets) {
    if (target === wanted) return comment;
    if (target.kind === Syntax.Starred && target.value === wanted) {
      return comment.kind === Syntax.Starred ? comment.value : comment;
    }
    if ((target.kind !== Syntax.Tuple && target.kind !== Syntax.List) || comment.kind !== Syntax.Tuple) continue;
    if (target.items.length !== comment.items.length) continue;
    for (const [index, item] of target.items.entries()) {
      const found = commentedType([item], comment.items[index], wanted);
      if (found) return found;
    }
  }
  return null;
}

class Binder {
  private isDead = false;
  private isInHandler = false;
  private isInLoop = false;
  private scansExpressions = false;
  private statement: Statement | null = null;
  private readonly definitions: (FunctionNode | ClassNode)[] = [];

  constructor(private readonly scope: Scope) {}

  bindBody(body: Suite): void {
    const { scope } = this;
    const { isStub, parsed } = scope.module;
    // Only `:=` and `yield` matter inside expressions.
    const mayYield = scope.kind === ScopeKind.Function && mayHoldToken(parsed, body, "yield");
    this.scansExpressions = !isStub && (mayYield || mayHoldToken(parsed, body, ":="));
    this.bindBlock(body.statements);
    const mayReachOut = (span: Span) => mayHoldToken(parsed, span, "global") || mayHoldToken(parsed, span, "nonlocal");
    if (isStub || this.definitions.length === 0 || !mayReachOut(body)) return;
    // Inner functions that assign our names add declarations, which must not depend on who is bound first.
    for (const node of this.definitions) if (mayReachOut(node.body)) scope.child(node).bound();
  }

  declare(kind: DeclarationKind, name: NameNode, statement: Statement | null): Declaration {
    const { scope } = this;
    const home = scope.outerNames?.get(name.id) ?? scope;
    if (this.isDead) {
      scope.deadNames ??= new Set();
      scope.deadNames.add(name.id);
      return new Declaration(kind, name, new NameSymbol(name.id, home), scope, statement);
    }
    const symbol = symbolIn(home.symbols, name.id, home);
    if (home !== scope) symbol.isAssignedElsewhere = true;
    const declaration = addDeclaration(new Declaration(kind, name, symbol, scope, statement));
    declaration.isInHandler = this.isInHandler;
    declaration.isInLoop = this.isInLoop;
    return declaration;
  }

  declareParameters(parameters: readonly ParameterNode[]): void {
    for (const parameter of parameters) {
      const declaration = this.declare(DeclarationKind.Parameter, parameter.name, null);
      declaration.detail = parameter;
      declaration.annotation = parameter.annotation;
      if (parameter.annotation) declaration.symbol.annotated = declaration;
    }
  }

  declareVariable(target: Expression, statement: Statement | null): void {
    if (target.kind !== Syntax.Name) return;
    describeVariable(this.declare(DeclarationKind.Variable, target, statement), target);
    if (target.id === "__all__" && statement) this.noteExports(statement);
  }

  readonly scanExpression = (node: Expression): void => {
    if (node.kind === Syntax.Lambda) return;
    if (node.kind === Syntax.Walrus) this.declare(DeclarationKind.Variable, node.target, this.statement);
    else if (node.kind === Syntax.Yield) this.scope.hasYield = true;
    forEachChild(node, this.scanExpression);
  };

  private readonly declareTarget = (leaf: Expression): void => this.declareVariable(leaf, this.statement);

  private readonly bindBlock = (statements: readonly Statement[]): void => {
    const wasDead = this.isDead;
    for (const statement of statements) {
      this.bindStatement(statement);
      if (statement.kind === Syntax.Assert && staticTruth(statement.test, this.scope) === false) {
        this.isDead = true;
      }
    }
    this.isDead = wasDead;
  };

  private readonly bindBranch = (block: readonly Statement[], isLive: boolean): void => {
    if (!isLive && this.scope.module.isStub) return;
    const wasDead = this.isDead;
    this.isDead ||= !isLive;
    this.bindBlock(block);
    this.isDead = wasDead;
  };

  private bindStatement(node: Statement): void {
    const { scope } = this;
    this.statement = node;
    if (this.scansExpressions) forEachExpression(node, this.scanExpression);
    switch (node.kind) {
      case Syntax.Function:
      case Syntax.Class:
        this.declare(node.kind === Syntax.Class ? DeclarationKind.Class : DeclarationKind.Function, node.name, node);
        if (!this.isDead) this.definitions.push(node);
        return;
      case Syntax.TypeAlias:
        this.declare(DeclarationKind.Alias, node.name, node);
        return;
      case Syntax.Import:
        for (const module of node.modules) {
          this.declare(DeclarationKind.Module, module.alias ?? module.parts[0], node).detail = module;
        }
        this.noteImport(node);
        return;
      case Syntax.ImportFrom:
        for (const name of node.names) {
          this.declare(DeclarationKind.Import, name.alias ?? name.name, node).detail = name;
          if ((name.alias ?? name.name).id === "__all__") this.noteExports(node);
        }
        if (node.isStar && !this.isDead) {
          scope.starImports ??= [];
          scope.starImports.push(node);
        }
        this.noteImport(node);
        return;
      case Syntax.Global:
      case Syntax.Nonlocal:
        for (const name of node.names) this.redirect(name.id, node.kind === Syntax.Global);
        return;
      case Syntax.ExpressionStatement: {
        const callee = node.value.kind === Syntax.Call ? node.value.callee : null;
        if (callee?.kind !== Syntax.Attribute || callee.object.kind !== Syntax.Name) return;
        if (callee.object.id === "__all__") this.noteExports(node);
        return;
      }
      case Syntax.If:
        forEachBranch(node, scope, this.bindBranch);
        return;
      case Syntax.While:
      case Syntax.For: {
        const wasInLoop = this.isInLoop;
        this.isInLoop = true;
        forEachTarget(node, this.declareTarget);
        this.bindBlock(node.body);
        this.isInLoop = wasInLoop;
        this.bindBlock(node.elseBody);
        return;
      }
      case Syntax.Try: {
        const wasInHandler = this.isInHandler;
        this.bindBlock(node.body);
        this.isInHandler = true;
        for (const handler of node.handlers) {
          if (handler.name) this.declareVariable(handler.name, node);
          this.bindBlock(handler.body);
        }
        this.isInHandler = wasInHandler;
        this.bindBlock(node.elseBody);
        this.bindBlock(node.finallyBody);
        return;
      }
      default:
        forEachTarget(node, this.declareTarget);
        forEachBlock(node, this.bindBlock);
    }
  }

  private redirect(name: string, isGlobal: boolean): void {
    const { scope } = this;
    const home = isGlobal ? scope.module.scope : scope.lookUpOutside(name)?.scope;
    if (home === undefined || home === scope) return;
    scope.outerNames ??= new Map();
    scope.outerNames.set(name, home);
  }

  private noteExports(statement: Statement): void {
    if (this.isDead) return;
    this.scope.exportStatements ??= [];
    this.scope.exportStatements.push(statement);
  }

  private noteImport(statement: Statement): void {
    if (this.isDead) return;
    this.scope.imports ??= [];
    this.scope.imports.push(statement);
  }
}

export function bindInstanceAttributes(classScope: Scope): Map<string, NameSymbol> {
  const table = new Map<string, NameSymbol>();
  // Typeshed's methods have no bodies, but other stubs may annotate attributes in them.
  if (classScope.module.location.origin === "stdlib") return table;
  const scan = (statements: readonly Statement[], scope: Scope, receiver: string): void => {
    for (const node of statements) {
      if (node.kind === Syntax.Function) {
        const isShadowed = node.parameters.some((parameter) => parameter.name.id === receiver);
        if (!isShadowed) scan(node.body.statements, scope.child(node), receiver);
      } else if (node.kind === Syntax.If) {
        forEachBranch(node, scope, (block, isLive) => isLive && scan(block, scope, receiver));
      } else if (node.kind !== Syntax.ExpressionStatement && node.kind !== Syntax.AugmentedAssign) {
        forEachTarget(node, (leaf) => {
          if (leaf.kind !== Syntax.Attribute || leaf.object.kind !== Syntax.Name || leaf.object.id !== receiver) return;
          const symbol = symbolIn(table, leaf.name.id, classScope);
          const declaration = new Declaration(DeclarationKind.Variable, leaf.name, symbol, scope, node);
          describeVariable(addDeclaration(declaration), leaf);
        });
        forEachBlock(node, (block) => scan(block, scope, receiver));
      }
    }
  };
  for (const method of methodsOf(classScope)) {
    const receiver = method.parameters[0]?.name.id;
    if (receiver === undefined || method.decorators.some((decorator) => makesStatic(decorator, classScope))) continue;
    scan(method.body.statements, classScope.child(method), receiver);
  }
  return table;
}

function methodsOf(classScope: Scope): FunctionNode[] {
  const methods: FunctionNode[] = [];
  for (const symbol of classScope.symbols.values()) {
    for (const { statement, kind } of symbol.declarations) {
      if (kind === DeclarationKind.Function && statement?.kind === Syntax.Function) methods.push(statement);
    }
  }
  return methods.sort((first, second) => first.start - second.start);
}

function makesStatic(decorator: Expression, scope: Scope): boolean {
  return isImported(decorator, scope, "staticmethod") || isImported(decorator, scope, "abstractstaticmethod");
}
