import type { Type } from "../types/types.ts";

/** Apart from the code that reads qualifiers, so that any module in the import cycle can use these as it loads. */
export enum Qualifier {
  Final = 1,
  ClassVar = 2,
  InitVar = 4,
  Required = 8,
  NotRequired = 16,
  ReadOnly = 32,
  TypeAlias = 64,
}

export interface Annotation {
  /** Null for a bare qualifier, which leaves the type to be inferred. */
  readonly type: Type | null;
  readonly qualifiers: number;
  /** The qualifiers from the outside in. */
  readonly order: readonly Qualifier[];
}
