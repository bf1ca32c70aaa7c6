/**
 * Takes the place of the inference, so that tests of what surrounds it choose their own diagnostics.
 * `fault_arg_type` gives one of that rule, and `fault_arg_type(...)` one that runs to the closing bracket.
 */

import { createDiagnostic } from "../../../checker/findings/values/finding.ts";
import { prose } from "../../../checker/findings/values/wording.ts";

/** What the last check was given. */
export const lastCheck = { settings: null, file: null, name: null };

export function checkModule(program, location) {
  const { text } = program.resolver.read(location);
  const { settings } = program;
  Object.assign(lastCheck, {
    settings,
    file: settings.forFile(location.path, location.name, text),
    name: location.name,
  });
  if (text.includes("crash")) throw new RangeError("out of range");
  const diagnostics = [...text.matchAll(/(capped_)?fault_([a-z_]+)(?:\([^)]*\))?/g)].map((match) => {
    const span = { start: match.index, end: match.index + match[0].length };
    return {
      ...createDiagnostic(span, {
        kind: { name: match[2], rule: match[2].replaceAll("_", "-") },
        word: () => prose("A fault"),
      }),
      ceiling: match[1] ? "warning" : null,
    };
  });
  const skipped = [...text.matchAll(/skipped_code/g)].map(({ index }) => ({ start: index, end: index + 12 }));
  return { diagnostics: [...diagnostics, ...diagnostics].reverse(), skipped };
}
