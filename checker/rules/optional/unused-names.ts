/** Names that are bound and never read. A read counts even in code that cannot be reached. */
import { type Declaration, DeclarationKind, type NameSymbol, type Scope, ScopeKind } from "../../binding/scopes.ts";
import { forEachLeaf, forEachTarget } from "../../binding/targets.ts";
import { hasEmptyBody, onlyRaisesNotImplemented } from "../../declarations/body-shapes.ts";
import { infoOfScope } from "../../declarations/functions.ts";
import { dunderAll, isReexported } from "../../declarations/imports.ts";
import { Problems } from "../../findings/problems/index.ts";
import { isDunder, searchOrder } from "../../members/members.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import { dottedName } from "../../syntax/tree/forms.ts";
import { type Expression, type ImportedModule, type ParameterNode, Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { FunctionFlag } from "../../types/signatures.ts";
import { isCallOf, listExpressions, listStatements, type ModuleView, type PlacedExpression } from "./module-view.ts";
import { ownParameters } from "./signatures.ts";

interface Reads {
  readonly symbols: Set<NameSymbol>;
  readonly attributes: Set<string>;
}

const TAKING_TYPES = [
  Known.Cast,
  Known.AssertType,
  Known.NewType,
  Known.TypeVar,
  Known.TypeVarTuple,
  Known.ParamSpec,
  Known.TypeAliasType,
  Known.TypedDict,
  Known.TypeForm,
];

/** A string may be a forward reference wherever a type can stand, which only its place can rule out. */
function mayBeType({ node, parent, statement, scope }: PlacedExpression): boolean {
  if (parent.kind === Syntax.Call) return isCallOf(parent, scope, TAKING_TYPES);
  return parent !== statement || (statement.kind !== Syntax.ExpressionStatement && node.kind === Syntax.String);
}

function findReads(moduleScope: Scope): Reads {
  const reads: Reads = { symbols: new Set(), attributes: new Set() };
  const read = (name: string, scope: Scope): void => {
    const symbol = scope.lookUp(name);
    const hidden = symbol?.scope.kind === ScopeKind.Class ? symbol.scope.lookUpOutside(name) : null;
    for (const found of [symbol, hidden]) if (found) reads.symbols.add(found);
  };
  const statements = listStatements(moduleScope, new Set());
  const targets = new Set<Expression>();
  const addTarget = (leaf: Expression) => targets.add(leaf);
  for (const { node } of statements) {
    if (node.kind !== Syntax.AugmentedAssign && node.kind !== Syntax.Delete) forEachTarget(node, addTarget);
  }
  for (const placed of listExpressions(statements)) {
    const { node, scope } = placed;
    if (node.kind === Syntax.Comprehension) for (const { target } of node.clauses) forEachLeaf(target, addTarget);
    else if (node.kind === Syntax.Walrus) targets.add(node.target);
    else if (node.kind === Syntax.Attribute) reads.attributes.add(node.name.id);
    else if (node.kind === Syntax.Name && !targets.has(node)) read(node.id, scope);
    else if (node.kind === Syntax.String && mayBeType(placed)) {
      for (const [word] of node.value.matchAll(/[\p{L}\p{N}_]+/gu)) read(word, scope);
    }
  }
  return reads;
}

function checkImport(cx: Context, { symbol, statement, detail, name, kind }: Declaration): void {
  if (statement?.kind === Syntax.ImportFrom && statement.parts[0]?.id === "__future__") return;
  if (symbol.scope.kind === ScopeKind.Class || (symbol.scope.kind === ScopeKind.Module && isReexported(symbol))) return;
  const module = kind === DeclarationKind.Module ? (detail as ImportedModule) : null;
  const isDotted = module !== null && module.alias === null;
  cx.report(isDotted ? module : name, Problems.unusedImport(isDotted ? dottedName(module.parts) : name.id));
}

/** Whether something other than its own body decides which parameters a function has. */
function hasImposedSignature(scope: Scope): boolean {
  const info = infoOfScope(scope);
  const { node, owner, name } = info;
  if (info.has(FunctionFlag.Abstract | FunctionFlag.Overload | FunctionFlag.Override)) return true;
  const { placeholdersMustUseParameters } = profile;
  if (!placeholdersMustUseParameters && (hasEmptyBody(node) || onlyRaisesNotImplemented(info))) return true;
  if (owner === null || (name === "__init__" && !placeholdersMustUseParameters)) return false;
  return isDunder(name) || owner.has(ClassFlag.Protocol) || searchOrder(owner.header.mro, name, 1) !== null;
}

function checkParameter(cx: Context, { scope, name, detail }: Declaration): void {
  if (!cx.wants("unused-parameter") || scope.kind !== ScopeKind.Function || name.id.startsWith("_")) return;
  if (cx.module.isStub) return;
  if (ownParameters(infoOfScope(scope)).includes(detail as ParameterNode) && !hasImposedSignature(scope))
    cx.report(name, Problems.unusedParameter(name.id));
}

function isOutOfOthersReach({ name, scope }: NameSymbol, reads: Reads): boolean {
  if (scope.kind === ScopeKind.Class) return name.startsWith("__") && !isDunder(name) && !reads.attributes.has(name);
  if (scope.kind !== ScopeKind.Module) return name !== "_";
  return /^_./.test(name) && !isDunder(name) && !dunderAll(scope.module)?.names.has(name);
}

function checkUnread(cx: Context, declaration: Declaration, reads: Reads): void {
  const { kind, name, symbol, statement } = declaration;
  if (kind === DeclarationKind.Import || kind === DeclarationKind.Module) checkImport(cx, declaration);
  else if (kind === DeclarationKind.Parameter) checkParameter(cx, declaration);
  if (cx.module.isStub || !isOutOfOthersReach(symbol, reads)) return;
  const isDecorated = statement !== null && "decorators" in statement && statement.decorators.length > 0;
  if (isDecorated && profile.decoratorCountsAsUse) return;
  if (kind === DeclarationKind.Function) cx.report(name, Problems.unusedFunction(name.id));
  else if (kind === DeclarationKind.Class) cx.report(name, Problems.unusedClass(name.id));
  else if (kind === DeclarationKind.Variable && !name.id.startsWith("_"))
    cx.report(name, Problems.unusedVariable(name.id));
}

export function checkUnusedNames({ cx, statements, expressions }: ModuleView): void {
  const reads = findReads(cx.module.scope);
  for (const scope of new Set([...statements, ...expressions].map((placed) => placed.scope))) {
    for (const symbol of scope.symbols.values()) {
      if (reads.symbols.has(symbol)) continue;
      for (const declaration of symbol.declarations) checkUnread(cx, declaration, reads);
    }
  }
}
