/**
 * A *place* is a node with the nodes around it. Every identifier has one, and so has each name inside a forward
 * reference:
 *
 *     def total(order: "Order"): ...    # `total`, `order`, the string, and `Order` inside it
 */
import type { Scope, SourceModule } from "../binding/scopes.ts";
import { deferredMeaningOf, fullNameOf, meaningOf, unquote } from "../declarations/meanings.ts";
import { forEachBlock, forEachChild, forEachExpression } from "../syntax/tree/children.ts";
import { isPattern, subscriptItems } from "../syntax/tree/forms.ts";
import type {
  CallNode,
  ClassNode,
  Expression,
  FunctionNode,
  ParameterNode,
  Pattern,
  Span,
  Statement,
  SubscriptNode,
  TypeParameterNode,
} from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { ClassFlag, ClassInfo } from "../types/classes.ts";
import { Known } from "../types/known.ts";

export type TreeNode = Statement | Expression | Pattern;

export interface Place<Node extends TreeNode = TreeNode> {
  readonly node: Node;
  /** Where its names are looked up. */
  readonly scope: Scope;
  readonly parent: Place | null;
  /** It is part of a type expression, where a string is a forward reference. */
  readonly isType: boolean;
}

interface Part {
  readonly node: TreeNode | null;
  readonly scope?: Scope;
  readonly isType?: boolean;
}

const plain = (nodes: readonly (TreeNode | null)[]): Part[] => nodes.map((node) => ({ node }));

function parameterParts(parameters: readonly ParameterNode[], body: Scope): Part[] {
  return parameters.flatMap(({ name, annotation, defaultValue }) => [
    { node: name, scope: body },
    { node: annotation, scope: body.header, isType: true },
    { node: defaultValue },
  ]);
}

function typeParameterParts(parameters: readonly TypeParameterNode[], scope: Scope): Part[] {
  return parameters.flatMap(({ name, bound, defaultValue }) =>
    [name, bound, defaultValue].map((node) => ({ node, scope, isType: true })),
  );
}

/** Its body is left out. */
function definitionParts(node: FunctionNode | ClassNode, body: Scope): Part[] {
  const scope = body.header;
  const header =
    node.kind === Syntax.Function
      ? [...parameterParts(node.parameters, body), { node: node.returns, scope, isType: true }]
      : node.args.flatMap(({ name, value }) => ({ node: value, scope, isType: name === null }));
  return [...plain([...node.decorators, node.name]), ...typeParameterParts(node.typeParameters, scope), ...header];
}

function statementParts(node: Statement, scope: Scope): Part[] {
  switch (node.kind) {
    case Syntax.Function:
    case Syntax.Class:
      return definitionParts(node, scope.child(node));
    case Syntax.TypeAlias: {
      const inner = scope.child(node);
      const value = { node: node.value, scope: inner, isType: true };
      return [{ node: node.name }, ...typeParameterParts(node.typeParameters, inner), value];
    }
    case Syntax.AnnotatedAssign: {
      const isType = deferredMeaningOf(node.annotation, scope) === "TypeAlias";
      return [{ node: node.target }, { node: node.annotation, isType: true }, { node: node.value, isType }];
    }
    case Syntax.Global:
    case Syntax.Nonlocal:
      return plain(node.names);
    case Syntax.Import:
      return plain(node.modules.flatMap(({ parts, alias }) => [...parts, alias]));
    case Syntax.ImportFrom:
      return plain([...node.parts, ...node.names.flatMap(({ name, alias }) => [name, alias])]);
    case Syntax.Match:
      return plain([node.subject, ...node.cases.flatMap(({ pattern, guard, body }) => [pattern, guard, ...body])]);
  }
  const nodes: (TreeNode | null)[] = node.kind === Syntax.Try ? node.handlers.map(({ name }) => name) : [];
  forEachExpression(node, (child) => nodes.push(child));
  forEachBlock(node, (block) => nodes.push(...block));
  return plain(nodes);
}

function patternChildren(node: Pattern): readonly (TreeNode | null)[] {
  switch (node.kind) {
    case Syntax.ValuePattern:
      return [node.value];
    case Syntax.CapturePattern:
      return [node.pattern, node.name];
    case Syntax.StarPattern:
      return [node.name];
    case Syntax.SequencePattern:
      return node.items;
    case Syntax.MappingPattern:
      return [...node.entries.flatMap(({ key, pattern }) => [key, pattern]), node.rest];
    case Syntax.ClassPattern:
      return [node.className, ...node.positional, ...node.keywords.flatMap(({ name, pattern }) => [name, pattern])];
    case Syntax.OrPattern:
      return node.alternatives;
  }
}

/** The strings of `Literal[...]`, and the metadata of `Annotated[...]`, are values. */
function subscriptParts({ object, index }: SubscriptNode, { scope, isType }: Place): Part[] {
  const head = deferredMeaningOf(object, scope);
  const isForm = typeof head === "string" && head !== "unknown";
  const takesTypes = isType || isForm || (head instanceof ClassInfo && !head.has(ClassFlag.Enum));
  const items = subscriptItems(index).map((node, position) => ({
    node,
    isType: takesTypes && head !== "Literal" && (head !== "Annotated" || position === 0),
  }));
  return [{ node: object }, ...items];
}

function callParts({ callee, args }: CallNode, scope: Scope): Part[] {
  const name = args.some(({ value }) => value.kind === Syntax.String) ? fullNameOf(meaningOf(callee, scope)) : "";
  const isType = (index: number) => (name === Known.Cast && index === 0) || (name === Known.TypeVar && index > 0);
  const parts = args.flatMap(({ name, value }, index) => [{ node: name }, { node: value, isType: isType(index) }]);
  return [{ node: callee }, ...parts];
}

function expressionParts(node: Expression, place: Place): Part[] {
  const { scope, isType } = place;
  switch (node.kind) {
    case Syntax.Attribute:
      return plain([node.object, node.name]);
    case Syntax.Subscript:
      return subscriptParts(node, place);
    case Syntax.Call:
      return callParts(node, scope);
    case Syntax.String:
      return isType ? [{ node: unquote(node, scope), isType }] : [];
    case Syntax.Lambda:
      return [...parameterParts(node.parameters, scope.child(node)), { node: node.body, scope: scope.child(node) }];
  }
  const parts: Part[] = [];
  forEachChild(node, (child) => {
    const isInside = node.kind === Syntax.Comprehension && child !== node.clauses[0]?.iterable;
    parts.push({ node: child, scope: isInside ? scope.child(node) : scope, isType });
  });
  return parts;
}

export function isExpression(node: TreeNode): node is Expression {
  return node.kind <= Syntax.Invalid;
}

function partsOf(place: Place): Part[] {
  const { node } = place;
  if (isExpression(node)) return expressionParts(node, place);
  return isPattern(node) ? plain(patternChildren(node)) : statementParts(node, place.scope);
}

function isDefinition(node: TreeNode): node is FunctionNode | ClassNode {
  return node.kind === Syntax.Function || node.kind === Syntax.Class;
}

/** A definition's own span leaves out its decorators. */
export function extentOf(node: TreeNode): Span {
  const first = isDefinition(node) ? node.decorators[0] : undefined;
  return first ? { start: first.start - 1, end: node.end } : node;
}

/** The places that a test admits, each before its parts. Nothing inside a refused one is looked at. */
export function placesWhere(module: SourceModule, admits: (extent: Span) => boolean): Place[] {
  const places: Place[] = [];
  const add = (place: Place): void => {
    places.push(place);
    for (const { node, scope = place.scope, isType = false } of partsOf(place)) {
      if (node !== null && admits(extentOf(node))) add({ node, scope, parent: place, isType });
    }
    if (isDefinition(place.node)) addBlock(place.node.body.statements, place.scope.child(place.node), place);
  };
  // Bodies are long, and most of their statements are refused.
  const addBlock = (statements: readonly Statement[], scope: Scope, parent: Place | null): void => {
    for (const node of statements) if (admits(extentOf(node))) add({ node, scope, parent, isType: false });
  };
  addBlock(module.parsed.statements, module.scope, null);
  return places;
}

export function isOfKind<Kind extends Syntax>(
  place: Place | null,
  kind: Kind,
): place is Place<Extract<TreeNode, { kind: Kind }>> {
  return place?.node.kind === kind;
}

/** The innermost place that a cursor touches. A name that ends at the cursor comes before what starts there. */
export function placeAt(module: SourceModule, offset: number): Place | null {
  const touched = placesWhere(module, ({ start, end }) => start <= offset && offset <= end);
  return touched.findLast((place) => place.node.kind === Syntax.Name) ?? touched.at(-1) ?? null;
}

/** A place and those around it, from the inside out. */
export function lineageOf(place: Place): Place[] {
  const places = [place];
  for (let outer = place.parent; outer !== null; outer = outer.parent) places.push(outer);
  return places;
}

/** The expression whose value a name stands for: after a dot, the whole attribute. */
export function valuePlaceOf(place: Place): Place {
  const { parent } = place;
  return isOfKind(parent, Syntax.Attribute) && parent.node.name === place.node ? parent : place;
}

/** The call that a name is the callee of. */
export function callOf(place: Place): Place<CallNode> | null {
  const { node, parent } = valuePlaceOf(place);
  return isOfKind(parent, Syntax.Call) && parent.node.callee === node ? parent : null;
}
