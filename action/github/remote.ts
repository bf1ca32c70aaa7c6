import { setTimeout as sleep } from "node:timers/promises";
import type { Repository } from "../changes/repository.ts";
import type { Event } from "./event.ts";

const FETCH_TIMEOUT_MS = 300_000;
const RETRY_DELAYS_MS = [1000, 3000];
const TRANSIENT = /error: (?:5\d\d|429)|timed out|early EOF|reset by peer|resolve host|RPC failed/i;

/** Fetches commits that a shallow checkout lacks, without touching its refs, its index or its settings. */
export class Remote {
  /** Why the last fetch failed. */
  complaint = "";

  constructor(
    readonly repository: Repository,
    private readonly event: Event,
    private readonly token: string,
  ) {}

  /** Whether the commit is at hand, after fetching it alone if need be. */
  async obtain(commit: string): Promise<boolean> {
    if (await this.repository.resolve(commit)) return true;
    return (await this.fetch([commit], 1)) && (await this.repository.resolve(commit)) !== null;
  }

  /** The commit that a branch or tag of the remote is at. */
  async tipOf(ref: string): Promise<string | null> {
    const { output, complaint } = await this.git(["ls-remote", "--", await this.address(), ref, `${ref}^{}`]);
    this.complaint = complaint || "the remote has no such ref";
    const tips = new Map(output.split("\n").map((line) => [line.slice(line.indexOf("\t") + 1), line.split("\t")[0]]));
    const names = [ref, `refs/heads/${ref}`, `refs/tags/${ref}`].flatMap((name) => [`${name}^{}`, name]);
    return names.map((name) => tips.get(name)).find(Boolean) ?? null;
  }

  /** The commit at which `HEAD` parted from another, fetching more and more history until it shows. */
  async forkPoint(other: string, head: string): Promise<string | null> {
    if (!(await this.obtain(other))) return null;
    for (const depth of [50, 1000, 2 ** 31 - 1, 0]) {
      const found = await this.repository.findMergeBase(other);
      // In a shallow history, a later common commit may lie behind a cut.
      if (found && (await this.isComplete(found, [other, head]))) return found;
      if (!depth || !(await this.repository.isShallow())) break;
      if (!(await this.fetch([other, head], depth))) return null;
    }
    this.complaint = "it shares no history with the checked-out commit";
    return null;
  }

  private async isComplete(base: string, tips: readonly string[]): Promise<boolean> {
    if (tips.includes(base)) return true;
    const roots = (await this.repository.read(["rev-list", "--max-parents=0", ...tips, `^${base}`, "--"])).split("\n");
    return roots.every((root) => !root || this.repository.parentsOf(root).length === 0);
  }

  private async fetch(commits: readonly string[], depth: number): Promise<boolean> {
    // A depth would make a full clone shallow.
    const limit = (await this.repository.isShallow()) ? [`--depth=${depth}`] : [];
    const flags = ["--quiet", "--no-tags", "--no-recurse-submodules", "--no-auto-gc", ...limit];
    const args = ["fetch", ...flags, "--", await this.address(), ...commits];
    for (let attempt = 0; ; attempt++) {
      const { succeeded, complaint } = await this.git(args);
      this.complaint = complaint;
      if (succeeded || attempt === RETRY_DELAYS_MS.length || !TRANSIENT.test(complaint)) return succeeded;
      await sleep(RETRY_DELAYS_MS[attempt]);
    }
  }

  private async address(): Promise<string> {
    const { succeeded } = await this.repository.run(["config", "--get", "remote.origin.url"]);
    return succeeded ? "origin" : `${this.event.serverUrl}/${this.event.owner}/${this.event.repo}`;
  }

  /**
   * Where the checkout kept no credentials, the token goes to git in its environment, so that it is neither on disk
   * nor in a process list, and only for this server's addresses.
   */
  private async git(args: readonly string[]) {
    const key = `http.${this.event.serverUrl}/.extraheader`;
    const variables: Record<string, string> = {};
    const kept = await this.repository.run(["config", "--includes", "--get-all", key]);
    if (this.token && !/^authorization:/im.test(kept.output)) {
      const credentials = Buffer.from(`x-access-token:${this.token}`).toString("base64");
      const index = Number(process.env.GIT_CONFIG_COUNT) || 0;
      variables.GIT_CONFIG_COUNT = String(index + 1);
      variables[`GIT_CONFIG_KEY_${index}`] = key;
      variables[`GIT_CONFIG_VALUE_${index}`] = `AUTHORIZATION: basic ${credentials}`;
    }
    return this.repository.run(args, variables, FETCH_TIMEOUT_MS);
  }
}
