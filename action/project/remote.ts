import { setTimeout as sleep } from "node:timers/promises";
import { type GitResult, QUIET_FETCH, type Repository } from "./repository.ts";

const FETCH_TIMEOUT_MS = 300_000;
const RETRY_DELAYS_MS = [1000, 3000];
const TRANSIENT = /error: (?:5\d\d|429)|timed out|early EOF|reset by peer|resolve host|RPC failed/i;

/** Fetches commits that a shallow checkout lacks, without touching its refs, its index or its settings. */
export class Remote {
  /** Why the last fetch failed. */
  complaint = "";

  /** Refs are those of the first address. Commits may come from any. */
  constructor(
    readonly repository: Repository,
    private readonly addresses: readonly string[],
  ) {}

  /** Whether the checkout's own branches are a fork's. */
  get isForkCheckout(): boolean {
    return this.addresses.length > 1;
  }

  /** Whether the commit is at hand, after fetching it alone if need be. */
  async obtain(commit: string): Promise<boolean> {
    if (await this.repository.resolve(commit)) return true;
    return (await this.fetch([commit], 1)) && (await this.repository.resolve(commit)) !== null;
  }

  /** The commit that a branch or tag of the remote is at. */
  async tipOf(ref: string): Promise<string | null> {
    const { output, complaint } = await this.git(["ls-remote", "--", this.addresses[0], ref, `${ref}^{}`]);
    this.complaint = complaint || "the remote has no such ref";
    const tips = new Map(output.split("\n").map((line) => [line.slice(line.indexOf("\t") + 1), line.split("\t")[0]]));
    const names = [ref, `refs/heads/${ref}`, `refs/tags/${ref}`].flatMap((name) => [`${name}^{}`, name]);
    return names.map((name) => tips.get(name)).find(Boolean) ?? null;
  }

  /** The commit at which `head` parted from another, fetching more and more history until it shows. */
  async forkPoint(other: string, head: string): Promise<string | null> {
    if (!(await this.obtain(other))) return null;
    for (const depth of [50, 1000, 2 ** 31 - 1, 0]) {
      const found = await this.repository.findMergeBase(other, head);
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
    const [first, second] = this.addresses;
    if (await this.fetchFrom(first, commits, depth)) return true;
    if (!second) return false;
    for (const commit of commits) {
      if (!(await this.fetchFrom(second, [commit], depth)) && !(await this.fetchFrom(first, [commit], depth)))
        return false;
    }
    return true;
  }

  private async fetchFrom(address: string, commits: readonly string[], depth: number): Promise<boolean> {
    // A depth would make a full clone shallow.
    const limit = (await this.repository.isShallow()) ? [`--depth=${depth}`] : [];
    for (let attempt = 0; ; attempt++) {
      const { succeeded, complaint } = await this.git(["fetch", ...QUIET_FETCH, ...limit, "--", address, ...commits]);
      this.complaint = complaint;
      if (succeeded || attempt === RETRY_DELAYS_MS.length || !TRANSIENT.test(complaint)) return succeeded;
      await sleep(RETRY_DELAYS_MS[attempt]);
    }
  }

  private git(args: readonly string[]): Promise<GitResult> {
    return this.repository.run(args, {}, FETCH_TIMEOUT_MS);
  }
}
