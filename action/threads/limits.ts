import type { ResourceLimits } from "node:worker_threads";

/** For every thread that checks. */
export const THREAD_LIMITS: ResourceLimits = {
  // Address space only: memory is taken as it is used.
  stackSizeMb: 256,
  maxOldGenerationSizeMb: 4096,
  // Most of what the checker allocates dies young, and a large nursery lets it die without being copied.
  maxYoungGenerationSizeMb: 48,
};
