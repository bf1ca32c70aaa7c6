/**
 * A finding's *subjects* are the printed types and the names that it is about. Types are compared as sets:
 *
 *     list[int | str]  is  list[str | int]
 *     Literal['a']     is within  Literal['b', 'a'] | None
 */

/** What precedes a parameter's type, a return type or a default. */
const LABEL = /(?: ->|:| =)$/;
const TYPE_PIECE = /('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"| \| | -> | = |: |, |[[\]()])/;
/** Anything deeper is compared as text. */
const MAX_NESTING = 50;

/** One member of a union: its text with empty brackets, and the types that stood in them. */
interface Member {
  shape: string;
  readonly args: Union[];
}
type Union = readonly Member[];

/** The baseline file lists the outermost union sorted, so that reordering it leaves the file alone. */
export function inOrder(type: string): string {
  let depth = 0;
  const members = [""];
  for (const piece of type.split(/( \| |[[\]()])/)) {
    if (piece === "[" || piece === "(") depth++;
    else if (piece === "]" || piece === ")") depth--;
    if (piece === " | " && depth === 0) members.push("");
    else members[members.length - 1] += piece;
  }
  return members.sort().join(" | ");
}

function flatten(member: Member): Union {
  if (member.shape === "Union[]") return member.args.flat();
  if (member.shape === "Optional[]") return [...member.args.flat(), { shape: "None", args: [] }];
  return member.shape === "Literal[]" ? member.args.map((value) => ({ shape: member.shape, args: [value] })) : [member];
}

/** Reads unions that commas separate, up to a closing bracket. `pieces` are in reverse, and are used up. */
function readUnions(pieces: string[], depth: number): Union[] {
  let member: Member = { shape: "", args: [] };
  const unions = [[member]];
  for (let piece = pieces.pop(); piece !== undefined; piece = pieces.pop()) {
    if (depth > 0 && (piece === "]" || piece === ")")) break;
    if ((piece === "[" || piece === "(") && depth < MAX_NESTING) {
      member.shape += piece === "[" ? "[]" : "()";
      for (const union of readUnions(pieces, depth + 1)) member.args.push(union);
    } else if (piece === ", " && depth > 0) {
      member = { shape: "", args: [] };
      unions.push([member]);
    } else if (piece === " | " || (piece.endsWith(" ") && LABEL.test(piece.trimEnd()))) {
      // A label names what follows it, but a default belongs to no one member.
      if (piece === " = ") unions[unions.length - 1].push({ shape: " =", args: [] });
      else if (piece !== " | ") member.shape += piece.trimEnd();
      member = { shape: "", args: [] };
      unions[unions.length - 1].push(member);
    } else {
      member.shape += piece;
    }
  }
  return unions.map((members) => members.flatMap(flatten));
}

function parse(subject: string): Union {
  return readUnions(subject.split(TYPE_PIECE).reverse(), 0)[0];
}

function printMember({ shape, args }: Member): string {
  return args.length ? `${shape}<${args.map(print).join()}>` : shape;
}

function print(union: Union): string {
  return [...new Set(union.map(printMember))].sort().join("|");
}

/** Equal for two subjects that differ only in the order or the spelling of their unions. */
export function canonicalSubject(subject: string): string {
  return print(parse(subject));
}

function isWithin(some: Union, all: Union): boolean {
  const labels = (union: Union) => union.filter(({ shape }) => LABEL.test(shape)).length;
  const fits = (one: Member, other: Member) =>
    one.shape === other.shape &&
    one.args.length === other.args.length &&
    one.args.every((arg, index) => isWithin(arg, other.args[index]));
  return labels(some) === labels(all) && some.every((one) => all.some((other) => fits(one, other)));
}

/** Whether a fault is what it was, or a part of that. */
export function hasNotGrown(before: readonly string[], after: readonly string[]): boolean {
  if (before.length !== after.length) return false;
  const [old, fresh] = [before.map(parse), after.map(parse)];
  // The type found is named before the one expected. A member of it that is no longer expected adds to the fault.
  const refusesMore = (index: number) =>
    fresh
      .slice(0, index)
      .flat()
      .some((found) => isWithin([found], old[index]) && !isWithin([found], fresh[index]));
  return fresh.every((union, index) => isWithin(union, old[index]) && !refusesMore(index));
}
