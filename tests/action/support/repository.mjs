import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { temporaryFolder, VARIABLES } from "./programs.mjs";

export class TestRepository {
  folder = temporaryFolder();

  /** A repository whose first commit, on `main`, holds the files. */
  static of(files) {
    const repository = new TestRepository();
    repository.git("init", "--quiet", "--initial-branch", "main");
    repository.commit(files);
    return repository;
  }

  git(...args) {
    return execFileSync("git", args, { cwd: this.folder, env: VARIABLES, encoding: "utf8", stdio: "pipe" }).trim();
  }

  /** A null text deletes the file. */
  write(files) {
    for (const [name, text] of Object.entries(files)) {
      const path = join(this.folder, name);
      mkdirSync(dirname(path), { recursive: true });
      if (text === null) rmSync(path);
      else writeFileSync(path, text);
    }
    return this;
  }

  read(name) {
    return readFileSync(join(this.folder, name), "utf8");
  }

  commit(files = {}) {
    this.write(files).git("add", "--all");
    this.git("commit", "--quiet", "--allow-empty", "--message", "Change");
    return this.git("rev-parse", "HEAD");
  }

  /** What `actions/checkout` leaves: one commit, without its history. */
  shallowCheckout(commit) {
    const checkout = new TestRepository();
    checkout.git("init", "--quiet");
    checkout.git("remote", "add", "origin", `file://${this.folder}`);
    checkout.git("fetch", "--quiet", "--depth=1", "origin", commit);
    checkout.git("checkout", "--quiet", commit);
    return checkout;
  }
}
