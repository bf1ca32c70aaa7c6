import { dottedName } from "../syntax/tree/forms.ts";
import type { Expression, ImportedModule, ImportedName } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { DeclarationKind, type Scope } from "./scopes.ts";

/**
 * The dotted name that an expression has with this file's import aliases undone. It looks into no other module, so the
 * binder can ask while it works.
 *
 *     import sys as system
 *     system.platform  # sys.platform
 *
 * A name that nothing declares stands for itself. Null for any other variable.
 */
export function importedName(node: Expression, scope: Scope): string | null {
  if (node.kind === Syntax.Attribute) {
    const owner = importedName(node.object, scope);
    return owner && `${owner}.${node.name.id}`;
  }
  if (node.kind !== Syntax.Name) return null;
  // Only the first declaration is the same to the binder and to those who ask later.
  const first = scope.lookUp(node.id)?.declarations[0];
  if (first === undefined) return node.id;
  if (first.statement?.kind === Syntax.ImportFrom) {
    return dottedName([...first.statement.parts, (first.detail as ImportedName).name]);
  }
  if (first.kind !== DeclarationKind.Module) return null;
  const { alias, parts } = first.detail as ImportedModule;
  return alias === null ? node.id : dottedName(parts);
}

/** Whether an expression is a name such as `sys.platform`, perhaps by way of a module that passes it on. */
export function isImported(node: Expression, scope: Scope, wanted: string): boolean {
  if (node.kind === Syntax.Attribute && !wanted.endsWith(node.name.id)) return false;
  const name = importedName(node, scope);
  return name !== null && (name === wanted || name.endsWith(`.${wanted}`));
}
