/**
 * The members of protocols, and abstract methods. Code can depend on a member with such a name without ever writing it:
 *
 *     class Report:
 *         def write(self, text: str) -> None: ...
 *     print("total", file=Report())
 */
import { type ClassNode, type Expression, type ParsedModule, type Statement, Syntax } from "../syntax/tree/tree.ts";
import { bodiesWith, lastNameOf, NO_BODY, statementsIn, targetsOf } from "./walks.ts";

export interface LazyModule {
  readonly text: string;
  parse(): ParsedModule;
}

const ABSTRACT = ["abstractmethod", "abstractproperty", "abstractclassmethod", "abstractstaticmethod"];

/** The names that a statement gives to one of `names`. */
function aliasesBy(node: Statement, names: ReadonlySet<string>): string[] {
  if (node.kind === Syntax.ImportFrom) {
    return node.names.flatMap(({ name, alias }) => (alias && names.has(name.id) ? alias.id : []));
  }
  const value = node.kind === Syntax.Assign || node.kind === Syntax.AnnotatedAssign ? node.value : null;
  return value && isAmong(value, names) ? targetsOf(node).flatMap((target) => lastNameOf(target) ?? []) : [];
}

function isAmong(node: Expression, names: ReadonlySet<string>): boolean {
  return names.has(lastNameOf(node) ?? "");
}

/** Follows some names through every import and assignment that renames them, and gives the statements that may use one. */
function withAliases(modules: readonly LazyModule[], originals: readonly string[]) {
  const names = new Set(originals);
  const statements = new Set<Statement>();
  for (let fresh = originals; fresh.length > 0; ) {
    for (const { text, parse } of modules) {
      if (!fresh.some((name) => text.includes(name))) continue;
      for (const statement of statementsIn(parse().statements, bodiesWith(text, fresh))) statements.add(statement);
    }
    fresh = [...statements].flatMap((statement) => aliasesBy(statement, names)).filter((name) => !names.has(name));
    for (const name of fresh) names.add(name);
  }
  return { names, statements: [...statements] };
}

function membersOf(node: ClassNode): string[] {
  return statementsIn(node.body.statements, NO_BODY).flatMap((member) =>
    member.kind === Syntax.Function || member.kind === Syntax.Class
      ? member.name.id
      : targetsOf(member).flatMap((target) => lastNameOf(target) ?? []),
  );
}

export function structuralNamesIn(modules: readonly LazyModule[]): Set<string> {
  const protocol = withAliases(modules, ["Protocol"]);
  const abstract = withAliases(modules, ABSTRACT);
  return new Set([
    ...protocol.statements.flatMap((node) =>
      node.kind === Syntax.Class && node.args.some(({ value }) => isAmong(value, protocol.names))
        ? membersOf(node)
        : [],
    ),
    ...abstract.statements.flatMap((node) =>
      node.kind === Syntax.Function && node.decorators.some((it) => isAmong(it, abstract.names)) ? node.name.id : [],
    ),
  ]);
}
