import { setTimeout as sleep } from "node:timers/promises";
import { getOctokit } from "@actions/github";
import { retry } from "@octokit/plugin-retry";
import { throttling } from "@octokit/plugin-throttling";
import { field } from "../results/report.ts";
import type { Event } from "./event.ts";

export type Client = ReturnType<typeof getOctokit>;

const RETRIES = 2;
/** A longer wait for a rate limit would hold up the verdict, which does not depend on any report. */
const MAX_WAIT_SECONDS = 60;
const REQUEST_TIMEOUT_MS = 30_000;
const RETRY_DELAY_MS = 1000;

export function createClient(token: string, event: Event): Client {
  const onLimit = (seconds: number, _request: unknown, _client: unknown, retries: number) =>
    seconds <= MAX_WAIT_SECONDS && retries < RETRIES;
  const quiet = () => {};
  const client = getOctokit(
    token,
    {
      baseUrl: event.apiUrl,
      log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
      // A 429 is the throttling plugin's to handle.
      retry: { retries: RETRIES, doNotRetry: [400, 401, 403, 404, 410, 413, 422, 429, 451] },
      throttle: { onRateLimit: onLimit, onSecondaryRateLimit: onLimit },
    },
    // The first plugin's hook is the innermost, so each attempt gets its own time limit.
    (octokit) => {
      octokit.hook.before("request", (request) => {
        request.request.signal = AbortSignal.timeout(REQUEST_TIMEOUT_MS);
      });
    },
    retry,
    throttling,
  );
  return client;
}

export function statusOf(error: unknown): number {
  return Number(field(error, "status")) || 0;
}

/**
 * Sends a request that must not take effect twice. GitHub can answer 502 after doing the work, so before each retry
 * `findOutcome` asks whether it did. `send` must pass `ONCE` as its `request` option.
 */
export async function sendOnce<Outcome>(
  send: () => Promise<Outcome>,
  findOutcome: () => Promise<Outcome | undefined>,
): Promise<Outcome> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await send();
    } catch (error) {
      if (statusOf(error) < 500) throw error;
      await sleep(RETRY_DELAY_MS * (attempt + 1));
      const outcome = await findOutcome();
      if (outcome !== undefined) return outcome;
      if (attempt === RETRIES) throw error;
    }
  }
}

export const ONCE = { retries: 0 };

function messageOf(error: unknown): string {
  return String(field(error, "response", "data", "message") ?? field(error, "message")).slice(0, 300);
}

function isRateLimit(error: unknown): boolean {
  return statusOf(error) === 429 || /rate limit/i.test(messageOf(error));
}

export function lacksPermission(error: unknown): boolean {
  return [403, 404].includes(statusOf(error)) && !isRateLimit(error);
}

/** Why a report could not be delivered, and what to do about it. */
export function explainRefusal(error: unknown, permission: string, event: Event): string {
  const status = statusOf(error);
  const message = messageOf(error);
  if (isRateLimit(error)) return "GitHub's rate limit was reached";
  if (!lacksPermission(error)) return `${status ? `GitHub answered ${status}: ` : ""}${message}`;
  const remedy =
    event.pullRequest?.isFork && event.name !== "pull_request_target"
      ? "which a pull request from a fork never has"
      : "which the workflow's permissions can grant";
  return `it needs the permission "${permission}", ${remedy} (GitHub answered: ${message})`;
}
