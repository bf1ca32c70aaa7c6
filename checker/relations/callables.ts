/** A callable is assignable when it accepts every call that the target accepts. */

import { profile } from "../program/program.ts";
import { Leniency, relation } from "../program/relation-state.ts";
import { ParameterKind } from "../syntax/tree/tree.ts";
import { TupleBuilder } from "../types/construct.ts";
import {
  type Callable,
  FunctionFlag,
  gradualParameters,
  type Parameter,
  parameterList,
  type Signature,
  SignatureFlag,
  signaturesOf,
} from "../types/signatures.ts";
import { substitute, substituteSignature } from "../types/substitute.ts";
import { Kind, type Tuple, type Type, type TypeVar } from "../types/types.ts";
import { expand, isAssignable, isAssignableBack } from "./assign.ts";
import { Solver } from "./solver.ts";

export interface SignatureOptions {
  /** Positional parameters may differ in name. */
  readonly ignoresNames?: boolean;
  /** Called with the first difference found. */
  readonly explain?: (difference: ParameterDifference) => void;
}

export type ParameterDifference =
  | { readonly kind: "type" | "name" | "default" | "positional"; readonly given: Parameter; readonly wanted: Parameter }
  | { readonly kind: "missing"; readonly wanted: Parameter }
  | { readonly kind: "extra"; readonly given: Parameter };

const strict: SignatureOptions = {};

export function assignCallable(source: Callable, target: Callable, solver: Solver | null, options = strict): boolean {
  return signaturesOf(target).every((wanted) => {
    if (source.kind === Kind.Signature) return assignSignature(source, wanted, solver, options);
    return assignOverloads(source.signatures, wanted, solver, options);
  });
}

function assignOverloads(
  overloads: readonly Signature[],
  target: Signature,
  solver: Solver | null,
  options: SignatureOptions,
): boolean {
  for (const overload of overloads) {
    const saved = solver?.save();
    if (assignSignature(overload, target, solver, options)) return true;
    if (saved) solver?.restore(saved);
  }
  // Overloads may share a union parameter between them.
  const first = target.parameters[0];
  const choices = first?.isPositional ? expand(solver?.apply(first.type) ?? first.type) : null;
  if (choices === null) return false;
  return choices.every((choice) => {
    const narrowed = target.with({ parameters: [first.withType(choice), ...target.parameters.slice(1)] });
    return assignOverloads(overloads, narrowed, solver, options);
  });
}

export function assignSignature(given: Signature, target: Signature, solver: Solver | null, options = strict): boolean {
  if (!options.ignoresNames && profile.unannotatedNamesAreFree && given.definition?.has(FunctionFlag.Unannotated))
    return assignSignature(given, target, solver, { ...options, ignoresNames: true });
  const owner = given.has(SignatureFlag.ImplicitReceiver) ? given.definition?.owner : null;
  if (!owner) return assignExactly(given, target, solver, options);
  const saved = solver?.save();
  if (assignExactly(given, target, solver, strict)) return true;
  if (saved) solver?.restore(saved);
  // A method taken from its class body is also a function of any instance, whatever its `Self`.
  const plain = substituteSignature(given, (variable) => (variable === owner.selfType ? owner.ownInstance : undefined));
  return assignExactly(plain, target, solver, options);
}

function assignExactly(given: Signature, target: Signature, outer: Solver | null, options: SignatureOptions): boolean {
  if (given.typeParams.length === 0) {
    return assignParameters(given, target, outer, options) && assignReturn(given, target, outer, []);
  }
  const solver = outer ?? new Solver([]);
  const source = solver.adopt(given);
  return assignParameters(source, target, solver, options) && assignReturn(source, target, solver, source.typeParams);
}

function assignReturn(source: Signature, target: Signature, solver: Solver | null, adopted: readonly TypeVar[]) {
  if (target.has(SignatureFlag.ParameterList)) return true;
  const wanted = target.returnType;
  if (wanted.kind === Kind.Any) return true;
  if (solver === null || adopted.length === 0 || !solver.mentionsOwn(wanted)) {
    return isAssignable(source.returnType, wanted, solver);
  }
  const solved = substitute(source.returnType, (variable) =>
    adopted.includes(variable) ? solver.valueOf(variable) : undefined,
  );
  return isAssignable(solved, wanted, solver);
}

/** A ParamSpec's value as a signature. */
export function asParameterList(value: Type): Signature {
  if (value.kind === Kind.Signature) return value;
  if (value.kind === Kind.TypeVar) return parameterList([], value);
  return parameterList(gradualParameters, null, SignatureFlag.Gradual);
}

export function assignParameterLists(source: Type, target: Type, solver: Solver | null, options = strict): boolean {
  return source === target || assignParameters(asParameterList(source), asParameterList(target), solver, options);
}

export function assignParameters(source: Signature, target: Signature, solver: Solver | null, options = strict) {
  if (solver !== null && source.paramSpec !== target.paramSpec) {
    // Of two open lists, the one with the shorter prefix takes the rest of the other.
    const isSourceShorter =
      source.paramSpec !== null && solver.owns(source.paramSpec) && source.parameters.length < target.parameters.length;
    if (target.paramSpec !== null && solver.owns(target.paramSpec) && !isSourceShorter) {
      return captureRest(source, target, target.paramSpec, solver, (own, other) => isAssignable(own, other, solver));
    }
    if (source.paramSpec !== null && solver.owns(source.paramSpec)) {
      // The arguments that a `*Ts` of the target has been given are what the source is called with.
      const called = target.layout.varPositional?.isUnpacked ? (solver.apply(target) as Signature) : target;
      return captureRest(called, source, source.paramSpec, solver, (own, other) => isAssignable(other, own, solver));
    }
  }
  return new ParameterMatch(source, target, solver, options).matches();
}

/** Solves `Concatenate[A, B, P]`: the other signature's first parameters meet the prefix, and P takes the rest. */
function captureRest(
  other: Signature,
  pattern: Signature,
  paramSpec: TypeVar,
  solver: Solver,
  matchPrefix: (own: Type, other: Type) => boolean,
): boolean {
  const { positional, varPositional } = other.layout;
  const prefix = pattern.layout.positional;
  for (let index = 0; index < prefix.length; index++) {
    const parameter = positional[index] ?? varPositional;
    if (!parameter || !matchPrefix(prefix[index].type, parameter.type)) return false;
  }
  const rest = other.parameters.slice(Math.min(prefix.length, positional.length));
  const isBare = rest.length === 0 && other.paramSpec !== null;
  return solver.addLower(paramSpec, isBare ? other.paramSpec : parameterList(rest, other.paramSpec, other.flags));
}

/** The positional parameters from an index on, as the tuple of arguments that they take. */
function positionalTuple(signature: Signature, start: number, end = Number.POSITIVE_INFINITY): Tuple {
  const { positional, varPositional } = signature.layout;
  const builder = new TupleBuilder();
  for (const parameter of positional.slice(start, end)) builder.add(parameter.type);
  if (varPositional?.isUnpacked && varPositional.type.kind === Kind.Tuple) builder.addAll(varPositional.type);
  else if (varPositional) builder.addRepeated(varPositional.type);
  return builder.build();
}

/** A method's receiver is passed by position, so its name is the method's own affair. */
function isReceiver(parameter: Parameter, { parameters, definition }: Signature): boolean {
  if (parameter !== parameters[0] || !definition?.owner) return false;
  const hasReceiver = !definition.has(FunctionFlag.Static) || definition.name === "__new__";
  return hasReceiver && definition.node.parameters[0]?.name.id === parameter.name;
}

class ParameterMatch {
  /** The source's parameters that some parameter of the target stands for. */
  private readonly used = new Set<Parameter>();
  private readonly isGradual: boolean;

  constructor(
    private readonly source: Signature,
    private readonly target: Signature,
    private readonly solver: Solver | null,
    private readonly options: SignatureOptions,
  ) {
    this.isGradual = target.has(SignatureFlag.Gradual);
  }

  matches(): boolean {
    const { source, target } = this;
    const isSourceGradual = source.has(SignatureFlag.Gradual);
    if (isSourceGradual && !this.isGradual && relation.leniency & Leniency.StrictAny) return false;
    if (source.paramSpec !== target.paramSpec && !this.isGradual && !isSourceGradual) {
      if (source.paramSpec !== null || !this.acceptsAnything()) return false;
    }
    return this.matchPositional() && this.matchKeywords() && this.matchRest();
  }

  private acceptsAnything(): boolean {
    const { varPositional, varKeyword } = this.source.layout;
    const paramSpec = this.target.paramSpec;
    if (varPositional === null || varKeyword === null || paramSpec === null) return false;
    return isAssignable(paramSpec, varPositional.type) && isAssignable(paramSpec, varKeyword.type);
  }

  private fail(difference: ParameterDifference): false {
    this.options.explain?.(difference);
    return false;
  }

  private matchType(given: Parameter, wanted: Parameter): boolean {
    return isAssignableBack(wanted.type, given.type, this.solver) || this.fail({ kind: "type", given, wanted });
  }

  private matchOne(given: Parameter, wanted: Parameter): boolean {
    this.used.add(given);
    if (wanted.hasDefault && !given.hasDefault) return this.fail({ kind: "default", given, wanted });
    return this.matchType(given, wanted);
  }

  private matchPositional(): boolean {
    const source = this.source.layout;
    const target = this.target.layout;
    const isPacked = source.varPositional?.isUnpacked || target.varPositional?.isUnpacked;
    const shared = Math.min(source.positional.length, target.positional.length);
    for (let index = 0; index < (isPacked ? shared : target.positional.length); index++) {
      const wanted = target.positional[index];
      const given = source.positional[index];
      if (!(given ? this.matchPair(given, wanted) : this.matchOverflow(wanted))) return false;
    }
    if (this.isGradual) return true;
    if (isPacked) return this.matchPacked(shared);
    const wanted = target.varPositional;
    if (wanted === null) return true;
    if (source.varPositional === null) return this.fail({ kind: "missing", wanted });
    const swallowing = [...source.positional.slice(target.positional.length), source.varPositional];
    return swallowing.every((given) => this.matchType(given, wanted));
  }

  private matchPair(given: Parameter, wanted: Parameter): boolean {
    if (!this.matchOne(given, wanted)) return false;
    if (wanted.kind !== ParameterKind.Standard || this.options.ignoresNames) return true;
    if (given.kind === ParameterKind.Standard && (given.name === wanted.name || isReceiver(wanted, this.target)))
      return true;
    const { varKeyword } = this.source.layout;
    if (given.hasDefault && varKeyword !== null) return this.matchType(varKeyword, wanted);
    if (this.source.has(SignatureFlag.Gradual) && given.name === "") return true;
    return this.fail({ kind: given.kind === ParameterKind.Standard ? "name" : "positional", given, wanted });
  }

  /** A positional parameter of the target that only the source's `*args` can take. */
  private matchOverflow(wanted: Parameter): boolean {
    const source = this.source.layout;
    if (source.varPositional === null) return this.fail({ kind: "missing", wanted });
    if (!this.matchType(source.varPositional, wanted)) return false;
    if (wanted.kind !== ParameterKind.Standard || this.options.ignoresNames) return true;
    const byName = source.byKeyword(wanted.name) ?? source.varKeyword;
    return byName ? this.matchType(byName, wanted) : this.fail({ kind: "missing", wanted });
  }

  /** Where either side has `*args: *Ts`, the remaining positional parameters are compared as tuples. */
  private matchPacked(start: number): boolean {
    const { positional } = this.source.layout;
    const written = positionalTuple(this.target, start);
    // Two open packs cannot solve each other, so the one that the call's arguments have settled is put in.
    const isSourceOpen =
      this.solver?.mentionsOwn(positionalTuple(this.source, start)) && this.source.layout.varPositional?.isUnpacked;
    const wanted = isSourceOpen && this.solver ? this.solver.apply(written) : written;
    const required = positional.findLastIndex((parameter) => !parameter.hasDefault) + 1;
    for (const parameter of positional) this.used.add(parameter);
    for (let end = positional.length; end >= Math.max(start, required); end--) {
      const saved = this.solver?.save();
      if (isAssignable(wanted, positionalTuple(this.source, start, end), this.solver)) return true;
      if (saved) this.solver?.restore(saved);
    }
    return false;
  }

  private matchKeywords(): boolean {
    const source = this.source.layout;
    const target = this.target.layout;
    for (const wanted of target.keywordOnly) {
      const given = source.byKeyword(wanted.name);
      if (given !== undefined && !this.used.has(given)) {
        if (!this.matchOne(given, wanted)) return false;
      } else if (source.varKeyword === null) return this.fail({ kind: "missing", wanted });
      else if (!this.matchType(source.varKeyword, wanted)) return false;
    }
    const wanted = target.varKeyword;
    if (this.isGradual) return true;
    const isSourceOpen = source.varKeyword !== null || this.source.has(SignatureFlag.UnpackedKeywords);
    // The TypedDict behind `**kwargs` may have more keys than it lists.
    if (this.target.has(SignatureFlag.UnpackedKeywords) && !isSourceOpen) return false;
    if (wanted === null) return true;
    if (source.varKeyword === null) return this.fail({ kind: "missing", wanted });
    const swallowing = this.source.parameters.filter(
      (given) => !this.used.has(given) && (given.kind === ParameterKind.VarKeyword || source.byKeyword(given.name)),
    );
    return swallowing.every((given) => given.kind === ParameterKind.VarPositional || this.matchType(given, wanted));
  }

  private matchRest(): boolean {
    if (this.isGradual) return true;
    for (const given of this.source.parameters) {
      const isSingle = given.isPositional || given.kind === ParameterKind.KeywordOnly;
      if (isSingle && !given.hasDefault && !this.used.has(given)) return this.fail({ kind: "extra", given });
    }
    return true;
  }
}
