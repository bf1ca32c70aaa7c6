import { type ParsedModule, type Statement, Syntax } from "../syntax/tree/tree.ts";
import { type Mentions, mentionsIn } from "./mentions.ts";
import type { Names } from "./names.ts";
import { moduleScope, type OutlineEntry, Outliner, type OutlineScope, startOf } from "./outline.ts";
import { bodiesWith, statementsIn } from "./walks.ts";

export interface MentioningEntry {
  readonly declaration: OutlineEntry;
  readonly mentions: Mentions;
  readonly basisMentions: Mentions;
}

/**
 * A statement of a module or of a class's body, or the header of a class. A file is read section by section, and only
 * where a changed name occurs, so that most bodies are never parsed.
 */
export class Section {
  private members: Section[] | undefined;
  private classHeader: OutlineEntry[] = [];
  private ownMentions: Mentions | undefined;
  private ownDeclarations: MentioningEntry[] | undefined;
  private readonly start: number;

  private constructor(
    private readonly text: string,
    private readonly outliner: Outliner,
    private readonly statement: Statement,
    readonly scope: OutlineScope,
    private end: number,
  ) {
    this.start = startOf(statement);
  }

  static of(path: string, { text, statements }: ParsedModule, names: Names): Section[] {
    return Section.divide(text, new Outliner(path, text), statements, moduleScope(names), text.length);
  }

  private static divide(
    text: string,
    outliner: Outliner,
    statements: readonly Statement[],
    scope: OutlineScope,
    end: number,
  ) {
    return statements.map((statement, index) => {
      const next = statements[index + 1];
      return new Section(text, outliner, statement, scope, next ? startOf(next) : end);
    });
  }

  /** The innermost section that holds an offset. */
  static at(sections: readonly Section[], offset: number): Section | null {
    let low = -1;
    let high = sections.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (sections[middle].start <= offset) low = middle;
      else high = middle - 1;
    }
    return low < 0 ? null : (Section.at(sections[low].inner(), offset) ?? sections[low]);
  }

  get isDefinition(): boolean {
    return this.statement.kind === Syntax.Function || this.statement.kind === Syntax.Class;
  }

  /** A class inside a function is in no outline, so nothing else knows of its bases. */
  get holdsSubclass(): boolean {
    if (this.statement.kind === Syntax.Class || !this.source.includes("class")) return false;
    const statements = statementsIn([this.statement], bodiesWith(this.text, ["class"]));
    return statements.some((node) => node.kind === Syntax.Class && node.args.length > 0);
  }

  get source(): string {
    return this.text.slice(this.start, this.end);
  }

  /** Everything that the section mentions, in bodies too. */
  get mentions(): Mentions {
    this.ownMentions ??= mentionsIn(this.source);
    return this.ownMentions;
  }

  get declarations(): readonly MentioningEntry[] {
    if (!this.ownDeclarations) {
      if (this.statement.kind !== Syntax.Class) this.outliner.block([this.statement], this.scope);
      const found = [...this.classHeader, ...this.outliner.declarations.splice(0)];
      this.ownDeclarations = found.map((declaration) => ({
        declaration,
        mentions: mentionsIn(declaration.source),
        basisMentions: mentionsIn(declaration.basis),
      }));
    }
    return this.ownDeclarations;
  }

  /** The sections of a class's body. From here on, the class's own section is its header. */
  inner(): readonly Section[] {
    if (this.statement.kind !== Syntax.Class) return [];
    if (!this.members) {
      const scope = this.outliner.enterClass(this.statement, this.scope);
      this.classHeader = this.outliner.declarations.splice(0);
      this.members = Section.divide(this.text, this.outliner, this.statement.body.statements, scope, this.end);
      this.end = this.members[0]?.start ?? this.end;
    }
    return this.members;
  }
}
