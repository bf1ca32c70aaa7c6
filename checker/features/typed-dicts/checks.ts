/** Errors in the definition of a TypedDict. */
import { forEachBranch } from "../../binding/static-conditions.ts";
import { typedDictBase } from "../../declarations/class-headers.ts";
import { annotatedFields } from "../../declarations/literal-arguments.ts";
import { Place } from "../../declarations/place.ts";
import { annotationOf, evaluateAnnotation } from "../../declarations/qualifiers.ts";
import { checkGivenName } from "../../members/made-members.ts";
import type { Annotation } from "../../program/annotation.ts";
import { Qualifier } from "../../program/annotation.ts";
import type { Context } from "../../program/context.ts";
import { isTypedDict, typedDictExtraItems, typedDictItems } from "../../program/typed-dict-shapes.ts";
import { type ItemDifference, itemDifference } from "../../relations/typed-dicts.ts";
import { booleanOf, keywordArgument } from "../../syntax/tree/forms.ts";
import { type CallNode, type ClassNode, type Span, type Statement, Syntax } from "../../syntax/tree/tree.ts";
import type { ClassInfo } from "../../types/classes.ts";
import { type Instance, Kind } from "../../types/types.ts";
import { callEntries, classKeywords, ownExtraItems, ownItems } from "./items.ts";

const report = (cx: Context, span: Span, message: string) => void cx.report("invalid-typeddict", span, message);

function checkQualifiers(cx: Context, { qualifiers }: Annotation, span: Span): void {
  if (qualifiers & Qualifier.Required && qualifiers & Qualifier.NotRequired)
    report(cx, span, 'An item cannot be both "Required" and "NotRequired"');
  if (qualifiers & (Qualifier.Final | Qualifier.ClassVar)) report(cx, span, 'An item cannot be "Final" or "ClassVar"');
}

function checkKeywords(cx: Context, node: Pick<CallNode, "args">, allowsItems: boolean): void {
  for (const { name, value } of node.args) {
    if (name === null) continue;
    if (name.id === "extra_items") {
      const { qualifiers } = evaluateAnnotation(cx, value, Place.FreeVariables);
      if (qualifiers & ~Qualifier.ReadOnly)
        report(cx, value, 'Extra items can be "ReadOnly", and have no other qualifier');
      if (keywordArgument(node, "closed") !== null) report(cx, name, '"closed" and "extra_items" cannot both be given');
    } else if (!classKeywords.includes(name.id)) {
      if (!allowsItems) report(cx, name, `A TypedDict takes no keyword "${name.id}"`);
    } else if (booleanOf(value) === undefined) report(cx, value, `"${name.id}" must be True or False`);
  }
}

export function checkTypedDictCall(cx: Context, node: CallNode): void {
  const listing = node.args[1]?.name === null ? node.args[1].value : null;
  if (node.args[0]?.value.kind !== Syntax.String || node.args[2]?.name === null || node.args.length < 2) {
    report(cx, node, '"TypedDict" takes a string literal and a dictionary of items');
  } else if (listing !== null && listing.kind !== Syntax.Dict)
    report(cx, listing, "The items must be a dictionary display");
  for (const { key, value } of listing?.kind === Syntax.Dict ? listing.entries : []) {
    if (key?.kind !== Syntax.String) report(cx, key ?? value, "A key must be a string literal");
  }
  checkGivenName(cx, node, "TypedDict");
  checkKeywords(cx, node, listing === null && cx.module.pythonVersion < 313);
  for (const { value } of callEntries(node))
    checkQualifiers(cx, evaluateAnnotation(cx, value, Place.FreeVariables), value);
}

function checkBody(cx: Context, statements: readonly Statement[]): void {
  for (const node of statements) {
    if (node.kind === Syntax.If) forEachBranch(node, cx.scope, (block, isLive) => isLive && checkBody(cx, block));
    else if (node.kind === Syntax.AnnotatedAssign) {
      if (node.value !== null) report(cx, node.value, "An item of a TypedDict cannot have a value");
    } else if (
      node.kind !== Syntax.Pass &&
      !(
        node.kind === Syntax.ExpressionStatement &&
        (node.value.kind === Syntax.String || node.value.kind === Syntax.Constant)
      )
    ) {
      report(cx, "name" in node ? node.name : node, "A TypedDict can hold only annotated items");
    }
  }
}

const changes: Readonly<Record<ItemDifference, string>> = {
  type: "change its type",
  invariant: "change its type, as it is not read-only",
  "read-only": "become read-only",
  required: "stop being required",
  "not-required": "become required",
};

export function checkTypedDictClass(cx: Context, cls: ClassInfo): void {
  const node = cls.node as ClassNode;
  checkBody(cx, node.body.statements);
  cx.from(cx.scope.header, () => checkKeywords(cx, node, false));
  for (const field of annotatedFields(cls)) checkQualifiers(cx, annotationOf(field), field.name);
  for (const base of cls.header.bases) {
    if (isTypedDict(base)) checkAgainstBase(cx, cls, base);
    else if (base !== typedDictBase())
      report(cx, node.name, 'Every base of a TypedDict must be a TypedDict or "Generic"');
  }
}

function checkAgainstBase(cx: Context, cls: ClassInfo, base: Instance): void {
  const node = cls.node as ClassNode;
  const own = ownItems(cls);
  const inherited = typedDictItems(base);
  const extra = typedDictExtraItems(base);
  const baseName = `"${base.cls.name}"`;
  for (const [key, item] of typedDictItems(cls.ownInstance)) {
    const wanted = inherited.get(key) ?? extra;
    const difference = wanted && itemDifference(item, wanted, null);
    if (!difference) continue;
    const span = own.get(key)?.span ?? node.name;
    if (inherited.has(key)) report(cx, span, `Key "${key}" of ${baseName} cannot ${changes[difference]}`);
    else
      report(
        cx,
        span,
        wanted.type.kind === Kind.Never
          ? `${baseName} is closed, so key "${key}" cannot be added`
          : `Key "${key}" does not fit the extra items of ${baseName}`,
      );
  }
  if (extra === null) return;
  const ownExtra = ownExtraItems(cls);
  const closed = keywordArgument(node, "closed");
  if (closed !== null && booleanOf(closed) === false)
    report(cx, closed, `${baseName} limits its extra items, so a subclass cannot be open`);
  else if (ownExtra !== null && itemDifference(ownExtra, extra, null) !== null) {
    report(cx, ownExtra.span, `The extra items of ${baseName} can be narrowed only, and only if they are read-only`);
  }
}
