import { spawnSync } from "node:child_process";
import { openSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { BUNDLE, temporaryFolder, VARIABLES } from "../action/support/programs.mjs";
import { launchServer } from "./support/server.mjs";

function frame(message) {
  const content = JSON.stringify({ jsonrpc: "2.0", ...message });
  return `content-length: ${Buffer.byteLength(content)}\r\nContent-Type: application/vscode-jsonrpc\r\n\r\n${content}`;
}

test("a message may arrive byte by byte, and one that is not JSON is passed over", async () => {
  const client = await launchServer(temporaryFolder()).start();
  const textDocument = { uri: client.uriOf("a.py"), languageId: "python", version: 1, text: "größe = 1\n" };
  client.process.stdin.write("Content-Length: 3\r\n\r\n{{{No length\r\n\r\n");
  for (const byte of Buffer.from(frame({ method: "textDocument/didOpen", params: { textDocument } }))) {
    client.process.stdin.write(Buffer.of(byte));
    await setTimeout(1);
  }
  expect(await client.ask("documentSymbol", "a.py")).toMatchObject([{ name: "größe" }]);
});

test("an answer larger than the pipe arrives whole, though the editor is slow to read", async () => {
  const client = await launchServer(temporaryFolder()).start();
  await client.edit("a.py", Array.from({ length: 10_000 }, (_, index) => `name_${index} = 1\n`).join(""));
  client.process.stdout.pause();
  const symbols = client.ask("documentSymbol", "a.py");
  await setTimeout(500);
  client.process.stdout.resume();
  expect(await symbols).toHaveLength(10_000);
});

test.for([
  [true, 0],
  [false, 1],
])("the end of the input ends the server (shut down first: %s)", async ([isShutDown, status]) => {
  const client = await launchServer(temporaryFolder()).start();
  if (isShutDown) await client.request("shutdown");
  client.process.stdin.end();
  expect(await client.exited).toBe(status);
});

test("an input that cannot be polled is read to its end", () => {
  const folder = temporaryFolder();
  const path = join(folder, "messages");
  writeFileSync(path, frame({ id: 1, method: "initialize", params: { capabilities: {} } }));
  const options = { cwd: folder, env: VARIABLES, stdio: [openSync(path), "pipe", "pipe"], encoding: "utf8" };
  expect(spawnSync(process.execPath, [join(BUNDLE, "cli.js"), "server"], options)).toMatchObject({
    status: 1,
    stderr: "",
  });
});
