import type { FileSettings } from "../settings/values/settings.ts";
import type { Instance, Type } from "../types/types.ts";

export enum Leniency {
  /** None is accepted everywhere. */
  None = 1,
  /** `bytearray` and `memoryview` are accepted as `bytes`. */
  Bytes = 2,
  /** The opposite of a leniency: an Any in the source fits only where every type does. */
  StrictAny = 4,
}

export interface Assumption {
  readonly source: Type;
  readonly target: Instance;
}

/** What a comparison in progress has taken for granted. Each declaration is evaluated with a new one. */
export class RelationState {
  depth = 0;
  /** The structural comparisons that are open, which a recursive one takes to hold. */
  readonly assumptions: Assumption[] = [];
  /** The outermost assumption that the current comparison has relied on. */
  reliedOn = Number.POSITIVE_INFINITY;
  readonly openAliases: Type[] = [];

  constructor(public leniency: number) {}
}

export let relation = new RelationState(0);

/** Returns the state to restore afterwards. */
export function swapRelationState(state: RelationState): RelationState {
  const previous = relation;
  relation = state;
  return previous;
}

export function applyLeniency({ strictOptional, promoteBytes }: FileSettings): void {
  relation.leniency = (strictOptional ? 0 : Leniency.None) | (promoteBytes ? Leniency.Bytes : 0);
}
