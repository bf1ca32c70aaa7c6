/** The items that a TypedDict declares and inherits. */
import type { Scope } from "../../binding/scopes.ts";
import { synthesizeClass, typedDictBase } from "../../declarations/class-headers.ts";
import { annotatedFields, givenName } from "../../declarations/literal-arguments.ts";
import { Place } from "../../declarations/place.ts";
import { annotationOf, evaluateAnnotation } from "../../declarations/qualifiers.ts";
import { addMentionedVariables, binderOf } from "../../declarations/type-variables.ts";
import type { Annotation } from "../../program/annotation.ts";
import { Qualifier } from "../../program/annotation.ts";
import { Context } from "../../program/context.ts";
import { Memo } from "../../program/memo.ts";
import type { Shape, TypedDictItem } from "../../program/typed-dict-shapes.ts";
import { isTypedDict, shapeOf } from "../../program/typed-dict-shapes.ts";
import { booleanOf, keywordArgument } from "../../syntax/tree/forms.ts";
import { type CallNode, type Expression, type Span, Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../../types/classes.ts";
import { type Instance, neverType, type TypeVar, unknownType } from "../../types/types.ts";

export interface OwnItem extends TypedDictItem {
  readonly span: Span;
}

const calls = new Memo<ClassInfo, { readonly node: CallNode; readonly scope: Scope }>();

export function defineTypedDict(node: CallNode, scope: Scope): ClassInfo {
  const mentioned: TypeVar[] = [];
  for (const { value } of callEntries(node)) addMentionedVariables(value, scope, mentioned);
  const typeParams = mentioned.filter((variable) => binderOf(variable, scope) === null);
  const recipe = () => ({ bases: [typedDictBase()], flags: ClassFlag.TypedDict });
  const cls = synthesizeClass(givenName(node), scope.module, recipe, typeParams);
  calls.set(cls, { node, scope });
  return cls;
}

export const classKeywords = ["total", "closed", "extra_items"];

export function callEntries(node: CallNode): { name: string; span: Span; value: Expression }[] {
  const listing = node.args[1]?.name === null ? node.args[1].value : null;
  if (listing === null) {
    return node.args.flatMap(({ name, value }) =>
      name && !classKeywords.includes(name.id) ? [{ name: name.id, span: name, value }] : [],
    );
  }
  const entries = listing.kind === Syntax.Dict ? listing.entries : [];
  return entries.flatMap(({ key, value }) =>
    key?.kind === Syntax.String ? [{ name: key.value, span: key, value }] : [],
  );
}

/** The class statement or the call, for its keywords, and the scope in which they are evaluated. */
export function definitionOf(cls: ClassInfo): { node: Pick<CallNode, "args">; scope: Scope } | null {
  return calls.get(cls) ?? (cls.node && cls.scope ? { node: cls.node, scope: cls.scope.header } : null);
}

function itemFrom({ type, qualifiers }: Annotation, { isTotal }: { isTotal: boolean }, span: Span): OwnItem {
  const isRequired = (qualifiers & Qualifier.Required) !== 0 || (isTotal && (qualifiers & Qualifier.NotRequired) === 0);
  return { type: type ?? unknownType, isRequired, isReadOnly: (qualifiers & Qualifier.ReadOnly) !== 0, span };
}

export function ownItems(cls: ClassInfo): Map<string, OwnItem> {
  const definition = definitionOf(cls);
  const isTotal = definition === null || booleanOf(keywordArgument(definition.node, "total")) !== false;
  const call = calls.get(cls);
  if (call === undefined) {
    return new Map(
      annotatedFields(cls).map((field) => [field.name.id, itemFrom(annotationOf(field), { isTotal }, field.name)]),
    );
  }
  const annotation = (value: Expression) => evaluateAnnotation(new Context(call.scope), value, Place.FreeVariables);
  return new Map(
    callEntries(call.node).map(({ name, span, value }) => [name, itemFrom(annotation(value), { isTotal }, span)]),
  );
}

/** What `closed` or `extra_items` says on the class itself. */
export function ownExtraItems(cls: ClassInfo): OwnItem | null {
  const definition = definitionOf(cls);
  if (definition === null) return null;
  const extra = keywordArgument(definition.node, "extra_items");
  if (extra !== null) {
    const annotation = evaluateAnnotation(new Context(definition.scope), extra, Place.FreeVariables);
    return { ...itemFrom(annotation, { isTotal: false }, extra), isRequired: false };
  }
  const closed = keywordArgument(definition.node, "closed");
  return closed && booleanOf(closed) ? { type: neverType, isRequired: false, isReadOnly: false, span: closed } : null;
}

export function declaredShape(cls: ClassInfo): Shape {
  const partial = partialShapes.get(cls);
  if (partial !== undefined) return partial;
  const items = new Map<string, TypedDictItem>();
  let extra: TypedDictItem | null = ownExtraItems(cls);
  for (const base of cls.header.bases.filter(isTypedDict)) {
    const inherited = shapeOf(base);
    for (const [name, item] of inherited.items) if (!items.has(name)) items.set(name, item);
    extra ??= inherited.extra;
  }
  for (const [name, item] of ownItems(cls)) items.set(name, item);
  return { items, extra, isPartial: false };
}

const partialShapes = new Memo<ClassInfo, Shape>();

/** The TypedDict that `update` and `|` take, which no source declares. */
export function partialTypedDict(like: ClassInfo, { items, extra }: Omit<Shape, "isPartial">): Instance {
  const recipe = () => ({ bases: [typedDictBase()], flags: ClassFlag.TypedDict });
  const cls = synthesizeClass(`Partial[${like.name}]`, like.module, recipe);
  partialShapes.set(cls, { items, extra, isPartial: true });
  return cls.ownInstance;
}
