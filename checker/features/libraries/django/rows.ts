/** The rows of `values` and `values_list`. A row of `values` is a `dict` whose keys are known. */

import { synthesizeClass } from "../../../declarations/class-headers.ts";
import { Problems } from "../../../findings/problems/index.ts";
import { madeMembers } from "../../../members/made-members.ts";
import type { ItemAccess } from "../../../program/feature.ts";
import { Memo, PartMemo } from "../../../program/memo.ts";
import { isTypedDict, typedDictItems } from "../../../program/typed-dict-shapes.ts";
import { isAssignable } from "../../../relations/assign.ts";
import { booleanOf, keywordArgument } from "../../../syntax/tree/forms.ts";
import type { CallNode } from "../../../syntax/tree/tree.ts";
import { Syntax } from "../../../syntax/tree/tree.ts";
import type { ClassInfo } from "../../../types/classes.ts";
import { tupleOf } from "../../../types/construct.ts";
import { Known } from "../../../types/known.ts";
import { stringValue } from "../../../types/nominal.ts";
import type { Type } from "../../../types/types.ts";
import { anyType, type Instance, Kind, unknownType } from "../../../types/types.ts";
import { mapUnion } from "../../../types/unions.ts";
import { stdInstance, strType } from "../../../types/universe.ts";
import { managedMember, positionalArguments } from "../shared/library-names.ts";
import { additionsOf, isAddedIn, keyOfAdditions } from "./annotations.ts";
import { declaredClass, stance, tablesOf } from "./classes.ts";
import { hasUsualKey, keyField, orNone } from "./columns.ts";
import { fieldsOf, hasHiddenFields } from "./fields.ts";
import { followPath } from "./lookups.ts";

type Cells = ReadonlyMap<string, Type>;

const cellsByClass = new Memo<ClassInfo, Cells>();
const rowClasses = new PartMemo<ClassInfo, string, ClassInfo>();

export function cellsOf(type: Type | undefined): Cells | undefined {
  return type?.kind === Kind.Instance && type.cls.node === null ? cellsByClass.get(type.cls) : undefined;
}

export function dictionaryRow(model: ClassInfo, cells: Cells): Type {
  const plain = declaredClass(model);
  const cls = rowClasses.getOrCompute(plain, keyOfAdditions(cells), () => {
    const bases = [stdInstance(Known.Dict, strType(), anyType)];
    const made = synthesizeClass(`<dict of ${[...cells.keys()].sort().join(", ")}>`, plain.module, () => ({
      bases,
      flags: 0,
    }));
    cellsByClass.set(made, cells);
    return made;
  });
  return cls.ownInstance;
}

function namedRow(model: ClassInfo, cells: Cells): Type {
  const plain = declaredClass(model);
  const cls = rowClasses.getOrCompute(plain, `${[...cells.keys()]} ${keyOfAdditions(cells)}`, () => {
    const made = synthesizeClass("Row", plain.module, () => ({ bases: [tupleOf([...cells.values()])], flags: 0 }));
    madeMembers.set(made, (name) => {
      const type = cells.get(name) ?? (["_asdict", "_replace", "_fields"].includes(name) ? anyType : null);
      return type && managedMember(made, name, type);
    });
    return made;
  });
  return cls.ownInstance;
}

/** Whether an earlier call of the chain has a condition on a column, as `exclude(size=None)` has. */
function isConstrained({ callee }: CallNode, path: string): boolean {
  if (callee.kind !== Syntax.Attribute || callee.object.kind !== Syntax.Call) return false;
  const stem = path.replace(/_id$/, "");
  return callee.object.args.some(({ name }) => name?.id.startsWith(stem)) || isConstrained(callee.object, path);
}

function cellType(model: ClassInfo, path: string, node: CallNode): Type {
  const end = followPath(model, path);
  if (!("column" in end) || end.lookups.length > 0) return unknownType;
  const { read, isNullable, relation } = end.column;
  const mayBeNone = isNullable && (stance() === "own" ? !isConstrained(node, path) : relation === null);
  return mayBeNone ? orNone(read) : read;
}

function everyPath(model: ClassInfo): string[] | null {
  const additions = additionsOf(model);
  const isPlain = additions !== null && tablesOf(model).length === 1 && !hasHiddenFields(model);
  if (!isPlain || (!keyField(model) && !hasUsualKey(model))) return null;
  const stored = [...fieldsOf(model).values()].filter(({ relation }) => relation !== "many-to-many");
  const names = stored.map(({ name, relation }) => (relation ? `${name}_id` : name));
  return [...(keyField(model) ? [] : ["id"]), ...names, ...additions.keys()];
}

/** Null where the arguments do not show them. */
function selectedCells(model: ClassInfo, node: CallNode): Cells | null {
  const given = positionalArguments(node);
  const paths = given.flatMap((argument) => (argument.kind === Syntax.String ? argument.value : []));
  if (new Set(paths).size < given.length || node.args.some(({ stars }) => stars > 0)) return null;
  const selected = given.length === 0 ? everyPath(model) : paths;
  return selected && new Map(selected.map((path) => [path, cellType(model, path, node)]));
}

export function valuesRow(model: ClassInfo, node: CallNode): Type | null {
  const cells = selectedCells(model, node);
  const computed = node.args.flatMap(({ name }): [string, Type][] => (name ? [[name.id, anyType]] : []));
  const hasOnlyComputed = computed.length > 0 && computed.length === node.args.length;
  return cells && dictionaryRow(model, new Map([...(hasOnlyComputed ? [] : cells), ...computed]));
}

export function valuesListRow(model: ClassInfo, node: CallNode): Type | null {
  const [isFlat, isNamed] = ["flat", "named"].map((option) => {
    const given = keywordArgument(node, option);
    return given === null ? false : booleanOf(given);
  });
  const cells = selectedCells(model, node);
  if (cells === null || isFlat === undefined || isNamed === undefined) return null;
  if (isFlat) return [...cells.values()][0] ?? null;
  // Without names, the order is that in which the fields were made, which the source does not always show.
  if (positionalArguments(node).length === 0) return null;
  return isNamed ? namedRow(model, cells) : tupleOf([...cells.values()]);
}

export function rowAccess(row: Instance, cells: Cells): ItemAccess {
  return {
    read(cx, node, keys) {
      return mapUnion(keys, (key) => {
        const name = stringValue(key);
        const type = name === null ? anyType : cells.get(name);
        if (type !== undefined || name === null) return type ?? anyType;
        const isAdded = isAddedIn(cx.module, name) || isAddedIn(cx.module, `[${name}]`);
        if (!isAdded) cx.report(node.index, Problems.unknownKeyRead(row.cls.name, name));
        return unknownType;
      });
    },
    expected: () => null,
    write: (_cx, _node, _key, value) => value,
    delete() {},
  };
}

/** A row fits a TypedDict that asks for its cells, and the place of another row. */
export function rowFits(source: Instance, target: Instance): boolean {
  if (cellsOf(target) !== undefined) return isAssignable(source, target.cls.header.bases[0]);
  const cells = cellsOf(source);
  if (cells === undefined || !isTypedDict(target)) return false;
  return [...typedDictItems(target)].every(([name, item]) => {
    const cell = cells.get(name);
    return cell === undefined ? !item.isRequired : isAssignable(cell, item.type);
  });
}
