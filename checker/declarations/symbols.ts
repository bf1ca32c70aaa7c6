/** The type of a name as seen from outside the flow that assigns it. */

import { type Declaration, DeclarationKind, NameSymbol, ScopeKind, SourceModule } from "../binding/scopes.ts";
import { Qualifier } from "../program/annotation.ts";
import { Memo } from "../program/memo.ts";
import { profile } from "../program/program.ts";
import { type Cycle, QueryTable, resolveQuery } from "../program/queries.ts";
import { evaluator } from "../program/wiring.ts";
import type { ParameterNode } from "../syntax/tree/tree.ts";
import { type ImportedName, Syntax } from "../syntax/tree/tree.ts";
import { ClassInfo } from "../types/classes.ts";
import { settleLiterals, widen } from "../types/nominal.ts";
import { inferredWeightLimit, weightOf } from "../types/substitute.ts";
import { cyclicType, Kind, ModuleType, type Type, unknownType } from "../types/types.ts";
import { membersOf, unionOf } from "../types/unions.ts";
import { Alias } from "./aliases.ts";
import { functionType } from "./decorators.ts";
import { firstValueType } from "./first-values.ts";
import { infoOfScope, parameterType } from "./functions.ts";
import { type Export, importSource, importTarget } from "./imports.ts";
import { chooseDeclaration, meaningOfDeclaration } from "./meanings.ts";
import { moduleFallback } from "./module-attributes.ts";
import { annotationOf } from "./qualifiers.ts";
import { valueOfMeaning } from "./type-values.ts";

const moduleTypes = new Memo<SourceModule, ModuleType>();

export function exportType(found: Export): Type {
  if (found instanceof NameSymbol) return symbolType(found);
  return found instanceof SourceModule ? moduleTypes.getOrCreate(found, () => new ModuleType(found)) : unknownType;
}

/** The annotated type that assignments to a name must fit, if it has one. */
export function declaredType({ annotated }: NameSymbol): Type | null {
  if (annotated === null) return null;
  return annotated.kind === DeclarationKind.Parameter ? declarationType(annotated) : annotationOf(annotated).type;
}

export function hasQualifier({ annotated }: NameSymbol, qualifier: Qualifier): boolean {
  return annotated?.kind === DeclarationKind.Variable && (annotationOf(annotated).qualifiers & qualifier) !== 0;
}

const symbolTypes = new Memo<NameSymbol, Type>();

export function symbolType(symbol: NameSymbol): Type {
  return symbolTypes.getOrCompute(symbol, computeSymbolType);
}

function computeSymbolType(symbol: NameSymbol): Type {
  const { declarations } = symbol;
  const chosen = chooseDeclaration(declarations);
  const isDefinition = chosen.kind === DeclarationKind.Function || chosen.kind === DeclarationKind.Class;
  if (symbol.annotated !== null && !(isDefinition && symbol.annotated.kind === DeclarationKind.Parameter)) {
    if (symbol.annotated.kind === DeclarationKind.Variable || !isDefinition) return declarationType(symbol.annotated);
  }
  const hasFirstValue = profile.variableType === "first-value" && declarations.length > 1;
  if (hasFirstValue && declarations[0].kind !== DeclarationKind.Function && !isUnresolvedImport(declarations[0])) {
    return declarations[0].kind === DeclarationKind.Variable
      ? firstValueType(declarations)
      : declarationType(declarations[0]);
  }
  if (isDefinition) return reboundDefinition(chosen) ?? declarationType(chosen);
  if (declarations.length === 1) {
    const type = declarationType(chosen);
    return chosen.kind === DeclarationKind.Variable && !keepsLiteral(symbol) ? widen(type) : type;
  }
  // A fallback for a failed import is usually None or a stand-in, and the import is what the code is written for.
  const isImport = chosen.kind === DeclarationKind.Import || chosen.kind === DeclarationKind.Module;
  const isFallback = (other: Declaration) => other.isInHandler && (isImport || other.kind !== DeclarationKind.Variable);
  const counted = declarations.filter((other) => other === chosen || !isFallback(other));
  return inferredUnion(counted);
}

function isUnresolvedImport(declaration: Declaration): boolean {
  return declaration.kind === DeclarationKind.Import && importTarget(declaration) === null;
}

/** After `f = decorate(f)` in the same block, the name is no longer the definition. */
function reboundDefinition(definition: Declaration): Type | null {
  const last = definition.symbol.declarations.at(-1) as Declaration;
  const isRebound = last !== definition && last.value?.kind === Syntax.Call && last.scope === definition.scope;
  return isRebound && !last.isInHandler && definition.kind === DeclarationKind.Function ? declarationType(last) : null;
}

export function inferredUnion(declarations: readonly Declaration[]): Type {
  const members = declarations.flatMap((declaration) => membersOf(declarationType(declaration)));
  // A literal that a declared type already allows does not widen it.
  const type = unionOf(
    members.map((member) =>
      member.kind === Kind.Literal && members.includes(member.regular) ? member.regular : widen(member),
    ),
  );
  return type.kind === Kind.Never ? unknownType : type;
}

/** Only its own function can assign a local variable, and a module marks its constants by upper case. */
function keepsLiteral({ name, scope }: NameSymbol): boolean {
  if (
    !scope.module.settings.inferUnannotated ||
    (scope.kind === ScopeKind.Class && !profile.classConstantsKeepLiterals)
  )
    return false;
  return (scope.kind !== ScopeKind.Module && scope.kind !== ScopeKind.Class) || /^[A-Z_][A-Z0-9_]*$/.test(name);
}

const inferred = new QueryTable<Declaration, Type>(inferDeclaration, () => cyclicType);

/** The type that one declaration gives its name. */
export function declarationType(declaration: Declaration): Type {
  switch (declaration.kind) {
    case DeclarationKind.Function:
      return functionType(declaration);
    case DeclarationKind.Parameter: {
      const { scope, detail } = declaration;
      return scope.kind === ScopeKind.Function
        ? parameterType(infoOfScope(scope), detail as ParameterNode)
        : unknownType;
    }
    default:
      return resolveQuery(inferred, declaration);
  }
}

export function declarationCycleOf(declaration: Declaration): Cycle | null {
  return inferred.get(declaration)?.cycle ?? null;
}

function inferDeclaration(declaration: Declaration): Type {
  const { kind, scope, statement } = declaration;
  if (kind === DeclarationKind.Import || kind === DeclarationKind.Module) {
    const target = importTarget(declaration);
    if (target !== null) return exportType(target);
    const source = statement?.kind === Syntax.ImportFrom ? importSource(statement, scope.module) : null;
    return (source && moduleFallback(source, (declaration.detail as ImportedName).name.id)) ?? unknownType;
  }
  if (kind !== DeclarationKind.Variable) return valueOfMeaning(meaningOfDeclaration(declaration)) ?? unknownType;
  if (scope.module.isStub && scope.kind === ScopeKind.Module) {
    const meaning = meaningOfDeclaration(declaration);
    const isForm = meaning instanceof ClassInfo || meaning instanceof Alias || typeof meaning === "string";
    const value = isForm ? valueOfMeaning(meaning) : null;
    if (value !== null) return value;
  }
  if (declaration.annotation !== null) {
    const { type, qualifiers } = annotationOf(declaration);
    if (qualifiers & Qualifier.TypeAlias) return valueOfMeaning(meaningOfDeclaration(declaration)) ?? unknownType;
    if (type !== null) return type;
    if (declaration.value === null)
      return inferredUnion(declaration.symbol.declarations.filter((other) => other.annotation === null));
    if ((qualifiers & Qualifier.Final) === 0) return widen(evaluator.inferAssignedType(declaration));
    const value = evaluator.inferAssignedType(declaration);
    return value.kind === Kind.Tuple && scope.module.isStub ? settleLiterals(value) : value;
  }
  const type = evaluator.inferAssignedType(declaration);
  if (weightOf(type) > inferredWeightLimit) return unknownType;
  return type.kind === Kind.Never && declaration.symbol.declarations.length === 1 ? unknownType : type;
}
