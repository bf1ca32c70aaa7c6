/** The parser's limits. Each is far above real code, and docs/limits.md states them. */

/** The tree of a dense table takes some tens of bytes of memory for each byte of source. */
export const MAX_FILE_BYTES = 32 * 1024 * 1024;

/** CPython stops at 100. */
export const MAX_BLOCK_NESTING = 200;

/** Enclosing blocks, brackets and operators together; it fits Node's default stack. CPython stops at 200 brackets. */
export const MAX_NESTING = 700;

/** Each link of `a + b + c` or `a.b().c` makes the tree one deeper, and the checker walks it by recursion. */
export const MAX_CHAIN_LINKS = 50_000;

/** Chains up to this length do not count towards a statement's links, so that a large table may hold any number. */
export const SHORT_CHAIN_LINKS = 64;

/** Recovering from an error may read to the end of the file, so unlimited errors would take quadratic time. */
export const MAX_ERRORS_IN_SCOPE = 100;

/** What the decoder or the parser has to say. With a limit, the text may well be valid Python. */
export interface Complaint {
  readonly message: string;
  readonly isLimit: boolean;
}

export function complaintOf(complaint: string | Complaint): Complaint {
  return typeof complaint === "string" ? { message: complaint, isLimit: false } : complaint;
}

function exceeded(what: string): Complaint {
  return { message: `Limit exceeded: ${what}`, isLimit: true };
}

export const FILE_TOO_LARGE = exceeded(
  `the file is larger than ${MAX_FILE_BYTES / 1024 / 1024} MiB; split it or exclude it`,
);
export const NESTED_TOO_DEEPLY = exceeded(`an expression is nested more than ${MAX_NESTING} levels deep`);
export const BLOCKS_TOO_DEEP = exceeded(`blocks are nested more than ${MAX_BLOCK_NESTING} levels deep`);
export const CHAIN_TOO_LONG = exceeded(`a statement chains more than ${MAX_CHAIN_LINKS} operations`);
export const TOO_MANY_ERRORS = exceeded(
  `more than ${MAX_ERRORS_IN_SCOPE} syntax errors; the rest of this scope is not read`,
);
