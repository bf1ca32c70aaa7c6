/** Reads and runs the Markdown cases. README.md describes the format. */
import { installed, SITE_PACKAGES } from "./packages.mjs";
import { checkProject, openProject } from "./project.mjs";

const DEFAULT_NAMES = {
  python: "main.py",
  py: "main.py",
  pyi: "main.pyi",
  toml: "narrowgate.toml",
  json: "pyrightconfig.json",
  ini: "mypy.ini",
};

const MARKER = /# (error|warning|note|revealed):[ \t]*(.*?)(?=\s+# |\s*$)/g;

/** The tests of a document: each heading under which there is a Python file. */
export function readCases(markdown) {
  const cases = [];
  const open = [{ depth: 0, title: "", files: {}, line: 1 }];
  let block = null;
  for (const [index, line] of markdown.split(/\r?\n/).entries()) {
    const section = open.at(-1);
    const heading = /^(#+) +(.*)/.exec(line);
    const fence = /^(`{3,})(\w*) *(\S*)/.exec(line);
    if (block) {
      if (line.trimEnd() === block.fence) block = null;
      else block.lines.push({ text: line, number: index + 1 });
    } else if (heading) {
      while (open.at(-1).depth >= heading[1].length) open.pop();
      open.push({ depth: heading[1].length, title: heading[2], files: {}, line: index + 1 });
      cases.push([...open]);
    } else if (fence) {
      const name = fence[3].replace(/^site-packages(?=\/)/, SITE_PACKAGES) || DEFAULT_NAMES[fence[2]];
      if (name) section.files[name] ??= [];
      block = { fence: fence[1], lines: name ? section.files[name] : [] };
    } else if (line.startsWith("Installed: ")) {
      section.packages = line.slice("Installed: ".length).split(", ");
    } else if (line.startsWith("Known bug:")) {
      section.isKnownBug = true;
    }
  }
  if (block) throw new Error("A code block is not closed");
  const isPython = (name) => /\.pyi?$/.test(name);
  return cases
    .filter((sections) => Object.keys(sections.at(-1).files).some(isPython))
    .map((sections) => {
      const own = sections.at(-1);
      const inherited = sections.flatMap(({ files }) => Object.entries(files)).filter(([name]) => !isPython(name));
      return {
        title: sections
          .slice(sections.length > 2 ? 2 : 1)
          .map(({ title }) => title)
          .join(" > "),
        files: { ...Object.fromEntries(inherited), ...own.files },
        packages: sections.flatMap(({ packages }) => packages ?? []),
        isKnownBug: own.isKnownBug === true,
      };
    });
}

function readMarker(kind, body, number) {
  if (kind === "revealed") {
    const message = `Revealed type is "${body}"`;
    return (finding) => finding.rule === "reveal-type" && finding.message === message;
  }
  const [, rule, fragment = ""] = /^([\w-]+)(?: +"(.*)")?$/.exec(body) ?? [];
  if (!rule) throw new Error(`line ${number}: a marker is a rule's name, then perhaps a "fragment"`);
  return (finding) => finding.severity === kind && finding.rule === rule && finding.message.includes(fragment);
}

function readMarkers(path, lines) {
  return lines.flatMap(({ text, number }, index) => {
    // A marker on a line of its own is about the next line that is not one.
    const line =
      lines.findIndex((next, at) => at >= index && !/^\s*# (error|warning|note|revealed):/.test(next.text)) + 1;
    return [...text.matchAll(MARKER)].map(([written, kind, body]) => ({
      path,
      line,
      number,
      written,
      matches: readMarker(kind, body, number),
    }));
  });
}

/** How the findings differ from the markers, by line of the document. Empty when the case passes. */
export function runCase(
  { files, packages = [] },
  check = (texts) => checkProject(openProject({ ...installed(...packages), ...texts }, defaultOptions(texts))),
) {
  const entries = Object.entries(files);
  const texts = Object.fromEntries(
    entries.map(([path, lines]) => [path, lines.map(({ text }) => `${text}\n`).join("")]),
  );
  const unclaimed = new Set(check(texts));
  const differences = [];
  // Those with a fragment choose first, so that a bare marker does not take their finding.
  const markers = entries
    .flatMap(([path, lines]) => (/\.pyi?$/.test(path) ? readMarkers(path, lines) : []))
    .sort((a, b) => b.written.length - a.written.length);
  for (const { path, line, number, written, matches } of markers) {
    const finding = [...unclaimed].find((found) => found.path === path && found.line === line && matches(found));
    if (!unclaimed.delete(finding)) differences.push({ number, text: `missing ${written}` });
  }
  for (const { path, line, severity, rule, message } of unclaimed) {
    const number = (files[path][line - 1] ?? files[path].at(-1))?.number ?? 0;
    if (severity !== "note") differences.push({ number, text: `unexpected ${severity}[${rule}] ${message}` });
    else if (differences.some((difference) => difference.number === number))
      differences.push({ number, text: message });
  }
  return differences.sort((a, b) => a.number - b.number).map(({ number, text }) => `line ${number}: ${text}`);
}

/** The result must not depend on the machine that runs the tests. */
function defaultOptions(texts) {
  const statesPlatform = Object.entries(texts).some(([path, text]) => !/\.pyi?$/.test(path) && /platform/i.test(text));
  return statesPlatform ? {} : { pythonPlatform: "linux" };
}
