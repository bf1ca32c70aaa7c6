/** The parser's limits. Each is far above real code, and docs/limits.md states them. */

/** A tree takes about 15 bytes of memory for each byte of source, and dense tables several times that. */
export const MAX_FILE_BYTES = 32 * 1024 * 1024;

/** Blocks, brackets and prefix operators together. CPython stops at 100 blocks and 200 brackets. */
export const MAX_NESTING = 400;

/** Each link of `a + b + c` or `a.b().c` makes the tree one deeper, and the checker walks it by recursion. */
export const MAX_CHAIN_LINKS = 50_000;

/** Chains up to this length do not count towards a statement's links, so that a large table may hold any number. */
export const SHORT_CHAIN_LINKS = 64;

/** Recovering from an error may read to the end of the file, so unlimited errors would take quadratic time. */
export const MAX_ERRORS_IN_SCOPE = 100;

export const FILE_TOO_LARGE = `Limit exceeded: the file is larger than ${MAX_FILE_BYTES / 1024 / 1024} MiB; split it or exclude it`;
export const NESTED_TOO_DEEPLY = `Limit exceeded: code is nested more than ${MAX_NESTING} levels deep`;
export const CHAIN_TOO_LONG = `Limit exceeded: a statement chains more than ${MAX_CHAIN_LINKS} operations`;
export const TOO_MANY_ERRORS = `Limit exceeded: more than ${MAX_ERRORS_IN_SCOPE} syntax errors; the rest of this scope is not read`;
