/** The keywords of a `class` statement: `metaclass`, and those that go to `__init_subclass__`. */

import { collectArguments, reportArguments } from "../../calls/arguments.ts";
import { callType } from "../../calls/calls.ts";
import { Alias } from "../../declarations/aliases.ts";
import { evaluateBase } from "../../declarations/class-headers.ts";
import { meaningOf } from "../../declarations/meanings.ts";
import { infer } from "../../expressions/expressions.ts";
import { dataclassOptions } from "../../features/dataclasses/options.ts";
import { Problems } from "../../findings/problems/index.ts";
import { readOnClass } from "../../members/attributes.ts";
import { findMember, ownMember } from "../../members/members.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import { keywordArgument } from "../../syntax/tree/forms.ts";
import { type ClassNode, type Expression, Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { Kind, Trait, type Type } from "../../types/types.ts";

export function checkClassKeywords(cx: Context, cls: ClassInfo, node: ClassNode): void {
  const metaclass = keywordArgument(node, "metaclass");
  if (metaclass !== null) checkMetaclass(cx, metaclass);
  if (metaclass !== null || cls.header.bases.length > 1) checkMetaclassConflict(cx, cls, node, metaclass);
  // A TypedDict's keywords are its own, and one of them is a type.
  if (cls.has(ClassFlag.TypedDict)) return;
  for (const { stars, value } of node.args) if (stars === 1) infer(cx, value);
  const keywords = node.args.filter(({ name, stars }) => stars === 2 || (name !== null && name.id !== "metaclass"));
  const hook = subclassHook(cls, keywords.length > 0);
  if (hook === null) {
    for (const { value } of keywords) infer(cx, value);
    return;
  }
  const args = collectArguments(cx, keywords);
  callType({ cx, node: node.name, args, hint: null }, hook);
  reportArguments(cx, args);
}

/** The `__init_subclass__` that receives the keywords, unless something may take them first. */
function subclassHook(cls: ClassInfo, hasKeywords: boolean): Type | null {
  const { mro, metaclass } = cls.header;
  const owner = mro.find((ancestor) => ancestor !== cls && ancestor.scope?.symbols.has("__init_subclass__"));
  const hook = owner ? ownMember(owner, "__init_subclass__") : null;
  if (hook === null || cls.has(ClassFlag.UnknownBase)) return null;
  if (hook.owner.known === Known.Object && (!hasKeywords || dataclassOptions(cls) !== null)) return null;
  if (metaclass !== null) {
    const maker = metaclass.kind === Kind.Instance ? findMember(metaclass.cls, "__new__")?.owner.fullName : null;
    if ((maker !== Known.Type && maker !== Known.ABCMeta) || !profile.checksKeywordsUnderMetaclass) return null;
  }
  return readOnClass(hook, cls.ownInstance, cls.ownInstance, { isBare: false });
}

function checkMetaclass(cx: Context, node: Expression): void {
  const type = evaluateBase(cx, node);
  const meaning = meaningOf(node, cx.scope);
  const isGeneric =
    meaning instanceof Alias
      ? meaning.typeParams.length > 0
      : node.kind === Syntax.Subscript && type !== null && (type.traits & Trait.TypeVars) !== 0;
  if (isGeneric) cx.report(node, Problems.genericMetaclass());
  else if (type?.kind === Kind.Instance && !type.cls.has(ClassFlag.Metaclass | ClassFlag.UnknownBase)) {
    cx.report(node, Problems.metaclassNotType(type.cls.name));
  }
}

/** Python takes the metaclasses in order, and each must be an ancestor or a descendant of the best so far. */
function checkMetaclassConflict(cx: Context, cls: ClassInfo, node: ClassNode, written: Expression | null): void {
  const own = written && cx.silently(() => evaluateBase(cx, written));
  // Stubs give classes abstract bases, and so a metaclass, that they lack at run time.
  const inherited = cls.header.bases.map(({ cls: base }) => (hasOnlyStubAbcMeta(base) ? null : base.header.metaclass));
  let best: ClassInfo | null = null;
  for (const metaclass of [own, ...inherited]) {
    if (metaclass === null) continue;
    if (metaclass.kind !== Kind.Instance || metaclass.cls.has(ClassFlag.UnknownBase)) return;
    if (best === null || metaclass.cls.derivesFrom(best)) best = metaclass.cls;
    else if (!best.derivesFrom(metaclass.cls)) {
      cx.report(node.name, Problems.metaclassConflict(best.name, metaclass.cls.name));
      return;
    }
  }
}

function hasOnlyStubAbcMeta(cls: ClassInfo): boolean {
  const { metaclass, mro } = cls.header;
  if (metaclass?.kind !== Kind.Instance || metaclass.cls.known !== Known.ABCMeta) return false;
  const bringsIt = ({ node, module, fullName }: ClassInfo) =>
    fullName === Known.ABC || (!module.isStub && node !== null && keywordArgument(node, "metaclass") !== null);
  return !mro.some(bringsIt);
}
