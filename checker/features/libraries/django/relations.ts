/**
 * The reverse side of each relation. It lies in no file that the model imports:
 *
 *     class Book(Model):
 *         author = ForeignKey(Author, CASCADE)    # gives author.book_set, and Author.objects.filter(book=...)
 */

import type { SourceModule } from "../../../binding/scopes.ts";
import { stringOf } from "../../../declarations/literal-arguments.ts";
import { Memo } from "../../../program/memo.ts";
import type { ClassInfo } from "../../../types/classes.ts";
import { derivesFromNamed, isNoneConstant } from "../shared/library-names.ts";
import { appLabelOf, mayHaveUnseenRelations, modelModules, modelsIn } from "./apps.ts";
import { declaredClass, isDjangos, metaText, tablesOf } from "./classes.ts";
import type { ModelField, RelationKind } from "./fields.ts";
import { fieldsOf, optionOf, showsOptions, targetOf } from "./fields.ts";

export interface Reverse {
  readonly source: ClassInfo;
  /** Null for the link from a model to the one that it derives from. */
  readonly field: ModelField | null;
  readonly kind: RelationKind;
  /** Each is null where the source does not show it. */
  readonly accessor: string | null;
  readonly queryName: string | null;
}

/** The stubs leave out the names that Django gives these. */
const NAMES_OF_PERMISSIONS = { accessor: "user_set", queryName: "user" };

function reverseOf(source: ClassInfo, field: ModelField, kind: RelationKind): Reverse {
  if (field.owner.fullName === "django.contrib.auth.models.PermissionsMixin")
    return { source, field, kind, ...NAMES_OF_PERMISSIONS };
  const modelName = source.name.toLowerCase();
  const stated = (option: string, otherwise: string | null): string | null => {
    const node = optionOf(field, option);
    const text = node === null || isNoneConstant(node) ? otherwise : stringOf(node, field.declaration.scope);
    if (!text?.includes("%")) return text;
    return text
      .replace(/%\((?:class|model_name)\)s/g, modelName)
      .replaceAll("%(app_label)s", appLabelOf(source).toLowerCase());
  };
  const shared = metaText(source, "default_related_name");
  const isShown = showsOptions(field) || isDjangos(field.owner);
  const accessor = stated("related_name", shared ?? (kind === "one-to-one" ? modelName : `${modelName}_set`));
  const queryName = stated("related_query_name", stated("related_name", shared ?? modelName));
  const isNamed =
    isShown || optionOf(field, "related_name") !== null || field.call?.args.every(({ stars }) => stars === 0);
  return isNamed
    ? { source, field, kind, accessor, queryName }
    : { source, field, kind, accessor: null, queryName: null };
}

function isGenericRelation({ cls }: ModelField): boolean {
  return derivesFromNamed(cls, "django.db.models.fields.related.ForeignObject");
}

function reversesFrom(source: ClassInfo): Reverse[] {
  const [table, parent] = tablesOf(source);
  if (table !== source) return [];
  const name = source.name.toLowerCase();
  const link: Reverse[] = parent ? [{ source, field: null, kind: "one-to-one", accessor: name, queryName: name }] : [];
  const own = [...fieldsOf(source).values()].filter(({ owner }) => !parent?.derivesFrom(owner));
  return [
    ...own.flatMap((field) =>
      field.relation || isGenericRelation(field) ? reverseOf(source, field, field.relation ?? "many-to-one") : [],
    ),
    ...link,
  ];
}

const reversesByModule = new Memo<SourceModule, readonly Reverse[]>();

function reversesIn(module: SourceModule): readonly Reverse[] {
  return reversesByModule.getOrCompute(module, () => modelsIn(module).flatMap(reversesFrom));
}

const installedReverses = new Memo<null, readonly Reverse[]>();

function leadsTo({ source, field }: Reverse, model: ClassInfo): boolean | null {
  if (field === null) return tablesOf(source).slice(1).includes(tablesOf(model)[0]);
  const target = targetOf(field, source);
  return target && tablesOf(model).includes(tablesOf(target)[0]);
}

/** `"unknown"` where some relation, whose target or name cannot be read, may be the one. */
export function findReverse(
  model: ClassInfo,
  part: "accessor" | "queryName",
  name: string,
): Reverse | "unknown" | null {
  const installed = installedReverses.getOrCompute(null, () => modelModules().flatMap(reversesIn));
  const all = [...reversesIn(declaredClass(model).module), ...installed];
  const named = all.filter((reverse) => reverse[part] === name);
  const found = named.find((reverse) => leadsTo(reverse, model));
  if (found !== undefined) return found;
  const mayExist =
    named.some((reverse) => leadsTo(reverse, model) === null) ||
    all.some((reverse) => reverse[part] === null && leadsTo(reverse, model));
  const mayBeUnseen = (part === "queryName" || name.endsWith("_set")) && mayHaveUnseenRelations(declaredClass(model));
  return mayExist || mayBeUnseen ? "unknown" : null;
}
