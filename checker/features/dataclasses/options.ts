/** Whether a class is a dataclass, by decorator or through `dataclass_transform`, and with which options. */
import { Declaration, DeclarationKind, type Scope } from "../../binding/scopes.ts";
import { deferredMeaningOf, fullNameOf, type Meaning, meaningOf } from "../../declarations/meanings.ts";
import { Memo } from "../../program/memo.ts";
import type { DataclassOptions } from "../../program/record.ts";
import { features } from "../../program/wiring.ts";
import { booleanOf, keywordArgument } from "../../syntax/tree/forms.ts";
import { type CallNode, type Expression, Syntax } from "../../syntax/tree/tree.ts";
import { ClassInfo } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { Kind } from "../../types/types.ts";
import { standardOptions, transformConvention } from "./conventions.ts";

/** The defaults that `@dataclass_transform(...)` among these decorators sets. */
function transformIn(decorators: readonly Expression[], scope: Scope): DataclassOptions | null {
  for (const call of decorators) {
    if (call.kind !== Syntax.Call || fullNameOf(meaningOf(call.callee, scope)) !== Known.DataclassTransform) continue;
    const flag = (name: string) => booleanOf(keywordArgument(call, name));
    const listed = keywordArgument(call, "field_specifiers");
    const specifiers =
      listed?.kind === Syntax.Tuple ? listed.items.map((item) => fullNameOf(deferredMeaningOf(item, scope))) : [];
    const [eq, order, frozen] = [
      flag("eq_default") ?? true,
      flag("order_default") ?? false,
      flag("frozen_default") ?? false,
    ];
    return {
      ...standardOptions(),
      eq,
      order,
      frozen,
      keywordOnly: flag("kw_only_default") ?? false,
      specifiers,
      convention: transformConvention,
    };
  }
  return null;
}

function optionsOfDecorator(meaning: Meaning): DataclassOptions | null {
  if (fullNameOf(meaning) === Known.Dataclass) return standardOptions();
  if (!(meaning instanceof Declaration) || meaning.kind !== DeclarationKind.Function) return null;
  for (const { statement, scope } of meaning.symbol.declarations) {
    const options = statement?.kind === Syntax.Function ? transformIn(statement.decorators, scope) : null;
    if (options !== null) return options;
  }
  return null;
}

function transformOf({ node, scope }: ClassInfo): DataclassOptions | null {
  return node && scope && node.decorators.length > 0 ? transformIn(node.decorators, scope.header) : null;
}

/** A transform on a base class or on the metaclass applies to every class below it. */
function inheritedTransform(cls: ClassInfo): DataclassOptions | null {
  const { mro } = cls.header;
  const metaclasses = mro.flatMap(({ header }) =>
    header.metaclass?.kind === Kind.Instance ? [header.metaclass.cls] : [],
  );
  for (const carrier of [...mro.slice(1), ...metaclasses]) {
    const options = transformOf(carrier);
    if (options !== null) return options;
  }
  return null;
}

export function withKeywords(defaults: DataclassOptions, node: Pick<CallNode, "args">): DataclassOptions {
  const flag = (name: string) => booleanOf(keywordArgument(node, name));

  return {
    ...defaults,
    init: flag("init") ?? defaults.init,
    eq: flag("eq") ?? defaults.eq,
    order: flag("order") ?? defaults.order,
    frozen: flag("frozen") ?? defaults.frozen,
    keywordOnly: flag("kw_only") ?? defaults.keywordOnly,
    slots: flag("slots") ?? defaults.slots,
    unsafeHash: flag("unsafe_hash") ?? defaults.unsafeHash,
    matchArgs: flag("match_args") ?? defaults.matchArgs,
  };
}

const optionsByClass = new Memo<ClassInfo, DataclassOptions | null>();

export function dataclassOptions(cls: ClassInfo): DataclassOptions | null {
  return optionsByClass.getOrCompute(cls, features.recordOptions);
}

export function readDataclassOptions(cls: ClassInfo): DataclassOptions | null {
  const { node, scope } = cls;
  if (node === null || scope === null) return null;
  for (const decorator of node.decorators) {
    const named = decorator.kind === Syntax.Call ? decorator.callee : decorator;
    const defaults = optionsOfDecorator(meaningOf(named, scope.header));
    if (defaults !== null) return decorator.kind === Syntax.Call ? withKeywords(defaults, decorator) : defaults;
  }
  const inherited = cls.module.location.origin === "stdlib" ? null : inheritedTransform(cls);
  return inherited && withKeywords(inherited, node);
}

/** The class that brings in a transforming metaclass is neither frozen nor not. */
export function isTransformRoot({ node, scope }: ClassInfo): boolean {
  const named = node && keywordArgument(node, "metaclass");
  const metaclass = named && scope && meaningOf(named, scope.header);
  return metaclass instanceof ClassInfo && metaclass.header.mro.some((ancestor) => transformOf(ancestor) !== null);
}
