import type { Scope, SourceModule } from "../binding/scopes.ts";
import type { ClassNode } from "../syntax/tree/tree.ts";
import { instanceOf, tupleOf } from "./construct.ts";
import { type Known, knownByName } from "./known.ts";
import {
  type Instance,
  type Literal,
  type LiteralValue,
  type Tuple,
  type Type,
  TypeVar,
  VariableKind,
  Variance,
} from "./types.ts";

export enum ClassFlag {
  Protocol = 1,
  TypedDict = 2,
  /** Lists `NamedTuple` as a base itself. */
  NamedTuple = 4,
  Enum = 8,
  Final = 16,
  RuntimeCheckable = 32,
  /** Some ancestor is Any, so any member may exist. */
  UnknownBase = 64,
  NewType = 128,
  /** Made by narrowing: a subclass of all its bases. */
  Intersection = 256,
  /** Has exactly one instance, as None's class and a sentinel's do. */
  Singleton = 512,
  DisjointBase = 1024,
  Metaclass = 2048,
  /** No order of its ancestors satisfies every base. */
  InconsistentOrder = 4096,
}

/** What a class's bases, keywords and decorators say. Its types are in terms of the class's own parameters. */
export interface ClassHeader {
  readonly flags: number;
  readonly bases: readonly Instance[];
  /** In method resolution order, starting with the class itself. */
  readonly mro: readonly ClassInfo[];
  readonly ancestors: ReadonlyMap<ClassInfo, Instance>;
  /** Null for plain `type`. */
  readonly metaclass: Type | null;
  /** Set when it derives from a tuple type. */
  readonly tupleBase: Tuple | null;
}

/** Computes the lazy parts of a class. */
export interface ClassSource {
  typeParams(cls: ClassInfo): readonly TypeVar[];
  header(cls: ClassInfo): ClassHeader;
}

let lastId = 0;

export class ClassInfo {
  readonly id = ++lastId;
  readonly known: Known | null;
  /** A source stores these once they are final. */
  settledTypeParams: readonly TypeVar[] | null = null;
  settledHeader: ClassHeader | null = null;
  /** The instance without arguments, and the literals, as interned so far. */
  plainInstance: Instance | null = null;
  literals: Map<LiteralValue, Literal> | null = null;
  private self: TypeVar | null = null;

  constructor(
    readonly name: string,
    /** Such as `builtins.int`. Names from `typing_extensions` are given as `typing`'s. */
    readonly fullName: string,
    readonly module: SourceModule,
    /** Both are null for a class that a call or narrowing made. */
    readonly node: ClassNode | null,
    readonly scope: Scope | null,
    private readonly source: ClassSource,
  ) {
    this.known = knownByName(fullName);
  }

  get typeParams(): readonly TypeVar[] {
    return this.settledTypeParams ?? this.source.typeParams(this);
  }

  get header(): ClassHeader {
    return this.settledHeader ?? this.source.header(this);
  }

  has(flag: ClassFlag): boolean {
    return (this.header.flags & flag) !== 0;
  }

  derivesFromKnown(ancestor: Known): boolean {
    return this.header.mro.some(({ known }) => known === ancestor);
  }

  derivesFrom(ancestor: ClassInfo): boolean {
    return this === ancestor || this.header.ancestors.has(ancestor);
  }

  /** An instance with the class's own parameters as arguments. */
  get ownInstance(): Instance {
    return instanceOf(this, this.typeParams.map(asArgument));
  }

  get selfType(): TypeVar {
    this.self ??= new TypeVar({
      name: "Self",
      variableKind: VariableKind.Plain,
      variance: Variance.Invariant,
      isBracketed: false,
      selfOf: this,
      bound: () => this.ownInstance,
      constraints: () => [],
      defaultType: () => null,
    });
    return this.self;
  }
}

/** A type parameter in the form that an argument for it takes. */
export function asArgument(parameter: TypeVar): Type {
  return parameter.isVariadic ? tupleOf([parameter], 0) : parameter;
}

/** Whether the class belongs to the machinery of annotations. */
export function isFromTyping({ module }: ClassInfo): boolean {
  return module.location.name === "typing" || module.location.name === "typing_extensions";
}
