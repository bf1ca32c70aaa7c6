/** Errors in the definition of a TypedDict. */

import { forEachBranch } from "../../binding/static-conditions.ts";
import { typedDictBase } from "../../declarations/class-headers.ts";
import { annotatedFields } from "../../declarations/literal-arguments.ts";
import { Place } from "../../declarations/place.ts";
import { annotationOf, evaluateAnnotation } from "../../declarations/qualifiers.ts";
import { Problems } from "../../findings/problems/index.ts";
import { checkGivenName } from "../../members/made-members.ts";
import type { Annotation } from "../../program/annotation.ts";
import { Qualifier } from "../../program/annotation.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import { isTypedDict, typedDictExtraItems, typedDictItems } from "../../program/typed-dict-shapes.ts";
import { itemDifference } from "../../relations/typed-dicts.ts";
import { booleanOf, keywordArgument } from "../../syntax/tree/forms.ts";
import { type CallNode, type ClassNode, type Span, type Statement, Syntax } from "../../syntax/tree/tree.ts";
import type { ClassInfo } from "../../types/classes.ts";
import { type Instance, Kind } from "../../types/types.ts";
import { callEntries, classKeywords, ownExtraItems, ownItems } from "./items.ts";

function checkQualifiers(cx: Context, { qualifiers }: Annotation, span: Span): void {
  if (qualifiers & Qualifier.Required && qualifiers & Qualifier.NotRequired)
    cx.report(span, Problems.itemRequiredAndNot());
  if (qualifiers & (Qualifier.Final | Qualifier.ClassVar)) cx.report(span, Problems.itemFinalOrClassVariable());
}

function checkKeywords(cx: Context, node: Pick<CallNode, "args">, { allowsItems }: { allowsItems: boolean }): void {
  for (const { name, value } of node.args) {
    if (name === null) continue;
    if (name.id === "extra_items") {
      const { qualifiers } = evaluateAnnotation(cx, value, Place.FreeVariables);
      if (qualifiers & ~Qualifier.ReadOnly) cx.report(value, Problems.extraItemsQualified());
      if (keywordArgument(node, "closed") !== null) cx.report(name, Problems.closedWithExtraItems());
    } else if (!classKeywords.includes(name.id)) {
      if (!allowsItems) cx.report(name, Problems.typedDictUnknownKeyword(name.id));
    } else if (booleanOf(value) === undefined) cx.report(value, Problems.typedDictFlagNotBoolean(name.id));
  }
}

export function checkTypedDictCall(cx: Context, node: CallNode): void {
  const listing = node.args[1]?.name === null ? node.args[1].value : null;
  if (node.args[0]?.value.kind !== Syntax.String || node.args[2]?.name === null || node.args.length < 2) {
    cx.report(node, Problems.typedDictArity());
  } else if (listing !== null && listing.kind !== Syntax.Dict) cx.report(listing, Problems.itemsNotDisplay());
  for (const { key, value } of listing?.kind === Syntax.Dict ? listing.entries : []) {
    if (key?.kind !== Syntax.String) cx.report(key ?? value, Problems.definedKeyNotLiteral());
  }
  checkGivenName(cx, node, "TypedDict");
  checkKeywords(cx, node, { allowsItems: listing === null && cx.module.pythonVersion < 313 });
  for (const { value } of callEntries(node))
    checkQualifiers(cx, evaluateAnnotation(cx, value, Place.FreeVariables), value);
}

function checkBody(cx: Context, statements: readonly Statement[]): void {
  for (const node of statements) {
    if (node.kind === Syntax.If) forEachBranch(node, cx.scope, (block, isLive) => isLive && checkBody(cx, block));
    else if (node.kind === Syntax.AnnotatedAssign) {
      if (node.value !== null) cx.report(node.value, Problems.itemHasValue());
    } else if (
      node.kind !== Syntax.Pass &&
      !(
        node.kind === Syntax.ExpressionStatement &&
        (node.value.kind === Syntax.String || node.value.kind === Syntax.Constant)
      )
    ) {
      cx.report("name" in node ? node.name : node, Problems.typedDictHoldsOtherStatement());
    }
  }
}

export function checkTypedDictClass(cx: Context, cls: ClassInfo): void {
  const node = cls.node as ClassNode;
  checkBody(cx, node.body.statements);
  cx.from(cx.scope.header, () => checkKeywords(cx, node, { allowsItems: false }));
  for (const field of annotatedFields(cls)) checkQualifiers(cx, annotationOf(field), field.name);
  for (const base of cls.header.bases) {
    if (isTypedDict(base)) checkAgainstBase(cx, cls, base);
    else if (base !== typedDictBase()) cx.report(node.name, Problems.typedDictOrdinaryBase());
  }
}

function checkAgainstBase(cx: Context, cls: ClassInfo, base: Instance): void {
  const node = cls.node as ClassNode;
  const own = ownItems(cls);
  const inherited = typedDictItems(base);
  const extra = typedDictExtraItems(base);
  const baseName = base.cls.name;
  for (const [key, item] of typedDictItems(cls.ownInstance)) {
    const wanted = inherited.get(key) ?? extra;
    const difference = wanted && itemDifference(item, wanted, null);
    if (!difference) continue;
    const span = own.get(key)?.span ?? node.name;
    if (inherited.has(key)) cx.report(span, Problems.inheritedKeyChanged(key, baseName, difference));
    else {
      const problem = wanted.type.kind === Kind.Never ? Problems.keyAddedToClosed : Problems.keyOutsideExtraItems;
      cx.report(profile.places === "pyright" ? node.name : span, problem(key, baseName));
    }
  }
  if (extra === null) return;
  const ownExtra = ownExtraItems(cls);
  const closed = keywordArgument(node, "closed");
  if (closed !== null && booleanOf(closed) === false) cx.report(closed, Problems.typedDictReopened(baseName));
  else if (ownExtra !== null && itemDifference(ownExtra, extra, null) !== null) {
    cx.report(ownExtra.span, Problems.extraItemsChanged(baseName));
  }
}
