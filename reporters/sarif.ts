import type * as Sarif from "sarif";
import { editsOf, findRule, isInside, type Region, type RelatedPlace, relativePath } from "../checker/index.ts";
import { encodePath, INVISIBLE_BREAK, plainText, printableJson, shorten } from "./escape.ts";
import { lineHashes } from "./line-hash.ts";
import { explainRule, explainRuleInMarkdown } from "./rules.ts";
import { byImportance, countOf, isFinished, type JudgedFinding, OWN_CHECKER, type Verdict } from "./verdict.ts";

export interface SarifOptions {
  readonly root: string;
  /** The address of `root`, for a log that may be read without the repository around it. */
  readonly rootUri?: string;
  readonly version: string;
  /** `new` for a change. `all` for a branch, where GitHub closes every alert that an upload leaves out. */
  readonly scope: "new" | "all";
  readonly category?: string;
  readonly maxResults?: number;
}

/** GitHub rejects a run with more. */
export const MAX_SARIF_RESULTS = 25_000;
const MAX_DESCRIPTION = 1024;
const MAX_MESSAGE = 4096;
const MAX_RELATED = 99;
const ROOT_ID = "%SRCROOT%";

/** GitHub makes links and mentions of a message's text. */
function messageOf(text: string): Sarif.Message {
  return {
    text: shorten(plainText(text).replace(/\](?=\()|@(?=\w)|<(?=[\w/!])/g, `$&${INVISIBLE_BREAK}`), MAX_MESSAGE),
  };
}

function regionOf({ line, column, endLine, endColumn }: Region): Sarif.Region {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

function describeRule(name: string, checker: string): Sarif.ReportingDescriptor {
  const rule = checker === OWN_CHECKER ? findRule(name) : null;
  const summary = { text: shorten(rule?.summary ?? `The rule "${name}" of ${checker}.`, MAX_DESCRIPTION) };
  const level = rule?.levels.standard ?? "error";
  return {
    id: name,
    name: name.replace(/(?:^|[\W_]+)(\w)/g, (_, letter: string) => letter.toUpperCase()),
    shortDescription: summary,
    fullDescription: summary,
    help: rule ? { text: explainRule(rule), markdown: explainRuleInMarkdown(rule) } : summary,
    defaultConfiguration: { level: level === "off" ? "warning" : level },
    properties: { tags: ["correctness", "types"] },
  };
}

function describeResult(finding: JudgedFinding, { root, rootUri }: SarifOptions): Sarif.Result {
  const fileOf = (path: string) => ({ uri: encodePath(relativePath(root, path)), uriBaseId: rootUri && ROOT_ID });
  const locate = ({ path, line, column, message }: Omit<RelatedPlace, "isTrail">): Sarif.Location => ({
    physicalLocation: { artifactLocation: fileOf(path), region: { startLine: line, startColumn: column } },
    message: messageOf(message),
  });
  const { cause, fix, suggestion } = finding;
  const places = finding.related.filter((place) => isInside(root, place.path)).slice(0, MAX_RELATED);
  const trail = places.filter((place) => place.isTrail);
  const references = [...places.filter((place) => !place.isTrail), ...(cause && !cause.isAtBase ? [cause] : [])];
  const lines = [finding.message];
  if (cause) lines.push(`${relativePath(root, cause.path)}: ${cause.message}`);
  if (suggestion && !fix) lines.push(`suggestion: ${suggestion}`);
  const result: Sarif.Result = {
    ruleId: finding.rule,
    level: finding.severity,
    message: messageOf(lines.join("\n")),
    locations: [{ physicalLocation: { artifactLocation: fileOf(finding.path), region: regionOf(finding) } }],
    baselineState: finding.status === "new" ? "new" : "unchanged",
  };
  if (references.length) result.relatedLocations = references.map((place, id) => ({ id: id + 1, ...locate(place) }));
  if (trail.length) {
    const locations = [...trail, finding].map((step) => ({ location: locate(step) }));
    result.codeFlows = [{ threadFlows: [{ locations }] }];
  }
  if (fix) {
    const replacements = editsOf(fix).map(({ region, replacement }) => ({
      deletedRegion: regionOf(region),
      insertedContent: { text: replacement },
    }));
    const artifactChanges = [{ artifactLocation: fileOf(finding.path), replacements }];
    result.fixes = [{ description: messageOf(suggestion ?? fix.replacement), artifactChanges }];
  }
  return result;
}

/** A SARIF 2.1.0 log, and the number of findings left out of it to keep within `maxResults`. */
export function renderSarif(verdict: Verdict, options: SarifOptions): { text: string; omitted: number } {
  const inScope = verdict.findings.filter((finding) => options.scope === "all" || finding.status === "new");
  const kept = new Set(byImportance(inScope).slice(0, options.maxResults ?? MAX_SARIF_RESULTS));
  const findings = inScope.filter((finding) => kept.has(finding));
  const omitted = inScope.length - findings.length;
  const ruleNames = [...new Set(findings.map((finding) => finding.rule))].sort();
  const hashes = new Map<string, (line: number) => string>();
  const results = findings.map((finding) => {
    const hashOf = hashes.get(finding.path) ?? lineHashes(verdict.linesOf(finding.path) ?? [""]);
    hashes.set(finding.path, hashOf);
    return {
      ...describeResult(finding, options),
      ruleIndex: ruleNames.indexOf(finding.rule),
      partialFingerprints: { primaryLocationLineHash: hashOf(finding.line) },
    };
  });
  const invocation: Sarif.Invocation = { executionSuccessful: isFinished(verdict) };
  if (omitted) {
    const text = `${countOf(omitted, "finding")} left out to keep within the limits of code scanning.`;
    invocation.toolExecutionNotifications = [{ level: "warning", message: { text } }];
  }
  const run: Sarif.Run = {
    tool: {
      driver: {
        name: OWN_CHECKER,
        version: options.version,
        semanticVersion: options.version,
        rules: ruleNames.map((name) => describeRule(name, verdict.checker)),
      },
    },
    // GitHub takes the text before the last slash as the category.
    automationDetails: options.category ? { id: options.category.replace(/\/?$/, "/") } : undefined,
    originalUriBaseIds: options.rootUri ? { [ROOT_ID]: { uri: options.rootUri.replace(/\/?$/, "/") } } : undefined,
    invocations: [invocation],
    columnKind: "utf16CodeUnits",
    results,
  };
  const log: Sarif.Log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return { text: printableJson(log), omitted };
}
