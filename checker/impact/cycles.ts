import { Declaration } from "../binding/scopes.ts";
import { qualifiedName } from "../declarations/meanings.ts";
import type { Cycle } from "../program/queries.ts";
import { FunctionInfo } from "../types/signatures.ts";

const descriptions = new WeakMap<Cycle, string>();

/**
 * The members of a cycle see a placeholder for each other. So an edit that closes or opens one can change their types
 * while the edited declaration's own type stays the same, and the cycle has to be compared too.
 */
export function describeCycle(cycle: Cycle | null): string {
  if (cycle === null) return "";
  let description = descriptions.get(cycle);
  if (description === undefined) {
    description = cycle.map(nameOf).sort().join();
    descriptions.set(cycle, description);
  }
  return description;
}

function nameOf(key: unknown): string {
  if (key instanceof Declaration) return qualifiedName(key.scope, key.name.id);
  return key instanceof FunctionInfo ? key.fullName : "";
}
