/** What CPython's compiler refuses in `global` and `nonlocal`. Few bodies have either, so only those pay for this. */

import { forEachBlock, forEachChild, forEachExpression, forEachPattern } from "../tree/children.ts";
import {
  type ClassNode,
  type Expression,
  type FunctionNode,
  type NameNode,
  type ScopeStatement,
  type Span,
  type Statement,
  Syntax,
} from "../tree/tree.ts";

type Owner = FunctionNode | ClassNode;
type VisitName = (name: NameNode) => void;

/** How one body uses its names, leaving out the scopes nested in it. */
class Usage {
  readonly bound = new Set<string>();
  readonly annotated = new Set<string>();
  /** The offset at which each name is first read or assigned. Imports do not count. */
  readonly firstUse = new Map<string, number>();
  readonly declarations: ScopeStatement[] = [];

  constructor(statements: readonly Statement[]) {
    this.addBlock(statements);
  }

  declares(id: string, kind: ScopeStatement["kind"]): boolean {
    return this.declarations.some((node) => node.kind === kind && node.names.some((name) => name.id === id));
  }

  private use(name: NameNode): void {
    this.firstUse.set(name.id, Math.min(name.start, this.firstUse.get(name.id) ?? name.start));
  }

  private addBlock(statements: readonly Statement[]): void {
    for (const node of statements) {
      if (node.kind === Syntax.Global || node.kind === Syntax.Nonlocal) this.declarations.push(node);
      if (node.kind === Syntax.AnnotatedAssign && node.target.kind === Syntax.Name) this.annotated.add(node.target.id);
      namesBoundBy(node, (name) => {
        this.bound.add(name.id);
        if (node.kind !== Syntax.Import && node.kind !== Syntax.ImportFrom) this.use(name);
      });
      forEachExpression(node, (expression) => this.addExpression(expression));
      forEachBlock(node, (block) => this.addBlock(block));
    }
  }

  private addExpression(root: Expression): void {
    const pending = [{ node: root, isOwn: true }];
    for (const { node, isOwn } of pending) {
      if (node.kind === Syntax.Name && isOwn) this.use(node);
      if (node.kind === Syntax.Walrus) this.bound.add(node.target.id);
      if (node.kind === Syntax.Lambda) continue;
      forEachChild(node, (child) => {
        const staysInScope = node.kind !== Syntax.Comprehension || child === node.clauses[0].iterable;
        pending.push({ node: child, isOwn: isOwn && staysInScope });
      });
    }
  }
}

const usageOfOwner = new WeakMap<Owner, Usage>();

function usageOf(owner: Owner): Usage {
  const usage = usageOfOwner.get(owner) ?? new Usage(owner.body.statements);
  usageOfOwner.set(owner, usage);
  return usage;
}

/** `owners` are the definitions around the statements, innermost first. */
export function checkScopeStatements(
  statements: readonly Statement[],
  owners: readonly Owner[],
  report: (message: string, span: Span) => void,
): void {
  const usage = new Usage(statements);
  for (const declaration of usage.declarations) {
    for (const name of declaration.names) {
      const message = faultOf(name, declaration, usage, owners);
      if (message) report(message, name);
    }
  }
}

function faultOf(name: NameNode, declaration: ScopeStatement, usage: Usage, owners: readonly Owner[]): string | null {
  const { id } = name;
  const isNonlocal = declaration.kind === Syntax.Nonlocal;
  const keyword = isNonlocal ? "nonlocal" : "global";
  const owner = owners.at(0);
  if (isNonlocal && !owner) return '"nonlocal" is not allowed at module level';
  if (owner && hasParameter(owner, id)) return `"${id}" is a parameter, so it cannot be ${keyword}`;
  if ((usage.firstUse.get(id) ?? name.start) < name.start) return `"${id}" is used before it is declared ${keyword}`;
  if (owner && usage.annotated.has(id)) return `"${id}" is annotated here, so it cannot be ${keyword}`;
  if (!isNonlocal) return null;
  if (usage.declares(id, Syntax.Global)) return `"${id}" cannot be both global and nonlocal`;

  for (const enclosing of owners) {
    if (enclosing !== owner && enclosing.kind === Syntax.Function) {
      if (usageOf(enclosing).declares(id, Syntax.Global)) break;
      if (hasParameter(enclosing, id) || usageOf(enclosing).bound.has(id)) return null;
    }
    if (enclosing.kind === Syntax.Class && id === "__class__") return null;
    if (enclosing.typeParameters.some((parameter) => parameter.name.id === id)) {
      return `"${id}" is a type parameter, so it cannot be nonlocal`;
    }
  }
  return `No enclosing function has a variable "${id}" for "nonlocal"`;
}

function hasParameter(owner: Owner, id: string): boolean {
  return owner.kind === Syntax.Function && owner.parameters.some((parameter) => parameter.name.id === id);
}

export function namesInTarget(target: Expression, visit: VisitName): void {
  if (target.kind === Syntax.Name) visit(target);
  else if (target.kind === Syntax.Starred) namesInTarget(target.value, visit);
  else if (target.kind === Syntax.Tuple || target.kind === Syntax.List) {
    for (const item of target.items) namesInTarget(item, visit);
  }
}

function namesBoundBy(node: Statement, visit: VisitName): void {
  switch (node.kind) {
    case Syntax.Assign:
    case Syntax.Delete:
      for (const target of node.targets) namesInTarget(target, visit);
      return;
    case Syntax.AnnotatedAssign:
    case Syntax.AugmentedAssign:
    case Syntax.For:
      namesInTarget(node.target, visit);
      return;
    case Syntax.With:
      for (const { target } of node.items) if (target) namesInTarget(target, visit);
      return;
    case Syntax.Try:
      for (const { name } of node.handlers) if (name) visit(name);
      return;
    case Syntax.Import:
      for (const { alias, parts } of node.modules) visit(alias ?? parts[0]);
      return;
    case Syntax.ImportFrom:
      for (const { alias, name } of node.names) visit(alias ?? name);
      return;
    case Syntax.Function:
    case Syntax.Class:
    case Syntax.TypeAlias:
      visit(node.name);
      return;
    case Syntax.Match:
      for (const matchCase of node.cases) {
        forEachPattern(matchCase.pattern, (pattern) => {
          if (pattern.kind === Syntax.MappingPattern && pattern.rest) visit(pattern.rest);
          if ("name" in pattern && pattern.name) visit(pattern.name);
        });
      }
      return;
  }
}
