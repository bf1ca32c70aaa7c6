// Tries the server in two real editors. It needs `nvim`, `code-server` and `chromium` on the PATH.
//
//   npm run test:editors -- [--only neovim|vscode] [--screenshot docs/editor.png]

import { execFileSync, execSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const here = dirname(fileURLToPath(import.meta.url));
const root = join(here, "../../..");
const { values: options } = parseArgs({ options: { only: { type: "string" }, screenshot: { type: "string" } } });

const MODELS = `from dataclasses import dataclass


@dataclass
class Coupon:
    """A discount that a customer has entered."""

    code: str
    percent: int


@dataclass
class Order:
    total: int
    coupon: Coupon | None = None
`;
const CART_AT_BASE = `from models import Order


def describe(order: Order) -> str:
    return order.total


def price(order: Order) -> float:
    if order.coupon is None:
        return order.total
    saving = order.total * order.coupon.percent / 100
    return order.total - saving
`;
const ADDED = `

def label(order: Order) -> str:
    # Shown in the basket.
    return order.coupon.code
`;

function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** A branch on which `cart.py` has one known error and one new one. */
function createProject(folder) {
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@localhost", ...args], { cwd: folder });
  write(folder, { "models.py": MODELS, "cart.py": CART_AT_BASE });
  git("init", "--quiet", "--initial-branch", "main");
  git("add", "--all");
  git("commit", "--quiet", "--message", "Base");
  git("checkout", "--quiet", "-b", "labels");
  write(folder, { "cart.py": CART_AT_BASE + ADDED });
  return folder;
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "narrowgate-editors-")));
const runScript = (name, ...args) =>
  execFileSync(process.execPath, [join(root, "scripts", name), ...args], { stdio: ["ignore", "ignore", "inherit"] });
const home = join(scratch, "home");
const env = {
  ...process.env,
  HOME: home,
  XDG_CONFIG_HOME: home,
  XDG_CACHE_HOME: home,
  XDG_DATA_HOME: home,
  XDG_STATE_HOME: home,
};
try {
  const bundle = join(scratch, "dist");
  runScript("bundle.mjs", "--out", bundle);
  const project = createProject(join(scratch, "shop"));
  if (options.only !== "vscode") {
    const args = ["--headless", "--clean", "-l", join(here, "neovim.lua"), process.execPath, join(bundle, "cli.js")];
    execFileSync("nvim", args, { cwd: project, env, stdio: "inherit" });
  }
  if (options.only !== "neovim") {
    const vsix = join(scratch, "narrowgate.vsix");
    runScript("build-extension.mjs", "--server", bundle, "--out", vsix);
    if (!existsSync(join(here, "node_modules"))) execSync("npm ci", { cwd: here, stdio: "inherit" });
    const { tryCodeServer } = await import("./code-server.mjs");
    await tryCodeServer({
      scratch,
      project,
      vsix,
      env,
      write,
      screenshot: options.screenshot && resolve(options.screenshot),
    });
  }
} finally {
  rmSync(scratch, { recursive: true, maxRetries: 5 });
}
