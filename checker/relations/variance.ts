/** Variance is inferred from where a parameter occurs in its class's bases and members. */

import { MemberFlag } from "../program/member.ts";
import { Memo } from "../program/memo.ts";
import { shapeOf } from "../program/typed-dict-shapes.ts";
import { evaluator } from "../program/wiring.ts";
import { ClassFlag, type ClassInfo } from "../types/classes.ts";
import { isCallable, type Signature, SignatureFlag, signaturesOf } from "../types/signatures.ts";
import { collectTypeVars, partsOf } from "../types/substitute.ts";
import { Kind, Trait, type Type, type TypeVar, Variance } from "../types/types.ts";
import { unalias } from "../types/unions.ts";

export enum Use {
  None = 0,
  Read = 1,
  Write = 2,
  Both = 3,
}

const inferred = new Memo<ClassInfo, readonly Variance[]>();

export function varianceOf(cls: ClassInfo, index: number): Variance {
  const declared = cls.typeParams[index]?.info.variance ?? Variance.Invariant;
  return declared === Variance.Inferred ? inferVariances(cls)[index] : declared;
}

/** What each parameter's variance would be if it were not declared. */
export function inferVariances(cls: ClassInfo): readonly Variance[] {
  return inferred.getOrCompute(cls, () => new Inference(cls).solve().map(varianceFor));
}

export function varianceFor(use: Use): Variance {
  return use === Use.Both ? Variance.Invariant : use === Use.Write ? Variance.Contravariant : Variance.Covariant;
}

function useFor(variance: Variance): Use {
  return variance === Variance.Covariant ? Use.Read : variance === Variance.Contravariant ? Use.Write : Use.Both;
}

function compose(outer: Use, inner: Use): Use {
  if (outer === Use.None || inner === Use.None) return Use.None;
  return outer === Use.Both || inner === Use.Both ? Use.Both : outer === inner ? Use.Read : Use.Write;
}

/** How a variable is used in a type that is itself read. */
export function useIn(type: Type, variable: TypeVar): Use {
  let found = Use.None;
  const usesOf = (cls: ClassInfo, index: number) => useFor(varianceOf(cls, index));
  visitUses(type, Use.Read, usesOf, (seen, use) => {
    if (seen === variable) found |= use;
  });
  return found;
}

/** An alias whose arguments grow never repeats itself. Past this many, its variables count as invariant. */
const aliasLimit = 32;

function visitUses(
  root: Type,
  rootUse: Use,
  useOfParameter: (cls: ClassInfo, index: number) => Use,
  record: (variable: TypeVar, use: Use) => void,
): void {
  const opened: (readonly [Type, Use])[] = [];
  const visit = (type: Type, use: Use): void => {
    if ((type.traits & Trait.TypeVars) === 0 || use === Use.None) return;
    if (type.kind === Kind.TypeVar) record(type.origin, use);
    else if (type.kind === Kind.AliasRef) {
      if (opened.some(([alias, earlier]) => alias === type && earlier === use)) return;
      opened.push([type, use]);
      if (opened.length <= aliasLimit) visit(unalias(type), use);
      else for (const variable of collectTypeVars(type)) record(variable, Use.Both);
    } else if (type.kind === Kind.Instance) {
      for (const [index, argument] of type.args.entries()) {
        visit(argument, compose(use, useOfParameter(type.cls, index)));
      }
    } else if (type.kind === Kind.Signature) {
      const inward = type.has(SignatureFlag.ParameterList) ? use : compose(use, Use.Write);
      for (const parameter of type.parameters) visit(parameter.type, inward);
      if (type.paramSpec) visit(type.paramSpec, inward);
      if (typeof type.returns !== "function") visit(type.returns, use);
    } else for (const part of partsOf(type)) visit(part, type.kind === Kind.Guard && type.isTypeIs ? Use.Both : use);
  };
  visit(root, rootUse);
}

/** Classes can refer to each other, so all that the first one reaches are iterated together, from no use upward. */
class Inference {
  private readonly uses = new Map<ClassInfo, Use[]>();
  private isChanged = true;

  constructor(private readonly root: ClassInfo) {
    this.usesOf(root);
  }

  solve(): Use[] {
    while (this.isChanged) {
      this.isChanged = false;
      for (const [cls, uses] of this.uses) {
        const record = (variable: TypeVar, use: Use): void => {
          const index = cls.typeParams.indexOf(variable);
          if (index < 0 || (uses[index] | use) === uses[index]) return;
          uses[index] |= use;
          this.isChanged = true;
        };
        for (const [type, use] of interfaceOf(cls)) visitUses(type, use, this.useOfParameter, record);
      }
    }
    return this.usesOf(this.root);
  }

  private readonly useOfParameter = (cls: ClassInfo, index: number): Use => {
    const declared = cls.typeParams[index]?.info.variance ?? Variance.Invariant;
    if (declared !== Variance.Inferred) return useFor(declared);
    const use = this.usesOf(cls)[index];
    return use === Use.None && cls !== this.root ? unusedOr(cls, index, use) : use;
  };

  private usesOf(cls: ClassInfo): Use[] {
    let uses = this.uses.get(cls);
    if (uses === undefined) {
      uses = cls.typeParams.map(() => Use.None);
      this.uses.set(cls, uses);
    }
    return uses;
  }
}

/** A parameter that its class never mentions is covariant. */
function unusedOr(cls: ClassInfo, index: number, use: Use): Use {
  const variable = cls.typeParams[index];
  let isMentioned = false;
  for (const [type] of interfaceOf(cls)) {
    visitUses(
      type,
      Use.Read,
      () => Use.Read,
      (seen) => {
        isMentioned ||= seen === variable;
      },
    );
  }
  return isMentioned ? use : Use.Read;
}

function withoutReceiver(signature: Signature): Signature {
  const parameters = signature.has(SignatureFlag.Static) ? signature.parameters : signature.parameters.slice(1);
  return signature.with({ parameters, returns: signature.returnType });
}

/** The types that users of a class can read and write. */
function interfaceOf(cls: ClassInfo): [Type, Use][] {
  const parts: [Type, Use][] = cls.header.bases.map((base) => [base, Use.Read]);
  if (cls.has(ClassFlag.TypedDict)) return typedDictUses(cls);
  if (cls.header.tupleBase) parts.push([cls.header.tupleBase, Use.Read]);
  const addMethod = (type: Type | null): void => {
    if (type === null || !isCallable(type)) return;
    for (const signature of signaturesOf(type)) parts.push([withoutReceiver(signature), Use.Read]);
  };
  const { scope } = cls;
  for (const name of scope ? new Set([...scope.symbols.keys(), ...scope.instanceSymbols.keys()]) : []) {
    const member = name === "__init__" || name === "__new__" ? null : evaluator.ownMember(cls, name);
    if (member === null || member.has(MemberFlag.InitOnly)) continue;
    const { type } = member;
    if (type.kind === Kind.Property) [type.getter, type.setter].forEach(addMethod);
    else if (member.has(MemberFlag.Method) && isCallable(type)) addMethod(type);
    else {
      const isPrivate = name.startsWith("_") && !cls.has(ClassFlag.Protocol);
      const isFixed = isPrivate || member.has(MemberFlag.Final | MemberFlag.ReadOnly | MemberFlag.Method);
      parts.push([type, isFixed ? Use.Read : Use.Both]);
    }
  }
  return parts;
}

export function typedDictUses(cls: ClassInfo): [Type, Use][] {
  const { items, extra } = shapeOf(cls.ownInstance);
  return [...items.values(), ...(extra ? [extra] : [])].map((item) => [
    item.type,
    item.isReadOnly ? Use.Read : Use.Both,
  ]);
}
