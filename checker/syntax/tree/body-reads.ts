/** A workspace that takes edits listens for reads of a function's body: of its statements, or of the names that they bind. */

import type { Suite } from "./tree.ts";

export let onBodyRead: ((body: Suite) => void) | null = null;

/** Returns the listener that it replaces. */
export function listenToBodyReads(listener: typeof onBodyRead): typeof onBodyRead {
  const earlier = onBodyRead;
  onBodyRead = listener;
  return earlier;
}
