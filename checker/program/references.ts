/** A reference is something that can be narrowed: a name, followed by attributes and literal subscripts. */
import type { NameSymbol } from "../binding/scopes.ts";
import { ScopeKind } from "../binding/scopes.ts";
import type { NameNode } from "../syntax/tree/tree.ts";
import { type AttributeNode, type Expression, type Span, type SubscriptNode, Syntax } from "../syntax/tree/tree.ts";
import { ClassFlag } from "../types/classes.ts";
import type { Instance, Type } from "../types/types.ts";
import { Kind } from "../types/types.ts";
import type { Context } from "./context.ts";
import { Fact, type FlowState } from "./flow-state.ts";
import { evaluator } from "./wiring.ts";

export class Reference {
  children: Map<string, Reference> | null = null;
  /** The clock when the walk last met an assignment to it or to a prefix of it, on whatever path. */
  reboundAt = 0;
  /** Likewise for `del`, and the end of an `except` clause. */
  unboundAt = 0;
  /** The fact that stands for its type where the flow has none. */
  unnarrowed: Fact | null = null;
  /** For trails: how the latest tests narrowed it when false and when true, and the latest assignment that ended a narrowing. */
  readonly lastNarrowed: [Fact | null, Fact | null] = [null, null];
  /** The entries that it is the key of, as `sku` is of `stock[sku]`. */
  keyed: Set<Reference> | null = null;
  lastEnded: { readonly fact: Fact; readonly by: Span } | null = null;
  /** For a container that starts empty, its type by what the walk has seen added, on whatever path. */
  added: Instance | null = null;

  constructor(
    readonly slot: number,
    /** A variable of the walked body, for which no fact means unbound. */
    readonly isLocal: boolean,
    /** Another function assigns it, so any call may. */
    readonly isShared: boolean,
  ) {}
}

export class References {
  private all: Reference[] | null = null;
  /** A name that no scope declares, such as one from a star import, is its own key. */
  private roots: Map<NameSymbol | string, Reference> | null = null;

  at(slot: number): Reference {
    return (this.all as Reference[])[slot];
  }

  find(root: NameSymbol | string): Reference | undefined {
    return this.roots?.get(root);
  }

  root(root: NameSymbol | string, isLocal: boolean): Reference {
    this.roots ??= new Map();
    return this.roots.get(root) ?? this.add(this.roots, root, isLocal);
  }

  child(parent: Reference, key: string): Reference {
    parent.children ??= new Map();
    return parent.children.get(key) ?? this.add(parent.children, key, false);
  }

  private add<Key extends NameSymbol | string>(table: Map<Key, Reference>, key: Key, isLocal: boolean): Reference {
    this.all ??= [];
    const reference = new Reference(this.all.length, isLocal, typeof key !== "string" && key.isAssignedElsewhere);
    this.all.push(reference);
    table.set(key, reference);
    return reference;
  }
}

/** The key of a child is an attribute's name, `['text`, `[number`, `[#enum member` or `[@slot of a variable`. */
export function textKey(text: string): string {
  return `['${text}`;
}

export function isVariableKey(key: string): boolean {
  return key.startsWith("[@");
}

function writtenKey(index: Expression): string | null {
  if (index.kind === Syntax.String) return textKey(index.value);
  if (index.kind === Syntax.Number) return `[${index.value}`;
  const isNegative = index.kind === Syntax.Unary && index.operator === "-";
  return isNegative && index.operand.kind === Syntax.Number ? `[-${index.operand.value}` : null;
}

function isDottedName(node: Expression): boolean {
  return node.kind === Syntax.Name || (node.kind === Syntax.Attribute && isDottedName(node.object));
}

/** Whether a subscript with this index is a reference. */
export function isKey(index: Expression): boolean {
  return isDottedName(index) || writtenKey(index) !== null;
}

/** A constant is the same key as its value. A variable is not, as narrowing could change its key halfway. */
function constantKey(cx: Context, index: Expression): string | null {
  const symbol = index.kind === Syntax.Name ? cx.scope.lookUp(index.id) : null;
  if (
    symbol?.scope.kind === ScopeKind.Function &&
    (symbol.declarations.length > 1 || symbol.declarations[0].value === null)
  )
    return null;
  const type = cx.silently(() => evaluator.infer(cx, index));
  if (type.kind !== Kind.Literal) return null;
  if (type.instance.cls.has(ClassFlag.Enum)) return `[#${type.instance.cls.fullName}.${type.value}`;
  return typeof type.value === "string" ? textKey(type.value) : `[${Number(type.value)}`;
}

/** The key of an attribute, or of a subscript whose index has a known value. */
export function keyOf(cx: Context, node: AttributeNode | SubscriptNode): string | null {
  if (node.kind === Syntax.Attribute) return node.name.id;
  return isDottedName(node.index) ? constantKey(cx, node.index) : writtenKey(node.index);
}

function entryByVariable(cx: Context, parent: Reference, index: Expression, create: boolean): Reference | undefined {
  const variable = isDottedName(index) ? referenceOf(cx, index, create) : undefined;
  if (variable === undefined) return undefined;
  const key = `[@${variable.slot}`;
  if (!create) return parent.children?.get(key);
  const entry = cx.references.child(parent, key);
  variable.keyed ??= new Set();
  variable.keyed.add(entry);
  return entry;
}

/** The reference that an expression spells. Unless `create` is set, only one that something is known about. */
export function referenceOf(cx: Context, node: Expression, create: boolean): Reference | undefined {
  if (node.kind === Syntax.Walrus) return referenceOf(cx, node.target, create);
  if (node.kind === Syntax.Name) {
    const symbol = cx.scope.lookUp(node.id);
    if (!create) return cx.references.find(symbol ?? node.id);
    return cx.references.root(symbol ?? node.id, symbol !== null && cx.tracks(symbol));
  }
  if (node.kind !== Syntax.Attribute && node.kind !== Syntax.Subscript) return undefined;
  const parent = referenceOf(cx, node.object, create);
  if (parent === undefined || (!create && parent.children === null)) return undefined;
  const key = keyOf(cx, node);
  if (key === null) return entryByVariable(cx, parent, (node as SubscriptNode).index, create);
  return create ? cx.references.child(parent, key) : parent.children?.get(key);
}

/** Only a reference that something is known about. */
export function findReference(cx: Context, node: Expression): Reference | undefined {
  return referenceOf(cx, node, false);
}

/** Undefined if the expression spells no reference. */
export function ensureReference(cx: Context, node: Expression): Reference | undefined {
  return referenceOf(cx, node, true);
}

/** Every use of a fact goes through here, so that a loop knows which of its inputs mattered. */
export function readFact(cx: Context, reference: Reference, flow: FlowState = cx.flow): Fact | undefined {
  const fact = flow.get(reference.slot);
  cx.loop?.noteRead(reference.slot, fact?.stamp ?? 0);
  return fact;
}

/** The narrowed type of an attribute or subscript, if it has one. */
export function narrowedType(cx: Context, node: Expression): Type | undefined {
  const reference = findReference(cx, node);
  return reference && readFact(cx, reference)?.type;
}

/** Records an assignment; a null type forgets what was known. Paths through the reference stop being narrowed. */
export function assignReference(cx: Context, reference: Reference, type: Type | (() => Type) | null, origin: Span) {
  reference.reboundAt = ++cx.clock;
  if (type === null && reference.isLocal) {
    reference.unboundAt = cx.clock;
    cx.unboundAt = cx.clock;
  }
  const replaced = cx.flow.get(reference.slot);
  if (
    replaced !== undefined &&
    (replaced.previous !== null || replaced.outcome !== null || (type === null && !reference.isLocal))
  )
    reference.lastEnded = { fact: replaced, by: origin };
  cx.flow = cx.flow.set(reference.slot, type === null ? undefined : new Fact(type, cx.clock, origin));
  if (reference.children !== null)
    for (const child of reference.children.values()) assignReference(cx, child, null, origin);
  for (const entry of reference.keyed ?? []) forgetEntry(cx, entry, origin);
}

/** In `links[links.last]` the entry and its key lead to each other, so one that is already forgotten is left alone. */
function forgetEntry(cx: Context, entry: Reference, origin: Span): void {
  const isKnown = (reference: Reference): boolean =>
    cx.flow.get(reference.slot) !== undefined || [...(reference.children?.values() ?? [])].some(isKnown);
  if (isKnown(entry)) assignReference(cx, entry, null, origin);
}

/** Ends the narrowing of those entries of a container that something may have replaced. */
export function forgetEntries(
  cx: Context,
  container: Expression,
  origin: Span,
  mayBeReplaced: (key: string, known: Type | undefined) => boolean,
): void {
  for (const [key, entry] of findReference(cx, container)?.children ?? []) {
    if (key.startsWith("[") && mayBeReplaced(key, cx.flow.get(entry.slot)?.type)) forgetEntry(cx, entry, origin);
  }
}

/** Binds a name without checking the value. */
export function bindName(cx: Context, node: NameNode, type: Type | (() => Type) | null): void {
  const symbol = cx.scope.lookUp(node.id);
  if (symbol === null || cx.module.isStub) return;
  assignReference(cx, cx.references.root(symbol, cx.tracks(symbol)), type, node);
}
