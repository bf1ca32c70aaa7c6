// Seeded edits of a project's functions, each of which plants one new error.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const PLANTED = "planted_value";

/** Functions with a one-line signature that a keyword can be added to, in a fixed pseudo-random order. */
export function pickFunctions(root, folder, count) {
  const found = [];
  for (const name of readdirSync(join(root, folder), { recursive: true }).sort()) {
    if (!name.endsWith(".py") || /(^|\/)(tests?|testing|benchmarks)\//.test(name)) continue;
    const path = join(root, folder, name);
    const text = readFileSync(path, "utf8");
    const pattern =
      /^( *)def [a-z_][a-z0-9_]*[a-z0-9]\(\w[^()*#\n]*(\))(?: -> [^:\n]+)?:\n(?:\1 {4}r?"""[\s\S]*?"""\n+)?(?=\1 {4}[a-z])/gm;
    for (const match of text.matchAll(new RegExp(pattern, "gmd"))) {
      const isInString = (text.slice(0, match.index).match(/"""|'''/g)?.length ?? 0) % 2 === 1;
      const body = match.index + match[0].length;
      if (!isInString) found.push({ path, text, indent: `${match[1]}    `, parenthesis: match.indices[2][0], body });
    }
  }
  let state = 20_240_229;
  return Array.from({ length: count }, () => {
    state = (state * 48_271) % 2_147_483_647;
    return found.splice(state % found.length, 1)[0];
  });
}

const insert = (text, offset, added) => text.slice(0, offset) + added + text.slice(offset);

export function editBody({ text, body, indent }) {
  return insert(text, body, `${indent}${PLANTED}: int = "text"\n`);
}

/** A new required keyword breaks every caller. */
export function editSignature(pick) {
  return insert(editBody(pick), pick.parenthesis, ", *, added_keyword: int");
}
