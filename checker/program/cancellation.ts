/** Thrown out of a check that is no longer wanted. Nothing half-computed is remembered. */
export class Cancelled extends Error {}

let isCancelled: (() => boolean) | null = null;

export function cancellably<Result>(test: () => boolean, run: () => Result): Result {
  const outer = isCancelled;
  isCancelled = test;
  try {
    return run();
  } finally {
    isCancelled = outer;
  }
}

export function stopIfCancelled(): void {
  if (isCancelled?.()) throw new Cancelled("The check was cancelled");
}
