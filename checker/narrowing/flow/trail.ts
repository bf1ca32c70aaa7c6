/** The history of a narrowed value, read back from the facts once there is a finding about it. */

import type { SourceModule } from "../../binding/scopes.ts";
import { DeclarationKind, ScopeKind } from "../../binding/scopes.ts";
import { declaredType } from "../../declarations/symbols.ts";
import type { Diagnostic } from "../../findings/values/finding.ts";
import { findMember } from "../../members/members.ts";
import type { Context } from "../../program/context.ts";
import type { Fact } from "../../program/flow-state.ts";
import { findReference, type Reference } from "../../program/references.ts";
import { isPattern } from "../../syntax/tree/forms.ts";
import { type Expression, type NameNode, type Span, Syntax } from "../../syntax/tree/tree.ts";
import { nominal, widen } from "../../types/nominal.ts";
import { quoted } from "../../types/print.ts";
import { Kind, type Type } from "../../types/types.ts";
import { filterUnion, someMember, withoutNone } from "../../types/unions.ts";
import { operandType } from "./split.ts";

/** A longer history keeps its first step and its latest ones. */
const stepLimit = 6;

export interface Step {
  readonly at: Span;
  readonly message: string;
  /** Set for a declaration, which may be in another file. */
  readonly module?: SourceModule;
}

type Fault = (member: Type) => boolean;

/** Adds the history of a value to a finding about it. `isAtFault` picks the members of its type that are wrong. */
export function explainValue(cx: Context, diagnostic: Diagnostic, node: Expression, isAtFault: Fault): void {
  if (!cx.isChecking) return;
  const reference = findReference(cx, node);
  const fact = reference && cx.flow.get(reference.slot);
  const steps = [
    ...(node.kind === Syntax.Name ? lostInClosure(cx, node, isAtFault) : []),
    ...(reference ? lostNarrowing(cx, reference, fact, isAtFault) : []),
  ];
  steps.push(...(fact ? history(cx, fact, isAtFault) : []).filter(({ at }) => !steps.some((step) => step.at === at)));
  const declaration = steps.length > 0 ? declarationOf(cx, node) : null;
  const later = steps
    .filter(({ at }) => at !== declaration?.at)
    .sort((first, second) => first.at.start - second.at.start);
  if (later.length > 0) attach(cx, diagnostic, declaration ? [declaration, ...later] : later);
}

/** Adds the tests or patterns that used a type up. */
export function explainEmptied(cx: Context, diagnostic: Diagnostic, emptied: Fact): void {
  attach(
    cx,
    diagnostic,
    history(cx, emptied, () => true),
  );
}

function attach(cx: Context, diagnostic: Diagnostic, steps: readonly Step[]): void {
  const shown = steps.length > stepLimit ? [steps[0], ...steps.slice(1 - stepLimit)] : steps;
  const remarks = shown.map(({ at, message, module = cx.module }) => {
    return { path: module.location.path, text: module.parsed.text, offset: at.start, message, isTrail: true };
  });
  diagnostic.remarks = [...diagnostic.remarks, ...remarks];
}

function declarationOf(cx: Context, node: Expression): Step | null {
  const name = node.kind === Syntax.Walrus ? node.target : node;
  let symbol = name.kind === Syntax.Name ? cx.scope.lookUp(name.id) : null;
  if (node.kind === Syntax.Attribute) {
    const cls = nominal(withoutNone(operandType(cx, node.object)))?.cls;
    symbol = (cls && findMember(cls, node.name.id)?.symbol) ?? null;
  }
  const type = symbol && declaredType(symbol);
  if (!symbol?.annotated || !type || symbol.scope.module.location.origin === "stdlib") return null;
  return {
    at: symbol.annotated.name,
    message: `"${symbol.name}" is declared as ${quoted(type)}`,
    module: symbol.scope.module,
  };
}

/** The steps that led to a fact, the earliest first. Where paths met, it follows one that carries the fault. */
export function history(cx: Context, latest: Fact, isAtFault: Fault): Step[] {
  const steps: Step[] = [];
  let isBranch = false;
  for (let fact: Fact | undefined = latest; fact !== undefined && steps.length < 4 * stepLimit; ) {
    const { origin, sources, previous }: Fact = fact;
    if (origin === null && sources !== null) {
      const faulty: Fact[] = sources.filter((source) => someMember(source.type, isAtFault));
      isBranch ||= faulty.length < sources.length;
      fact = faulty.findLast((source) => source !== previous) ?? faulty[0];
      continue;
    }
    if (origin !== null && fact.type !== previous?.type) {
      const fault = quoted(widen(filterUnion(fact.type, isAtFault)));
      steps.push({
        at: origin,
        message: describe(cx, fact, origin) + (isBranch ? `; this branch lets ${fault} through` : ""),
      });
      isBranch = false;
    }
    fact = previous ?? (fact.outcome === null ? undefined : sources?.[0]);
  }
  return steps.reverse();
}

function describe(cx: Context, fact: Fact, origin: Span): string {
  const { previous, outcome } = fact;
  const type = quoted(fact.type);
  if (previous === null) {
    if (outcome !== null) return `${fact.sources === null ? "narrowed" : "widened"} to ${type} by this type guard`;
    const declaration = "id" in origin ? cx.scope.declarationAt(origin as NameNode) : null;
    if (declaration?.kind === DeclarationKind.Parameter) return `"${declaration.name.id}" is declared as ${type}`;
    return `assigned a value of type ${quoted(widen(fact.type))} here`;
  }

  if (fact.type.kind === Kind.Never) {
    const whole = quoted(previous.type);
    if (isPattern(origin)) return `this pattern matches ${outcome ? "no" : "every"} value of type ${whole}`;
    return `this check is always ${!outcome} for ${whole}`;
  }
  if (outcome === null) return `narrowed to ${type} by what this check implies`;
  if (isPattern(origin))
    return outcome ? `narrowed to ${type} by this pattern` : `narrowed to ${type} where this pattern does not match`;
  return outcome ? `narrowed to ${type} by this check` : `narrowed to ${type} where this check is false`;
}

/** The step that last changed a fact's type, if that ruled the fault out. */
function protection(cx: Context, latest: Fact | null | undefined, isAtFault: Fault): Step | null {
  if (!latest || someMember(latest.type, isAtFault)) return null;
  let fact = latest;
  while (fact.previous?.type === fact.type) fact = fact.previous;
  return fact.origin && { at: fact.origin, message: describe(cx, fact, fact.origin) };
}

/** A narrowing that would have prevented the finding, had it lasted. */
function lostNarrowing(cx: Context, reference: Reference, fact: Fact | undefined, isAtFault: Fault): Step[] {
  const { lastEnded, lastNarrowed } = reference;
  const ended = protection(cx, lastEnded?.fact, isAtFault);
  if (lastEnded && ended && (!fact || fact.stamp === 0 || comesFrom(fact, lastEnded.by))) {
    const isCall = (lastEnded.by as Expression).kind === Syntax.Call;
    const cause = isCall ? "this call may change the entry" : `"${sourceOf(cx, lastEnded.by)}" was reassigned`;
    const message = `narrowing ended here, because ${cause}`;
    return [ended, { at: lastEnded.by, message }];
  }
  const guard = lastNarrowed.find(
    (narrowed) =>
      narrowed !== null && (fact === undefined || narrowed.derivesFrom(fact)) && !someMember(narrowed.type, isAtFault),
  );
  const step = protection(cx, guard, isAtFault);
  return step ? [{ at: step.at, message: `${step.message}, but the other outcome leads here too` }] : [];
}

function comesFrom({ root }: Fact, assignment: Span): boolean {
  return root.origin === assignment || (root.sources?.some((source) => source.origin === assignment) ?? false);
}

/** A closure may run after its variable has been assigned again. */
function lostInClosure(cx: Context, node: NameNode, isAtFault: Fault): Step[] {
  const symbol = cx.scope.lookUp(node.id);
  if (cx.definition === null || symbol?.scope.kind !== ScopeKind.Function || cx.tracks(symbol)) return [];
  const { outer, flow, info } = cx.definition;
  const reference = outer.references.find(symbol);
  const step = protection(cx, reference && flow.get(reference.slot), isAtFault);
  const later = symbol.declarations.find(({ name, isInLoop }) => name.start > info.node.start || isInLoop);
  if (step === null || later === undefined) return [];
  return [
    step,
    {
      at: later.name,
      message: `narrowing does not reach into "${info.name}", because "${node.id}" is reassigned here`,
    },
  ];
}

export function sourceOf(cx: Context, { start, end }: Span): string {
  return cx.module.parsed.text.slice(start, end);
}
