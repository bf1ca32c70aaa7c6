import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The licence of each package in a bundle, and then any further notices. `root` is where the bundler worked. */
export function licenceNotices(root, metafile, further = []) {
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
    const file = readdirSync(join(root, folder))
      .sort()
      .find((entry) => /^(?:mit-)?licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(root, folder, file), "utf8") : ""}`;
  });
  const texts = [...notices, ...further].map((notice) => notice.replaceAll("\r\n", "\n").trim());
  return `${texts.join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}
