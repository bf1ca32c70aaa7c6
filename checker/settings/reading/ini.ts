export interface IniSection {
  readonly name: string;
  /** Where its heading starts in the text. */
  readonly offset: number;
  readonly values: Record<string, string>;
}

/**
 * Reads INI as Python's `configparser` does, which the packages for Node do not: a value runs on over more deeply
 * indented lines, `:` may stand for `=`, keys are lower-cased, and dots in a heading mean nothing.
 */
export function parseIni(text: string, fail: (line: number, problem: string) => never): IniSection[] {
  const sections: IniSection[] = [];
  let open: { key: string; indent: number } | null = null;
  let nextOffset = 0;
  for (const [index, line] of text.split("\n").entries()) {
    const offset = nextOffset;
    nextOffset += line.length + 1;
    const content = line.trim();
    if (content === "" || content.startsWith("#") || content.startsWith(";")) continue;
    const indent = line.length - line.trimStart().length;
    const section = sections.at(-1);
    const heading = /^\[([^\]]+)\]/.exec(content);
    if (section && open && indent > open.indent) {
      section.values[open.key] += `\n${content}`;
    } else if (heading) {
      sections.push({ name: heading[1].trim(), offset, values: Object.create(null) });
      open = null;
    } else {
      const pair = /^([^=:[]+?)\s*[=:]\s*(.*)$/.exec(content);
      if (!pair) return fail(index + 1, 'expected "key = value" or a [section] heading');
      if (!section) return fail(index + 1, "a setting stands before the first [section] heading");
      open = { key: pair[1].toLowerCase(), indent };
      if (open.key in section.values) return fail(index + 1, `"${open.key}" is set twice in [${section.name}]`);
      section.values[open.key] = pair[2];
    }
  }
  return sections;
}
