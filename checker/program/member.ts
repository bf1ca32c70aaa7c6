import type { Declaration, NameSymbol } from "../binding/scopes.ts";
import { preferredDeclaration } from "../binding/scopes.ts";
import type { ClassInfo } from "../types/classes.ts";
import type { Type } from "../types/types.ts";
import { unionOf } from "../types/unions.ts";

export enum MemberFlag {
  /** Made by `def`, whatever its decorators turn it into. */
  Method = 1,
  /** Annotated, or made by `def` or `class`. */
  Declared = 2,
  InClassBody = 4,
  /** The class body gives it a value. */
  HasClassValue = 8,
  ClassVar = 16,
  Final = 32,
  /** A field of a frozen dataclass or of a named tuple. */
  ReadOnly = 64,
  /** A dataclass's `InitVar`, which is no attribute. */
  InitOnly = 128,
  /** A function stored in it is bound to the instance that reads it. */
  Binds = 256,
  /** A library decides what it holds: it converts what is assigned, and a subclass may replace it with anything. */
  Managed = 512,
}

type Lazy = (() => Type) | null;

export class Member {
  constructor(
    readonly name: string,
    readonly owner: ClassInfo,
    readonly flags: number,
    /** In the class body, or else assigned through `self`. Null for a member that no source declares. */
    readonly symbol: NameSymbol | null,
    /** What the class holds, to which binding and descriptors apply. */
    readonly onClass: Lazy,
    /** What methods store on the instance. */
    readonly onInstance: Lazy = null,
    /** What may be assigned, where that is more than a read gives. */
    readonly writable: Type | null = null,
  ) {}

  /** Any of the flags. */
  has(flags: number): boolean {
    return (this.flags & flags) !== 0;
  }

  get type(): Type {
    return unionOf([this.onClass, this.onInstance].flatMap((part) => (part === null ? [] : [part()])));
  }

  get declaration(): Declaration | null {
    const annotated = this.has(MemberFlag.Method) ? null : this.symbol?.annotated;
    return this.symbol && (annotated ?? preferredDeclaration(this.symbol.declarations));
  }
}

export const methodFlags =
  MemberFlag.Method | MemberFlag.Declared | MemberFlag.InClassBody | MemberFlag.HasClassValue | MemberFlag.Binds;

/** A member that a feature adds, as if a `def` had made it. */
export function synthesizedMethod(owner: ClassInfo, name: string, type: Type): Member {
  return new Member(name, owner, methodFlags, null, () => type);
}

export type WriteProblem = "missing" | "final" | "frozen" | "no-setter" | "class-variable";

export interface WriteTarget {
  /** What the value must be assignable to. */
  readonly type: Type;
  readonly problem: WriteProblem | null;
  readonly member: Member | null;
  /** False where a setter may store something other than what it is given. */
  readonly keepsValue: boolean;
  /** Calls the setter, for a value that `type` alone cannot judge. */
  readonly accepts?: (value: Type) => boolean;
}
