/**
 * Type values. They are immutable, and all but callables are interned, so identity is equality unless a type has the
 * `Structural` trait.
 *
 * A *fresh* literal comes from an expression and widens when it is stored; a regular one comes from an annotation:
 *
 *     mode: Literal["r"]    # regular
 *     names = ["r"]         # fresh, so list[str]
 */
import type { SourceModule } from "../binding/scopes.ts";
import { remember } from "../files/remember.ts";
import type { ClassInfo } from "./classes.ts";
import type { Overloaded, Property, Signature } from "./signatures.ts";

export enum Kind {
  Any,
  Never,
  Instance,
  Literal,
  LiteralString,
  Tuple,
  ClassObject,
  Signature,
  Overloaded,
  Property,
  Module,
  TypeVar,
  Union,
  AliasRef,
  Guard,
  Form,
}

/** What a type contains anywhere inside it. */
export enum Trait {
  TypeVars = 1,
  Any = 2,
  /** An Any that nobody wrote. */
  Unknown = 4,
  /** The Any that stands in a hint for a type variable still being solved. */
  Unsolved = 8,
  Fresh = 16,
  /** Equal types may be different objects. */
  Structural = 32,
  /** The type is, or is a union with, a reference to a recursive alias. Not inherited by containers. */
  Alias = 64,
}

export type Type =
  | AnyType
  | NeverType
  | Instance
  | Literal
  | LiteralStringType
  | Tuple
  | ClassObject
  | Signature
  | Overloaded
  | Property
  | ModuleType
  | TypeVar
  | Union
  | AliasRef
  | Guard
  | Form;

let lastId = 0;

export abstract class TypeBase<K extends Kind> {
  readonly id = ++lastId;
  /** Set by `weightOf`. */
  weight = 0;

  constructor(
    readonly kind: K,
    readonly traits: number,
  ) {}
}

export function traitsOf(types: readonly Type[]): number {
  let traits = 0;
  for (let index = 0; index < types.length; index++) traits |= types[index].traits;
  return traits & ~Trait.Alias;
}

export class AnyType extends TypeBase<Kind.Any> {
  constructor(traits: number) {
    super(Kind.Any, traits | Trait.Any);
  }
}

export class NeverType extends TypeBase<Kind.Never> {}

export class LiteralStringType extends TypeBase<Kind.LiteralString> {}

export const anyType = new AnyType(0);
/** The Any of a bare `type`, which prints without it. */
export const anyClassArgument = new AnyType(0);
export const unknownType = new AnyType(Trait.Unknown);
export const unsolvedType = new AnyType(Trait.Unknown | Trait.Unsolved);
/** The element type of `[]`, which gives way to a filled list in a union. */
export const emptyElement = new AnyType(Trait.Unknown);
/** The type of an attribute that was reported as missing, which narrowing does not make exist. */
export const missingAttribute = new AnyType(Trait.Unknown);
/** What a declaration is to another one in its own cycle. Unions drop it. */
export const cyclicType = new AnyType(Trait.Unknown);
export const neverType = new NeverType(Kind.Never, 0);
export const literalStringType = new LiteralStringType(Kind.LiteralString, 0);
/** A string computed from literals. It passes for a LiteralString, and is otherwise a `str`. */
export const freshLiteralString = new LiteralStringType(Kind.LiteralString, Trait.Fresh | Trait.Structural);

/**
 * An instance of a class, with one argument for each type parameter. A TypeVarTuple's argument is a tuple; a
 * ParamSpec's is a parameter list, another ParamSpec or Any.
 */
export class Instance extends TypeBase<Kind.Instance> {
  constructor(
    readonly cls: ClassInfo,
    readonly args: readonly Type[],
  ) {
    super(Kind.Instance, traitsOf(args));
  }
}

/** An enum member's value here is its name. */
export type LiteralValue = string | number | bigint | boolean;

export class Literal extends TypeBase<Kind.Literal> {
  readonly regular: Literal;
  private twin: Literal | null = null;

  constructor(
    readonly instance: Instance,
    readonly value: LiteralValue,
    regular: Literal | null,
  ) {
    super(Kind.Literal, regular === null ? 0 : Trait.Fresh | Trait.Structural);
    this.regular = regular ?? this;
  }

  get fresh(): Literal {
    if (this.regular !== this) return this;
    this.twin ??= new Literal(this.instance, this.value, this);
    return this.twin;
  }
}

/** `items[variadic]`, unless that is -1, repeats any number of times, or is a TypeVarTuple. */
export class Tuple extends TypeBase<Kind.Tuple> {
  fallback: Instance | null = null;

  constructor(
    readonly items: readonly Type[],
    readonly variadic: number,
  ) {
    super(Kind.Tuple, traitsOf(items));
  }
}

export enum ClassForm {
  /** `type[C]`: any subclass. */
  General = 0,
  /** The class itself, by name. */
  Exact = 1,
  /** A generic class without arguments, which a call infers. */
  Bare = 2,
}

export class ClassObject extends TypeBase<Kind.ClassObject> {
  constructor(
    /** Never a union: `type[A | B]` is `type[A] | type[B]`. */
    readonly instance: Type,
    readonly form: number,
  ) {
    const own = (form === ClassForm.General ? 0 : Trait.Structural) | (form & ClassForm.Exact ? Trait.Fresh : 0);
    // The missing arguments of a bare class are not an Any.
    super(Kind.ClassObject, own | (form & ClassForm.Bare ? 0 : instance.traits & ~Trait.Alias));
  }
}

export class ModuleType extends TypeBase<Kind.Module> {
  constructor(readonly module: SourceModule) {
    super(Kind.Module, 0);
  }
}

export enum Variance {
  Invariant,
  Covariant,
  Contravariant,
  Inferred,
}

export enum VariableKind {
  Plain,
  ParamSpec,
  TypeVarTuple,
}

/** The parts of a type variable's declaration. They are lazy because a bound may mention the variable's own class. */
export interface TypeVarInfo {
  readonly name: string;
  readonly variableKind: VariableKind;
  readonly variance: Variance;
  /** Declared in brackets rather than by a call. */
  readonly isBracketed: boolean;
  /** Set for `Self`. */
  readonly selfOf: ClassInfo | null;
  bound(): Type | null;
  constraints(): readonly Type[];
  defaultType(): Type | null;
}

/** Inside a body a variable is rigid. A signature seen from outside holds copies, which a call solves. */
export class TypeVar extends TypeBase<Kind.TypeVar> {
  /** The variable itself, or the one that this narrows or is a component of. */
  readonly origin: TypeVar;
  private narrowings: WeakMap<Type, TypeVar> | null = null;
  private components: Map<string, TypeVar> | null = null;

  constructor(
    readonly info: TypeVarInfo,
    origin: TypeVar | null = null,
    readonly narrowedBound: Type | null = null,
    readonly component: "args" | "kwargs" | null = null,
  ) {
    super(Kind.TypeVar, Trait.TypeVars | (narrowedBound === null ? 0 : Trait.Structural));
    this.origin = origin ?? this;
  }

  get isParamSpec(): boolean {
    return this.info.variableKind === VariableKind.ParamSpec;
  }

  get isVariadic(): boolean {
    return this.info.variableKind === VariableKind.TypeVarTuple;
  }

  /** The same variable, known to be of a narrower type. */
  withBound(bound: Type): TypeVar {
    const { origin } = this;
    origin.narrowings ??= new WeakMap();
    return remember(origin.narrowings, bound, () => new TypeVar(origin.info, origin, bound, null));
  }

  /** `P.args` or `P.kwargs`. */
  withComponent(component: "args" | "kwargs"): TypeVar {
    const { origin } = this;
    origin.components ??= new Map();
    return remember(origin.components, component, () => new TypeVar(origin.info, origin, null, component));
  }
}

/** Members keep the order in which they were written; equality ignores it. */
export class Union extends TypeBase<Kind.Union> {
  private memberSet: Set<Type> | null = null;

  constructor(readonly members: readonly Type[]) {
    const alias = members.some((member) => member.kind === Kind.AliasRef) ? Trait.Alias : 0;
    super(Kind.Union, traitsOf(members) | Trait.Structural | alias);
  }

  /** By identity, apart from the freshness of literals. */
  has(type: Type): boolean {
    this.memberSet ??= new Set(this.members.map(regularTwin));
    return this.memberSet.has(regularTwin(type));
  }
}

export function regularTwin(type: Type): Type {
  return type.kind === Kind.Literal ? type.regular : type;
}

export interface AliasDefinition {
  readonly name: string;
  readonly typeParams: readonly TypeVar[];
  /** The aliased type, in terms of the parameters. */
  target(): Type;
}

/** An alias named inside its own definition. `membersOf` and `unalias` see through it. */
export class AliasRef extends TypeBase<Kind.AliasRef> {
  constructor(
    readonly alias: AliasDefinition,
    readonly args: readonly Type[],
  ) {
    super(Kind.AliasRef, traitsOf(args) | Trait.Alias | Trait.Structural);
  }
}

/** `TypeGuard[T]` or `TypeIs[T]`. */
export class Guard extends TypeBase<Kind.Guard> {
  constructor(
    readonly guarded: Type,
    readonly isTypeIs: boolean,
  ) {
    super(Kind.Guard, guarded.traits & ~Trait.Alias);
  }
}

/** A value that spells a type: `TypeForm[T]`, or an object such as `int | str`, which has a run-time class too. */
export class Form extends TypeBase<Kind.Form> {
  constructor(
    readonly denoted: Type,
    readonly runtime: Type | null,
  ) {
    super(Kind.Form, runtime === null ? denoted.traits & ~Trait.Alias : 0);
  }
}
