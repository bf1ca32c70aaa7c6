import { join } from "node:path";
import { afterAll, expect } from "vitest";
import { BUNDLE, VARIABLES } from "../../action/support/programs.mjs";
import { Client } from "./client.mjs";

const clients = [];
afterAll(() => {
  for (const client of clients) client.process.kill();
});

/** The built server, not yet initialized. */
export function launchServer(folder, ...flags) {
  clients.push(new Client([process.execPath, join(BUNDLE, "cli.js"), "server", ...flags], folder, VARIABLES));
  return clients.at(-1);
}

const SEVERITIES = [null, "error", "warning", "note", "hint"];

/** Each diagnostic as `line severity rule`. */
export function summary(diagnostics) {
  return diagnostics.map(({ range, severity, code }) => `${range.start.line + 1} ${SEVERITIES[severity]} ${code}`);
}

/** For what the server must notice by itself. */
export function eventually(client, name) {
  return expect.poll(() => summary(client.published.get(name)?.diagnostics ?? []), { timeout: 20_000, interval: 10 });
}
