// Rewrites Python without changing what it means. Every statement stays on its line.
import { forEachTarget } from "../../../checker/binding/targets.ts";
import { parseModule } from "../../../checker/syntax/parser/parser.ts";
import { tokenize } from "../../../checker/syntax/tokens/token-stream.ts";
import { forEachBlock, forEachChild, forEachExpression } from "../../../checker/syntax/tree/children.ts";
import { Syntax } from "../../../checker/syntax/tree/tree.ts";

const BAIT = ["Self", "NoReturn", "cast(", ":=", "yield", "global x", "self.x = 1", "assert", '"""', "TYPE_CHECKING"];
const DIRECTIVE = /^#\s*(?:type|mypy|pyright|narrowgate|noqa|\/\/\/)/;

function isDefinition({ kind }) {
  return kind === Syntax.Function || kind === Syntax.Class;
}

function statementsIn(block, found = []) {
  for (const statement of block) {
    found.push(statement);
    if (isDefinition(statement)) statementsIn(statement.body.statements, found);
    else forEachBlock(statement, (inner) => statementsIn(inner, found));
  }
  return found;
}

function expressionsIn(statements) {
  const found = [];
  for (const statement of statements) forEachExpression(statement, (node) => found.push(node));
  for (const node of found) forEachChild(node, (child) => found.push(child));
  return found;
}

/** The names that statements assign as plain variables. */
function variablesIn(statements) {
  const names = [];
  for (const statement of statements) forEachTarget(statement, (leaf) => leaf.kind === Syntax.Name && names.push(leaf));
  return names;
}

/** The names that are bound in some other way, or that are seen from outside a function. */
function otherBindingsIn(statements) {
  const ofStatement = (node) => {
    if (node.kind === Syntax.Import) return node.modules.map(({ alias, parts }) => alias ?? parts[0]);
    if (node.kind === Syntax.ImportFrom) return node.names.map(({ alias, name }) => alias ?? name);
    if (node.kind === Syntax.Global) return node.names;
    const inClass = node.kind === Syntax.Class ? variablesIn(statementsIn(node.body.statements)) : [];
    const parameters = [...(node.parameters ?? []), ...(node.typeParameters ?? [])];
    return [...(node.name ? [node.name] : []), ...parameters.map(({ name }) => name), ...inClass];
  };
  const ofLambdas = expressionsIn(statements).flatMap(({ parameters = [] }) => parameters.map(({ name }) => name));
  return [...statements.flatMap(ofStatement), ...ofLambdas].map(({ id }) => id);
}

/** A name in a string may be a forward reference, or the name that a call gives to a class. */
function quotedWords(expressions) {
  return expressions.flatMap((node) =>
    node.kind === Syntax.String && node.value.length < 200 ? (node.value.match(/\w+/g) ?? []) : [],
  );
}

function renamings(names, from, to) {
  return [...new Set(names)].filter(({ id }) => id === from).map(({ start, end }) => ({ start, end, text: to }));
}

function comments({ text, comments: existing }, random) {
  const bait = () => `# ${BAIT[Math.floor(random() * BAIT.length)]}`;
  const replaced = existing
    .filter(
      ({ start, end }) =>
        !text
          .slice(start, end)
          .split(/(?=#)/)
          .some((part) => DIRECTIVE.test(part)),
    )
    .map(({ start, end }) => ({ start, end, text: bait() }));
  const tokens = tokenize(text).filter(({ kind }) => kind !== "newline");
  const added = tokens.flatMap(({ end }, index) => {
    const endsLine = text[end] === "\n" && random() < 0.5;
    return endsLine
      ? [{ start: end, end, text: `  ${bait()} ${tokens[Math.max(0, index - 1)].text.split("\n")[0]}` }]
      : [];
  });
  return [...replaced, ...added];
}

function spacing({ text }, random) {
  const tokens = tokenize(text);
  return tokens.slice(1).flatMap((token, index) => {
    const previous = tokens[index];
    const isInLine =
      previous.kind !== "newline" && token.kind !== "newline" && /^ *$/.test(text.slice(previous.end, token.start));
    if (!isInLine || random() < 0.5) return [];
    const mayTouch = [previous.kind, token.kind].toSorted().join() === "symbol,word";
    return [{ start: previous.end, end: token.start, text: mayTouch && token.start > previous.end ? "" : "  " }];
  });
}

function brackets({ statements }, random) {
  const all = statementsIn(statements);
  const values = all.flatMap((node) => {
    if (node.kind === Syntax.If) return node.branches.map(({ test }) => test);
    return node.value ?? node.test ?? node.exception ?? node.iterable ?? [];
  });
  for (const node of values) {
    if (node.kind === Syntax.Call) values.push(node.callee, ...node.args.map(({ value }) => value));
    else if (node.kind === Syntax.Attribute) values.push(node.object);
    else if (node.operands) values.push(...node.operands);
  }
  // The span of these leaves out a star or takes in a call's own bracket.
  const isWhole = ({ kind }) => kind !== Syntax.Starred && kind !== Syntax.Comprehension;
  return values
    .filter((node) => isWhole(node) && random() < 0.4)
    .flatMap(({ start, end }) => [
      { start, end: start, text: "(" },
      { start: end, end, text: ")" },
    ]);
}

/** The original import stays, for the modules that import it in turn. */
function aliasedImports({ statements }, random) {
  const all = statementsIn(statements);
  const expressions = expressionsIn(all);
  const assigned = expressions.flatMap((node) =>
    node.kind === Syntax.Walrus
      ? [node.target]
      : (node.clauses ?? []).flatMap(({ target }) => expressionsIn([{ kind: Syntax.Return, value: target }])),
  );
  const deleted = all.flatMap((node) => (node.kind === Syntax.Delete ? node.targets : []));
  const bound = [...otherBindingsIn(all), ...[...variablesIn(all), ...assigned, ...deleted].map(({ id }) => id)];
  return statements.flatMap((node) => {
    const isFuture = node.parts?.[0]?.id === "__future__";
    const imported =
      node.kind === Syntax.Import ? node.modules : node.kind === Syntax.ImportFrom && !isFuture ? node.names : [];
    return imported.flatMap(({ name, parts, alias, end }) => {
      const { id } = name ?? parts[0];
      if (
        alias ||
        parts?.length > 1 ||
        id.startsWith("_") ||
        bound.indexOf(id) !== bound.lastIndexOf(id) ||
        random() < 0.3
      )
        return [];
      const other = `other_${id.toLowerCase()}_${end}`;
      return [{ start: end, end, text: `, ${id} as ${other}` }, ...renamings(expressions, id, other)];
    });
  });
}

function outermostFunctions(block) {
  return block.flatMap((node) =>
    node.kind === Syntax.Class ? outermostFunctions(node.body.statements) : node.kind === Syntax.Function ? [node] : [],
  );
}

function renamedLocals({ statements }, random) {
  // A local that is assigned only where checkers do not look is meant to be read as the import of that name.
  const imported = otherBindingsIn(statementsIn(statements).filter(({ kind }) => kind === Syntax.ImportFrom));
  return outermostFunctions(statements).flatMap((node) => {
    const inner = statementsIn(node.body.statements);
    const expressions = expressionsIn(inner);
    const own = inner.filter(
      (statement) =>
        !inner.some((other) => isDefinition(other) && other.start < statement.start && statement.end <= other.end),
    );
    const [first, ...parameters] = node.parameters.map(({ name }) => name);
    const receiver = !statements.includes(node) && (first?.id === "self" || first?.id === "cls") ? [first] : [];
    const fixed = new Set([
      "_",
      ...imported,
      ...otherBindingsIn(inner),
      ...quotedWords(expressions),
      ...[...parameters, ...(receiver.length ? [] : [first])].map((name) => name?.id),
    ]);
    const names = [
      ...receiver,
      ...variablesIn(inner),
      ...expressions,
      ...inner.flatMap((statement) => (statement.kind === Syntax.Nonlocal ? statement.names : [])),
    ];
    return [...new Set([...receiver, ...variablesIn(own)].map(({ id }) => id))]
      .filter((id) => !fixed.has(id))
      .flatMap((id, index) => renamings(names, id, `${random() < 0.5 ? "RENAMED" : "renamed"}_${index}`));
  });
}

export const RESPELLINGS = { comments, spacing, brackets, aliasedImports, renamedLocals };

/** `random` gives numbers from 0 to 1. A file with a syntax error is left alone. */
export function respell(text, respelling, random) {
  const parsed = parseModule(text);
  if (parsed.problems.some(({ validFrom }) => validFrom === null)) return text;
  let result = "";
  let from = 0;
  for (const edit of respelling(parsed, random).sort((first, second) => first.start - second.start)) {
    result += text.slice(from, edit.start) + edit.text;
    from = edit.end;
  }
  return result + text.slice(from);
}
