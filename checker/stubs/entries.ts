/** A stub is drafted as *entries*, and holds those that are public or that another entry which it holds refers to. */

/** Python source, and the dotted names in it that must be defined. */
export interface Code {
  readonly text: string;
  readonly uses: readonly string[];
}

export interface Definition {
  readonly kind: "definition";
  readonly name: string;
  readonly code: Code;
  readonly isPublic: boolean;
  /** For a class, whose header is the code. */
  readonly members?: readonly Entry[];
  /** What ends the line of a class's header. */
  readonly comment?: string;
}

export interface Import {
  readonly kind: "import";
  /** What it binds, or `*`. */
  readonly name: string;
  /** What follows `from`, and what follows `import`. */
  readonly source: string | null;
  readonly imported: string;
  readonly isAliased: boolean;
  /** The absolute dotted name of what it binds, or of the module of a `*`. */
  readonly target: string;
  readonly isPublic: boolean;
}

/** An `if` on the version or the platform. */
export interface Branches {
  readonly kind: "branches";
  readonly branches: readonly { readonly test: Code | null; readonly entries: readonly Entry[] }[];
}

export type Entry = Definition | Import | Branches;

export function plain(text: string): Code {
  return { text, uses: [] };
}

export function code(texts: TemplateStringsArray, ...parts: readonly (Code | string)[]): Code {
  const codes = parts.map((part) => (typeof part === "string" ? plain(part) : part));
  const text = texts.map((piece, index) => piece + (codes[index]?.text ?? "")).join("");
  return { text, uses: codes.flatMap(({ uses }) => uses) };
}

export function joinCode(parts: readonly Code[], separator: string): Code {
  return { text: parts.map(({ text }) => text).join(separator), uses: parts.flatMap(({ uses }) => uses) };
}
