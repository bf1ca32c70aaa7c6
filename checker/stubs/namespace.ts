/** How one stub refers to things: as its source does, or through an import of its own. */

import { type Declaration, NameSymbol, type Scope, ScopeKind, type SourceModule } from "../binding/scopes.ts";
import { findExport, findGlobal, findInStarImports } from "../declarations/imports.ts";
import { deferredMeaningOf, meaningOfSymbol, unquote } from "../declarations/meanings.ts";
import { program } from "../program/program.ts";
import { isSimpleLiteral } from "../rules/stubs/definitions.ts";
import { tokenize } from "../syntax/tokens/token-stream.ts";
import { forEachChild } from "../syntax/tree/children.ts";
import { dottedName, subscriptItems } from "../syntax/tree/forms.ts";
import type { Expression, ImportedName, Span } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { ClassInfo } from "../types/classes.ts";
import type { Code, Import } from "./entries.ts";
import { code, plain } from "./entries.ts";

const MAX_DEFAULT_LENGTH = 60;
const ABSTRACT_COLLECTIONS =
  /^(?:(?:Async)?(?:Generator|Iterable|Iterator)|Awaitable|Collection|Container|Coroutine|(?:Mutable)?(?:Mapping|Sequence)|(?:Items|Keys|Values)View)$/;

export function dottedText(node: Expression): string | null {
  if (node.kind === Syntax.Name) return node.id;
  const object = node.kind === Syntax.Attribute ? dottedText(node.object) : null;
  return object && node.kind === Syntax.Attribute ? `${object}.${node.name.id}` : null;
}

/** On one line, and without comments. */
function compact(text: string): string {
  if (!/[\r\n]/.test(text)) return text;
  const wrapped = `(${text}\n)`;
  const tokens = tokenize(wrapped)
    .filter(({ kind }) => kind !== "newline")
    .slice(1, -1);
  const pieces = tokens.map((token, index) => {
    const previous = tokens[index - 1];
    const gap = previous ? wrapped.slice(previous.end, token.start) : "";
    const isTight = /^[([{.]$/.test(previous?.text ?? "") || /^[)\]}.,]$/.test(token.text);
    const isTrailingComma = token.text === "," && tokens[index + 1]?.text === "]";
    return isTrailingComma ? "" : (/[\r\n]/.test(gap) ? (isTight ? "" : " ") : gap) + token.text;
  });
  return pieces.join("");
}

export class Namespace {
  readonly addedImports = new Map<string, Import>();

  constructor(readonly module: SourceModule) {}

  get incomplete(): Code {
    return this.imported("_typeshed", "Incomplete");
  }

  /** A name of `typing`, from the backport where the version lacks it. */
  fromTyping(name: string): Code {
    return this.imported(findExport(program.stdlib("typing"), name) ? "typing" : "typing_extensions", name);
  }

  /** An expression as it is written. Null if it names something that the stub cannot define. */
  written(node: Expression, scope: Scope): Code | null {
    const uses = this.namesIn(node, scope, { readsStrings: true });
    const heads = uses.map((use) => use.split(".")[0]);
    if (!heads.every((head) => this.isReachable(head, scope))) return null;
    return { text: this.textOf(node), uses };
  }

  annotation(node: Expression, scope: Scope): Code {
    return this.written(node, scope) ?? this.incomplete;
  }

  /** Null unless it is a short literal. */
  literal(node: Expression): Code | null {
    const isEmpty = (node.kind === Syntax.Tuple || node.kind === Syntax.List) && node.items.length === 0;
    const text = this.module.parsed.text.slice(node.start, node.end);
    const isShort = text.length <= MAX_DEFAULT_LENGTH && !/[\r\n]/.test(text);
    return (isSimpleLiteral(node) || isEmpty) && isShort ? plain(text) : null;
  }

  textOf({ start, end }: Span): string {
    return compact(this.module.parsed.text.slice(start, end));
  }

  /** Null for a class that is local to a function, or that exists only for the checker. */
  className(cls: ClassInfo, scope: Scope): Code | null {
    const { location } = cls.module;
    const [top, ...inner] = cls.fullName.startsWith(`${location.name}.`)
      ? cls.fullName.slice(location.name.length + 1).split(".")
      : [cls.name];
    let found = cls.module.scope.symbols.get(top);
    const outermost = found && meaningOfSymbol(found);
    for (const name of inner) {
      const outer = found && meaningOfSymbol(found);
      found = outer instanceof ClassInfo ? outer.scope?.symbols.get(name) : undefined;
    }
    if (!found || meaningOfSymbol(found) !== cls || (location.origin === "stdlib" && top.startsWith("_"))) return null;
    const rest = inner.map((name) => `.${name}`).join("");
    const local = [...this.module.scope.symbols.values()].find(
      (symbol) => symbol.name === top && meaningOfSymbol(symbol) === outermost,
    );
    if (local && scope.lookUp(top) === local) return { text: top + rest, uses: [top] };
    if (cls.module === this.module) return null;
    const source = location.name === "typing" && ABSTRACT_COLLECTIONS.test(top) ? "collections.abc" : location.name;
    if (!/^[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*)*$/u.test(source)) return null;
    const isBuiltin = source === "builtins" && !scope.lookUp(top) && !findInStarImports(this.module, top);
    return isBuiltin ? plain(top) : code`${this.imported(source, top, scope)}${rest}`;
  }

  /** A name that is taken gets underscores before it. */
  imported(source: string, name: string, scope = this.module.scope): Code {
    const target = `${source}.${name}`;
    const own = scope.lookUp(name);
    if (own?.scope === this.module.scope && own.declarations.every((one) => importsFrom(one, source, name))) {
      return { text: name, uses: [name] };
    }
    const isTaken = (candidate: string) =>
      scope.lookUp(candidate) !== null ||
      this.module.scope.deadNames?.has(candidate) ||
      findGlobal(this.module, candidate) instanceof NameSymbol ||
      (this.addedImports.get(candidate)?.target ?? target) !== target;
    let local = name;
    while (isTaken(local)) local = `_${local}`;
    const entry = { name: local, source, imported: name, isAliased: local !== name, target, isPublic: false };
    this.addedImports.set(local, { kind: "import", ...entry });
    return { text: local, uses: [local] };
  }

  private isReachable(name: string, scope: Scope): boolean {
    const symbol = scope.lookUp(name);
    if (symbol)
      return (
        symbol.scope.kind === ScopeKind.Module ||
        symbol.scope.kind === ScopeKind.Class ||
        symbol.scope.kind === ScopeKind.TypeParameters
      );
    return Boolean(
      this.module.scope.deadNames?.has(name) || scope.deadNames?.has(name) || findGlobal(this.module, name),
    );
  }

  private namesIn(node: Expression, scope: Scope, { readsStrings }: { readsStrings: boolean }): string[] {
    const dotted = dottedText(node);
    if (dotted) return [dotted];
    const forward = readsStrings ? unquote(node, scope) : null;
    if (forward) return this.namesIn(forward, scope, { readsStrings });
    const names: string[] = [];
    const add = (child: Expression, isType: boolean) =>
      names.push(...this.namesIn(child, scope, { readsStrings: isType }));
    if (node.kind === Syntax.Subscript) {
      const form = deferredMeaningOf(node.object, scope);
      const isLiteral = form === "Literal" || dottedText(node.object)?.endsWith("Literal");
      add(node.object, false);
      for (const [index, item] of subscriptItems(node.index).entries()) {
        add(item, readsStrings && !isLiteral && !(form === "Annotated" && index > 0));
      }
    } else if (node.kind === Syntax.Call) {
      // The first argument of `TypeVar` and its kin is a name, and the others may be types.
      const isTypeMaker =
        readsStrings && /(?:TypeVar|NewType|TypeAliasType|ParamSpec|TypeVarTuple)$/.test(dottedText(node.callee) ?? "");
      add(node.callee, false);
      for (const [index, { value }] of node.args.entries()) add(value, isTypeMaker && index > 0);
    } else {
      forEachChild(node, (child) => add(child, readsStrings));
    }
    return names;
  }
}

function importsFrom({ statement, detail }: Declaration, source: string, name: string): boolean {
  if (statement?.kind !== Syntax.ImportFrom || statement.level > 0) return false;
  return dottedName(statement.parts) === source && (detail as ImportedName).name.id === name;
}
