/** Whether a class is a dataclass, by decorator or through `dataclass_transform`, and with which options. */
import { Declaration, DeclarationKind, type Scope } from "../../binding/scopes.ts";
import { fullNameOf, type Meaning, meaningOf } from "../../inference/meanings.ts";
import { ProgramCache } from "../../inference/program-cache.ts";
import { keywordArgument } from "../../inference/type-variables.ts";
import { type CallNode, type Expression, Syntax } from "../../syntax/tree.ts";
import { ClassInfo } from "../../types/classes.ts";
import { Kind } from "../../types/types.ts";
import { booleanOf } from "../syntax.ts";

export interface DataclassOptions {
  readonly init: boolean;
  readonly eq: boolean;
  readonly order: boolean;
  readonly frozen: boolean;
  readonly keywordOnly: boolean;
  readonly slots: boolean;
  readonly unsafeHash: boolean;
  readonly matchArgs: boolean;
  /** The full names of the functions that describe a field. */
  readonly specifiers: readonly string[];
  readonly library: "dataclasses" | "attrs" | "other";
  /** In attrs' classic form only `attr.ib()` makes a field, and an annotation alone does not. */
  readonly needsSpecifier: boolean;
}

const standard: DataclassOptions = {
  init: true,
  eq: true,
  order: false,
  frozen: false,
  keywordOnly: false,
  slots: false,
  unsafeHash: false,
  matchArgs: true,
  specifiers: ["dataclasses.field"],
  library: "dataclasses",
  needsSpecifier: false,
};

const attrsSpecifiers = ["attr.attrib", "attr.ib", "attr.attr", "attr.field", "attrs.field"];

function attrsOptions(fullName: string): DataclassOptions | null {
  const [, module, name] = /^(attrs?)\.(?:_\w+\.)?(\w+)$/.exec(fullName) ?? [];
  const base: DataclassOptions = { ...standard, specifiers: attrsSpecifiers, library: "attrs" };
  if (module === undefined) return null;
  if (["attrs", "s", "attributes"].includes(name)) return { ...base, order: true, needsSpecifier: true };
  if (name === "dataclass") return { ...base, order: true };
  return ["define", "mutable", "frozen"].includes(name) ? { ...base, frozen: name === "frozen" } : null;
}

/** The defaults that `@dataclass_transform(...)` among these decorators sets. */
function transformIn(decorators: readonly Expression[], scope: Scope): DataclassOptions | null {
  for (const call of decorators) {
    if (call.kind !== Syntax.Call || fullNameOf(meaningOf(call.callee, scope)) !== "typing.dataclass_transform")
      continue;
    const flag = (name: string) => booleanOf(keywordArgument(call, name));
    const listed = keywordArgument(call, "field_specifiers");
    const specifiers =
      listed?.kind === Syntax.Tuple ? listed.items.map((item) => fullNameOf(meaningOf(item, scope, true))) : [];
    const [eq, order, frozen] = [
      flag("eq_default") ?? true,
      flag("order_default") ?? false,
      flag("frozen_default") ?? false,
    ];
    return {
      ...standard,
      eq,
      order,
      frozen,
      keywordOnly: flag("kw_only_default") ?? false,
      specifiers,
      library: "other",
    };
  }
  return null;
}

function optionsOfDecorator(meaning: Meaning, decorator: Expression): DataclassOptions | null {
  const fullName = fullNameOf(meaning);
  if (fullName === "dataclasses.dataclass") return standard;
  const isShorthand = decorator.kind === Syntax.Attribute && decorator.name.id === "dataclass";
  const attrs = attrsOptions(fullName);
  if (attrs !== null) return isShorthand ? { ...attrs, needsSpecifier: false } : attrs;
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

function withKeywords(defaults: DataclassOptions, node: Pick<CallNode, "args">): DataclassOptions {
  const flag = (name: string) => booleanOf(keywordArgument(node, name));
  const eq = flag("eq") ?? flag("cmp") ?? defaults.eq;
  return {
    ...defaults,
    init: flag("init") ?? defaults.init,
    eq,
    order: flag("order") ?? (defaults.order && (eq || defaults.library !== "attrs")),
    frozen: flag("frozen") ?? defaults.frozen,
    keywordOnly: flag("kw_only") ?? defaults.keywordOnly,
    slots: flag("slots") ?? defaults.slots,
    unsafeHash: flag("unsafe_hash") ?? flag("hash") ?? defaults.unsafeHash,
    matchArgs: flag("match_args") ?? defaults.matchArgs,
    needsSpecifier: flag("auto_attribs") === undefined ? defaults.needsSpecifier : !flag("auto_attribs"),
  };
}

const optionsByClass = new ProgramCache<ClassInfo, DataclassOptions | null>();

export function dataclassOptions(cls: ClassInfo): DataclassOptions | null {
  return optionsByClass.getOrCompute(cls, readOptions);
}

function readOptions(cls: ClassInfo): DataclassOptions | null {
  const { node, scope } = cls;
  if (node === null || scope === null) return null;
  for (const decorator of node.decorators) {
    const named = decorator.kind === Syntax.Call ? decorator.callee : decorator;
    const defaults = optionsOfDecorator(meaningOf(named, scope.header), named);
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
