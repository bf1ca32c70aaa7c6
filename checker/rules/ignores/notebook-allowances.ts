/** What is a fault in a module but ordinary in a notebook, whose cells run one by one. */
import type { Diagnostic } from "../../findings/values/finding.ts";
import type { Notebook } from "../../syntax/notebooks/notebook.ts";
import type { LineIndex } from "../../syntax/text/lines.ts";
import { type ParsedModule, type Statement, Syntax } from "../../syntax/tree/tree.ts";

function declaredName(statement: Statement): string | null {
  if (statement.kind === Syntax.AnnotatedAssign)
    return statement.target.kind === Syntax.Name ? statement.target.id : null;
  const isDefinition = statement.kind === Syntax.Function || statement.kind === Syntax.Class;
  return isDefinition || statement.kind === Syntax.TypeAlias ? statement.name.id : null;
}

export function isAllowedInNotebook(
  notebook: Notebook,
  { statements, text }: ParsedModule,
  lines: LineIndex,
  { rule, start, end }: Diagnostic,
): boolean {
  const cellAt = (offset: number) => notebook.cellAt(lines.position(offset).line);
  const inCell = statements.filter((statement) => cellAt(statement.start) === cellAt(start));
  const own = inCell.find((statement) => statement.start <= start && start < statement.end);
  switch (rule) {
    // A cell shows the value that it ends with.
    case "unused-expression":
    case "unused-call-result":
      return own?.kind === Syntax.ExpressionStatement && own === inCell.at(-1);
    // A later cell may define a name afresh.
    case "no-redef": {
      const namesakes = inCell.filter((statement) => declaredName(statement) === text.slice(start, end));
      return namesakes.length === 1 && namesakes[0] === own;
    }
    case "name-defined":
      return notebook.hasUnknownNamesAt(lines.position(start).line);
    // Any cell may import from `__future__`.
    case "syntax":
      return own?.kind === Syntax.ImportFrom && own.start === start && own.parts[0]?.id === "__future__";
    default:
      return false;
  }
}
