import { Declaration } from "../binding/scopes.ts";
import { callWithTypes } from "../calls/calls.ts";
import { Alias } from "../declarations/aliases.ts";
import { evaluateType, specializeClass } from "../declarations/annotations.ts";
import { type Meaning, meaningOf } from "../declarations/meanings.ts";
import { Place } from "../declarations/place.ts";
import { valueOfType } from "../declarations/type-values.ts";
import { readMember, readSpecialMethod } from "../members/attributes.ts";
import type { Context } from "../program/context.ts";
import { profile } from "../program/program.ts";
import { subscriptItems } from "../syntax/tree/forms.ts";
import { type Expression, type SubscriptNode, Syntax } from "../syntax/tree/tree.ts";
import { ClassFlag, ClassInfo, isFromTyping } from "../types/classes.ts";
import { formOf } from "../types/construct.ts";
import { Known } from "../types/known.ts";
import { nominal } from "../types/nominal.ts";
import { type ClassObject, Kind, type Type, unknownType } from "../types/types.ts";
import { stdInstance } from "../types/universe.ts";
import { infer } from "./expressions.ts";

/** These are no types by themselves, but they are objects. */
const PARTIAL_FORMS = new Set<Meaning>([
  "Unpack",
  "Concatenate",
  "Final",
  "ClassVar",
  "Required",
  "NotRequired",
  "ReadOnly",
]);

/** `list[int]` and `Optional[str]` as values. Null for an ordinary subscript. */
export function subscriptAsType(cx: Context, node: SubscriptNode, receiver: Type, isCalled: boolean): Type | null {
  const mayBeForm = receiver.kind === Kind.ClassObject || receiver.kind === Kind.Form;
  if (!mayBeForm && !(receiver.kind === Kind.Instance && isFromTyping(receiver.cls))) return null;
  const head = meaningOf(node.object, cx.scope);
  if (receiver.kind === Kind.ClassObject && !(head instanceof Alias)) {
    if (readSpecialMethod(receiver, "__getitem__") !== null && !isGenericClass(receiver)) return null;
    const cls = nominal(receiver.instance)?.cls;
    if (cls !== undefined && cls.typeParams.length === 0 && cls.known !== Known.Type) {
      const hook = readMember(receiver, "__class_getitem__");
      if (hook === null) return cls.known === Known.InitVar ? unknownType : null;
      return callWithTypes(hook, [infer(cx, node.index)]) ?? unknownType;
    }
  }
  const isNamed = head !== null && head !== "unknown" && !(head instanceof Declaration);
  if (head === "Generic" || head === "Protocol") return unknownType;
  if (isNamed) {
    // Code that builds types at run time passes values where a type expression could not have them.
    if ((cx.scope.parent !== null || isInDecorator(cx, node)) && (holdsValues(cx, node) || PARTIAL_FORMS.has(head))) {
      infer(cx, node.index);
      return typeof head === "string" ? formOf(unknownType, stdInstance(Known.SpecialForm)) : unknownType;
    }
    const type = evaluateType(cx, node, Place.Bare | (isCalled ? 0 : Place.FreeVariables | Place.AliasValue));
    return isWrapped(head) ? formLike(type) : valueOfType(type);
  }
  const cls = receiver.kind === Kind.ClassObject ? nominal(receiver.instance)?.cls : undefined;
  if (cls === undefined) return mayBeForm ? unknownType : null;
  return valueOfType(cx.silently(() => specializeClass(cx, node, cls, Place.FreeVariables)));
}

function isInDecorator({ module }: Context, { start }: Expression): boolean {
  const next = module.parsed.statements.find(({ end }) => start < end);
  return next !== undefined && "decorators" in next && next.decorators.length > 0 && start < next.name.start;
}

function holdsValues(cx: Context, node: Expression): boolean {
  if (node.kind === Syntax.Name || node.kind === Syntax.Attribute) {
    const meaning = meaningOf(node, cx.scope);
    const isMember = node.kind === Syntax.Attribute && meaningOf(node.object, cx.scope) instanceof ClassInfo;
    return !isMember && (meaning instanceof Declaration || (meaning === null && node.kind === Syntax.Attribute));
  }
  if (node.kind === Syntax.Subscript) {
    if (PARTIAL_FORMS.has(meaningOf(node.object, cx.scope))) return true;
    const items = subscriptItems(node.index);
    const types = meaningOf(node.object, cx.scope) === "Annotated" ? items.slice(0, 1) : items;
    return [node.object, ...types].some((part) => holdsValues(cx, part));
  }
  if (node.kind === Syntax.Binary) return holdsValues(cx, node.left) || holdsValues(cx, node.right);
  if (node.kind === Syntax.List || node.kind === Syntax.Tuple) return node.items.some((item) => holdsValues(cx, item));
  if (node.kind === Syntax.Starred) return holdsValues(cx, node.value);
  return node.kind === Syntax.Call || node.kind === Syntax.Conditional || node.kind === Syntax.Logical;
}

/** The value is an object that describes a type, even where that type is a class. */
function isWrapped(head: Meaning): boolean {
  return head instanceof Alias ? head.isObject : head === "Annotated" && !profile.annotatedValueIsItsType;
}

function formLike(type: Type): Type {
  return formOf(type, stdInstance(Known.GenericAlias));
}

function isGenericClass({ instance }: ClassObject): boolean {
  const cls = nominal(instance)?.cls;
  return cls !== undefined && cls.typeParams.length > 0 && !cls.has(ClassFlag.Enum);
}
