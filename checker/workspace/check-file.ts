import { InputError } from "../files/file-system.ts";
import { remember } from "../files/remember.ts";
import { reportedName } from "../findings/catalogue/index.ts";
import { Problems } from "../findings/problems/index.ts";
import type { Edit, Fix, Repair } from "../findings/values/finding.ts";
import { createDiagnostic, type Diagnostic, type Finding, type RelatedPlace } from "../findings/values/finding.ts";
import type { TypePrinter } from "../findings/values/wording.ts";
import { writeOut } from "../findings/values/wording.ts";
import type { ModuleLocation } from "../modules/location.ts";
import { Cancelled } from "../program/cancellation.ts";
import { ModuleCheck } from "../program/context.ts";
import type { Program } from "../program/program.ts";
import { applyLeniency } from "../program/relation-state.ts";
import { differences } from "../relations/explain.ts";
import { withoutAccepted } from "../rules/ignores/accepted.ts";
import { applyIgnoreComments } from "../rules/ignores/index.ts";
import { isAllowedInNotebook } from "../rules/ignores/notebook-allowances.ts";
import { placedAsPeer } from "../rules/ignores/reach.ts";
import { findRepair } from "../rules/repairs/index.ts";
import { readDirectives } from "../settings/projects/directives.ts";
import type { AcceptedFinding } from "../settings/values/configuration.ts";
import { isLower, levelOf, type Policy } from "../settings/values/policy.ts";
import { type CheckedModule, checkModule } from "../statements/check-module.ts";
import type { Source } from "../syntax/notebooks/notebook.ts";
import { completeParse } from "../syntax/parser/parser.ts";
import type { Complaint } from "../syntax/text/limits.ts";
import { LineIndex, type Region } from "../syntax/text/lines.ts";
import { statementAt } from "../syntax/tree/enclosing.ts";
import { type ParsedModule, type Span, Syntax } from "../syntax/tree/tree.ts";
import { findCompileErrors } from "../syntax/validity/validity.ts";
import { printTypes } from "../types/print.ts";
import type { Type } from "../types/types.ts";

export interface FileToCheck {
  readonly path: string;
  readonly location: ModuleLocation;
  readonly source: Source;
  readonly policy: Policy;
  readonly honoursIgnores: boolean;
  /** If given, only the functions that hold one of these lines need be checked. */
  readonly onlyNear?: readonly number[];
  readonly accepted: readonly AcceptedFinding[];
  /** The oldest Python that the project supports, on which a repair must run too. */
  readonly oldestVersion: number;
}

function syntaxDiagnostic(span: Span, { message, isLimit }: Complaint): Diagnostic {
  return createDiagnostic(span, isLimit ? Problems.parserLimit(message) : Problems.syntaxError(message));
}

function findSyntaxErrors(
  { location, source }: FileToCheck,
  parsed: ParsedModule,
  pythonVersion: number,
): Diagnostic[] {
  const { problem } = source;
  const diagnostics = [...parsed.problems, ...findCompileErrors(parsed)]
    .filter(({ validFrom }) => validFrom === null || (!location.isStub && pythonVersion < validFrom))
    // The parser stumbles over the same bytes as the decoder, which knows the cause.
    .filter(({ start }) => start !== problem?.offset)
    .map((found) => syntaxDiagnostic(found, found));
  if (!problem) return diagnostics;
  const end = Math.min(problem.offset + 1, source.text.length);
  return [syntaxDiagnostic({ start: problem.offset, end }, problem), ...diagnostics];
}

function findDirectiveErrors(text: string): Diagnostic[] {
  return readDirectives(text).flatMap((directive) =>
    directive.problems.map((sentence) => createDiagnostic(directive, Problems.invalidDirective(sentence))),
  );
}

function crashDiagnostic(error: unknown): Diagnostic {
  if (error instanceof InputError || error instanceof Cancelled) throw error;
  const cause = error instanceof Error ? error.message : String(error);
  return createDiagnostic({ start: 0, end: 0 }, Problems.crashInFile(cause));
}

function checkTypes(program: Program, { location, source, policy }: FileToCheck, check: ModuleCheck): CheckedModule {
  const everything = [{ start: 0, end: source.text.length }];
  if (policy.ignoresErrors) return { diagnostics: [], skipped: everything };
  try {
    return checkModule(program, location, check);
  } catch (error) {
    return { diagnostics: [crashDiagnostic(error)], skipped: everything };
  }
}

function isInUnannotatedSignature(parsed: ParsedModule, offset: number): boolean {
  const statement = statementAt(parsed.statements, offset);
  return (
    statement?.kind === Syntax.Function &&
    !statement.returns &&
    !statement.parameters.some(({ annotation }) => annotation)
  );
}

function isWanted({ rule, problem, start }: Diagnostic, policy: Policy, parsed: ParsedModule): boolean {
  if (levelOf(policy, problem.kind) === "off" || (policy.ignoresErrors && rule !== "syntax")) return false;
  return !(rule === "no-untyped-def" && policy.allowsUnannotatedFunctions && isInUnannotatedSignature(parsed, start));
}

function diagnose(program: Program, file: FileToCheck, lines: LineIndex, check: ModuleCheck): Diagnostic[] {
  const { source, policy } = file;
  const { profile, pythonVersion } = program.settings;
  const parsed = program.parse(file.path, source.text);
  completeParse(parsed);

  const { diagnostics, skipped } = checkTypes(program, file, check);
  const { notebook } = source;
  const wanted = (diagnostic: Diagnostic) =>
    isWanted(diagnostic, policy, parsed) &&
    !profile.overlookedKinds.some((name) => name === diagnostic.problem.kind.name) &&
    !(notebook && isAllowedInNotebook(notebook, parsed, lines, diagnostic));
  const placed = diagnostics.map((diagnostic) => placedAsPeer(parsed, lines, profile, diagnostic));
  const all = [...findSyntaxErrors(file, parsed, pythonVersion), ...findDirectiveErrors(source.text), ...placed];
  if (!file.honoursIgnores) return all.filter(wanted);
  const context = { parsed, lines, profile, levels: policy.levels, skipped, plain: check.plain };
  const kept = applyIgnoreComments(context, all.filter(wanted), policy.honoursTypeIgnore).filter(wanted);
  return [...withoutAccepted(kept, file.accepted, lines)];
}

export function regionOf(lines: LineIndex, span: Span): Region {
  const end = lines.position(span.end);
  return { ...lines.position(span.start), endLine: end.line, endColumn: end.column };
}

function placeRepair(lines: LineIndex, repair: Repair): Fix {
  const place = (edit: Edit) => ({ region: regionOf(lines, edit), replacement: edit.replacement });
  return { ...place(repair), companions: (repair.companions ?? []).map(place), isSafe: repair.isSafe ?? false };
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Zero for two findings that a reader could not tell apart. */
function compareFindings(a: Finding, b: Finding): number {
  return (
    a.line - b.line ||
    a.column - b.column ||
    compareText(a.rule, b.rule) ||
    compareText(a.message, b.message) ||
    a.endLine - b.endLine ||
    a.endColumn - b.endColumn
  );
}

export const typePrinter: TypePrinter = {
  print: (types) => printTypes(...(types as Type[])),
  explain: (given, wanted) => differences(given as Type, wanted as Type),
};

function findingsOf(diagnostics: readonly Diagnostic[], file: FileToCheck, lines: LineIndex): Finding[] {
  const indexes = new Map([[file.source.text, lines]]);
  // Where two types differ depends on what this file's settings let pass.
  applyLeniency(file.policy);
  return diagnostics.flatMap(({ rule, problem, ceiling, remarks, repair, ...span }): Finding[] => {
    const level = levelOf(file.policy, problem.kind);
    if (level === "off") return [];
    const related = remarks.map(({ path, text, offset, message, isTrail }): RelatedPlace => {
      const position = remember(indexes, text, () => new LineIndex(text)).position(offset);
      return { path, ...position, message, isTrail };
    });
    return [
      {
        path: file.path,
        ...regionOf(lines, span),
        severity: ceiling && isLower(ceiling, level) ? ceiling : level,
        rule: reportedName(rule),
        kind: problem.kind.name,
        ...writeOut(problem.word(), typePrinter),
        related,
        suggestion: repair?.suggestion ?? null,
        fix: repair && placeRepair(lines, repair),
      },
    ];
  });
}

function holdsSomeLine({ line, endLine }: Region, lines: readonly number[]): boolean {
  return lines.some((wanted) => line <= wanted && wanted <= endLine);
}

/** A file's findings, sorted and without duplicates. A crash becomes an `internal-error` finding. */
export function checkFile(program: Program, file: FileToCheck, check = new ModuleCheck()): Finding[] {
  const lines = LineIndex.of(file.source.text);
  const { onlyNear } = file;
  if (onlyNear) check.isWanted = (definition) => holdsSomeLine(regionOf(lines, definition), onlyNear);
  let findings: Finding[];
  try {
    const diagnostics = diagnose(program, file, lines, check);
    for (const diagnostic of diagnostics) {
      diagnostic.repair ??= findRepair(diagnostic, program.load(file.location), file.oldestVersion);
    }
    findings = findingsOf(diagnostics, file, lines);
  } catch (error) {
    findings = findingsOf([crashDiagnostic(error)], file, lines);
  }
  return findings
    .sort(compareFindings)
    .filter((finding, index) => index === 0 || compareFindings(findings[index - 1], finding) !== 0);
}
