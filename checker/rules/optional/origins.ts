/**
 * Inference gives Unknown both where the code leaves a type out and where inference itself gives up, as in a cycle.
 * Only the first is the author's to mend, so the rules about Any follow a value back to the *gap* that it comes from:
 *
 *     def show(item):         # the gap
 *         name = item.name    # comes from it
 */

import { type Declaration, DeclarationKind, NameSymbol, type Scope, ScopeKind } from "../../binding/scopes.ts";
import { hasEmptyBody } from "../../declarations/body-shapes.ts";
import { isEmptyContainer } from "../../declarations/first-values.ts";
import { declaredTypes } from "../../declarations/functions.ts";
import { findModuleAttribute, importTarget } from "../../declarations/imports.ts";
import { declarationType } from "../../declarations/symbols.ts";
import { readMember } from "../../members/attributes.ts";
import { findMember } from "../../members/members.ts";
import { profile, program } from "../../program/program.ts";
import { forEachChild } from "../../syntax/tree/children.ts";
import type { ParameterNode } from "../../syntax/tree/tree.ts";
import { type AttributeNode, type CallNode, type Expression, Syntax } from "../../syntax/tree/tree.ts";
import { nominal } from "../../types/nominal.ts";
import { type FunctionInfo, isCallable } from "../../types/signatures.ts";
import { partsOf } from "../../types/substitute.ts";
import { anyType, Kind, Trait, type Type, unknownType } from "../../types/types.ts";
import { membersOf, someMember } from "../../types/unions.ts";
import { plainDefinition } from "./calls.ts";
import { isLeftToPlace } from "./lambda-expectations.ts";
import type { ModuleView } from "./module-view.ts";

export function holdsUnknown(type: Type | null): type is Type {
  return type !== null && (type.traits & Trait.Unknown) !== 0;
}

/** The expression from which a variable takes its value, whole or in part. */
export function sourceOf({ value, statement, scope, name }: Declaration): Expression | null {
  if (value !== null) return value;
  if (scope.node?.kind === Syntax.Comprehension)
    return scope.node.clauses.find(({ target }) => target.end >= name.end)?.iterable ?? null;
  if (statement?.kind === Syntax.With)
    return statement.items.find(({ target }) => target !== null && target.end >= name.end)?.manager ?? null;
  if (statement?.kind === Syntax.For) return statement.iterable;
  if (statement?.kind === Syntax.Match) return statement.subject;
  return statement?.kind === Syntax.Assign ? statement.value : null;
}

/** One search for the gap behind a value. */
class GapSearch {
  private readonly visited = new Set<NameSymbol>();
  /** mypy infers less than pyright from a missing annotation, and more from later statements. */
  private readonly isPlainAny = profile.unknownValues === "plain-any";

  constructor(private readonly view: ModuleView) {}

  inExpression(node: Expression, scope: Scope): boolean {
    const type = this.view.typeOf(node);
    if (type !== null && !holdsUnknown(type) && node.kind !== Syntax.Name) return false;
    if (isEmptyContainer(node, scope)) return !this.isPlainAny;
    // One branch that is Any makes the whole Any.
    const isChoice = node.kind === Syntax.Logical || node.kind === Syntax.Conditional;
    if (isChoice && type !== null && membersOf(type).includes(anyType)) return false;
    switch (node.kind) {
      case Syntax.Name: {
        const symbol = scope.lookUp(node.id);
        if (symbol === null || (type !== null && !holdsUnknown(type))) return false;
        return (this.mayBeNarrowed(type) && this.isAssignedKnown(symbol)) || this.inSymbol(symbol);
      }
      case Syntax.Attribute:
        return (
          this.inExpression(node.object, scope) ||
          this.inMember(node) ||
          (this.mayBeNarrowed(type) && this.isDeclaredKnown(node))
        );
      case Syntax.Call:
        return this.inCall(node, scope);
      case Syntax.Subscript:
        return this.inExpression(node.object, scope) || (this.mayBeNarrowed(type) && this.isKnown(node.object));
      case Syntax.Lambda:
        return false;
      default: {
        const inner = node.kind === Syntax.Comprehension ? scope.child(node) : scope;
        let isFound = false;
        forEachChild(node, (child) => {
          isFound ||= this.inExpression(child, inner);
        });
        return isFound;
      }
    }
  }

  /** Narrowing to a generic class leaves its arguments unknown. */
  private mayBeNarrowed(type: Type | null): boolean {
    const lacksArguments = (member: Type) => partsOf(member).includes(unknownType) && !isCallable(member);
    return !this.isPlainAny && type !== null && someMember(type, lacksArguments);
  }

  private isKnown(node: Expression): boolean {
    const type = this.view.typeOf(node);
    return type !== null && !holdsUnknown(type);
  }

  private isAssignedKnown({ annotated, declarations }: NameSymbol): boolean {
    return annotated !== null || declarations.some((declaration) => !holdsUnknown(declarationType(declaration)));
  }

  private isDeclaredKnown({ object, name }: AttributeNode): boolean {
    const receiver = this.view.typeOf(object);
    const declared = receiver && readMember(receiver, name.id);
    return declared !== null && !holdsUnknown(declared);
  }

  private inSymbol(symbol: NameSymbol): boolean {
    if (this.visited.has(symbol)) return false;
    this.visited.add(symbol);
    if (symbol.annotated !== null) {
      if (holdsUnknown(declarationType(symbol.annotated))) return true;
      if (this.isPlainAny) return false;
    }
    const declarations = this.isPlainAny ? symbol.declarations.slice(0, 1) : symbol.declarations;
    return declarations.some((declaration) => this.inDeclaration(declaration));
  }

  private inDeclaration(declaration: Declaration): boolean {
    const { kind, scope, statement } = declaration;
    if (kind === DeclarationKind.Parameter && scope.kind === ScopeKind.Lambda) {
      const placed = this.isPlainAny ? null : this.view.expressions.find(({ node }) => node === scope.node);
      return !!placed && isLeftToPlace(this.view, placed, declaration.detail as ParameterNode);
    }
    if (kind === DeclarationKind.Parameter)
      return (
        scope.kind === ScopeKind.Function &&
        holdsUnknown(declarationType(declaration)) &&
        (this.isPlainAny || !isToldByDefault(declaration.detail as ParameterNode))
      );
    if (kind === DeclarationKind.Import || kind === DeclarationKind.Module) {
      const target = importTarget(declaration);
      if (target instanceof NameSymbol) return this.inSymbol(target);
      // Without an environment, a package that has types may just not be installed.
      return target === "unknown" && program.settings.isEnvironmentChosen;
    }
    if (statement?.kind === Syntax.Function && kind === DeclarationKind.Function)
      return (
        !this.isPlainAny &&
        scope.module.location.origin !== "stdlib" &&
        holdsUnknown(declarationType(declaration)) &&
        plainDefinition(declarationType(declaration)) !== null
      );
    const source = kind === DeclarationKind.Variable ? sourceOf(declaration) : null;
    return source !== null && this.inExpression(source, scope);
  }

  private inMember(node: AttributeNode): boolean {
    const receiver = this.view.typeOf(node.object);
    // Only `super()` has no type of its own.
    if (receiver === null) return !this.isPlainAny && isOwnDefinition(plainDefinition(this.view.typeOf(node)));
    return membersOf(receiver).some((member) => {
      const cls = nominal(member.kind === Kind.ClassObject ? member.instance : member)?.cls;
      const symbol =
        member.kind === Kind.Module
          ? findModuleAttribute(member.module, node.name.id)
          : cls && findMember(cls, node.name.id)?.symbol;
      return symbol instanceof NameSymbol && this.inSymbol(symbol);
    });
  }

  private inCall({ callee, args }: CallNode, scope: Scope): boolean {
    const calleeType = this.view.typeOf(callee);
    const info = plainDefinition(calleeType);
    if (info !== null) {
      const { returns } = declaredTypes(info);
      // pyright infers a missing return type anew from the arguments of each call.
      if (returns === null ? this.isPlainAny || (args.length === 0 && isInferred(info)) : holdsUnknown(returns))
        return true;
    }
    const isOpaque = calleeType === null || calleeType.kind === Kind.Any;
    if (isOpaque && this.inExpression(callee, scope)) return true;
    if (this.isPlainAny) return false;
    if (callee.kind === Syntax.Attribute && this.inExpression(callee.object, scope)) return true;
    // Which overload an unknown argument selects is a matter on which checkers differ.
    if (calleeType?.kind === Kind.Overloaded) return false;
    return args.some(({ value }) => !isEmptyContainer(value, scope) && this.inExpression(value, scope));
  }
}

function isOwnDefinition(info: FunctionInfo | null): boolean {
  return info !== null && info.scope.module.location.origin !== "stdlib";
}

/** The result of a placeholder, or of a library that is not looked into, is unknown by our own choice. */
function isInferred(info: FunctionInfo): boolean {
  return info.scope.module.isStub || (!hasEmptyBody(info.node) && info.scope.module.settings.inferUnannotated);
}

/** Whether the Unknown in an expression's type comes from something that the code leaves out. */
export function comesFromGap(view: ModuleView, node: Expression, scope: Scope): boolean {
  return new GapSearch(view).inExpression(node, scope);
}

/** pyright takes an unannotated parameter's type from its default. */
export function isToldByDefault({ annotation, defaultValue }: ParameterNode): boolean {
  return (
    annotation === null &&
    defaultValue !== null &&
    !(defaultValue.kind === Syntax.Constant && defaultValue.value === "None")
  );
}
