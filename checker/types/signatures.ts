import type { Scope } from "../binding/scopes.ts";
import { isPositionalKind } from "../syntax/tree/forms.ts";
import { type FunctionNode, ParameterKind } from "../syntax/tree/tree.ts";
import type { ClassInfo } from "./classes.ts";
import { type Known, knownByName } from "./known.ts";
import { anyType, type Instance, Kind, Trait, type Type, TypeBase, type TypeVar, traitsOf } from "./types.ts";

export class Parameter {
  constructor(
    readonly kind: ParameterKind,
    /** Empty for a parameter of `Callable[[...], R]`. */
    readonly name: string,
    /** For `*args` and `**kwargs`, the type of one item. */
    readonly type: Type,
    readonly hasDefault = false,
    /** `*args: *Ts` and the like: `type` is then the tuple of all the items. */
    readonly isUnpacked = false,
  ) {}

  withType(type: Type): Parameter {
    return type === this.type ? this : new Parameter(this.kind, this.name, type, this.hasDefault, this.isUnpacked);
  }

  get isPositional(): boolean {
    return isPositionalKind(this.kind);
  }
}

export enum FunctionFlag {
  Static = 1,
  ClassMethod = 2,
  Abstract = 4,
  Final = 8,
  Override = 16,
  Overload = 32,
  NoTypeCheck = 64,
  /** No parameter and no return is annotated. */
  Unannotated = 128,
  /** A getter, setter or deleter. */
  Property = 256,
}

/** A `def`, with what its decorators say about it. */
export class FunctionInfo {
  readonly known: Known | null;
  flags = 0; /** The text of `@deprecated`. */
  deprecation: string | null = null;

  constructor(
    readonly node: FunctionNode,
    /** The scope of its body. */
    readonly scope: Scope,
    readonly owner: ClassInfo | null,
    /** Such as `builtins.len` or `builtins.dict.get`. */
    readonly fullName: string,
  ) {
    this.known = knownByName(fullName);
  }

  get name(): string {
    return this.node.name.id;
  }

  has(flag: FunctionFlag): boolean {
    return (this.flags & flag) !== 0;
  }
}

export enum SignatureFlag {
  /** Ends in `...`, held as `*args: Any, **kwargs: Any`. */
  Gradual = 1,
  /** Has its receiver already, and is not bound again. */
  Bound = 2,
  /** The value of a ParamSpec; its return type means nothing. */
  ParameterList = 4,
  /** The first parameter is a `self` or `cls` without annotation. */
  ImplicitReceiver = 8,
  Static = 16,
  ClassMethod = 32,
  /** Its last keyword parameters come from `**kwargs: Unpack[...]`. */
  UnpackedKeywords = 64,
  Lambda = 128,
  /** A decorator may have given it any attribute. */
  OpenAttributes = 256,
  /** The object that `lru_cache` makes of such a function. */
  Cached = 512,
  /** The object that `singledispatch` makes of such a function. */
  Dispatching = 1024,
}

/** A signature's parameters, sorted by how they are passed. */
export class Layout {
  readonly positional: Parameter[] = [];
  readonly keywordOnly: Parameter[] = [];
  varPositional: Parameter | null = null;
  varKeyword: Parameter | null = null;
  private named: Map<string, Parameter> | null = null;

  constructor(private readonly parameters: readonly Parameter[]) {
    for (const parameter of parameters) {
      if (parameter.isPositional) this.positional.push(parameter);
      else if (parameter.kind === ParameterKind.KeywordOnly) this.keywordOnly.push(parameter);
      else if (parameter.kind === ParameterKind.VarPositional) this.varPositional = parameter;
      else this.varKeyword = parameter;
    }
  }

  byKeyword(name: string): Parameter | undefined {
    if (this.named === null) {
      this.named = new Map();
      for (const parameter of this.parameters) {
        const { kind } = parameter;
        if (kind === ParameterKind.Standard || kind === ParameterKind.KeywordOnly) {
          this.named.set(parameter.name, parameter);
        }
      }
    }
    return this.named.get(name);
  }
}

/** A function stands for a return type that is inferred, which happens only when someone asks for it. */
export type Returns = Type | (() => Type);

const noVariables: readonly TypeVar[] = [];

export class Signature extends TypeBase<Kind.Signature> {
  private sorted: Layout | null = null;

  constructor(
    readonly parameters: readonly Parameter[],
    readonly returns: Returns,
    /** The variables that a call solves. */
    readonly typeParams: readonly TypeVar[] = noVariables,
    /** Stands for the parameters after the listed ones. */
    readonly paramSpec: TypeVar | null = null,
    readonly flags = 0,
    readonly definition: FunctionInfo | null = null,
    /** The name to use in messages. */
    readonly name = "",
  ) {
    let traits = typeof returns === "function" ? Trait.TypeVars : returns.traits;
    for (let index = 0; index < parameters.length; index++) traits |= parameters[index].type.traits;
    if (paramSpec !== null) traits |= Trait.TypeVars;
    super(Kind.Signature, (traits & ~(Trait.Alias | Trait.Fresh)) | Trait.Structural);
  }

  get returnType(): Type {
    return typeof this.returns === "function" ? this.returns() : this.returns;
  }

  get layout(): Layout {
    this.sorted ??= new Layout(this.parameters);
    return this.sorted;
  }

  has(flag: SignatureFlag): boolean {
    return (this.flags & flag) !== 0;
  }

  with(changes: SignatureChanges): Signature {
    return new Signature(
      changes.parameters ?? this.parameters,
      changes.returns ?? this.returns,
      changes.typeParams ?? this.typeParams,
      changes.paramSpec === undefined ? this.paramSpec : changes.paramSpec,
      changes.flags ?? this.flags,
      changes.definition === undefined ? this.definition : changes.definition,
      changes.name ?? this.name,
    );
  }
}

export type SignatureChanges = Partial<
  Pick<Signature, "parameters" | "returns" | "typeParams" | "paramSpec" | "flags" | "definition" | "name">
>;

export class Overloaded extends TypeBase<Kind.Overloaded> {
  constructor(readonly signatures: readonly Signature[]) {
    super(Kind.Overloaded, traitsOf(signatures));
  }
}

export type Callable = Signature | Overloaded;

/** A `property` object whose accessors are known. They are unbound. */
export class Property extends TypeBase<Kind.Property> {
  constructor(
    readonly instance: Instance,
    readonly getter: Type,
    readonly setter: Type | null,
    readonly deleter: Type | null,
  ) {
    super(Kind.Property, (getter.traits | (setter?.traits ?? 0)) & Trait.TypeVars);
  }
}

export const gradualParameters: readonly Parameter[] = [
  new Parameter(ParameterKind.VarPositional, "args", anyType),
  new Parameter(ParameterKind.VarKeyword, "kwargs", anyType),
];

/** `Callable[..., R]`. */
export function gradualCallable(returns: Type): Signature {
  return new Signature(gradualParameters, returns, noVariables, null, SignatureFlag.Gradual);
}

/** The value of a ParamSpec. */
export function parameterList(parameters: readonly Parameter[], paramSpec: TypeVar | null, flags = 0): Signature {
  const kept = flags & (SignatureFlag.Gradual | SignatureFlag.UnpackedKeywords);
  return new Signature(parameters, anyType, noVariables, paramSpec, kept | SignatureFlag.ParameterList);
}

export function isCallable(type: Type): type is Callable {
  return type.kind === Kind.Signature || type.kind === Kind.Overloaded;
}

export function signaturesOf(callable: Callable): readonly Signature[] {
  return callable.kind === Kind.Signature ? [callable] : callable.signatures;
}

export function callableOf(signatures: readonly Signature[]): Callable {
  return signatures.length === 1 ? signatures[0] : new Overloaded(signatures);
}

export function mapSignatures(callable: Callable, map: (signature: Signature) => Signature): Callable {
  return callable.kind === Kind.Signature ? map(callable) : new Overloaded(callable.signatures.map(map));
}

/** The dotted name of the function or class that is called. */
export function calleeName(callee: Type): string {
  if (callee.kind === Kind.Signature) return callee.definition?.fullName ?? "";
  if (callee.kind === Kind.Overloaded) return callee.signatures[0].definition?.fullName ?? "";
  return callee.kind === Kind.ClassObject && callee.instance.kind === Kind.Instance ? callee.instance.cls.fullName : "";
}
