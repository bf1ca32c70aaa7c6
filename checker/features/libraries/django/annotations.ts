/** What a query adds to its rows. An annotated model is a subclass that nobody wrote. */

import type { Scope, SourceModule } from "../../../binding/scopes.ts";
import { Alias } from "../../../declarations/aliases.ts";
import { evaluateType } from "../../../declarations/annotations.ts";
import { synthesizeClass } from "../../../declarations/class-headers.ts";
import { deferredMeaningOf, fullNameOf } from "../../../declarations/meanings.ts";
import { madeMembers } from "../../../members/made-members.ts";
import type { Context } from "../../../program/context.ts";
import type { Named } from "../../../program/feature.ts";
import { Memo, PartMemo } from "../../../program/memo.ts";
import { isTypedDict, typedDictItems } from "../../../program/typed-dict-shapes.ts";
import { isAssignable } from "../../../relations/assign.ts";
import { keywordArgument, subscriptItems } from "../../../syntax/tree/forms.ts";
import { someExpressionIn, someStatement } from "../../../syntax/tree/searches.ts";
import type { CallNode, Expression, ParsedModule, Statement, SubscriptNode } from "../../../syntax/tree/tree.ts";
import { Syntax } from "../../../syntax/tree/tree.ts";
import { ClassInfo } from "../../../types/classes.ts";
import { erasedInstance } from "../../../types/nominal.ts";
import type { Type } from "../../../types/types.ts";
import { anyType, type Instance, Kind, unknownType } from "../../../types/types.ts";
import { boolType, intType } from "../../../types/universe.ts";
import { headOf, managedMember } from "../shared/library-names.ts";
import { asModel, declaredClass, stance } from "./classes.ts";
import { fieldsOf } from "./fields.ts";

/** The type of each added name. Null where any name may have been added. */
export type Additions = ReadonlyMap<string, Type> | null;

const additionsByClass = new Memo<ClassInfo, Additions>();
const annotatedModels = new PartMemo<ClassInfo, string, ClassInfo>();

export function additionsOf(model: ClassInfo): Additions {
  const additions = model.node === null ? additionsByClass.get(model) : undefined;
  return additions === undefined ? new Map() : additions;
}

export function annotationOn(model: ClassInfo, name: string): Type | null {
  const additions = additionsOf(model);
  return additions === null ? (fieldsOf(model).has(name) ? null : anyType) : (additions.get(name) ?? null);
}

export function keyOfAdditions(additions: Additions): string {
  return additions === null
    ? "*"
    : [...additions]
        .map(([name, { id }]) => `${name} ${id}`)
        .sort()
        .join();
}

export function annotatedModel(model: ClassInfo, added: Additions): Instance {
  const earlier = additionsOf(model);
  const additions = earlier && added && new Map([...earlier, ...added]);
  const plain = declaredClass(model);
  if (additions?.size === 0) return erasedInstance(plain);
  const cls = annotatedModels.getOrCompute(plain, keyOfAdditions(additions), () => {
    const names = additions === null ? "..." : [...additions.keys()].sort().join(", ");
    const made = synthesizeClass(`<${plain.name} with ${names}>`, plain.module, () => ({
      bases: [erasedInstance(plain)],
      flags: 0,
    }));
    additionsByClass.set(made, additions);
    madeMembers.set(made, (name) => {
      const type = additions?.get(name);
      return type === undefined ? null : managedMember(made, name, type);
    });
    return made;
  });
  return cls.ownInstance;
}

/** An annotated model is wanted for its annotations, in whatever order they were added. */
export function hasAnnotationsOf(source: Instance, target: Instance): boolean {
  const wanted = additionsByClass.get(target.cls);
  if (wanted === undefined || !source.cls.derivesFrom(declaredClass(target.cls))) return false;
  return [...(wanted ?? [])].every(([name, type]) => {
    const given = annotationOn(source.cls, name);
    return given !== null && isAssignable(given, type);
  });
}

const EXTENSION = "django_stubs_ext.annotations";

function withAnnotations(cx: Context, modelNode: Expression, itemsNode: Expression | undefined, place: number): Type {
  const base = evaluateType(cx, modelNode, place);
  const items = itemsNode && evaluateType(cx, itemsNode, place);
  const model = asModel(base);
  if (model === null) return base.kind === Kind.TypeVar ? unknownType : base;
  const isListed = items && isTypedDict(items);
  return annotatedModel(
    model,
    isListed ? new Map([...typedDictItems(items)].map(([name, { type }]) => [name, type])) : null,
  );
}

/** `WithAnnotations[Book, Counts]`, and what it is short for: `Annotated[Book, Annotations[Counts]]`. */
export function annotatedType(cx: Context, node: SubscriptNode, head: Named, place: number): Type | null {
  const isShort =
    head instanceof Alias && head.name === "WithAnnotations" && head.scope.module.location.name === EXTENSION;
  if (!isShort && head !== "Annotated") return null;
  const [model, extra] = subscriptItems(node.index);
  if (isShort) return model ? withAnnotations(cx, model, extra, place) : null;
  const isLong =
    extra?.kind === Syntax.Subscript &&
    fullNameOf(deferredMeaningOf(extra.object, cx.scope)) === `${EXTENSION}.Annotations`;
  return isLong && stance() !== "lenient" ? withAnnotations(cx, model, extra.index, place) : null;
}

const ADDING_METHODS = ["annotate", "alias", "values"];

/** `Count("book")` goes by the name `book__count`. */
function defaultAlias(node: Expression, scope: Scope): string | null {
  const field = node.kind === Syntax.Call ? node.args[0]?.value : undefined;
  const aggregate = headOf(node, scope);
  return field?.kind === Syntax.String && aggregate instanceof ClassInfo
    ? `${field.value}__${aggregate.name.toLowerCase()}`
    : null;
}

const RESULTS = new Map([
  ["django.db.models.aggregates.Count", intType],
  ["django.db.models.expressions.Exists", boolType],
]);

/** What the arguments of `annotate` or `alias` add. */
export function additionsBy({ args }: CallNode, scope: Scope): Additions {
  const additions = new Map<string, Type>();
  for (const { name, value, stars } of args) {
    const alias = stars === 0 ? (name?.id ?? defaultAlias(value, scope)) : null;
    if (alias === null) return null;
    const result =
      value.kind === Syntax.Call && stance() !== "lenient" ? RESULTS.get(fullNameOf(headOf(value, scope))) : undefined;
    additions.set(alias, result?.() ?? anyType);
  }
  return additions;
}

function namesAddedBy(node: Expression): string[] {
  if (node.kind !== Syntax.Call) return [];
  const attribute = keywordArgument(node, "to_attr");
  if (attribute?.kind === Syntax.String) return [attribute.value];
  const isAdding = node.callee.kind === Syntax.Attribute && ADDING_METHODS.includes(node.callee.name.id);
  return isAdding ? node.args.flatMap(({ name }) => name?.id ?? []) : [];
}

/** The names that queries anywhere in some code add to their rows, and the keys that it stores under. */
export function namesAddedIn(block: readonly Statement[], names = new Set<string>()): Set<string> {
  someExpressionIn(block, (node) => {
    for (const name of namesAddedBy(node)) names.add(name);
    return false;
  });
  someStatement(block, (node) => {
    if (node.kind === Syntax.Function || node.kind === Syntax.Class) namesAddedIn(node.body.statements, names);
    for (const target of node.kind === Syntax.Assign ? node.targets : []) {
      if (target.kind === Syntax.Subscript && target.index.kind === Syntax.String) names.add(`[${target.index.value}]`);
    }
    return false;
  });
  return names;
}

const namesByModule = new Memo<SourceModule, ReadonlySet<string>>();

/** A type does not carry what a caller or an earlier statement added, so a name that the file adds may be there. */
export function isAddedIn(module: SourceModule, name: string): boolean {
  return namesByModule.getOrCompute(module, () => namesAddedIn(module.parsed.statements)).has(name);
}

/** The names that the methods of a file's classes add, which a model's managers may pass on to any file. */
export function namesAddedByClasses({ text, statements }: ParsedModule): string[] {
  if (!/annotate|alias|to_attr/.test(text)) return [];
  const names = namesAddedIn(statements.filter(({ kind }) => kind === Syntax.Class));
  return [...names].filter((name) => !name.startsWith("[")).sort();
}
