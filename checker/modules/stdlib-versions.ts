/** The Python versions that have a module, as typeshed's `VERSIONS` file gives them. 3.12 is 312. */
interface Lifetime {
  readonly first: number;
  readonly last: number;
}

const ENTRY = /^([\w.]+): *(\d)\.(\d+) *-(?: *(\d)\.(\d+))?/gm;

export class StdlibVersions {
  private readonly lifetimes = new Map<string, Lifetime>();

  constructor(
    text: string,
    private readonly pythonVersion: number,
  ) {
    for (const entry of text.matchAll(ENTRY)) {
      const last = entry[4] ? Number(entry[4]) * 100 + Number(entry[5]) : Number.POSITIVE_INFINITY;
      this.lifetimes.set(entry[1], { first: Number(entry[2]) * 100 + Number(entry[3]), last });
    }
  }

  /** Why the checked Python version lacks a module, or null if its version is no obstacle. */
  whyAbsent(name: string): string | null {
    let prefix = "";
    for (const part of name.split(".")) {
      prefix = prefix ? `${prefix}.${part}` : part;
      const lifetime = this.lifetimes.get(prefix);
      if (!lifetime) continue;
      if (this.pythonVersion < lifetime.first) return `"${prefix}" was added in Python ${format(lifetime.first)}.`;
      if (this.pythonVersion > lifetime.last) return `"${prefix}" was removed in Python ${format(lifetime.last + 1)}.`;
    }
    return null;
  }
}

function format(version: number): string {
  return `${Math.floor(version / 100)}.${version % 100}`;
}
