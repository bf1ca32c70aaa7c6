/** The items that a TypedDict declares and inherits. */
import type { Scope } from "../../binding/scopes.ts";
import { synthesizeClass, typedDictBase } from "../../inference/class-headers.ts";
import { Context } from "../../inference/context.ts";
import { Place } from "../../inference/place.ts";
import { ProgramCache } from "../../inference/program-cache.ts";
import { Qualifier } from "../../inference/qualifier-flags.ts";
import { type Annotation, annotationOf, evaluateAnnotation } from "../../inference/qualifiers.ts";
import { addMentionedVariables, binderOf, keywordArgument } from "../../inference/type-variables.ts";
import { Use } from "../../relations/variance.ts";
import { type CallNode, type Expression, ParameterKind, type Span, Syntax } from "../../syntax/tree.ts";
import { ClassFlag, type ClassInfo } from "../../types/classes.ts";
import { Parameter } from "../../types/signatures.ts";
import { applyArguments } from "../../types/substitute.ts";
import { type Instance, Kind, neverType, type Type, type TypeVar, unknownType } from "../../types/types.ts";
import { annotatedFields, booleanOf, givenName } from "../syntax.ts";

export interface TypedDictItem {
  readonly type: Type;
  readonly isRequired: boolean;
  readonly isReadOnly: boolean;
}

export interface OwnItem extends TypedDictItem {
  readonly span: Span;
}

interface Shape {
  readonly items: ReadonlyMap<string, TypedDictItem>;
  readonly extra: TypedDictItem | null;
}

const calls = new ProgramCache<ClassInfo, { readonly node: CallNode; readonly scope: Scope }>();
const shapes = new ProgramCache<Instance, Shape>();

export function isTypedDict(type: Type): type is Instance {
  return type.kind === Kind.Instance && type.cls.has(ClassFlag.TypedDict);
}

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

function itemFrom({ type, qualifiers }: Annotation, isTotal: boolean, span: Span): OwnItem {
  const isRequired = (qualifiers & Qualifier.Required) !== 0 || (isTotal && (qualifiers & Qualifier.NotRequired) === 0);
  return { type: type ?? unknownType, isRequired, isReadOnly: (qualifiers & Qualifier.ReadOnly) !== 0, span };
}

export function ownItems(cls: ClassInfo): Map<string, OwnItem> {
  const definition = definitionOf(cls);
  const isTotal = definition === null || booleanOf(keywordArgument(definition.node, "total")) !== false;
  const call = calls.get(cls);
  if (call === undefined) {
    return new Map(
      annotatedFields(cls).map((field) => [field.name.id, itemFrom(annotationOf(field), isTotal, field.name)]),
    );
  }
  const annotation = (value: Expression) => evaluateAnnotation(new Context(call.scope), value, Place.FreeVariables);
  return new Map(
    callEntries(call.node).map(({ name, span, value }) => [name, itemFrom(annotation(value), isTotal, span)]),
  );
}

/** What `closed` or `extra_items` says on the class itself. */
export function ownExtraItems(cls: ClassInfo): OwnItem | null {
  const definition = definitionOf(cls);
  if (definition === null) return null;
  const extra = keywordArgument(definition.node, "extra_items");
  if (extra !== null) {
    const annotation = evaluateAnnotation(new Context(definition.scope), extra, Place.FreeVariables);
    return { ...itemFrom(annotation, false, extra), isRequired: false };
  }
  const closed = keywordArgument(definition.node, "closed");
  return closed && booleanOf(closed) ? { type: neverType, isRequired: false, isReadOnly: false, span: closed } : null;
}

function shapeOf(instance: Instance): Shape {
  return shapes.getOrCompute(instance, () => {
    const { cls, args } = instance;
    if (instance === cls.ownInstance) return declaredShape(cls);
    const generic = shapeOf(cls.ownInstance);
    const apply = (item: TypedDictItem) => ({ ...item, type: applyArguments(item.type, cls.typeParams, args) });
    return {
      items: new Map([...generic.items].map(([name, item]) => [name, apply(item)])),
      extra: generic.extra && apply(generic.extra),
    };
  });
}

function declaredShape(cls: ClassInfo): Shape {
  const items = new Map<string, TypedDictItem>();
  let extra: TypedDictItem | null = ownExtraItems(cls);
  for (const base of cls.header.bases.filter(isTypedDict)) {
    const inherited = shapeOf(base);
    for (const [name, item] of inherited.items) if (!items.has(name)) items.set(name, item);
    extra ??= inherited.extra;
  }
  for (const [name, item] of ownItems(cls)) items.set(name, item);
  return { items, extra };
}

/** The items, inherited ones included, with the instance's type arguments applied. */
export function typedDictItems(instance: Instance): ReadonlyMap<string, TypedDictItem> {
  return shapeOf(instance).items;
}

/** What any other key may hold: Never for a closed TypedDict, and null for an ordinary open one. */
export function typedDictExtraItems(instance: Instance): TypedDictItem | null {
  return shapeOf(instance).extra;
}

/** The item for a key, listed or extra. */
export function itemForKey(instance: Instance, key: string): TypedDictItem | null {
  const { items, extra } = shapeOf(instance);
  return items.get(key) ?? (extra?.type.kind === Kind.Never ? null : extra);
}

/** Every item, if they are all known; an open TypedDict may have others of any type. */
export function allItems(instance: Instance): TypedDictItem[] | null {
  const { items, extra } = shapeOf(instance);
  return extra && [...items.values(), extra];
}

export function typedDictUses(cls: ClassInfo): [Type, Use][] {
  const { items, extra } = shapeOf(cls.ownInstance);
  return [...items.values(), ...(extra ? [extra] : [])].map((item) => [
    item.type,
    item.isReadOnly ? Use.Read : Use.Both,
  ]);
}

/** One keyword-only parameter for each item, and `**kwargs` for extra items. */
export function typedDictKeywords(instance: Instance): Parameter[] {
  const { items, extra } = shapeOf(instance);
  const parameters = [...items].map(
    ([name, item]) => new Parameter(ParameterKind.KeywordOnly, name, item.type, !item.isRequired),
  );
  if (extra !== null && extra.type.kind !== Kind.Never)
    parameters.push(new Parameter(ParameterKind.VarKeyword, "kwargs", extra.type));
  return parameters;
}

const partials = new WeakSet<ClassInfo>();

/** The TypedDict that `update` and `|` take, which no source declares. */
export function partialTypedDict(like: ClassInfo, shape: Shape): Instance {
  const recipe = () => ({ bases: [typedDictBase()], flags: ClassFlag.TypedDict });
  const cls = synthesizeClass(`Partial[${like.name}]`, like.module, recipe);
  shapes.set(cls.ownInstance, shape);
  partials.add(cls);
  return cls.ownInstance;
}

export function isPartial({ cls }: Instance): boolean {
  return partials.has(cls);
}
