/** Ways of writing types that newer syntax has replaced. */
import { type Scope, SourceModule } from "../../binding/scopes.ts";
import { meaningOf } from "../../declarations/meanings.ts";
import { Problems } from "../../findings/problems/index.ts";
import { dottedName } from "../../syntax/tree/forms.ts";
import { type Expression, type ImportedName, Syntax } from "../../syntax/tree/tree.ts";
import type { ModuleView } from "./module-view.ts";

export function checkTypeComments({ cx, statements }: ModuleView): void {
  for (const { node } of statements) {
    if (node.kind === Syntax.Assign && node.typeComment !== null) cx.report(node.typeComment, Problems.typeComment());
    if (node.kind === Syntax.Function && node.hasTypeComment) cx.report(node.name, Problems.typeComment());
  }
}

const ABSTRACT_CLASSES = `AsyncGenerator AsyncIterable AsyncIterator Awaitable Callable Collection Container Coroutine
  Generator ItemsView Iterable Iterator KeysView Mapping MappingView MutableMapping MutableSequence MutableSet
  Reversible Sequence ValuesView`.split(/\s+/);

const SINCE_3_9: ReadonlyMap<string, string> = new Map([
  ...["Dict", "FrozenSet", "List", "Set", "Tuple", "Type"].map((name) => [name, name.toLowerCase()] as const),
  ...["ChainMap", "Counter", "OrderedDict"].map((name) => [name, `collections.${name}`] as const),
  ...["DefaultDict", "Deque"].map((name) => [name, `collections.${name.toLowerCase()}`] as const),
  ...["Match", "Pattern"].map((name) => [name, `re.${name}`] as const),
  ...ABSTRACT_CLASSES.map((name) => [name, `collections.abc.${name}`] as const),
  ["AbstractSet", "collections.abc.Set"],
]);

const SINCE_3_10: ReadonlyMap<string, string> = new Map([
  ["Optional", "X | None"],
  ["Union", "X | Y"],
]);

/** The name that an expression takes from `typing`, if it does. */
function typingName(node: Expression, scope: Scope): string | null {
  if (node.kind === Syntax.Attribute) {
    const owner = meaningOf(node.object, scope);
    return owner instanceof SourceModule && owner.location.name === "typing" ? node.name.id : null;
  }
  const declaration = node.kind === Syntax.Name ? scope.lookUp(node.id)?.declarations[0] : undefined;
  const statement = declaration?.statement;
  const isFromTyping =
    statement?.kind === Syntax.ImportFrom && statement.level === 0 && dottedName(statement.parts) === "typing";
  return declaration && isFromTyping ? (declaration.detail as ImportedName).name.id : null;
}

export function checkDeprecatedAliases({ cx, expressions }: ModuleView): void {
  const { pythonVersion } = cx.module;
  if (pythonVersion < 309) return;
  for (const { node, scope } of expressions) {
    const name = typingName(node, scope);
    const plainer = name && (SINCE_3_9.get(name) ?? (pythonVersion >= 310 && SINCE_3_10.get(name)));
    if (plainer) cx.report(node, Problems.deprecatedAlias(name, plainer));
  }
}
