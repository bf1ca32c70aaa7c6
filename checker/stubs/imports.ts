/** The imports of a stub's source. */

import type { SourceModule } from "../binding/scopes.ts";
import { dunderAll } from "../declarations/imports.ts";
import { isPrivateName } from "../members/members.ts";
import { program } from "../program/program.ts";
import { dottedName } from "../syntax/tree/forms.ts";
import type { ImportFromNode, ImportNode } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import type { Import } from "./entries.ts";

/** What a package's `__init__` takes from its own modules is its interface, unless `__all__` says what that is. */
function isPassedOn(name: string, target: string, { scope, location }: SourceModule): boolean {
  const isFromWithin = location.isPackage && target.startsWith(`${location.name}.`);
  return isFromWithin && !isPrivateName(name) && dunderAll(scope.module) === null;
}

export function importEntries(node: ImportNode | ImportFromNode, module: SourceModule): Import[] {
  if (node.kind === Syntax.Import) {
    return node.modules.map(({ parts, alias }) => {
      const imported = dottedName(parts);
      const names = { name: (alias ?? parts[0]).id, imported, target: alias ? imported : parts[0].id };
      return { kind: "import", ...names, source: null, isAliased: alias !== null, isPublic: alias?.id === imported };
    });
  }
  const written = dottedName(node.parts);
  if (written === "__future__") return [];
  const from = program.resolver.resolve(written, node.level, module.location)?.name ?? written;
  const common = { kind: "import", source: ".".repeat(node.level) + written } as const;
  if (node.isStar) return [{ ...common, name: "*", imported: "*", isAliased: false, target: from, isPublic: true }];
  return node.names.map(({ name: { id: imported }, alias }) => {
    const name = alias?.id ?? imported;
    const target = `${from}.${imported}`;
    const isPublic = alias?.id === imported || isPassedOn(name, target, module);
    return { ...common, name, imported, isAliased: name !== imported, target, isPublic };
  });
}
