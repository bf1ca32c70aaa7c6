/**
 * An edit gives its file a new tree, and so everything about the file is worked out again. But a function in which the
 * last check found nothing is *quiet*, and stays so if the edit was inside bodies that its check never read:
 *
 *     def rate(): return 2         # edited
 *     def total(): return rate()   # checked again, since it read that body for its result
 *     def name(): return "cart"    # left out
 *
 * Only functions that no other holds are told apart. They are known by their order, and a set of them is a bit mask.
 */

import { DeclarationKind, type Scope, type SourceModule } from "../binding/scopes.ts";
import { remember } from "../files/remember.ts";
import type { Diagnostic } from "../findings/values/finding.ts";
import type { Context, ModuleCheck } from "../program/context.ts";
import { Answer, markReads, recorder } from "../program/reads.ts";
import { WalkTrace } from "../program/walk-trace.ts";
import type { Policy } from "../settings/values/policy.ts";
import { levelOf } from "../settings/values/policy.ts";
import { listenToBodyReads } from "../syntax/tree/body-reads.ts";
import { forEachBlock } from "../syntax/tree/children.ts";
import type { FunctionNode, ParsedModule, Statement, Suite } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import type { FunctionInfo } from "../types/signatures.ts";
import { MarkCollector } from "./marks.ts";

/** What stands in a body and bears on the whole file: a global, a directive, a signature or a package's path. */
const REACHES_OUT = /\bglobal\b|#\s*(?:narrowgate:|pyright:|mypy:|type:\s*\(|\/\/\/)|extend_path|declare_namespace/;
const EVERY_BODY = -1n;

interface TracedFile {
  readonly functions: readonly FunctionNode[];
  /** The number of an answer that was given before any read of its bodies. */
  readonly since: number;
}

/** Reading a body notes its label, whose value is the bit of its outermost function. */
const labels = /* @__PURE__ */ new WeakMap<Suite, Answer<bigint>>();
const tracedFiles = /* @__PURE__ */ new WeakMap<ParsedModule, TracedFile>();

function noteBodyRead(body: Suite): void {
  const label = labels.get(body);
  if (label) recorder?.note(label);
}

function outermostFunctions(block: readonly Statement[], found: FunctionNode[] = []): FunctionNode[] {
  for (const node of block) {
    if (node.kind === Syntax.Function) found.push(node);
    else if (node.kind === Syntax.Class) outermostFunctions(node.body.statements, found);
    else forEachBlock(node, (inner) => outermostFunctions(inner, found));
  }
  return found;
}

/** It must be called before the tree is put to any use. */
export function traceBodyReads(parsed: ParsedModule): void {
  if (tracedFiles.has(parsed)) return;
  listenToBodyReads(null);
  const functions = outermostFunctions(parsed.statements);
  tracedFiles.set(parsed, { functions, since: new Answer(null, null, null).number });
  for (const [index, node] of functions.entries()) {
    const label = new Answer(parsed, null, 1n << BigInt(index));
    const bodies = [node.body];
    for (const body of bodies) {
      labels.set(body, label);
      bodies.push(...outermostFunctions(body.statements).map((inner) => inner.body));
    }
  }
  listenToBodyReads(noteBodyRead);
}

/** One version of a file, in the parts that are compared. */
interface Version {
  /** The text between the bodies. */
  readonly outline: readonly string[];
  readonly bodies: readonly string[];
  /** For each body, its assignments through `self`, which its class declares without reading it. */
  readonly attributes: readonly string[];
}

export interface QuietRecord extends Version {
  /** For each quiet function, the bodies that its check read. */
  readonly reads: ReadonlyMap<number, bigint>;
}

function assignedAttributes(module: SourceModule, functions: readonly FunctionNode[]): string[] {
  const { text } = module.parsed;
  const assigned = functions.map(() => "");
  const addClasses = (scope: Scope): void => {
    for (const { statement, kind } of [...scope.symbols.values()].flatMap(({ declarations }) => declarations)) {
      if (kind !== DeclarationKind.Class || statement?.kind !== Syntax.Class) continue;
      const inner = scope.child(statement);
      for (const { name, statement: at } of [...inner.instanceSymbols.values()].flatMap(
        ({ declarations }) => declarations,
      )) {
        assigned[functions.findLastIndex(({ start }) => start < name.start)] +=
          `${name.id} ${text.slice(at?.start, at?.end)}\n`;
      }
      addClasses(inner);
    }
  };
  addClasses(module.scope);
  return assigned;
}

function versionOf(module: SourceModule, functions: readonly FunctionNode[]): Version {
  const { text } = module.parsed;
  const starts = [0, ...functions.map(({ body }) => body.end)];
  return {
    outline: starts.map((start, index) => text.slice(start, functions[index]?.body.start).replace(/^\s*\n/, "")),
    bodies: functions.map(({ body }) => text.slice(body.start, body.end)),
    attributes: assignedAttributes(module, functions),
  };
}

/** Null if more than the insides of bodies has changed. */
function editedBodies(before: Version, after: Version): bigint | null {
  const { outline } = after;
  if (outline.length !== before.outline.length || outline.some((part, index) => part !== before.outline[index]))
    return null;
  let edited = 0n;
  for (const [index, body] of after.bodies.entries()) {
    if (body === before.bodies[index]) continue;
    if (REACHES_OUT.test(body + before.bodies[index]) || after.attributes[index] !== before.attributes[index])
      return null;
    edited |= 1n << BigInt(index);
  }
  return edited;
}

/** Watches one check of a traced file. `earlier` is from its last check, if no other file has been edited since. */
export class QuietFunctions extends MarkCollector {
  /** Of the edited bodies, where the editor's next questions will fall. */
  readonly traces = new Map<Suite, WalkTrace>();
  private readonly version: Version;
  private readonly edited: bigint | null;
  private readonly reads = new Map<number, bigint>();
  private readonly bodiesBehind = new Map<Answer, bigint>();
  private isFinished = false;

  private constructor(
    private readonly module: SourceModule,
    private readonly policy: Policy,
    private readonly traced: TracedFile,
    private readonly earlier: QuietRecord | undefined,
  ) {
    super();
    this.version = versionOf(module, traced.functions);
    this.edited = earlier ? editedBodies(earlier, this.version) : null;
  }

  static of(module: SourceModule, policy: Policy, earlier: QuietRecord | undefined): QuietFunctions | null {
    const traced = tracedFiles.get(module.parsed);
    return traced ? new QuietFunctions(module, policy, traced, earlier) : null;
  }

  get record(): QuietRecord | null {
    return this.isFinished ? { ...this.version, reads: this.reads } : null;
  }

  checkFunction({ check, diagnostics }: Context, { node }: FunctionInfo, run: () => void): void {
    // Some rules look at the types of a whole module, and a missing module may be reported at just its first import.
    const standsAlone = () => check?.types === null && check.missingModules.size === 0;
    const index = this.traced.functions.indexOf(node);
    const earlier = this.earlier?.reads.get(index);
    if (standsAlone() && earlier !== undefined && this.edited !== null && (earlier & this.edited) === 0n) {
      this.reads.set(index, earlier);
      // What it read of other files is no longer known.
      recorder?.noteAnyEdit();
      return;
    }
    const [mark, reported, skipped] = [markReads(), diagnostics.length, check?.skipped.length];
    if (check && this.edited !== null && (this.edited >> BigInt(index)) & 1n) this.trace(check, node.body, run);
    else run();
    const isQuiet = check?.skipped.length === skipped && !diagnostics.slice(reported).some((it) => this.isShown(it));
    if (!isQuiet || !standsAlone() || recorder === null) return;
    this.reads.set(index, this.bodiesReadBy(recorder.noted.slice(mark)) | (1n << BigInt(index)));
  }

  /** The passes over the whole module report on what the walk of a body left behind. */
  override finished(diagnostics: readonly Diagnostic[]): void {
    super.finished(diagnostics);
    for (const found of diagnostics.filter((it) => this.isShown(it))) {
      this.reads.delete(
        this.traced.functions.findIndex(({ body }) => body.start <= found.start && found.start <= body.end),
      );
    }
    this.isFinished = true;
  }

  private trace(check: ModuleCheck, body: Suite, run: () => void): void {
    const [types, skipped] = [check.types, check.skipped.length];
    const trace = new WalkTrace(types ?? new Map());
    Object.assign(check, { trace, types: trace.types });
    run();
    Object.assign(check, { trace: null, types });
    if (check.skipped.length === skipped) this.traces.set(body, trace);
  }

  private isShown({ rule, problem }: Diagnostic): boolean {
    return this.rules.includes(rule) || levelOf(this.policy, problem.kind) !== "off";
  }

  private bodiesReadBy(answers: readonly Answer[]): bigint {
    let bodies = 0n;
    for (const answer of answers) {
      const own = this.bodiesIn(answer);
      if (own !== 0n && own !== bodies) bodies |= own;
    }
    return bodies;
  }

  private bodiesIn(answer: Answer): bigint {
    if (recorder?.isAnyEdit(answer)) return EVERY_BODY;
    if (answer.number < this.traced.since) return 0n;
    if (answer.subject === this.module.parsed && typeof answer.value === "bigint") return answer.value;
    return remember(this.bodiesBehind, answer, () => this.bodiesReadBy(answer.reads));
  }
}
