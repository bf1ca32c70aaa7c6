import type { SourceModule } from "../binding/scopes.ts";
import type { Diagnostic } from "../findings/values/finding.ts";
import type { ModuleLocation } from "../modules/location.ts";
import { Context, ModuleCheck } from "../program/context.ts";
import type { Program } from "../program/program.ts";
import { checks } from "../program/wiring.ts";
import type { Span } from "../syntax/tree/tree.ts";
import { checkDeferred, guarded } from "./bodies.ts";
import { walkBlock } from "./statements.ts";

export interface CheckedModule {
  /** Every diagnostic apart from syntax problems, before levels and ignore comments are applied. */
  readonly diagnostics: readonly Diagnostic[];
  /** Code that was not checked, so that an ignore comment there is not unused. */
  readonly skipped: readonly Span[];
}

export function checkModule(program: Program, location: ModuleLocation, check = new ModuleCheck()): CheckedModule {
  program.enter();
  return walkModule(program.load(location), check);
}

/** The module's program must have been entered. */
export function walkModule(module: SourceModule, check: ModuleCheck): CheckedModule {
  const { statements } = module.parsed;
  const cx = new Context(module.scope, check).applySettings();
  cx.deferred = new Map();
  // A stub never runs, so order does not matter in it.
  if (!module.isStub) cx.walked.push(module.scope);
  checks.beforeModule(cx);
  for (const [index, statement] of statements.entries()) {
    const isReachable = cx.flow.isReachable;
    guarded(cx, statement, () => walkBlock(cx, isReachable ? [statement] : statements.slice(index)));
    if (!isReachable) break;
    Object.assign(cx, { check, loop: null, raised: null, body: null, scope: module.scope });
  }
  checkDeferred(cx);
  if (check.focus === null) guarded(cx, { start: 0, end: 0 }, () => checks.afterModule(cx));
  check.observer?.finished?.(cx.diagnostics);
  return { diagnostics: cx.diagnostics, skipped: check.skipped };
}
