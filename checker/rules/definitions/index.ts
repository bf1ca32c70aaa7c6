/** Checks of definitions. The walk calls these only while it checks a module. */

import { type Declaration, type NameSymbol, ScopeKind } from "../../binding/scopes.ts";
import { findExport } from "../../declarations/imports.ts";
import { annotationOf } from "../../declarations/qualifiers.ts";
import type { Annotation } from "../../program/annotation.ts";
import type { Context } from "../../program/context.ts";
import type { WriteTarget } from "../../program/member.ts";
import {
  type AnnotatedAssignNode,
  type AssignNode,
  type AttributeNode,
  type ClassNode,
  type NameNode,
  Syntax,
} from "../../syntax/tree/tree.ts";
import type { ClassInfo } from "../../types/classes.ts";
import type { FunctionInfo } from "../../types/signatures.ts";
import type { Type } from "../../types/types.ts";
import { Kind } from "../../types/types.ts";
import { checkOverloads } from "../overloads/overloads.ts";
import { checkInheritedMembers, checkOverrides } from "../overrides/overrides.ts";
import { checkImplicitAlias } from "./aliases.ts";
import { checkAttributeRead, checkMethodAssignment, declarationOfTarget } from "./attributes.ts";
import { checkBases } from "./bases.ts";
import { checkClassKeywords } from "./class-keywords.ts";
import { checkConstructors } from "./constructors.ts";
import { checkClassWrite, checkConstantWrite, checkFinalAttributeWrite, checkFinalNameWrite } from "./final-writes.ts";
import { checkGenericClass } from "./generic-classes.ts";
import { checkProtocol } from "./protocols.ts";
import { checkQualifiers } from "./qualifiers.ts";
import { checkReceiver } from "./receivers.ts";
import { checkRedefinition } from "./redefinitions.ts";
import { checkSignature } from "./signatures.ts";
import { checkSlotConflicts, checkSlotWrite } from "./slots.ts";
import { checkSpecialMethod } from "./special-methods.ts";
import { checkStubFunction } from "./stubs.ts";
import { checkFunctionVariables } from "./type-variable-uses.ts";
import { checkTypeParameters } from "./type-variables.ts";

/** Runs before the body is walked, in the scope of the bases. Nothing else evaluates the bases and keywords with reporting. */
export function checkClassDefinition(cx: Context, cls: ClassInfo): void {
  const node = cls.node as ClassNode;
  checkTypeParameters(cx, node.typeParameters, cx.scope);
  checkGenericClass(cx, cls, node, checkBases(cx, cls, node));
  checkClassKeywords(cx, cls, node);
  checkProtocol(cx, cls, node);
  checkSlotConflicts(cx, cls);
  checkOverrides(cx, cls);
  checkInheritedMembers(cx, cls, node);
  checkConstructors(cx, cls, node);
  const holder = cx.scope.kind === ScopeKind.TypeParameters ? cx.scope.parent : cx.scope;
  checkRedefinition(cx, holder?.declarationAt(node.name) ?? null);
}

/** The annotations and defaults have been checked; the body has not. */
export function checkFunctionDefinition(cx: Context, info: FunctionInfo, declaration: Declaration): void {
  checkTypeParameters(cx, info.node.typeParameters, info.scope.header);
  checkSignature(cx, info);
  checkFunctionVariables(cx, info);
  checkOverloads(cx, info, declaration);
  checkRedefinition(cx, declaration);
  checkStubFunction(cx, info);
  if (info.owner === null) return;
  checkReceiver(cx, info, info.owner);
  checkSpecialMethod(cx, info, declaration);
}

/** `annotation` is null for a plain assignment. */
export function checkVariableDefinition(
  cx: Context,
  node: AssignNode | AnnotatedAssignNode,
  annotation: Annotation | null,
): void {
  if (node.kind === Syntax.Assign && node.typeComment === null) {
    checkImplicitAlias(cx, node);
    return;
  }
  const target = node.kind === Syntax.Assign ? node.targets[0] : node.target;
  const declaration = declarationOfTarget(cx, target);
  const written = node.kind === Syntax.Assign ? declaration?.annotation : node.annotation;
  if (!written) return;
  checkQualifiers(cx, target, written, annotation ?? annotationOf(declaration as Declaration), declaration);
  checkRedefinition(cx, declaration);
}

/** Any assignment to a name, apart from imports and definitions. */
export function checkNameWrite(cx: Context, node: NameNode, symbol: NameSymbol): void {
  checkFinalNameWrite(cx, node, symbol);
  checkConstantWrite(cx, node, symbol);
  checkClassWrite(cx, node, symbol);
}

/** `receiver` is no union. `target` is null where the assignment itself declares the attribute. */
export function checkAttributeWrite(
  cx: Context,
  node: AttributeNode,
  receiver: Type,
  target: WriteTarget | null,
): void {
  checkSlotWrite(cx, node, receiver);
  if (receiver.kind === Kind.Module) checkClassWrite(cx, node.name, findExport(receiver.module, node.name.id));
  checkFinalAttributeWrite(cx, node, receiver, target);
  if (target === null) return;
  checkMethodAssignment(cx, node, target);
  checkAttributeRead(cx, node, receiver);
}
