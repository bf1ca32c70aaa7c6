/**
 * Follows an expression of unknown type back to its *cause*: the one thing to type that it depends on.
 *
 *     import legacy                # the cause of
 *     rows = legacy.load()         # all three expressions here,
 *     rows[0]                      # and of two here
 */

import {
  type Declaration,
  DeclarationKind,
  NameSymbol,
  type Scope,
  ScopeKind,
  type SourceModule,
} from "../binding/scopes.ts";
import { decoratedType, infoOfDeclaration } from "../declarations/decorators.ts";
import { declaredTypes, enclosingFunction, flagsOfDecorator, infoOfScope } from "../declarations/functions.ts";
import type { Export } from "../declarations/imports.ts";
import { findGlobal, findModuleAttribute, importSource, importTarget } from "../declarations/imports.ts";
import { fullNameOf, meaningOf, qualifiedName, unquote } from "../declarations/meanings.ts";
import { declarationType } from "../declarations/symbols.ts";
import { infer } from "../expressions/expressions.ts";
import { findMember } from "../members/members.ts";
import { Context } from "../program/context.ts";
import { sourceOf } from "../rules/optional/origins.ts";
import { forEachChild } from "../syntax/tree/children.ts";
import type { AttributeNode, CallNode, Expression, ImportedModule } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../types/classes.ts";
import { nominal } from "../types/nominal.ts";
import { type FunctionInfo, isCallable, signaturesOf } from "../types/signatures.ts";
import type { Type } from "../types/types.ts";
import { Kind, neverType, Trait } from "../types/types.ts";
import { membersOf } from "../types/unions.ts";
import { isAny, isKnownValue } from "./gaps.ts";

export interface UnknownCause {
  /** The dotted name of a package or a definition. */
  readonly name: string;
  /** A sentence without its full stop. */
  readonly reason: string;
}

/** Long chains of calls end in a vaguer cause, rather than in a full stack. */
const MAX_DEPTH = 200;

function about(name: string, predicate: string): UnknownCause {
  return { name, reason: `"${name}" ${predicate}` };
}

export function unannotatedFunction({ fullName }: FunctionInfo): UnknownCause {
  return about(fullName, "lacks annotations");
}

function nameOf({ scope, name }: NameSymbol): string {
  return qualifiedName(scope, name);
}

function untypedImport({ statement, detail, scope, name }: Declaration): UnknownCause {
  const isFrom = statement?.kind === Syntax.ImportFrom;
  const isRelative = isFrom && statement.level > 0;
  const parts = isFrom ? statement.parts : (detail as ImportedModule).parts;
  if (isRelative || (isFrom && importSource(statement, scope.module))) {
    return about(qualifiedName(scope, name.id), "is imported from a place that is not known");
  }
  return about(parts[0].id, "is a package that is missing or has no types");
}

export class CauseFinder {
  private readonly ofExpressions = new Map<Expression, UnknownCause | null>();
  private readonly ofSymbols = new Map<NameSymbol, UnknownCause | null>();
  private depth = 0;

  constructor(
    private readonly module: SourceModule,
    private readonly types: ReadonlyMap<Expression, Type>,
  ) {}

  causeOf(node: Expression, scope: Scope): UnknownCause {
    const place = scope.enclosing(ScopeKind.Function);
    const name = place ? infoOfScope(place).fullName : this.module.location.name;
    return this.inExpression(node, scope) ?? about(name, "has values whose type could not be inferred");
  }

  /** The walk kept the types of this module's values alone. */
  private typeOf(node: Expression, scope: Scope): Type | null {
    return scope.module === this.module ? (this.types.get(node) ?? null) : infer(new Context(scope), node);
  }

  private once<Key>(
    known: Map<Key, UnknownCause | null>,
    key: Key,
    find: () => UnknownCause | null,
  ): UnknownCause | null {
    if (known.has(key) || this.depth > MAX_DEPTH) return known.get(key) ?? null;
    known.set(key, null);
    this.depth++;
    known.set(key, find());
    this.depth--;
    return known.get(key) ?? null;
  }

  /** Null if the expression's type is known. */
  private inExpression(node: Expression, scope: Scope): UnknownCause | null {
    return this.once(this.ofExpressions, node, () => {
      const type = this.typeOf(node, scope);
      if (type === null || isKnownValue(type)) return null;
      if (node.kind === Syntax.Name) return this.inExport(scope.lookUp(node.id) ?? findGlobal(scope.module, node.id));
      const generator = node.kind === Syntax.Yield ? enclosingFunction(scope) : null;
      if (generator && !generator.node.returns) return unannotatedFunction(generator);
      if (node.kind === Syntax.Attribute) return this.inExpression(node.object, scope) ?? this.inMember(node, scope);
      if (node.kind === Syntax.Call) return this.inExpression(node.callee, scope) ?? this.inResult(node, scope);
      return this.inParts(node, scope) ?? (node.kind === Syntax.Subscript ? this.inDeclared(node.object, scope) : null);
    });
  }

  private inParts(node: Expression, scope: Scope): UnknownCause | null {
    const inner = node.kind === Syntax.Comprehension ? scope.child(node) : scope;
    let cause: UnknownCause | null = null;
    forEachChild(node, (child) => {
      cause ??= this.inExpression(child, inner);
    });
    return cause;
  }

  /** For a container whose own type is known, such as `dict[str, Any]`. */
  private inDeclared(node: Expression, scope: Scope): UnknownCause | null {
    if (node.kind === Syntax.Name) return this.inExport(scope.lookUp(node.id));
    if (node.kind === Syntax.Attribute) return this.inMember(node, scope);
    return node.kind === Syntax.Call ? this.inResult(node, scope) : null;
  }

  private inMember(node: AttributeNode, scope: Scope): UnknownCause | null {
    for (const receiver of membersOf(this.typeOf(node.object, scope) ?? neverType)) {
      if (receiver.kind === Kind.Module) return this.inExport(findModuleAttribute(receiver.module, node.name.id));
      const cls = nominal(receiver.kind === Kind.ClassObject ? receiver.instance : receiver)?.cls;
      const symbol = cls && findMember(cls, node.name.id)?.symbol;
      const cause = symbol ? this.inExport(symbol) : cls && this.inBases(cls);
      if (cause) return cause;
    }
    return null;
  }

  private inBases(cls: ClassInfo): UnknownCause | null {
    const heir = cls.header.mro.findLast((ancestor) => ancestor.has(ClassFlag.UnknownBase));
    if (!heir?.node || !heir.scope) return null;
    const { header } = heir.scope;
    const imported = heir.node.args.map(({ value }) => this.inAnnotation(value, header)).find(Boolean);
    return imported ?? about(heir.fullName, "has a base class that is not known");
  }

  private inResult(node: CallNode, scope: Scope): UnknownCause | null {
    const callee = this.typeOf(node.callee, scope);
    const info = callee && isCallable(callee) ? signaturesOf(callee)[0].definition : null;
    if (info && !info.node.returns) return unannotatedFunction(info);
    const inArguments = () => node.args.map(({ value }) => this.inExpression(value, scope)).find(Boolean);
    const declared = info && declaredTypes(info).returns;
    if (info?.node.returns && declared && declared.traits & Trait.Any && callee?.kind === Kind.Signature) {
      return this.inAnnotation(info.node.returns, info.scope.header) ?? about(info.fullName, 'returns "Any"');
    }
    const receiver = node.callee.kind === Syntax.Attribute ? node.callee.object : node.callee;
    return inArguments() ?? this.inDeclared(receiver, scope) ?? (info && about(info.fullName, 'returns "Any"'));
  }

  /** The import that a type expression fails on. */
  private inAnnotation(written: Expression, scope: Scope): UnknownCause | null {
    const node = unquote(written, scope) ?? written;
    if (node.kind === Syntax.Name)
      return meaningOf(node, scope) === "unknown" ? this.inExport(scope.lookUp(node.id)) : null;
    let cause: UnknownCause | null = null;
    forEachChild(node, (child) => {
      cause ??= this.inAnnotation(child, scope);
    });
    return cause;
  }

  private inExport(found: Export | null): UnknownCause | null {
    if (!(found instanceof NameSymbol)) return null;
    return this.once(this.ofSymbols, found, () => {
      for (const declaration of found.annotated ? [found.annotated] : found.declarations) {
        const cause = this.inDeclaration(declaration);
        if (cause) return cause;
      }
      const isOwn = found.scope.kind === ScopeKind.Module || found.scope.kind === ScopeKind.Class;
      const isVariable = found.declarations[0].kind === DeclarationKind.Variable;
      return isOwn && isVariable && !found.annotated ? about(nameOf(found), "has no annotation") : null;
    });
  }

  private inDeclaration(declaration: Declaration): UnknownCause | null {
    const { kind, scope, annotation, symbol } = declaration;
    const body = scope.kind === ScopeKind.Function && symbol.scope === scope ? infoOfScope(scope) : null;
    if (annotation) {
      if ((declarationType(declaration).traits & Trait.Any) === 0) return null;
      const imported = this.inAnnotation(annotation, scope);
      return imported ?? about(body?.fullName ?? nameOf(symbol), 'declares "Any", or leaves out a type argument');
    }
    if (kind === DeclarationKind.Parameter) {
      return body && !isKnownValue(declarationType(declaration)) ? unannotatedFunction(body) : null;
    }
    if (kind === DeclarationKind.Function) return this.inFunction(declaration);
    if (kind === DeclarationKind.Import || kind === DeclarationKind.Module) {
      const target = importTarget(declaration);
      return target === "unknown" || target === null ? untypedImport(declaration) : this.inExport(target);
    }
    const source = kind === DeclarationKind.Variable ? sourceOf(declaration) : null;
    return source && (this.inExpression(source, scope) ?? (declaration.value ? null : this.inDeclared(source, scope)));
  }

  /** Reading a function gives an unknown value only through a decorator. */
  private inFunction(declaration: Declaration): UnknownCause | null {
    const info = infoOfDeclaration(declaration);
    for (const written of isAny(decoratedType(declaration)) ? info.node.decorators : []) {
      const decorator = written.kind === Syntax.Call ? written.callee : written;
      if (flagsOfDecorator(decorator, declaration.scope) !== 0) continue;
      const name = fullNameOf(meaningOf(decorator, declaration.scope));
      return name ? about(name, "is a decorator without types") : this.inAnnotation(decorator, declaration.scope);
    }
    if (!info.node.returns) return unannotatedFunction(info);
    return (declaredTypes(info).returns?.traits ?? 0) & Trait.Any ? about(info.fullName, 'returns "Any"') : null;
  }
}
