const TOTAL = "def total(count: int) -> int:\n    return count\n\n\n";

/** The head moves an old error down, and adds one behind characters that every column unit counts differently. */
export const VERSIONS = {
  base: `${TOTAL}total("old")\n`,
  head: `${TOTAL}label = "é😀"; total("new")\n\ntotal("old")\n`,
};
