/** Types as run-time values: what `list[int]`, `int | None` or a type variable's name evaluates to. */

import { SourceModule } from "../binding/scopes.ts";
import { profile, program } from "../program/program.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { ClassFlag, ClassInfo } from "../types/classes.ts";
import { classObjectOf, formOf } from "../types/construct.ts";
import { Known } from "../types/known.ts";
import { classValue } from "../types/nominal.ts";
import { gradualCallable } from "../types/signatures.ts";
import { withDefaults } from "../types/substitute.ts";
import { anyType, ClassForm, Kind, type Type, TypeVar, unknownType } from "../types/types.ts";
import { isNone, unalias } from "../types/unions.ts";
import { stdInstance } from "../types/universe.ts";
import { Alias } from "./aliases.ts";
import { findStandardClass, type Meaning, meaningOf } from "./meanings.ts";
import { exportType } from "./symbols.ts";

const specialFormObject = () => stdInstance(Known.SpecialForm);

export function valueOfType(type: Type): Type {
  const plain = unalias(type);
  if (plain.kind === Kind.Any) return plain === anyType ? classObjectOf(plain, ClassForm.Exact) : unknownType;
  if (isNone(plain)) return plain;
  if (plain.kind === Kind.Instance || plain.kind === Kind.Tuple) return classObjectOf(plain, ClassForm.Exact);
  if (plain.kind === Kind.ClassObject) return classObjectOf(plain, ClassForm.Exact);
  const hasUnionClass = plain.kind === Kind.Union && program.settings.pythonVersion >= 310;
  return formOf(plain, hasUnionClass ? stdInstance(Known.UnionType) : specialFormObject());
}

/** Null for an ordinary variable or function, and for a form that has only its declared type. */
export function valueOfMeaning(meaning: Meaning): Type | null {
  if (meaning instanceof ClassInfo) {
    // A sentinel's name denotes a type, and is its only value.
    return meaning.node === null && meaning.has(ClassFlag.Singleton) ? meaning.ownInstance : classValue(meaning);
  }
  if (meaning instanceof SourceModule) return exportType(meaning);
  if (meaning instanceof TypeVar) {
    return formOf(meaning, classOfVariable(meaning).ownInstance);
  }
  if (meaning instanceof Alias) {
    const type = meaning.apply(withDefaults(meaning.typeParams, []));
    const { value, scope } = meaning;
    const isAnnotated = value.kind === Syntax.Subscript && meaningOf(value.object, scope) === "Annotated";
    if (isAnnotated && !meaning.isObject && !profile.annotatedValueIsItsType) return formOf(type, specialFormObject());
    return meaning.isObject ? formOf(type, stdInstance(Known.BackportedTypeAliasType)) : valueOfType(type);
  }
  if (meaning === "Any") return valueOfType(anyType);
  return meaning === "Callable" ? formOf(gradualCallable(unknownType), specialFormObject()) : null;
}

/** The type that a value spells, if it spells one. */
export function denotedType(value: Type): Type | null {
  if (value.kind === Kind.Form) return value.denoted;
  if (value.kind === Kind.ClassObject) return value.instance;
  return isNone(value) ? value : null;
}

function classOfVariable({ isParamSpec, isVariadic }: TypeVar): ClassInfo {
  const name = isParamSpec ? "ParamSpec" : isVariadic ? "TypeVarTuple" : "TypeVar";
  return findStandardClass(program.settings.pythonVersion >= 311 ? "typing" : "typing_extensions", name);
}
