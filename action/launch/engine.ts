/**
 * A run is over in seconds, and its time is spread over a thousand functions. With its defaults, V8's optimiser spends
 * nearly as much processor time as the check, on code that is ready too late. These flags never change a result.
 */
export function tuneOptimizer(): void {
  const { setFlagsFromString } = prepareTuning();
  // V8 prints a complaint about a flag that it lacks, so each is given only to versions that are known to have it.
  const [major, minor] = process.versions.v8.split(".").map(Number);
  if (major <= 13) setFlagsFromString("--no-turbo-inlining");
  if (major === 11 && minor <= 3) setFlagsFromString("--interrupt-budget=250000");
  if (major === 12 || major === 13) setFlagsFromString("--invocation-count-for-turbofan=12000");
}

/**
 * A server lasts, so optimised code pays for itself, and its first edits should not wait for that. Each edit leaves a
 * file's worth of garbage, and by default the heap would grow to four times what is in use. V8 would also collect as
 * soon as a check ends, which is when the editor asks its next questions.
 */
export function tuneForLongRun(): void {
  const { setFlagsFromString } = prepareTuning();
  if (Number.parseInt(process.versions.v8, 10) > 13) return;
  setFlagsFromString("--always-sparkplug");
  setFlagsFromString("--heap-growing-percent=15");
  setFlagsFromString("--no-minor-gc-task");
}

/** For threads that start afterwards. A heap's first full collection comes late, and the memory is never given back. */
export function collectEarly(): void {
  if (Number.parseInt(process.versions.v8, 10) <= 13) prepareTuning().setFlagsFromString("--initial-old-space-size=96");
}

/** Loading this takes milliseconds, which the main thread can spend while the worker starts. */
export function prepareTuning(): typeof import("node:v8") {
  return require("node:v8");
}
