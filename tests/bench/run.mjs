// Times Narrowgate beside other checkers. It needs Python, pip and git, and runs on the Node that starts it.
//
//   npm run bench -- [--work full,small,gate,cache,threads,scale,editor] [--only rich,sphinx] [--tools narrowgate,ty]
//                    [--runs 3] [--picks 20] [--list FILE] [--cache DIR]

import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { editBody, editSignature, PLANTED, pickFunctions } from "./edits.mjs";
import { generateProject } from "./generated.mjs";
import { assertFound, describe, geometricMean, longestThread, median, runOnce, summarize } from "./measure.mjs";
import { install, readProjects } from "./setup.mjs";

const { values: options } = parseArgs({
  options: {
    work: { type: "string", default: "full,small,gate,cache,threads,scale,editor" },
    only: { type: "string" },
    tools: { type: "string", default: "narrowgate,ty,pyrefly,zuban,mypy,pyright" },
    runs: { type: "string", default: "3" },
    picks: { type: "string", default: "20" },
    list: { type: "string", default: "../shared/corpus.txt" },
    cache: { type: "string", default: join(tmpdir(), "narrowgate-bench") },
  },
});

const WITH_CHANGED_SIGNATURES = ["sqlalchemy", "django", "sympy"];
const LARGE_LINES = 30_000;
const BODY_PICKS = 5;
const PLANTED_FILE = "planted_error.py";
const everyProject = readProjects(options.list);
const checkers = install(options.cache, everyProject);
const tools = options.tools.split(",");
const projects = everyProject
  .filter(({ folder }) => options.only?.split(",").includes(folder) ?? true)
  .map(({ folder }) => prepare(folder));
const largeProjects = projects.filter(({ lines }) => lines > LARGE_LINES);
const cold = (...args) => checkers.narrowgate("--no-cache", ...args);

function plantError(folder) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, PLANTED_FILE), 'def area(side: int) -> int:\n    return side * side\n\n\narea("wide")\n');
}

/** A repository whose one commit holds the project and a planted error. */
function prepare(folder) {
  const root = join(options.cache, "projects", folder);
  plantError(join(root, folder));
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=bench", "-c", "user.email=bench@localhost", ...args], { cwd: root });
  if (!existsSync(join(root, ".git"))) git("init", "--quiet");
  git("add", "--all");
  git("commit", "--quiet", "--allow-empty", "--message", "Base");
  const files = readdirSync(join(root, folder), { recursive: true }).filter((name) => /\.pyi?$/.test(name));
  const lines = files.reduce(
    (sum, name) => sum + readFileSync(join(root, folder, name), "latin1").split("\n").length,
    0,
  );
  return { folder, root, lines, times: {} };
}

/** The commands take turns, so that a slow spell of the machine falls on all alike. */
function timeInTurns(commands, cwd) {
  const runs = Object.entries(commands).map(([name, command]) => ({ name, command, results: [] }));
  for (let round = 0; round < Number(options.runs); round++) {
    for (const { name, command, results } of runs) results.push(assertFound(name, runOnce(command, cwd), PLANTED_FILE));
  }
  return Object.fromEntries(runs.map(({ name, results }) => [name, summarize(results)]));
}

function compare(title, cwd, path, names) {
  const commandOf = (name) => (name === "narrowgate" ? cold(path) : checkers[name](path));
  const results = timeInTurns(Object.fromEntries(names.map((name) => [name, commandOf(name)])), cwd);
  console.log(`${title}: ${names.map((name) => `${name} ${describe(results[name])}`).join("; ")}`);
  return results;
}

/** A checker's cold full check of a project, measured once in a run. */
function secondsOf(project, name) {
  if (!project.times[name]) Object.assign(project.times, compare(project.folder, project.root, project.folder, [name]));
  return project.times[name].seconds;
}

function againstTy(project, seconds) {
  return `${seconds.toFixed(2)} s, ${(seconds / secondsOf(project, "ty")).toFixed(2)}x ty`;
}

/** The seconds that a command takes after each of some edits, which is then undone. */
function timeEdits({ root }, picks, edit, command, afterUndo = () => {}) {
  return picks.map((pick) => {
    writeFileSync(pick.path, edit(pick));
    try {
      return assertFound("narrowgate", runOnce(command, root), PLANTED).seconds;
    } finally {
      writeFileSync(pick.path, pick.text);
      afterUndo();
    }
  });
}

const works = {
  full() {
    for (const project of projects) {
      project.times = compare(`${project.folder} (${project.lines} lines)`, project.root, project.folder, tools);
    }
    for (const name of tools.filter((tool) => tool !== "narrowgate")) {
      const ratios = largeProjects.map((project) => secondsOf(project, "narrowgate") / secondsOf(project, name));
      console.log(`over ${LARGE_LINES} lines, geometric mean: ${geometricMean(ratios).toFixed(2)}x ${name}`);
    }
  },

  small() {
    const root = join(options.cache, "small");
    plantError(root);
    compare("one small file", root, PLANTED_FILE, tools);
  },

  gate() {
    for (const project of largeProjects) {
      const { root, folder } = project;
      const picks = pickFunctions(root, folder, Number(options.picks));
      const bodies = timeEdits(project, picks.slice(0, BODY_PICKS), editBody, cold("--base", "HEAD"));
      console.log(`${folder}, gate after an edit inside a body: ${againstTy(project, median(bodies))}`);
      if (!WITH_CHANGED_SIGNATURES.includes(folder)) continue;
      const signatures = timeEdits(project, picks, editSignature, cold("--base", "HEAD"));
      const slowest = Math.max(...signatures) / secondsOf(project, "narrowgate");
      console.log(
        `${folder}, gate after a changed signature: ${againstTy(project, median(signatures))}; ` +
          `the slowest ${slowest.toFixed(2)}x our full check`,
      );
    }
  },

  cache() {
    for (const project of largeProjects) {
      const { root, folder } = project;
      const cache = mkdtempSync(join(tmpdir(), "narrowgate-bench-cache-"));
      const command = checkers.narrowgate("--cache-dir", cache, folder);
      const fill = () => runOnce(command, root);
      fill();
      const { unchanged } = timeInTurns({ unchanged: command }, root);
      const edited = timeEdits(project, pickFunctions(root, folder, BODY_PICKS), editBody, command, fill);
      console.log(
        `${folder}, with a cache: nothing changed ${againstTy(project, unchanged.seconds)}; ` +
          `one body changed ${againstTy(project, median(edited))}`,
      );
      rmSync(cache, { recursive: true });
    }
  },

  async threads() {
    for (const { root, folder } of largeProjects) {
      const figures = [];
      for (const jobs of ["1", "2", "4", "8"]) {
        const { seconds, processorSeconds, megabytes } = await longestThread(cold("--jobs", jobs, folder), root);
        figures.push(
          `--jobs ${jobs} ${describe({ seconds, megabytes })}, longest thread ${processorSeconds.toFixed(2)} s`,
        );
      }
      console.log(`${folder}: ${figures.join("; ")}`);
    }
  },

  scale() {
    for (const lines of [100_000, 1_000_000]) {
      const root = join(options.cache, `generated-${lines}`);
      generateProject(root, lines);
      plantError(join(root, "generated"));
      compare(`${lines} generated lines`, root, "generated", ["narrowgate"]);
    }
  },

  editor() {
    const script = fileURLToPath(new URL("editor.mjs", import.meta.url));
    const passed = ["only", "picks", "list", "cache"].flatMap((name) =>
      options[name] ? [`--${name}`, options[name]] : [],
    );
    execFileSync(process.execPath, [script, ...passed], { stdio: "inherit" });
  },
};

console.log(`Node ${process.versions.node}`);
for (const name of options.work.split(",")) await works[name]();
