/** A model's fields, with what `Field(...)` says of them as a value or inside `Annotated`. */

import type { Scope } from "../../../binding/scopes.ts";
import { Alias } from "../../../declarations/aliases.ts";
import { stringOf } from "../../../declarations/literal-arguments.ts";
import { deferredMeaningOf, fullNameOf, meaningOf, unquote } from "../../../declarations/meanings.ts";
import { Memo } from "../../../program/memo.ts";
import { argumentAt, booleanOf, isEllipsis, keywordArgument, subscriptItems } from "../../../syntax/tree/forms.ts";
import type { CallNode, Expression } from "../../../syntax/tree/tree.ts";
import { Syntax } from "../../../syntax/tree/tree.ts";
import type { ClassInfo } from "../../../types/classes.ts";
import type { Field } from "../../dataclasses/fields.ts";
import { allFields } from "../../dataclasses/fields.ts";
import { headOf, isNoneConstant } from "../shared/library-names.ts";
import type { Stated } from "./config.ts";
import { isLibraryModel, type ModelConfig, pydanticSettings } from "./config.ts";

const FIELD_FUNCTIONS = ["pydantic.fields.Field", "sqlmodel.main.Field"];
const RELATIONSHIP = "sqlmodel.main.Relationship";
export const SPECIFIERS = [...FIELD_FUNCTIONS, "pydantic.fields.PrivateAttr", RELATIONSHIP];

/** What stands in each `Annotated` of an annotation, through aliases. With `isDeep`, in its type arguments too. */
function metadataIn(annotation: Expression, scope: Scope, reach: { isDeep: boolean; visited: Set<Alias> }): Stated[] {
  const node = unquote(annotation, scope) ?? annotation;
  const inside = (part: Expression) => metadataIn(part, scope, reach);
  if (node.kind === Syntax.Binary) return reach.isDeep ? [node.left, node.right].flatMap(inside) : [];
  const head = deferredMeaningOf(node.kind === Syntax.Subscript ? node.object : node, scope);
  const items = node.kind === Syntax.Subscript ? subscriptItems(node.index) : [];
  if (head === "Annotated" && items.length > 0)
    return [...inside(items[0]), ...items.slice(1).map((item) => ({ node: item, scope }))];
  const nested = reach.isDeep && head !== "Literal" ? items.flatMap(inside) : [];
  if (!(head instanceof Alias) || reach.visited.has(head)) return nested;
  reach.visited.add(head);
  return [...metadataIn(head.value, head.scope, reach), ...nested];
}

export class PydanticField {
  readonly name: string;
  /** The calls of `Field` that describe it. Later ones win. */
  private readonly descriptions: readonly Stated[];

  constructor(readonly field: Field) {
    const { name, scope } = field.declaration;
    this.name = name.id;
    const stated = [
      ...this.metadata({ isDeep: false }),
      ...(field.specifier ? [{ node: field.specifier, scope }] : []),
    ];
    this.descriptions = stated.filter(
      (it) => it.node.kind === Syntax.Call && FIELD_FUNCTIONS.includes(fullNameOf(headOf(it.node, it.scope))),
    );
  }

  metadata({ isDeep }: { isDeep: boolean }): Stated[] {
    const { annotation, scope } = this.field.declaration;
    return annotation === null ? [] : metadataIn(annotation, scope, { isDeep, visited: new Set() });
  }

  option(name: string): Stated | null {
    for (const { node, scope } of this.descriptions.toReversed()) {
      const call = node as CallNode;
      const value = name === "default" ? argumentAt(call, 0, name) : keywordArgument(call, name);
      if (value !== null) return { node: value, scope };
    }
    return null;
  }

  flag(name: string): boolean | undefined {
    return booleanOf(this.option(name)?.node ?? null);
  }

  get isRelationship(): boolean {
    const { specifier, declaration } = this.field;
    return specifier !== null && fullNameOf(headOf(specifier, declaration.scope)) === RELATIONSHIP;
  }

  /** `...` stands for no default. */
  get hasDefault(): boolean {
    const { specifier, declaration } = this.field;
    const value = (specifier === null ? declaration.value : null) ?? this.option("default")?.node;
    const isUnpacked = specifier?.args.some(({ stars }) => stars > 0) ?? false;
    return (
      (value !== undefined && !isEllipsis(value)) ||
      this.option("default_factory") !== null ||
      this.isRelationship ||
      isUnpacked
    );
  }

  /** The keywords that stand for it in place of its name. Empty if none is stated, and null if they cannot be read. */
  get aliases(): string[] | null {
    const stated = this.option("validation_alias") ?? this.option("alias");
    if (stated === null || isNoneConstant(stated.node)) return [];
    const { node, scope } = stated;
    const isChoice = node.kind === Syntax.Call && fullNameOf(headOf(node, scope)) === "pydantic.aliases.AliasChoices";
    const names = (isChoice ? node.args.map(({ value }) => value) : [node]).map((choice) => stringOf(choice, scope));
    return names.every((name) => name !== null) ? names : null;
  }
}

const fieldLists = new Memo<ClassInfo, readonly PydanticField[]>();

export function pydanticFields(model: ClassInfo): readonly PydanticField[] {
  return fieldLists.getOrCompute(model, () =>
    allFields(model)
      .filter(({ owner }) => !isLibraryModel(owner))
      .map((field) => new PydanticField(field)),
  );
}

function toPascal(name: string): string {
  const titled = name.replace(/[A-Za-z]+/g, (word) => word[0].toUpperCase() + word.slice(1).toLowerCase());
  return titled.replace(/(?<=[0-9A-Za-z])_(?=[0-9A-Z])/g, "");
}

function toCamel(name: string): string {
  const isCamel = /^[a-z]+[A-Za-z0-9]*$/.test(name) && !/\d[a-z]/.test(name);
  return isCamel ? name : toPascal(name).replace(/^_*[A-Z]/, (start) => start.toLowerCase());
}

const GENERATORS = new Map([
  ["pydantic.alias_generators.to_camel", toCamel],
  ["pydantic.alias_generators.to_pascal", toPascal],
]);

/** What a model's `alias_generator` makes of a name. Empty if it has none, and null if that cannot be known. */
export function generatedAliases(config: ModelConfig, name: string): string[] | null {
  let stated = config.options.get("alias_generator");
  if (
    stated?.node.kind === Syntax.Call &&
    fullNameOf(headOf(stated.node, stated.scope)) === "pydantic.aliases.AliasGenerator"
  ) {
    const node = keywordArgument(stated.node, "validation_alias") ?? argumentAt(stated.node, 0, "alias");
    stated = node ? { node, scope: stated.scope } : undefined;
  }
  if (stated === undefined || isNoneConstant(stated.node)) return [];
  const generate = GENERATORS.get(fullNameOf(meaningOf(stated.node, stated.scope)));
  return generate && pydanticSettings().stance !== "plugin" ? [generate(name)] : null;
}
