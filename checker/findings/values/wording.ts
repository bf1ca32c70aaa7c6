/**
 * A problem is worded with the `words` tag. What its first line holds in double quotes is a *subject*, and the
 * subjects are what the baseline knows the problem by:
 *
 *     words`Parameter "${name}" is ${type}`      // Parameter "size" is "int": the subjects are size and int
 */

/** A type, which is opaque at this level. It prints in double quotes. */
export interface ShownType {
  readonly id: number;
  readonly traits: number;
}

export interface TypePrinter {
  /** Classes that would look alike among these types are told apart by their modules. */
  print(types: readonly ShownType[]): string[];
  /** Lines that say where the first type departs from the second. */
  explain(given: ShownType, wanted: ShownType): string[];
}

type Hole = string | number | boolean | ShownType | Unquoted | Words | Differences;

class Unquoted {
  constructor(readonly type: ShownType) {}
}

export class Words {
  constructor(
    readonly texts: readonly string[],
    readonly holes: readonly Hole[],
  ) {}
}

class Differences {
  constructor(
    readonly given: ShownType,
    readonly wanted: ShownType,
    readonly otherwise: Words | null,
  ) {}
}

export function words(texts: readonly string[], ...holes: Hole[]): Words {
  return new Words(texts, holes);
}

/** A sentence that was worded elsewhere, as the parser's are. Its quotes mark subjects too. */
export function prose(sentence: string): Words {
  return new Words([sentence], []);
}

/** Further lines, each after a line break, that say where two types differ. */
export function whereTheyDiffer(given: ShownType, wanted: ShownType, otherwise: Words | null = null): Differences {
  return new Differences(given, wanted, otherwise);
}

/** A type that is not compared with the others of its sentence, so that look-alikes among those do not matter. */
export function apart(type: ShownType): Words {
  return words`${type}`;
}

export function unquoted(type: ShownType): Unquoted {
  return new Unquoted(type);
}

export function joined(parts: readonly Words[], separator: string): Words {
  return new Words(["", ...parts.slice(1).map(() => separator), ""], parts.length > 0 ? parts : [""]);
}

export interface Message {
  /** The first line says what is wrong; further lines say why. */
  readonly message: string;
  /** The printed types and the names that the problem is about. */
  readonly subjects: readonly string[];
}

function isType(hole: Hole): hole is ShownType {
  return typeof hole === "object" && "traits" in hole;
}

class Writer {
  message = "";
  readonly subjects: string[] = [];
  private openQuote: number | null = null;
  private isFirstLine = true;

  constructor(private readonly printer: TypePrinter) {}

  write({ texts, holes }: Words): void {
    const printed = this.printer.print(holes.filter(isType));
    for (const [index, hole] of holes.entries()) {
      this.writeText(texts[index]);
      if (isType(hole)) this.write(words`"${printed.shift() ?? ""}"`);
      else if (hole instanceof Words) this.write(hole);
      else if (hole instanceof Differences) this.writeDifferences(hole);
      else if (hole instanceof Unquoted) this.message += this.printer.print([hole.type])[0];
      else this.message += hole;
    }
    this.writeText(texts[holes.length]);
  }

  private writeText(text: string): void {
    for (const character of text) {
      if (character === "\n") this.isFirstLine = false;
      if (character === '"' && this.isFirstLine) this.passQuote();
      this.message += character;
    }
  }

  private passQuote(): void {
    const { openQuote, message } = this;
    if (openQuote !== null && openQuote < message.length) this.subjects.push(message.slice(openQuote));
    this.openQuote = openQuote === null ? message.length + 1 : null;
  }

  private writeDifferences({ given, wanted, otherwise }: Differences): void {
    const lines = this.printer.explain(given, wanted);
    for (const line of lines) this.write(words`\n${line}`);
    if (lines.length === 0 && otherwise !== null) this.write(words`\n${otherwise}`);
  }
}

export function writeOut(wording: Words, printer: TypePrinter): Message {
  const writer = new Writer(printer);
  writer.write(wording);
  return { message: writer.message, subjects: writer.subjects };
}
