/** Interning constructors. Nothing else creates these types. */
import type { ClassInfo } from "./classes.ts";
import {
  type AliasDefinition,
  AliasRef,
  ClassForm,
  ClassObject,
  Form,
  Guard,
  Instance,
  Kind,
  Literal,
  type LiteralValue,
  Tuple,
  type Type,
  Union,
} from "./types.ts";
import { mapUnion, unionOf } from "./unions.ts";
import { boolType, intType, strType, universe } from "./universe.ts";

const noTypes: readonly Type[] = [];

function bucketFor(seed: number, parts: readonly Type[]): Type[] {
  let hash = seed;
  for (let index = 0; index < parts.length; index++) hash = (Math.imul(hash, 92821) + parts[index].id) | 0;
  // Small integers are the cheapest keys.
  hash &= 0x3fffffff;
  return universe.interned.get(hash) ?? universe.openBucket(hash);
}

function add<T extends Type>(bucket: Type[], type: T): T {
  bucket.push(type);
  return type;
}

export function areIdentical(first: readonly Type[], second: readonly Type[]): boolean {
  if (first.length !== second.length) return false;
  for (let index = 0; index < first.length; index++) if (first[index] !== second[index]) return false;
  return true;
}

export function instanceOf(cls: ClassInfo, args: readonly Type[]): Instance {
  if (args.length === 0) {
    cls.plainInstance ??= new Instance(cls, noTypes);
    return cls.plainInstance;
  }
  const bucket = bucketFor(cls.id + 16, args);
  for (const type of bucket) {
    if (type.kind === Kind.Instance && type.cls === cls && areIdentical(type.args, args)) return type;
  }
  return add(bucket, new Instance(cls, args));
}

/** The regular literal. */
export function literalOf(instance: Instance, value: LiteralValue): Literal {
  const { cls } = instance;
  cls.literals ??= new Map();
  let literal = cls.literals.get(value);
  if (literal === undefined) {
    literal = new Literal(instance, value, null);
    cls.literals.set(value, literal);
  }
  return literal;
}

export const strLiteral = (value: string): Literal => literalOf(strType(), value);
export const intLiteral = (value: number | bigint): Literal => literalOf(intType(), value);
export const boolLiteral = (value: boolean): Literal => literalOf(boolType(), value);

export function tupleOf(items: readonly Type[], variadic = -1): Tuple {
  const bucket = bucketFor(-2 - variadic, items);
  for (const type of bucket) {
    if (type.kind === Kind.Tuple && type.variadic === variadic && areIdentical(type.items, items)) return type;
  }
  return add(bucket, new Tuple(items, variadic));
}

/** `tuple[item, ...]`. */
export function repeatedTuple(item: Type): Tuple {
  return tupleOf([item], 0);
}

/** Joins items and unpacked tuples. A second unbounded part merges with the first and all between them. */
export class TupleBuilder {
  private readonly items: Type[] = [];
  private variadic = -1;

  add(item: Type): void {
    this.items.push(item);
  }

  addRepeated(item: Type): void {
    if (this.variadic < 0) {
      this.variadic = this.items.length;
      this.items.push(item);
    } else this.items.push(unionOf([...this.items.splice(this.variadic), item]));
  }

  addAll(tuple: Tuple): void {
    for (let index = 0; index < tuple.items.length; index++) {
      if (index === tuple.variadic) this.addRepeated(tuple.items[index]);
      else this.add(tuple.items[index]);
    }
  }

  get isUnbounded(): boolean {
    return this.variadic >= 0;
  }

  build(): Tuple {
    return tupleOf(this.items, this.variadic);
  }
}

/** `type[instance]`. */
export function classObjectOf(instance: Type, form: number = ClassForm.General): Type {
  if (instance.kind === Kind.Union) return mapUnion(instance, (member) => classObjectOf(member, form));
  if (instance.kind === Kind.Never) return instance;
  const bucket = bucketFor(form + 1, [instance]);
  for (const type of bucket) {
    if (type.kind === Kind.ClassObject && type.instance === instance && type.form === form) return type;
  }
  return add(bucket, new ClassObject(instance, form));
}

/** For `unionOf`, which has flattened and simplified the members. */
export function internUnion(members: readonly Type[]): Union {
  const bucket = bucketFor(5, members);
  for (const type of bucket) if (type.kind === Kind.Union && areIdentical(type.members, members)) return type;
  return add(bucket, new Union(members));
}

export function aliasRefOf(alias: AliasDefinition, args: readonly Type[]): AliasRef {
  const bucket = bucketFor(6, args);
  for (const type of bucket) {
    if (type.kind === Kind.AliasRef && type.alias === alias && areIdentical(type.args, args)) return type;
  }
  return add(bucket, new AliasRef(alias, args));
}

export function guardOf(guarded: Type, isTypeIs: boolean): Guard {
  const bucket = bucketFor(7, [guarded]);
  for (const type of bucket) {
    if (type.kind === Kind.Guard && type.guarded === guarded && type.isTypeIs === isTypeIs) return type;
  }
  return add(bucket, new Guard(guarded, isTypeIs));
}

export function formOf(denoted: Type, runtime: Type | null): Form {
  const bucket = bucketFor(8, [denoted]);
  for (const type of bucket) {
    if (type.kind === Kind.Form && type.denoted === denoted && type.runtime === runtime) return type;
  }
  return add(bucket, new Form(denoted, runtime));
}
