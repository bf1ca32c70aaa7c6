/** A *path* such as `author__name__icontains` follows relations to a column, and may end in lookups. */

import { nearestName } from "../../../findings/values/nearest-name.ts";
import { findMember } from "../../../members/members.ts";
import type { ClassInfo } from "../../../types/classes.ts";
import { Known } from "../../../types/known.ts";
import type { Type } from "../../../types/types.ts";
import { anyType, Kind } from "../../../types/types.ts";
import { union, withoutNone } from "../../../types/unions.ts";
import { boolType, stdInstance, strType } from "../../../types/universe.ts";
import { additionsOf } from "./annotations.ts";
import { Role, roleOf, stance } from "./classes.ts";
import type { Column } from "./columns.ts";
import { columnOf, orNone } from "./columns.ts";
import { intKeyTypes } from "./field-types.ts";
import { fieldsOf } from "./fields.ts";

const TEXT_LOOKUPS = [
  "iexact",
  "contains",
  "icontains",
  "startswith",
  "istartswith",
  "endswith",
  "iendswith",
  "regex",
  "iregex",
];
const ORDER_LOOKUPS = ["gt", "gte", "lt", "lte"];
const DATE_PARTS = [
  "year",
  "iso_year",
  "quarter",
  "month",
  "week",
  "week_day",
  "iso_week_day",
  "day",
  "hour",
  "minute",
  "second",
];
const LOOKUPS = ["exact", "in", "range", "isnull", "date", "time", ...ORDER_LOOKUPS, ...TEXT_LOOKUPS, ...DATE_PARTS];

export interface Reached {
  readonly column: Column;
  readonly lookups: readonly string[];
}

export interface DeadEnd {
  readonly model: ClassInfo;
  readonly missing: string;
  /** It is the path's first name, which an annotation may have added. */
  readonly isFirst: boolean;
}

export function followPath(start: ClassInfo, path: string): Reached | DeadEnd {
  const names = path.split("__");
  // An aggregate's default name holds the separator itself.
  const alias = [...(additionsOf(start)?.keys() ?? [])].find((name) => `${path}__`.startsWith(`${name}__`));
  let column = columnOf(start, alias ?? names[0]);
  if (column === null) return { model: start, missing: names[0], isFirst: true };
  let index = 1;
  for (; index < names.length && column.relation !== null; index++) {
    const next = columnOf(column.relation.target, names[index]);
    if (next === null && LOOKUPS.includes(names[index])) break;
    if (next === null) return { model: column.relation.target, missing: names[index], isFirst: false };
    column = next;
  }
  return { column, lookups: names.slice(index) };
}

/** Anyone may register a lookup, so only a near miss of one of Django's is taken for a mistake. */
export function misspeltLookup({ column, lookups }: Reached): { written: string; meant: string } | null {
  const written = column.isOpen ? undefined : lookups.find((name) => !LOOKUPS.includes(name));
  const meant = written && nearestName(written, LOOKUPS);
  // `nexact` and `notin` are the usual names for the opposites.
  return written && meant && !/^n/.test(written) ? { written, meant } : null;
}

/** What a lookup compares its column with. Null where anything may do. */
export function lookupType({ column, lookups }: Reached): Type | null {
  const [lookup = "exact"] = lookups;
  if (lookups.at(-1) === "isnull") return boolType();
  if (lookups.length > 1 || (column.isOpen && lookup !== "in")) return null;
  const isOwn = stance() === "own";
  const { compared, isNullable } = column;
  if (lookup === "exact") return isOwn || isNullable ? orNone(compared) : compared;
  if (lookup === "in") return stdInstance(Known.Iterable, isOwn && !column.isOpen ? orNone(compared) : anyType);
  if (TEXT_LOOKUPS.includes(lookup))
    return isOwn
      ? lookup === "iexact"
        ? null
        : union(strType(), withoutNone(compared))
      : lookup === "iexact"
        ? null
        : strType();
  if (!isOwn) return null;
  if (DATE_PARTS.includes(lookup)) return intKeyTypes().compared;
  if (lookup === "range") return stdInstance(Known.Iterable, anyType);
  // None is refused at run time, but is usually ruled out in ways that a type does not show.
  return ORDER_LOOKUPS.includes(lookup) ? orNone(compared) : null;
}

/** An expression or a subquery stands for a value of any type. */
export function isQueryExpression(type: Type): boolean {
  const cls = type.kind === Kind.Instance ? type.cls : null;
  return cls !== null && (roleOf(cls) === Role.Manager || findMember(cls, "resolve_expression") !== null);
}

export function namesOfColumns(model: ClassInfo): string[] {
  return [...fieldsOf(model).keys(), ...(additionsOf(model)?.keys() ?? [])];
}
