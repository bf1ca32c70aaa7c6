/**
 * In a library's interface, a type is *complete* only if the library's own classes among its alternatives are, through
 * every public member and base. A *chain* leads from a symbol to the gap that makes it incomplete.
 *
 * As in pyright, a class that is still being examined counts as complete for what it leads to. So one gap does not mark
 * every method that mentions its class, and which symbols on a cycle are marked depends on the order of the questions.
 */

import type { NameSymbol, SourceModule } from "../binding/scopes.ts";
import { meaningOf } from "../declarations/meanings.ts";
import { remember } from "../files/remember.ts";
import { isPrivateName } from "../members/members.ts";
import { ClassFlag, type ClassInfo } from "../types/classes.ts";
import { printType } from "../types/print.ts";
import type { Type } from "../types/types.ts";
import { type Instance, Kind } from "../types/types.ts";
import { membersOf } from "../types/unions.ts";
import { isPartlyUnknown } from "./gaps.ts";
import type { Slot } from "./slots.ts";
import { classDefinedBy, slotsOf, symbolsIn } from "./slots.ts";

export type Chain = readonly string[];

export function packageOf({ location }: SourceModule): string {
  return location.name.split(".")[0];
}

function ownClassesIn(type: Type | null, module: SourceModule): ClassInfo[] {
  return (type ? membersOf(type) : [])
    .map((member) => (member.kind === Kind.ClassObject ? member.instance : member))
    .flatMap((member) =>
      member.kind === Kind.Instance && packageOf(member.cls.module) === packageOf(module) ? member.cls : [],
    );
}

function shortest(chains: readonly (Chain | null)[]): Chain | null {
  return chains.reduce((best, chain) => (chain && (!best || chain.length < best.length) ? chain : best), null);
}

function hasUnknownBase(cls: ClassInfo): boolean {
  const { header, node, scope } = cls;
  if (!cls.has(ClassFlag.UnknownBase) || header.bases.some((base) => base.cls.has(ClassFlag.UnknownBase))) return false;
  return !node?.args.some(({ value }) => scope && meaningOf(value, scope.header) === "Any");
}

export class Completeness {
  private readonly classes = new Map<ClassInfo, Chain | null>();
  private readonly symbols = new Map<NameSymbol, readonly (readonly [Slot, Chain | null])[]>();

  /** Null if the class is complete. */
  ofClass(cls: ClassInfo): Chain | null {
    if (!this.classes.has(cls)) {
      this.classes.set(cls, null);
      this.classes.set(cls, shortest([...this.inMembers(cls), ...this.inBases(cls)]));
    }
    return this.classes.get(cls) ?? null;
  }

  /** Each of a symbol's slots, with its chain. */
  ofSlots(symbol: NameSymbol): readonly (readonly [Slot, Chain | null])[] {
    return remember(this.symbols, symbol, () =>
      slotsOf(symbol).map((slot) => {
        const used = this.inType(slot.type, symbol.scope.module, `${slot.subject} uses`);
        return [slot, slot.gap ? [slot.gap] : used];
      }),
    );
  }

  private inType(type: Type | null, module: SourceModule, relation: string): Chain | null {
    return shortest(
      ownClassesIn(type, module).map((cls) => {
        const chain = this.ofClass(cls);
        return chain && [`${relation} "${cls.fullName}"`, ...chain];
      }),
    );
  }

  private inMembers({ scope, fullName, module }: ClassInfo): (Chain | null)[] {
    const members = scope ? symbolsIn(scope).filter(({ name }) => !isPrivateName(name)) : [];
    return members.flatMap((symbol) => {
      const inner = classDefinedBy(symbol);
      if (inner) return [this.inType(inner.ownInstance, module, `"${fullName}" holds`)];
      return this.ofSlots(symbol).map(
        ([, chain]) => chain && [`in "${fullName}.${symbol.name}", ${chain[0]}`, ...chain.slice(1)],
      );
    });
  }

  private inBases(cls: ClassInfo): (Chain | null)[] {
    const { header, fullName, module } = cls;
    const ofBase = (base: Instance) =>
      isPartlyUnknown(base)
        ? [`the base "${printType(base)}" of "${fullName}" is partly unknown`]
        : this.inType(base, module, `"${fullName}" derives from`);
    return [
      hasUnknownBase(cls) ? [`a base class of "${fullName}" is unknown`] : null,
      this.inType(header.metaclass, module, `"${fullName}" has the metaclass`),
      ...header.bases.map(ofBase),
    ];
  }
}
