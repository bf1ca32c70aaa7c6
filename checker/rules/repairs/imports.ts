/** Edits to a module's imports. */

import type { SourceModule } from "../../binding/scopes.ts";
import { deferredMeaningOf, fullNameOf, meaningOfSymbol } from "../../declarations/meanings.ts";
import type { Edit, Repair } from "../../findings/values/finding.ts";
import { dottedName } from "../../syntax/tree/forms.ts";
import type { ParsedModule, Span, Statement } from "../../syntax/tree/tree.ts";
import { Syntax } from "../../syntax/tree/tree.ts";

export function lineBreakOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}

export function startOfLine(text: string, offset: number): number {
  return offset === 0 ? 0 : Math.max(text.lastIndexOf("\n", offset - 1), text.lastIndexOf("\r", offset - 1)) + 1;
}

/** What follows an offset on its line, with the line break. */
export function restOfLine(text: string, offset: number): string {
  const rest = /[^\r\n]*(?:\r\n?|\n)?/y;
  rest.lastIndex = offset;
  return rest.exec(text)?.[0] ?? "";
}

function mustPrecedeImports(node: Statement, index: number): boolean {
  if (node.kind === Syntax.ImportFrom) return node.parts[0]?.id === "__future__";
  return index === 0 && node.kind === Syntax.ExpressionStatement && node.value.kind === Syntax.String;
}

/** The start of the first statement that an import may stand before. */
function importOffset({ statements, text }: ParsedModule): number {
  const first = statements.find((node, index) => !mustPrecedeImports(node, index));
  if (first === undefined) return text.length;
  const decorator = "decorators" in first ? first.decorators[0] : undefined;
  return decorator === undefined ? first.start : text.lastIndexOf("@", decorator.start);
}

export function addImport(parsed: ParsedModule, statement: string): Edit {
  const start = importOffset(parsed);
  return { start, end: start, replacement: statement + lineBreakOf(parsed.text) };
}

/** A way to write a name of `typing` in a module, and the import that it needs. */
export interface Spelling {
  readonly text: string;
  readonly companions: readonly Edit[];
}

/** How the module already spells a name of `typing` at an offset, or else its import from `source`. */
export function spellTypingName(
  module: SourceModule,
  name: string,
  offset: number,
  source: string | null,
): Spelling | null {
  const { scope, parsed } = module;
  for (const node of parsed.statements.filter(({ end }) => end <= offset)) {
    if (node.kind === Syntax.ImportFrom) {
      const bound = node.names.map((imported) => imported.alias ?? imported.name);
      const found = bound.find((local) => fullNameOf(deferredMeaningOf(local, scope)) === `typing.${name}`);
      if (found) return { text: found.id, companions: [] };
    } else if (node.kind === Syntax.Import) {
      const found = node.modules.find(({ parts }) => dottedName(parts) === source);
      if (found) return { text: `${(found.alias ?? found.parts[0]).id}.${name}`, companions: [] };
    }
  }
  const symbol = scope.symbols.get(name);
  if (symbol) return fullNameOf(meaningOfSymbol(symbol)) === `typing.${name}` ? { text: name, companions: [] } : null;
  return source === null ? null : { text: name, companions: [addImport(parsed, `from ${source} import ${name}`)] };
}

function removeStatement(text: string, statement: Statement): Span | null {
  const start = startOfLine(text, statement.start);
  const rest = restOfLine(text, statement.end);
  return start === statement.start && rest.trim() === "" ? { start, end: statement.end + rest.length } : null;
}

/** An import may be there for what it does, so this is never safe on its own. */
export function removeImport({ start }: Span, { text, statements }: ParsedModule): Repair | null {
  const statement = statements.find((node) => node.start <= start && start < node.end);
  if (statement?.kind !== Syntax.ImportFrom && statement?.kind !== Syntax.Import) return null;
  const items: readonly Span[] = statement.kind === Syntax.Import ? statement.modules : statement.names;
  const index = items.findIndex((item) => start < item.end);
  if (index === -1) return null;
  const [previous, item, next] = [items[index - 1], items[index], items[index + 1]];
  const withComma = next ? { start: item.start, end: next.start } : previous && { start: previous.end, end: item.end };
  const span = withComma ?? removeStatement(text, statement);
  if (!span || text.slice(span.start, span.end).includes("#")) return null;
  return { ...span, replacement: "", suggestion: "remove the import" };
}
