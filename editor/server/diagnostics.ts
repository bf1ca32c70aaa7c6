/** The findings of the open files, pushed or pulled as the client prefers. */

import { setImmediate, setTimeout } from "node:timers/promises";
import {
  CancellationToken,
  type Diagnostic,
  DiagnosticSeverity,
  DiagnosticTag,
  type DocumentDiagnosticParams,
  type DocumentDiagnosticReport,
} from "vscode-languageserver";
import { Cancelled, cancellably, type Finding, isInside, type Mark } from "../../checker/index.ts";
import { positionOf, rangeOf } from "./addresses.ts";
import type { FileVerdict, Input } from "./host.ts";
import { type Requests, stopIfCancelled } from "./requests.ts";
import type { Session, Target } from "./session.ts";

const SOURCE = "narrowgate";
const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  note: DiagnosticSeverity.Information,
};
const TAGS: Readonly<Record<string, DiagnosticTag>> = {
  unreachable: DiagnosticTag.Unnecessary,
  deprecated: DiagnosticTag.Deprecated,
};
const NOTHING: FileVerdict = { findings: [], known: new Set(), marks: [] };
/** A check gives way to a message only after this long, since it must then start its file again. */
const PATIENCE_MS = 50;
/** Enough for the client to read the edited file's findings, and to send what follows from the same keystroke. */
const PAUSE_BEFORE_OTHER_FILES_MS = 20;

interface Sent {
  readonly version: number | undefined;
  readonly text: string;
}

/** What the settings leave out of a check has no findings here either. */
function isChecked({ path, project: { workspace }, isLibrary }: Target): boolean {
  return !isLibrary && (!isInside(workspace.root, path) || path.endsWith("-buffer.py") || workspace.includes(path));
}

function saysTheSame(finding: Finding, mark: Mark): boolean {
  return (
    finding.rule === mark.rule &&
    finding.line === mark.line &&
    finding.column === mark.column &&
    finding.endLine === mark.endLine
  );
}

export class Diagnostics {
  private readonly sent = new Map<string, Sent>();
  private isRunning = false;

  constructor(
    private readonly session: Session,
    private readonly requests: Requests,
    private readonly input: Input,
  ) {}

  get arePulled(): boolean {
    return this.session.capabilities.textDocument?.diagnostic !== undefined;
  }

  /** Brings the client up to date, starting with the file that was edited last. */
  schedule(): void {
    if (this.isRunning) return;
    this.isRunning = true;
    this.sweep()
      .catch((error) => this.session.reportFailure("Sending diagnostics", error))
      .finally(() => {
        this.isRunning = false;
      });
  }

  withdraw(uri: string): void {
    if (this.sent.delete(uri) && !this.arePulled)
      void this.session.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  async pull(
    { textDocument: { uri } }: DocumentDiagnosticParams,
    token: CancellationToken,
  ): Promise<DocumentDiagnosticReport> {
    const items = this.describe(await this.judge(uri, token));
    if (this.arePulled) this.record(uri, items);
    return { kind: "full", items };
  }

  /** A long check gives way to each message, and then goes on with the text as it is by then. */
  async judge(uri: string, token: CancellationToken): Promise<FileVerdict> {
    const { session } = this;
    for (let patience = PATIENCE_MS; ; patience *= 2) {
      await session.targetOf(uri)?.project.settle();
      stopIfCancelled(token);
      const target = session.targetOf(uri);
      const deadline = performance.now() + patience;
      try {
        if (!target || !isChecked(target)) return NOTHING;
        const givesWay = () => performance.now() > deadline && this.input.hasMore();
        const verdict = cancellably(givesWay, () => target.project.judge(target.path));
        for (const warning of target.project.workspace.warnings) session.log(`warning: ${warning}`);
        return verdict;
      } catch (error) {
        if (!(error instanceof Cancelled)) {
          session.reportFailure(`Checking ${uri}`, error);
          return NOTHING;
        }
      }
      await setTimeout(5);
    }
  }

  diagnosticOf(finding: Finding, { known }: FileVerdict): Diagnostic {
    const { rule, message, related, suggestion } = finding;
    const relatedInformation = related.map((place) => ({
      location: {
        uri: this.session.addresses.uriOf(place.path),
        range: { start: positionOf(place), end: positionOf(place) },
      },
      message: place.message,
    }));
    return {
      range: rangeOf(finding),
      severity: known.has(finding) ? DiagnosticSeverity.Hint : SEVERITIES[finding.severity],
      code: rule,
      source: SOURCE,
      message,
      tags: rule in TAGS ? [TAGS[rule]] : undefined,
      relatedInformation: related.length > 0 ? relatedInformation : undefined,
      data: { status: known.has(finding) ? "known" : "new", suggestion },
    };
  }

  private describe(verdict: FileVerdict): Diagnostic[] {
    const { findings } = verdict;
    const marks = verdict.marks.filter((mark) => !findings.some((finding) => saysTheSame(finding, mark)));
    return [
      ...findings.map((finding) => this.diagnosticOf(finding, verdict)),
      ...marks.map(({ rule, message, ...region }) => ({
        range: rangeOf(region),
        severity: DiagnosticSeverity.Hint,
        code: rule,
        source: SOURCE,
        message,
        tags: [TAGS[rule]],
      })),
    ];
  }

  /** Returns whether this is news to the client. */
  private record(uri: string, diagnostics: readonly Diagnostic[]): boolean {
    const earlier = this.sent.get(uri);
    const now = { version: this.session.documents.get(uri)?.document.version, text: JSON.stringify(diagnostics) };
    if (now.version !== undefined) this.sent.set(uri, now);
    return now.version !== undefined && (earlier?.version !== now.version || earlier.text !== now.text);
  }

  private async update(uri: string, { isLatest }: { readonly isLatest: boolean }): Promise<void> {
    const { connection, documents, capabilities } = this.session;
    const versionNow = () => documents.get(uri)?.document.version;
    // A client that pulls asks by itself about the document that it is editing.
    const isLeftToClient = () =>
      this.arePulled &&
      (!capabilities.workspace?.diagnostics?.refreshSupport ||
        (isLatest && this.sent.get(uri)?.version !== versionNow()));
    if (!documents.has(uri) || isLeftToClient()) return;
    const diagnostics = this.describe(await this.judge(uri, CancellationToken.None));
    if (this.requests.phase !== "running" || isLeftToClient() || !this.record(uri, diagnostics)) return;
    if (this.arePulled) connection.languages.diagnostics.refresh().catch(() => {});
    else await connection.sendDiagnostics({ uri, version: versionNow(), diagnostics });
  }

  private async sweep(): Promise<void> {
    const { session } = this;
    await this.requests.configured;
    for (let revision = -1; revision !== session.revision && this.requests.phase === "running"; ) {
      // Messages that have arrived already may hold further edits.
      do {
        revision = session.revision;
        await setImmediate();
        await setImmediate();
      } while (revision !== session.revision);
      for (const [index, uri] of [...session.documents.keys()].reverse().entries()) {
        if (index > 0) await (index === 1 ? this.pause() : setImmediate());
        if (revision !== session.revision) break;
        await this.update(uri, { isLatest: index === 0 });
      }
    }
  }

  /** It ends at the next change. */
  private async pause(): Promise<void> {
    const { revision } = this.session;
    for (let waited = 0; waited < PAUSE_BEFORE_OTHER_FILES_MS && revision === this.session.revision; waited++)
      await setTimeout(1);
  }
}
