/** Which classes are pydantic's models, and the configuration that each states or inherits. */

import { Declaration, type Scope } from "../../../binding/scopes.ts";
import { stringOf } from "../../../declarations/literal-arguments.ts";
import { Memo } from "../../../program/memo.ts";
import { program } from "../../../program/program.ts";
import type { PydanticSettings } from "../../../settings/values/libraries.ts";
import { booleanOf, spokenName } from "../../../syntax/tree/forms.ts";
import type { Expression } from "../../../syntax/tree/tree.ts";
import { Syntax } from "../../../syntax/tree/tree.ts";
import { ClassInfo } from "../../../types/classes.ts";
import { derivesFromNamed, headOf, innerClass, valueIn } from "../shared/library-names.ts";

const BASE_MODEL = "pydantic.main.BaseModel";
export const ROOT_MODEL = "pydantic.root_model.RootModel";
export const BASE_SETTINGS = "pydantic_settings.main.BaseSettings";
export const SQL_MODEL = "sqlmodel.main.SQLModel";

const LIBRARY_CLASSES = [BASE_MODEL, ROOT_MODEL, BASE_SETTINGS, SQL_MODEL];

const verdicts = new Memo<ClassInfo, boolean>();

export function isLibraryModel(cls: ClassInfo): boolean {
  return LIBRARY_CLASSES.includes(cls.fullName);
}

function derivesFromBaseModel(cls: ClassInfo): boolean {
  const base = cls.header.mro.find(({ fullName }) => fullName === BASE_MODEL);
  // pydantic 1 has the same name, and is left to its `dataclass_transform`.
  return cls.scope !== null && !!base?.scope?.symbols.has("model_config") && !isLibraryModel(cls);
}

export function isPydanticModel(cls: ClassInfo): boolean {
  return cls.module.location.origin !== "stdlib" && verdicts.getOrCompute(cls, derivesFromBaseModel);
}

export function pydanticSettings(): PydanticSettings {
  return program.settings.libraries.pydantic;
}

/** An expression, with the scope that gives its names their meaning. */
export interface Stated {
  readonly node: Expression;
  readonly scope: Scope;
}

export class ModelConfig {
  readonly options = new Map<string, Stated>();
  /** False where some of it is computed. */
  isKnown = true;

  flag(name: string): boolean | undefined {
    return booleanOf(this.options.get(name)?.node ?? null);
  }

  text(name: string): string | null {
    const stated = this.options.get(name);
    // `Extra.forbid` is the older spelling of "forbid".
    return stated ? (stringOf(stated.node, stated.scope) ?? spokenName(stated.node)) : null;
  }

  addClass(cls: ClassInfo): void {
    const { node, scope } = cls;
    if (node === null || scope === null) return;
    for (const inner of innerClass(cls, "Config")?.header.mro.toReversed() ?? []) {
      for (const name of inner.scope?.symbols.keys() ?? []) {
        const value = valueIn(inner, name);
        if (value !== null) this.options.set(name, { node: value, scope: inner.scope as Scope });
        else if (name === "alias_generator") this.isKnown = false;
      }
    }
    const value = valueIn(cls, "model_config");
    if (value !== null) this.addMapping(value, scope, []);
    for (const { name, value } of node.args)
      if (name !== null) this.options.set(name.id, { node: value, scope: scope.header });
  }

  /** `ConfigDict(...)`, a display, a constant that holds either, or `a | b`. */
  private addMapping(node: Expression, scope: Scope, visited: readonly Declaration[]): void {
    const add = (key: string | null, value: Expression) =>
      key === null ? this.addMapping(value, scope, visited) : void this.options.set(key, { node: value, scope });
    const meaning = headOf(node, scope);
    if (node.kind === Syntax.Dict)
      for (const { key, value } of node.entries) add(key && (stringOf(key, scope) ?? ""), value);
    else if (node.kind === Syntax.Binary) for (const side of [node.left, node.right]) add(null, side);
    else if (node.kind === Syntax.Call && meaning instanceof ClassInfo)
      for (const { name, value } of node.args) add(name?.id ?? null, value);
    else if (
      node.kind !== Syntax.Call &&
      meaning instanceof Declaration &&
      meaning.value !== null &&
      !visited.includes(meaning)
    ) {
      this.addMapping(meaning.value, meaning.scope, [...visited, meaning]);
    } else this.isKnown = false;
  }
}

const configs = new Memo<ClassInfo, ModelConfig>();

export function configOf(model: ClassInfo): ModelConfig {
  return configs.getOrCompute(model, () => {
    const config = new ModelConfig();
    for (const ancestor of model.header.mro.toReversed()) if (isPydanticModel(ancestor)) config.addClass(ancestor);
    return config;
  });
}

export function isTable(model: ClassInfo): boolean {
  return derivesFromNamed(model, SQL_MODEL) && configOf(model).flag("table") === true;
}
