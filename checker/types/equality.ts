import { asArgument } from "./classes.ts";
import { type Signature, SignatureFlag } from "./signatures.ts";
import { applyArguments } from "./substitute.ts";
import { Kind, Trait, type Type } from "./types.ts";
import { unalias } from "./unions.ts";
import { work } from "./work.ts";

/** Aliases whose arguments grow never come round. Past this depth, they are not known to be the same. */
const aliasDepthLimit = 6;
/** As a depth: for building a union, which opening an alias would do again. */
export const keepAliasesClosed = -1;

/** Ignores the order of unions, the freshness of literals and which kind of Any is meant. */
export function isSameType(first: Type, second: Type, aliasDepth = 0): boolean {
  if (first === second) return true;
  work.steps++;
  const traits = first.traits | second.traits;
  if ((traits & (Trait.Structural | Trait.Any)) === 0) return false;
  if (traits & Trait.Alias) {
    if (aliasDepth === keepAliasesClosed) return false;
    return isSameAlias(first, second, aliasDepth);
  }
  switch (first.kind) {
    case Kind.Any:
    case Kind.LiteralString:
      return second.kind === first.kind;
    case Kind.Literal:
      return second.kind === Kind.Literal && first.regular === second.regular;
    case Kind.Instance:
      return second.kind === Kind.Instance && first.cls === second.cls && areSame(first.args, second.args, aliasDepth);
    case Kind.Tuple:
      if (second.kind !== Kind.Tuple || first.variadic !== second.variadic) return false;
      return areSame(first.items, second.items, aliasDepth);
    case Kind.ClassObject:
      return second.kind === Kind.ClassObject && isSameType(first.instance, second.instance, aliasDepth);
    case Kind.Union: {
      if (second.kind !== Kind.Union || first.members.length !== second.members.length) return false;
      return first.members.every(
        (member) => second.has(member) || second.members.some((other) => isSameType(member, other, aliasDepth)),
      );
    }
    case Kind.Signature:
      return second.kind === Kind.Signature && isSameSignature(first, second, aliasDepth);
    case Kind.Overloaded:
      return second.kind === Kind.Overloaded && areSame(first.signatures, second.signatures, aliasDepth);
    case Kind.Guard:
      if (second.kind !== Kind.Guard || first.isTypeIs !== second.isTypeIs) return false;
      return isSameType(first.guarded, second.guarded, aliasDepth);
    case Kind.Form:
      if (second.kind !== Kind.Form || first.runtime !== second.runtime) return false;
      return isSameType(first.denoted, second.denoted, aliasDepth);
    case Kind.TypeVar:
      if (second.kind !== Kind.TypeVar || first.origin !== second.origin) return false;
      if (first.narrowedBound === null || second.narrowedBound === null) return false;
      return isSameType(first.narrowedBound, second.narrowedBound, aliasDepth);
    default:
      return false;
  }
}

/** The pairs being compared. One that meets itself again has agreed all the way round. */
const openPairs: (readonly [Type, Type])[] = [];

function isSameAlias(first: Type, second: Type, aliasDepth: number): boolean {
  if (openPairs.some(([one, other]) => one === first && other === second)) return true;
  if (aliasDepth >= aliasDepthLimit) return false;
  const opened = [unalias(first), unalias(second)];
  openPairs.push([first, second]);
  try {
    return isSameType(opened[0], opened[1], aliasDepth + 1);
  } finally {
    openPairs.pop();
  }
}

function areSame(first: readonly Type[], second: readonly Type[], aliasDepth: number): boolean {
  return first.length === second.length && first.every((type, index) => isSameType(type, second[index], aliasDepth));
}

function isSameSignature(first: Signature, other: Signature, aliasDepth: number): boolean {
  if (first.parameters.length !== other.parameters.length) return false;
  if (first.typeParams.length !== other.typeParams.length) return false;
  if ((first.flags ^ other.flags) & SignatureFlag.Gradual) return false;
  // Comparing must not set off inference.
  const isInferred = typeof first.returns === "function" || typeof other.returns === "function";
  if (isInferred && (first.definition === null || first.definition !== other.definition)) return false;
  const second = applyArguments(other, other.typeParams, first.typeParams.map(asArgument));
  if (second.kind !== Kind.Signature || first.paramSpec !== second.paramSpec) return false;
  const sameParameters = first.parameters.every((parameter, index) => {
    const twin = second.parameters[index];
    if (twin === undefined || parameter.kind !== twin.kind || parameter.hasDefault !== twin.hasDefault) return false;
    const isNamed = first.layout.byKeyword(parameter.name) === parameter;
    return (!isNamed || parameter.name === twin.name) && isSameType(parameter.type, twin.type, aliasDepth);
  });
  return sameParameters && (isInferred || isSameType(first.returnType, second.returnType, aliasDepth));
}
