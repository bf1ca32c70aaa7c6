/** Checks of definitions. The walk calls these only while it checks a module. */
import type { Declaration, NameSymbol } from "../../binding/scopes.ts";
import type { Alias } from "../../inference/aliases.ts";
import type { WriteTarget } from "../../inference/attribute-writes.ts";
import { baseExpressions, baseMarker, evaluateBase } from "../../inference/class-headers.ts";
import type { Context } from "../../inference/context.ts";
import type { Meaning } from "../../inference/meanings.ts";
import type { Annotation } from "../../inference/qualifiers.ts";
import type {
  AnnotatedAssignNode,
  AssignNode,
  AttributeNode,
  CallNode,
  ClassNode,
  NameNode,
  TypeAliasNode,
} from "../../syntax/tree.ts";
import type { ClassInfo } from "../../types/classes.ts";
import type { FunctionInfo } from "../../types/signatures.ts";
import type { Type } from "../../types/types.ts";

/** Runs before the body is walked, in the scope of the bases. Nothing else evaluates the bases and keywords with reporting. */
export function checkClassDefinition(cx: Context, cls: ClassInfo): void {
  for (const base of baseExpressions(cls.node as ClassNode))
    if (baseMarker(base, cx.scope) === null) evaluateBase(cx, base);
}

/** The annotations and defaults have been checked; the body has not. */
export function checkFunctionDefinition(_cx: Context, _info: FunctionInfo, _declaration: Declaration): void {}

export function afterFunctionBody(_cx: Context, _info: FunctionInfo): void {}

/** `annotation` is null for a plain assignment. */
export function checkVariableDefinition(
  _cx: Context,
  _node: AssignNode | AnnotatedAssignNode,
  _annotation: Annotation | null,
): void {}

export function checkAliasDefinition(cx: Context, _node: AnnotatedAssignNode | TypeAliasNode, alias: Alias): void {
  alias.evaluate(cx);
}

/** A call of `TypeVar`, `ParamSpec`, `TypeVarTuple` or `TypeAliasType`. Nothing else looks at its arguments. */
export function checkDefiningCall(_cx: Context, _node: CallNode, _callee: Type, _made: Meaning): void {}

/** Any assignment to a name, apart from imports and definitions. */
export function checkNameWrite(_cx: Context, _node: NameNode, _symbol: NameSymbol): void {}

/** `receiver` is no union. `target` is null where the assignment itself declares the attribute. "final" and "frozen" are left to this. */
export function checkAttributeWrite(
  _cx: Context,
  _node: AttributeNode,
  _receiver: Type,
  _target: WriteTarget | null,
): void {}

export function checkAttributeRead(_cx: Context, _node: AttributeNode, _receiver: Type): void {}
