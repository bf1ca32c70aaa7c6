/** The implementations of the three interfaces, which `workspace/` hands down. They hold no state. */

import type { Checks } from "./checks.ts";
import type { Evaluator } from "./evaluator.ts";
import type { Features } from "./feature.ts";

export interface Wiring {
  readonly evaluator: Evaluator;
  readonly features: Features;
  readonly checks: Checks;
}

export let evaluator: Evaluator;
export let features: Features;
export let checks: Checks;

export function enterWiring(wiring: Wiring): void {
  ({ evaluator, features, checks } = wiring);
}
