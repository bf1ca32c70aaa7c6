/**
 * A directive is a comment on a line of its own that changes the settings of its file:
 *
 *     # narrowgate: unreachable=error
 *     # pyright: strict, reportPrivateUsage=false
 *     # mypy: allow-untyped-defs
 */
import { didYouMean } from "../../findings/values/nearest-name.ts";
import type { Span } from "../../syntax/tree/tree.ts";
import { mypyAdjustment, readMypyOptions, splitList } from "../dialects/mypy-options.ts";
import { readRuleAssignments } from "../dialects/narrowgate.ts";
import {
  modeAdjustment,
  PYRIGHT_MODES,
  PYRIGHT_OPTIONS,
  raiseToStrict,
  readPyrightOptions,
} from "../dialects/pyright-options.ts";
import { type Adjustment, PRESETS, presetAdjustment } from "../values/policy.ts";

export interface Directive extends Span {
  /** Sets a whole mode, under the file's other directives wherever it stands. */
  readonly mode: Adjustment | null;
  readonly adjustment: Adjustment;
  /** Sentences about what was not understood. */
  readonly problems: readonly string[];
}

type Reading = Pick<Directive, "mode" | "adjustment">;
type Complain = (sentence: string) => void;

const DIRECTIVE = /^#[ \t]*(narrowgate|pyright|mypy):[ \t]*(?![ \t]|ignore(?![\w-]))([^#]*)/;
const POSSIBLE_DIRECTIVE = /#[ \t]*(?:narrowgate|pyright|mypy):[ \t]*(?![ \t]|ignore(?![\w-]))/;
/** Imported files are never tokenised in full, so this is how comments are told from the insides of strings. */
const STRING_OR_COMMENT =
  /"""[^"\\]*(?:(?:\\[\s\S]|"(?!""))[^"\\]*)*"""|'''[^'\\]*(?:(?:\\[\s\S]|'(?!''))[^'\\]*)*'''|"(?:\\\r?[\s\S]|[^"\\\r\n])*"|'(?:\\\r?[\s\S]|[^'\\\r\n])*'|^[ \t]*(#[^\r\n]*)|#[^\r\n]*/gm;

function readNarrowgate(body: string, complain: Complain): Reading {
  const items = splitList(body);
  const preset = PRESETS.find((name) => items.includes(name));
  const assignments = items.filter((item) => item !== preset);
  return { mode: preset ? presetAdjustment(preset) : null, adjustment: readRuleAssignments(assignments, complain) };
}

function readPyright(body: string, complain: Complain): Reading {
  const items = splitList(body);
  const mode = PYRIGHT_MODES.find((name) => items.includes(name));
  const options = new Map<string, string>();
  for (const [key, value] of items.map((item) => item.split(/\s*=\s*/))) {
    if (PYRIGHT_OPTIONS.includes(key)) options.set(key, value ?? "true");
    else if (key !== mode) {
      complain(`"${key}" is not a rule or a mode${didYouMean(key, [...PYRIGHT_OPTIONS, ...PYRIGHT_MODES]) || "."}`);
    }
  }
  return {
    mode: mode === "strict" ? raiseToStrict : mode ? modeAdjustment(mode) : null,
    adjustment: readPyrightOptions(options, {
      badValue: (key, expected) => complain(`"${key}" must be ${expected}.`),
      unsupported() {},
    }),
  };
}

function readMypy(body: string, complain: Complain): Reading {
  const values: Record<string, string> = Object.create(null);
  for (const [item] of body.matchAll(/(?:"[^"]*"|[^,"])+/g)) {
    const [key, value] = item
      .replaceAll('"', "")
      .trim()
      .split(/\s*=\s*/);
    const name = key.replaceAll("-", "_");
    if (name) values[name] = name in values && value ? `${values[name]},${value}` : (value ?? "true");
  }
  const options = readMypyOptions(values, ["follow_imports"], {
    badValue: (key, expected) => complain(`"${key}" must be ${expected}.`),
    unknown: complain,
    unsupported() {},
  });
  return { mode: null, adjustment: mypyAdjustment(options) };
}

const READERS: Readonly<Record<string, (body: string, complain: Complain) => Reading>> = {
  narrowgate: readNarrowgate,
  pyright: readPyright,
  mypy: readMypy,
};

export function readDirectives(text: string): Directive[] {
  if (!POSSIBLE_DIRECTIVE.test(text)) return [];
  const directives: Directive[] = [];
  for (const token of text.matchAll(STRING_OR_COMMENT)) {
    const match = token[1] ? DIRECTIVE.exec(token[1]) : null;
    if (!match) continue;
    const problems: string[] = [];
    const end = token.index + token[0].length;
    const reading = READERS[match[1]](match[2], (sentence) => problems.push(sentence));
    directives.push({ start: end - token[1].length, end, problems, ...reading });
  }
  return directives;
}

/** Weakest first. */
export function adjustmentsOf(directives: readonly Directive[]): Adjustment[] {
  return [...directives.flatMap(({ mode }) => mode ?? []), ...directives.map(({ adjustment }) => adjustment)];
}

/** A file's directives as they are written. */
export function directivesIn(text: string): string[] {
  return readDirectives(text).map(({ start, end }) => text.slice(start, end));
}
