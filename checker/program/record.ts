/** A *record* is a class whose fields make its constructor: a dataclass, or a library's kind of one. */

import type { CallNode } from "../syntax/tree/tree.ts";
import type { ClassInfo } from "../types/classes.ts";
import type { Context } from "./context.ts";
import type { Member } from "./member.ts";

export interface DataclassOptions {
  readonly init: boolean;
  readonly eq: boolean;
  readonly order: boolean;
  readonly frozen: boolean;
  readonly keywordOnly: boolean;
  readonly slots: boolean;
  readonly unsafeHash: boolean;
  readonly matchArgs: boolean;
  /** The full names of the functions that describe a field. */
  readonly specifiers: readonly string[];
  readonly convention: RecordConvention;
}

/** The ways in which libraries differ over what a class body means. */
export interface RecordConvention {
  isField(assignment: {
    readonly name: string;
    readonly isAnnotated: boolean;
    readonly hasSpecifier: boolean;
  }): boolean;
  /** The name of a field's parameter, unless the field has an alias. */
  parameterName(field: string): string;
  /** Whether a field has a default that its own statement does not show. */
  hasDefaultElsewhere(cls: ClassInfo, field: string, specifier: CallNode | null): boolean;
  /** A specifier's own signature says what `init` and `kw_only` are where they are left out. */
  readonly specifierImpliesFlags: boolean;
  /** A specifier's stub does not tie its result to its default, which is therefore checked against the field. */
  readonly specifierHidesDefault: boolean;
  readonly redeclaredFieldMovesLast: boolean;
  readonly equalityRemovesHash: boolean;
  /** A frozen record may derive from a mutable one, and the reverse. */
  readonly mixesFrozen: boolean;
  /** A special member that the library adds. */
  specialMember(cls: ClassInfo, name: string): Member | null;
  check?(cx: Context, cls: ClassInfo, options: DataclassOptions): void;
}
