import { endOfLine } from "../syntax/text/characters.ts";
import { fieldsOfString, Prefix, quoteLengthAt } from "../syntax/tokens/string-extent.ts";
import { Tokenizer } from "../syntax/tokens/tokenizer.ts";
import { Token } from "../syntax/tokens/tokens.ts";

/** The names that a piece of code mentions, in strings too, since those may be annotations. */
export interface Mentions {
  /** Variables, such as `shop` in `shop.price.total`. */
  readonly names: ReadonlySet<string>;
  /** The variables that also stand without a dot after them. */
  readonly values: ReadonlySet<string>;
  /** Names that may be looked up on an object or a module, in the form that `memberKey` gives. */
  readonly members: ReadonlySet<string>;
}

export enum Role {
  /** A variable before a dot. */
  Owner,
  Value,
  Member,
  /** The name of a `def`, which may override a member. */
  Definition,
}

type Visit = (name: string, role: Role, offset: number) => void;

/** Strings in annotations in strings go no deeper in real code. */
const MAX_QUOTING = 4;

/** Whether a class variable's value names members. */
export function listsMembers(name: string): boolean {
  return name === "__match_args__" || name === "__slots__";
}

/** `__hits` inside the class `Counter` is `_Counter__hits` anywhere, so both have one key. */
export function memberKey(name: string): string {
  return name[0] === "_" && !name.endsWith("__") ? name.slice(Math.max(0, name.lastIndexOf("__"))) : name;
}

function isBetweenStatements(token: Token): boolean {
  return token === Token.Newline || token === Token.Semicolon || token === Token.Colon || token === Token.End;
}

class MentionScanner {
  /** After a `case`, a keyword may name a member in a class pattern. */
  private hasPatterns = false;
  private hasMemberList = false;

  constructor(
    private readonly text: string,
    private readonly visit: Visit,
  ) {}

  /** `quoting` counts the strings around the code. `isMemberName`: a lone name there may be a member's. */
  scan(from: number, to: number, quoting: number, isMemberName = false): void {
    const tokenizer = new Tokenizer(this.text, to, []);
    let previous = Token.Newline;
    let typeCommentAt = -1;
    for (tokenizer.seek(from, 0); ; ) {
      if (tokenizer.typeCommentAt !== typeCommentAt && quoting === 0) {
        typeCommentAt = tokenizer.typeCommentAt;
        this.scan(typeCommentAt, Math.min(to, endOfLine(this.text, typeCommentAt)), 1);
      }
      const { token, name, start } = tokenizer;
      if (token === Token.End) return;
      if (token === Token.String) this.scanString(tokenizer, quoting, previous);
      // An import binds names and does not use them.
      const isImport = token === Token.Import || (token === Token.From && isBetweenStatements(previous));
      do tokenizer.next();
      while (isImport && quoting === 0 && !isBetweenStatements(tokenizer.token));
      if (token === Token.Name) {
        // Two names in a row are prose, which is neither an annotation nor a name.
        if (quoting > 0 && tokenizer.token === Token.Name) return;
        if (isMemberName && start === from && tokenizer.start === to) this.visit(memberKey(name), Role.Member, start);
        this.visitName(name, start, previous, tokenizer.token);
      }
      previous = token;
    }
  }

  private visitName(name: string, offset: number, previous: Token, next: Token): void {
    this.hasPatterns ||= name === "case";
    this.hasMemberList ||= listsMembers(name);
    const isKeyword = next === Token.Assign && (previous === Token.OpenParen || previous === Token.Comma);
    if (previous === Token.Dot || (isKeyword && this.hasPatterns)) this.visit(memberKey(name), Role.Member, offset);
    if (previous === Token.Def) this.visit(memberKey(name), Role.Definition, offset);
    if (previous !== Token.Dot) this.visit(name, next === Token.Dot ? Role.Owner : Role.Value, offset);
  }

  private scanString({ prefix, quoteAt, end }: Tokenizer, quoting: number, previous: Token): void {
    if (prefix & Prefix.Interpolated) {
      for (const field of fieldsOfString(this.text, quoteAt, prefix) ?? []) this.scan(field.start, field.end, quoting);
    } else if (quoting < MAX_QUOTING) {
      const quote = quoteLengthAt(this.text, quoteAt);
      // `hasattr` and its kin, under any name, take the member as their second argument.
      this.scan(quoteAt + quote, end - quote, quoting + 1, previous === Token.Comma || this.hasMemberList);
    }
  }
}

export function forEachMention(text: string, visit: Visit): void {
  new MentionScanner(text, visit).scan(0, text.length, 0);
}

export function mentionsIn(code: string): Mentions {
  const mentions = { names: new Set<string>(), values: new Set<string>(), members: new Set<string>() };
  forEachMention(code, (name, role) => {
    if (role === Role.Member) mentions.members.add(name);
    else if (role !== Role.Definition) mentions.names.add(name);
    if (role === Role.Value) mentions.values.add(name);
  });
  return mentions;
}
