import type { Finding } from "../findings/values/finding.ts";
import type { ModuleLocation, ModuleResolver } from "../modules/location.ts";
import { ModuleCheck } from "../program/context.ts";
import { Memo } from "../program/memo.ts";
import { Program } from "../program/program.ts";
import type { Answer } from "../program/reads.ts";
import type { WalkTrace } from "../program/walk-trace.ts";
import type { Settings } from "../settings/values/settings.ts";
import type { Span } from "../syntax/tree/tree.ts";
import type { FileToCheck } from "./check-file.ts";
import { checkFile } from "./check-file.ts";
import type { FileGroup } from "./file-groups.ts";
import type { Mark } from "./marks.ts";
import { MarkCollector } from "./marks.ts";
import type { ParseCache } from "./parse-cache.ts";
import type { QuietRecord } from "./quiet-functions.ts";
import { QuietFunctions, traceBodyReads } from "./quiet-functions.ts";
import { RecordedInputs } from "./recorded-inputs.ts";
import { wiring } from "./wiring.ts";

/** Files are checked in the order of their paths, so a monorepo needs only its latest programs, and each is large. */
const PROGRAMS_KEPT = 6;

/** The program of each group of files. */
export class Programs {
  /** The most recently used is last. */
  protected readonly byGroup = new Map<FileGroup, Program>();

  constructor(readonly trees: ParseCache) {}

  of(group: FileGroup, settingsOf: (group: FileGroup) => Settings): Program {
    const program = this.byGroup.get(group) ?? this.create(settingsOf(group), group.resolver);
    this.byGroup.delete(group);
    this.byGroup.set(group, program);
    const [oldest] = this.byGroup.keys();
    if (this.byGroup.size > PROGRAMS_KEPT) this.byGroup.delete(oldest);
    return program;
  }

  check(program: Program, file: FileToCheck): readonly Finding[] {
    return checkFile(program, file);
  }

  protected create(settings: Settings, resolver: ModuleResolver): Program {
    return new Program(settings, resolver, this.trees.parse, wiring);
  }
}

interface FileResult {
  readonly findings: readonly Finding[];
  readonly marks: readonly Mark[];
  readonly traces?: ReadonlyMap<Span, WalkTrace>;
}

const resultsByFile = new Memo<ModuleLocation, FileResult>();

/** What the file's check met in a body that had just been edited, if that check still holds and passed over nothing. */
export function traceFromCheck(location: ModuleLocation, body: Span): WalkTrace | null {
  return resultsByFile.get(location)?.traces?.get(body) ?? null;
}

/** Programs that record what they read, and keep a file's findings until an edit reaches them. */
export class LivePrograms extends Programs {
  private readonly inputs = new WeakMap<Program, RecordedInputs>();
  /** The answer that the latest check gave, from which all that it read can be reached. */
  lastCheck: Answer | null = null;
  lastMarks: readonly Mark[] = [];
  /** For each edited file, what its latest check left, and that check's answer. */
  private readonly quiet = new Map<ModuleLocation, { readonly record: QuietRecord; answer: Answer | null }>();

  /** `edited` holds the paths that have ever been edited, which are likely to be again. */
  constructor(
    trees: ParseCache,
    private readonly edited: ReadonlySet<string>,
  ) {
    super(trees);
  }

  override check(program: Program, file: FileToCheck): readonly Finding[] {
    const inputs = this.inputs.get(program) as RecordedInputs;
    program.enter();
    const { findings, marks } = resultsByFile.getOrCompute(file.location, () => {
      inputs.noteFile(file.location);
      const check = new ModuleCheck();
      const quiet = this.edited.has(file.path)
        ? QuietFunctions.of(program.load(file.location), file.policy, this.quiet.get(file.location)?.record)
        : null;
      const collector = quiet ?? new MarkCollector();
      check.observer = collector;
      const found = checkFile(program, { ...file, onlyNear: undefined }, check);
      const record = quiet?.record;
      if (record) this.quiet.set(file.location, { record, answer: null });
      return { findings: found, marks: collector.marks(check, file.source.text), traces: quiet?.traces };
    });
    this.lastMarks = marks;
    this.lastCheck = inputs.recorder.noted.splice(0).at(-1) ?? null;
    const kept = this.quiet.get(file.location);
    if (kept) kept.answer ??= this.lastCheck;
    return findings;
  }

  forget(path: string, change: { readonly importsMayChange: boolean; readonly hasComeOrGone: boolean }): void {
    this.trees.forget(path);
    for (const program of this.byGroup.values()) {
      const location = program.resolver.locate(path);
      program.unload(location);
      this.inputs.get(program)?.forget(location, change);
    }
    for (const [location, { answer }] of this.quiet) {
      const holds = location.path === path ? !change.hasComeOrGone : answer?.isStale === false;
      if (!holds) this.quiet.delete(location);
    }
  }

  protected override create(settings: Settings, resolver: ModuleResolver): Program {
    const inputs = new RecordedInputs();
    const recorded = inputs.recordResolver(resolver);
    const parse = (path: string, text: string) => {
      const parsed = this.trees.parse(path, text);
      if (this.edited.has(path)) traceBodyReads(parsed);
      return parsed;
    };
    const program = new Program(inputs.recordSettings(settings), recorded, parse, wiring, inputs);
    this.inputs.set(program, inputs);
    return program;
  }
}
