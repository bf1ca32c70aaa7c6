// Installs the extension in code-server, on a loopback port, and uses it through Chromium.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "chat.disableAIFeatures": true,
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "extensions.ignoreRecommendations": true,
  "editor.minimap.enabled": false,
  "editor.hover.above": false,
  "editor.wordBasedSuggestions": "off",
  "files.autoSave": "off",
};
const OFFLINE = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

/** It stands in for the Python extension, and selects an environment that nothing else would find. */
function standInForPython(environment) {
  const manifest = {
    name: "python",
    publisher: "ms-python",
    version: "1.0.0",
    engines: { vscode: "^1.91.0" },
    main: "main.js",
    activationEvents: [],
  };
  return {
    "ms-python.python-1.0.0/package.json": JSON.stringify(manifest),
    "ms-python.python-1.0.0/main.js": `exports.activate = () => ({
      environments: {
        getActiveEnvironmentPath: () => ({ path: ${JSON.stringify(join(environment, "bin/python"))} }),
        onDidChangeActiveEnvironmentPath: () => ({ dispose() {} }),
      },
    });`,
  };
}

function addressOf(server) {
  return new Promise((resolve, reject) => {
    server.stdout.on("data", (chunk) => {
      const address = /http:\/\/127\.0\.0\.1:\d+/.exec(chunk)?.[0];
      if (address) resolve(address);
    });
    server.on("exit", (status) => reject(new Error(`code-server exited with ${status}`)));
  });
}

async function useEditor(page, screenshot) {
  const expectShown = async (what, selector, hasText) => {
    await page.locator(selector, { hasText }).first().waitFor();
    console.log(`VS Code: ${what}`);
  };
  const command = async (text) => {
    await page.keyboard.press("F1");
    await page.locator(".quick-input-box input").fill(text);
    await page
      .locator(".quick-input-list .monaco-list-row", { hasText: text.startsWith(">") ? text.slice(1) : "line" })
      .first()
      .waitFor();
    await page.keyboard.press("Enter");
  };

  await page.getByRole("treeitem", { name: "cart.py" }).dblclick();
  await expectShown("the known finding is a hint", ".squiggly-hint");
  await command(">Focus on Problems View");
  await expectShown("the new finding is an error", ".markers-panel .monaco-list-row", "union-attr");
  await expectShown("an inlay hint gives an inferred type", ".view-line", /saving.*float/);
  await command(":11:36");
  await command(">Show or Focus Hover");
  await expectShown("hover shows the check that narrowed a value", ".monaco-hover", "Narrowed from");
  if (screenshot) await page.screenshot({ path: screenshot });

  await page.keyboard.press("Escape");
  await page.keyboard.press("Control+End");
  await page.keyboard.type("import ledger\nledger.", { delay: 50 });
  await expectShown(
    "a package of the selected interpreter completes",
    ".suggest-widget .monaco-list-row",
    "post_amount",
  );
  await page.keyboard.press("Escape");
  await command(":11:43");
  await command(">Go to Definition");
  await expectShown("go to definition opens the other file", ".tab.active", "models.py");
}

export async function tryCodeServer({ scratch, project, vsix, env: variables, write, screenshot }) {
  const [data, extensions, environment] = ["data", "extensions", "environment"].map((name) => join(scratch, name));
  write(data, { "User/settings.json": JSON.stringify(SETTINGS) });
  write(extensions, standInForPython(environment));
  write(environment, {
    "pyvenv.cfg": "version = 3.12.0\n",
    "bin/python": "",
    "lib/python3.12/site-packages/ledger.pyi": "def post_amount() -> None: ...\n",
  });
  // With no gallery, it asks nothing of the network.
  const env = { ...variables, EXTENSIONS_GALLERY: "{}" };
  const folders = ["--user-data-dir", data, "--extensions-dir", extensions];
  execFileSync("code-server", [...folders, "--install-extension", vsix], { env });
  const flags = [
    "--bind-addr",
    "127.0.0.1:0",
    "--auth",
    "none",
    "--disable-telemetry",
    "--disable-update-check",
    "--disable-workspace-trust",
  ];
  const executablePath = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);
  const browser = await chromium.launch({ executablePath, args: OFFLINE });
  const server = spawn("code-server", [...folders, ...flags], {
    env,
    detached: true,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(server, "exit");
  const page = await browser.newPage({ viewport: { width: 1100, height: 680 } });
  try {
    const address = await addressOf(server);
    page.setDefaultTimeout(120_000);
    await page.route(
      (url) => url.hostname !== "127.0.0.1",
      (route) => route.abort(),
    );
    await page.goto(`${address}/?folder=${encodeURIComponent(project)}`);
    await useEditor(page, screenshot);
  } catch (error) {
    if (screenshot) await page.screenshot({ path: screenshot });
    throw error;
  } finally {
    await browser.close();
    // Its process group holds the extension host and the language server.
    process.kill(-server.pid);
    await exited;
  }
}
