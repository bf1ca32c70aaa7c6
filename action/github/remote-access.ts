import { Remote } from "../project/remote.ts";
import type { Repository } from "../project/repository.ts";
import type { Event } from "./event.ts";

/**
 * Where the checkout kept no credentials, the token goes to git in its environment, so that it is neither on disk nor
 * in a process list, and only for this server's addresses.
 */
async function credentialsFor(
  repository: Repository,
  serverUrl: string,
  token: string,
): Promise<Record<string, string>> {
  const header = `http.${serverUrl}/.extraheader`;
  const kept = await repository.run(["config", "--includes", "--get-all", header]);
  if (!token || /^authorization:/im.test(kept.output)) return {};
  const settings = [[header, `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString("base64")}`]];
  // Submodules often have an SSH address, which actions/checkout rewrites in the same way unless it was given a key.
  const hasKey = (await repository.run(["config", "--get", "core.sshCommand"])).succeeded;
  if (!hasKey) settings.push([`url.${serverUrl}/.insteadOf`, `git@${new URL(serverUrl).hostname}:`]);
  const first = Number(process.env.GIT_CONFIG_COUNT) || 0;
  const pairs = settings.flatMap(([key, value], index) => [
    [`GIT_CONFIG_KEY_${first + index}`, key],
    [`GIT_CONFIG_VALUE_${first + index}`, value],
  ]);
  return { ...Object.fromEntries(pairs), GIT_CONFIG_COUNT: String(first + settings.length) };
}

/** Where the checkout is a fork's, the base branch must be asked of the event's own repository: the fork's copy lags. */
async function addressesFor(repository: Repository, event: Event): Promise<string[]> {
  const name = `${event.owner}/${event.repo}`;
  const own = `${event.serverUrl}/${name}`;
  const { succeeded, output } = await repository.run(["config", "--get", "remote.origin.url"]);
  if (!succeeded) return [own];
  const originName = /([^/:]+\/[^/]+?)(?:\.git)?\/?$/.exec(output.trim())?.[1].toLowerCase();
  const fork = event.pullRequest?.fork?.toLowerCase();
  return fork && originName === fork ? [own, "origin"] : ["origin"];
}

/** The repository on GitHub, read with the job's token. */
export async function openRemote(repository: Repository, event: Event, token: string): Promise<Remote> {
  const credentials = await credentialsFor(repository, event.serverUrl, token);
  return new Remote(repository.withCredentials(credentials), await addressesFor(repository, event));
}
