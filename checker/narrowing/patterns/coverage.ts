// Several cases can use a type up between them, though what each one leaves cannot be written as a type:
//
//     case []: ...                 case Light(on=True): ...
//     case [first, *rest]: ...     case Light(on=False): ...
//
// The patterns are rows of a table whose columns are parts of the subject. Taking the first column apart gives more.

import { argumentsAs } from "../../calls/iteration.ts";
import { readMember } from "../../members/attributes.ts";
import type { Context } from "../../program/context.ts";
import { textKey } from "../../program/references.ts";
import { isTypedDict, itemForKey } from "../../program/typed-dict-shapes.ts";
import { literalsOf } from "../../relations/assign.ts";
import { packOf, tupleAtLength } from "../../relations/tuples.ts";
import type { Pattern, SequencePattern } from "../../syntax/tree/tree.ts";
import { Syntax } from "../../syntax/tree/tree.ts";
import { repeatedTuple } from "../../types/construct.ts";
import { Known } from "../../types/known.ts";
import { asTuple, concrete, nominal, stringValue } from "../../types/nominal.ts";
import type { Type } from "../../types/types.ts";
import { Kind, type Tuple, unknownType } from "../../types/types.ts";
import { membersOf } from "../../types/unions.ts";
import { familyOf } from "../filters/equality.ts";
import { narrowMembers, partByKey } from "../filters/type-parts.ts";
import { fieldPatterns } from "./class-patterns.ts";
import { Matcher } from "./patterns.ts";

/** Null matches anything. */
type Row = readonly (Pattern | null)[];

/** Tables can multiply with each column. Past this many, the cases are not known to cover the type. */
const tableLimit = 2000;

/** What is left of a type once the members that some of the patterns are sure to match are taken out. */
export function uncovered(cx: Context, patterns: readonly Pattern[], type: Type): Type {
  const coverage = new Coverage(new Matcher(cx));
  const rows = patterns.map((pattern) => [pattern]);
  return cx.silently(() => narrowMembers(type, (member) => (coverage.covers(rows, [member]) ? null : member)));
}

export function takesApart(pattern: Pattern): boolean {
  return alternativesOf(pattern).some((one) => one !== null && one.kind !== Syntax.ValuePattern);
}

function alternativesOf(pattern: Pattern | null): (Pattern | null)[] {
  if (pattern?.kind === Syntax.OrPattern) return pattern.alternatives.flatMap(alternativesOf);
  if (pattern?.kind === Syntax.CapturePattern) return alternativesOf(pattern.pattern);
  return [pattern?.kind === Syntax.StarPattern ? null : pattern];
}

/** The patterns for the items of a sequence of some length. Null if it cannot match that length. */
function itemsAtLength({ items }: SequencePattern, length: number): Row | null {
  const star = items.findIndex(({ kind }) => kind === Syntax.StarPattern);
  if (star < 0) return items.length === length ? items : null;
  const skipped = length - items.length + 1;
  return skipped < 0
    ? null
    : [...items.slice(0, star), ...new Array<null>(skipped).fill(null), ...items.slice(star + 1)];
}

class Coverage {
  private tables = 0;

  constructor(private readonly matcher: Matcher) {}

  covers(rows: readonly Row[], columns: readonly Type[]): boolean {
    if (rows.some((row) => row.every((pattern) => pattern === null))) return true;
    if (rows.length === 0 || ++this.tables > tableLimit) return false;
    const [first, ...others] = columns;
    const plain = rows.flatMap(([head, ...tail]) => alternativesOf(head).map((one) => [one, ...tail]));
    if (plain.every(([head]) => head === null))
      return this.covers(
        plain.map((row) => row.slice(1)),
        others,
      );
    const parts = membersOf(concrete(first)).flatMap((member) => literalsOf(member) ?? member);
    return parts.every((part) => {
      const takesWhole = (head: Pattern | null) =>
        head === null || this.matcher.match(head, part).rest.kind === Kind.Never;
      const table = plain.map((row) => (takesWhole(row[0]) ? row.with(0, null) : row));
      const isBySequence = table.some(([head]) => head?.kind === Syntax.SequencePattern);
      return (isBySequence && this.coversLengths(table, part, others)) || this.coversFields(table, part, others);
    });
  }

  private coversLengths(rows: readonly Row[], type: Type, others: readonly Type[]): boolean {
    if (familyOf(type) !== undefined || !nominal(type)?.cls.derivesFromKnown(Known.Sequence)) return false;
    const tuple = asTuple(type) ?? repeatedTuple(argumentsAs(type, Known.Sequence)?.[0] ?? unknownType);
    if (packOf(tuple) !== null) return false;
    const coversItems = ({ items }: Tuple): boolean => {
      const table = rows.flatMap(([head, ...tail]) => {
        const own =
          head === null
            ? items.map(() => null)
            : head.kind === Syntax.SequencePattern
              ? itemsAtLength(head, items.length)
              : null;
        return own === null ? [] : [[...own, ...tail]];
      });
      return this.covers(table, [...items, ...others]);
    };
    if (tuple.variadic < 0) return coversItems(tuple);
    // Once the items before one star and after another cannot overlap, every longer sequence fares alike.
    const widest = Math.max(...rows.map(([head]) => (head?.kind === Syntax.SequencePattern ? head.items.length : 0)));
    for (let length = tuple.items.length - 1; length <= 2 * widest + tuple.items.length; length++) {
      if (!coversItems(tupleAtLength(tuple, length) as Tuple)) return false;
    }
    return true;
  }

  private coversFields(rows: readonly Row[], type: Type, others: readonly Type[]): boolean {
    const kept = rows.flatMap(([head, ...tail]) => {
      const fields = head === null ? new Map<string, Pattern>() : this.fieldsOf(head, type);
      return fields === null ? [] : [{ fields, tail }];
    });
    const keys = [...new Set(kept.flatMap(({ fields }) => [...fields.keys()]))];
    const table = kept.map(({ fields, tail }) => [...keys.map((key) => fields.get(key) ?? null), ...tail]);
    return this.covers(table, [...keys.map((key) => partByKey(type, key) as Type), ...others]);
  }

  /** By their keys among references. Null if the pattern may fail for another reason than one of these. */
  private fieldsOf(pattern: Pattern, type: Type): Map<string, Pattern> | null {
    if (pattern.kind === Syntax.ClassPattern) {
      const fields = fieldPatterns(this.matcher, pattern, type);
      return fields && [...fields.keys()].every((name) => readMember(type, name) !== null) ? fields : null;
    }
    if (pattern.kind !== Syntax.MappingPattern || !isTypedDict(type)) return null;
    const fields = new Map<string, Pattern>();
    for (const entry of pattern.entries) {
      const key = stringValue(this.matcher.valueOf(entry.key));
      if (key === null || !itemForKey(type, key)?.isRequired) return null;
      fields.set(textKey(key), entry.pattern);
    }
    return fields;
  }
}
