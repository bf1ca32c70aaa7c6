import type { RuleName } from "../../findings/catalogue/names.ts";
import { Body, type Context, ModuleCheck } from "../../program/context.ts";
import { profile } from "../../program/program.ts";

/** These are mistakes whatever the value that was ruled out turns out to be. */
const certainRules: ReadonlySet<RuleName> = new Set(["attr-defined", "call-arg"]);

/** Annotations can be wrong, and defensive code is written for just that case. It has no effect on what follows. */
export function checkRuledOut(cx: Context, walk: () => unknown): void {
  const { flow, check, loop, loopHistory, raised, deferred, body, memo, lastCallEnd } = cx;
  if (flow.despiteTypes === null || check === null || cx.specialization !== null || !profile.checksRuledOutBranches)
    return;
  const ownBody = body && new Body(body.info);
  Object.assign(cx, {
    flow: flow.despiteTypes,
    check: new ModuleCheck(),
    loop: null,
    raised: null,
    deferred: null,
    memo: null,
    body: ownBody,
  });
  const { diagnostics } = cx.attempt(walk);
  Object.assign(cx, { flow, check, loop, loopHistory, raised, deferred, body, memo, lastCallEnd });
  cx.keep({ result: null, diagnostics: diagnostics.filter(({ problem }) => certainRules.has(problem.kind.rule)) });
}
