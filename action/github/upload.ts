import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { MAX_SARIF_RESULTS, renderSarif, type SarifOptions } from "../../reporters/sarif.ts";
import type { Verdict } from "../../reporters/verdict.ts";
import { type Client, statusOf } from "./client.ts";
import type { Event } from "./event.ts";

/** Code scanning refuses a file that is larger once compressed. */
const MAX_COMPRESSED_BYTES = 10_000_000;
/** About a minute in all. */
const POLL_DELAYS_MS = [500, 1000, 2000, 4000, 8000, 16_000, 32_000];

/** A SARIF log that code scanning will take, whether we send it or a later step does. */
export function renderUploadableSarif(verdict: Verdict, options: SarifOptions): { text: string; omitted: number } {
  for (let maxResults = MAX_SARIF_RESULTS; ; maxResults = Math.floor(maxResults * 0.7)) {
    const sarif = renderSarif(verdict, { ...options, maxResults });
    if (Buffer.byteLength(sarif.text) <= MAX_COMPRESSED_BYTES) return sarif;
    if (gzipSync(sarif.text).length <= MAX_COMPRESSED_BYTES) return sarif;
  }
}

/** Sends a log to code scanning. Returns what went wrong after GitHub took it, if anything did. */
export async function uploadSarif(
  client: Client,
  event: Event,
  upload: { text: string; commit: string; ref: string },
): Promise<string | null> {
  const repository = { owner: event.owner, repo: event.repo };
  const { data } = await client.rest.codeScanning.uploadSarif({
    ...repository,
    commit_sha: upload.commit,
    ref: upload.ref,
    sarif: gzipSync(upload.text).toString("base64"),
  });
  for (const delay of data.id ? POLL_DELAYS_MS : []) {
    await sleep(delay);
    try {
      const { data: state } = await client.rest.codeScanning.getSarif({ ...repository, sarif_id: data.id ?? "" });
      if (state.processing_status === "complete") return null;
      if (state.processing_status === "failed") {
        return `Code scanning rejected the SARIF upload: ${(state.errors ?? []).join("; ").slice(0, 1000) || "no reason given"}.`;
      }
    } catch (error) {
      // An upload can be unknown for its first moments.
      if (statusOf(error) !== 404) break;
    }
  }
  return "The SARIF file was uploaded, but code scanning has not said whether it accepts it.";
}
