import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";

const GNU_TIME = "/usr/bin/time";

/** One cold, whole-process run. Peak memory needs GNU time, and is NaN without it. */
export function runOnce(command, cwd) {
  const isTimed = process.platform === "linux" && existsSync(GNU_TIME);
  const [program, ...args] = isTimed ? [GNU_TIME, "--format", "peak=%M", ...command] : command;
  const start = performance.now();
  const { stdout, stderr, status } = spawnSync(program, args, { cwd, encoding: "utf8", maxBuffer: 1 << 30 });
  const seconds = (performance.now() - start) / 1000;
  return { seconds, megabytes: Number(/peak=(\d+)\s*$/.exec(stderr)?.[1]) / 1024, stdout, stderr, status };
}

const SAMPLE_MS = 50;

/** A run with the processor time of its busiest thread, which is what enough cores would leave. Linux only. */
export async function longestThread([program, ...args], cwd) {
  const start = performance.now();
  const child = spawn(program, args, { cwd, stdio: "ignore" });
  const most = { processorSeconds: 0, megabytes: 0 };
  const sampler = setInterval(() => {
    try {
      const read = (name) => readFileSync(`/proc/${child.pid}/${name}`, "utf8");
      for (const task of readdirSync(`/proc/${child.pid}/task`)) {
        most.processorSeconds = Math.max(
          most.processorSeconds,
          Number.parseInt(read(`task/${task}/schedstat`), 10) / 1e9,
        );
      }
      most.megabytes = Number(/VmHWM:\s*(\d+)/.exec(read("status"))[1]) / 1024;
    } catch {
      // A thread or the process has just ended.
    }
  }, SAMPLE_MS);
  const [status] = await once(child, "exit");
  clearInterval(sampler);
  if (status !== 1) throw new Error(`${args.join(" ")} exited ${status}`);
  return { ...most, seconds: (performance.now() - start) / 1000 };
}

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function median(values) {
  const sorted = values.toSorted((first, second) => first - second);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function summarize(runs) {
  return { seconds: median(runs.map((run) => run.seconds)), megabytes: median(runs.map((run) => run.megabytes)) };
}

export function describe({ seconds, megabytes }) {
  return `${seconds.toFixed(seconds < 10 ? 2 : 1)} s, ${Math.round(megabytes)} MB`;
}

/** A run counts only if it reached a verdict, and found the error that was planted for it. */
export function assertFound(name, run, marker) {
  const output = run.stdout + run.stderr;
  if (run.status !== 1 || !output.includes(marker) || output.includes('"internal-error"')) {
    throw new Error(`${name} exited ${run.status} without reporting ${marker}:\n${output.slice(-1500)}`);
  }
  return run;
}
