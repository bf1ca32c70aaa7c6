/**
 * Typing is recursive: comparing two classes needs their members, a member's type needs the expression that it is
 * assigned, and that expression needs comparisons. Folders import one way, and reach up only through this interface.
 */

import type { Declaration } from "../binding/scopes.ts";
import type { Diagnostic } from "../findings/values/finding.ts";
import type { Expression } from "../syntax/tree/tree.ts";
import type { ClassInfo } from "../types/classes.ts";
import type { FunctionInfo } from "../types/signatures.ts";
import type { Instance, Type } from "../types/types.ts";
import type { CallResult, CallSite } from "./call.ts";
import type { CallFrame, Context } from "./context.ts";
import type { Member, WriteTarget } from "./member.ts";

export interface Evaluator {
  /** `hint` is the type expected of the expression, which it may or may not turn out to fit. */
  infer(cx: Context, node: Expression, hint?: Type | null): Type;
  /** Like `infer`, and ends the flow at a call that never returns. */
  inferStep(cx: Context, node: Expression, hint?: Type | null): Type;
  /** The value that an unannotated variable's declaration gives it. */
  inferAssignedType(declaration: Declaration): Type;
  /** For a coroutine function, what awaiting it gives. */
  inferredReturnType(info: FunctionInfo): Type;
  returnTypeFor(info: FunctionInfo, call: CallFrame): Type;

  findStandardClass(module: string, name: string): ClassInfo;
  ownMember(cls: ClassInfo, name: string): Member | null;
  findMember(cls: ClassInfo, name: string): Member | null;
  readMember(receiver: Type, name: string): Type | null;
  readSpecialMethod(receiver: Type, name: string): Type | null;
  readProtocolMember(protocol: Instance, member: Member, source: Type): Type | null;
  protocolWriteTarget(receiver: Type, name: string): WriteTarget;

  asCallable(type: Type): Type | null;
  callType(site: CallSite, callee: Type): CallResult;
  callWithTypes(callee: Type, types: readonly Type[]): Type | null;

  /** Adds the history of a narrowed value to a finding about it. */
  explainValue(cx: Context, diagnostic: Diagnostic, node: Expression, isAtFault: (member: Type) => boolean): void;
}
