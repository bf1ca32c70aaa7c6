// Installs the peers and the projects under a cache folder, and describes how each checker is run.

import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = join(dirname(fileURLToPath(import.meta.url)), "../..");
/** NARROWGATE_CLI names another build, to compare two. */
export const CLI = process.env.NARROWGATE_CLI ?? join(root, "dist/cli.js");
const PEERS = ["mypy==2.4.0", "ty", "pyrefly", "zuban"];

/** Lines of `requirement folder`, as in the corpus list. */
export function readProjects(list) {
  const lines = [...(existsSync(list) ? readFileSync(list, "utf8").split("\n") : []), "sympy==1.14.0 sympy"];
  return lines
    .filter((line) => /^\w/.test(line))
    .map((line) => line.trim().split(/\s+/))
    .map(([requirement, folder]) => ({ requirement, folder }));
}

function installInto(environment, requirements) {
  const record = join(environment, "requirements.txt");
  if (existsSync(record) && readFileSync(record, "utf8") === requirements.join("\n")) return;
  const run = (command, ...args) => execFileSync(command, args, { stdio: ["ignore", "ignore", "inherit"] });
  run("python3", "-m", "venv", environment);
  run(join(environment, "bin/pip"), "install", "--quiet", "--no-compile", ...requirements);
  writeFileSync(record, requirements.join("\n"));
}

/** Comments addressed to one checker are disarmed, so that every checker has the same code to check. */
function copySources(from, to) {
  for (const name of readdirSync(from, { recursive: true }).filter((path) => /\.pyi?$/.test(path))) {
    const text = readFileSync(join(from, name), "latin1");
    mkdirSync(dirname(join(to, name)), { recursive: true });
    writeFileSync(join(to, name), text.replace(/#\s*(?:mypy|pyright):/g, "# disarmed:"), "latin1");
  }
}

/** Returns the checkers, each as a function from a path to a command line. */
export function install(cache, projects) {
  installInto(join(cache, "peers"), PEERS);
  installInto(
    join(cache, "env"),
    projects.map(({ requirement }) => requirement),
  );
  const python = join(cache, "env/bin/python");
  const site = execFileSync(python, ["-c", "import site; print(site.getsitepackages()[0])"], {
    encoding: "utf8",
  }).trim();
  for (const { folder } of projects) {
    const copy = join(cache, "projects", folder, folder);
    if (!existsSync(copy)) copySources(join(site, folder), copy);
  }
  const peer = (name) => join(cache, "peers/bin", name);
  const pyright = join(root, "node_modules/pyright/index.js");
  return {
    narrowgate: (...paths) => [process.execPath, CLI, "check", "--format", "json", "--python", python, ...paths],
    pyright: (path) => [process.execPath, pyright, "--pythonpath", python, path],
    mypy: (path) => [
      peer("mypy"),
      "--check-untyped-defs",
      "--cache-dir",
      "/dev/null",
      "--python-executable",
      python,
      path,
    ],
    ty: (path) => [peer("ty"), "check", "--output-format", "concise", "--python", python, path],
    zuban: (path) => [peer("zuban"), "check", "--python-executable", python, path],
    pyrefly: (path) => [peer("pyrefly"), "check", "--preset", "default", "--python-interpreter-path", python, path],
  };
}
