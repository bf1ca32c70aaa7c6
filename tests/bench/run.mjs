// Times cold runs of Narrowgate beside other checkers. It needs Python, pip and git.
//
//   npm run bench -- [--work full,small,gate,scale] [--only rich,sphinx] [--tools narrowgate,pyright]
//                    [--runs 3] [--picks 20] [--list FILE] [--cache DIR]

import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { editBody, editSignature, PLANTED, pickFunctions } from "./edits.mjs";
import { generateProject } from "./generated.mjs";
import { assertFound, describe, runOnce, summarize } from "./measure.mjs";
import { install, readProjects } from "./setup.mjs";

const { values: options } = parseArgs({
  options: {
    work: { type: "string", default: "full,small,gate,scale" },
    only: { type: "string" },
    tools: { type: "string", default: "narrowgate,pyright,mypy,ty,pyrefly" },
    runs: { type: "string", default: "3" },
    picks: { type: "string", default: "20" },
    list: { type: "string", default: "../shared/corpus.txt" },
    cache: { type: "string", default: join(tmpdir(), "narrowgate-bench") },
  },
});

const GATED = ["sqlalchemy", "django", "sympy"];
const PLANTED_FILE = "planted_error.py";
const everyProject = readProjects(options.list);
const projects = everyProject.filter(({ folder }) => options.only?.split(",").includes(folder) ?? true);
const checkers = install(options.cache, everyProject);
const tools = options.tools.split(",");

function plantError(folder) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, PLANTED_FILE), 'def area(side: int) -> int:\n    return side * side\n\n\narea("wide")\n');
}

/** The checkers take turns, so that a slow spell of the machine falls on all alike. */
function compare(title, cwd, path, names = tools) {
  const runs = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < Number(options.runs); round++) {
    for (const name of names) runs[name].push(assertFound(name, runOnce(checkers[name](path), cwd), PLANTED_FILE));
  }
  const results = Object.fromEntries(names.map((name) => [name, summarize(runs[name])]));
  console.log(`${title}: ${names.map((name) => `${name} ${describe(results[name])}`).join("; ")}`);
  return results;
}

function timeGate(root, picks, edit) {
  const runs = picks.map((pick) => {
    writeFileSync(pick.path, edit(pick));
    try {
      return assertFound("the gate", runOnce(checkers.narrowgate("--base", "HEAD"), root), PLANTED);
    } finally {
      writeFileSync(pick.path, pick.text);
    }
  });
  return `${describe(summarize(runs))} (slowest ${Math.max(...runs.map((run) => run.seconds)).toFixed(1)} s)`;
}

const works = {
  full() {
    const ratios = projects.map(({ folder }) => {
      const root = join(options.cache, "projects", folder);
      plantError(join(root, folder));
      const { pyright, narrowgate } = compare(folder, root, folder);
      return pyright?.seconds / narrowgate?.seconds;
    });
    const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
    if (!Number.isNaN(mean)) console.log(`geometric mean: ${mean.toFixed(1)}x pyright`);
  },

  small() {
    const root = join(options.cache, "small");
    plantError(root);
    compare("one small file", root, PLANTED_FILE);
  },

  gate() {
    for (const { folder } of projects.filter((project) => GATED.includes(project.folder))) {
      const root = join(options.cache, "projects", folder);
      const git = (...args) =>
        execFileSync("git", ["-c", "user.name=bench", "-c", "user.email=bench@localhost", ...args], { cwd: root });
      if (!existsSync(join(root, ".git"))) git("init", "--quiet");
      git("add", "--all");
      git("commit", "--quiet", "--allow-empty", "--message", "Base");
      const picks = pickFunctions(root, folder, Number(options.picks));
      console.log(`${folder}, an edit inside a body: ${timeGate(root, picks.slice(0, 5), editBody)}`);
      console.log(`${folder}, a changed signature: ${timeGate(root, picks, editSignature)}`);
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
};

for (const name of options.work.split(",")) works[name]();
