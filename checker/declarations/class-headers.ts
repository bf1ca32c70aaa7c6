/** A class's type parameters, bases, method resolution order and metaclass. */
import { Declaration, type Scope, type SourceModule } from "../binding/scopes.ts";
import { Context } from "../program/context.ts";
import { cycles, Memo } from "../program/memo.ts";
import { profile } from "../program/program.ts";
import { QueryTable, resolveQuery } from "../program/queries.ts";
import { markReads } from "../program/reads.ts";
import { evaluator, features } from "../program/wiring.ts";
import { keywordArgument } from "../syntax/tree/forms.ts";
import { type ClassNode, type Expression, Syntax } from "../syntax/tree/tree.ts";
import { ClassFlag, type ClassHeader, ClassInfo, type ClassSource } from "../types/classes.ts";
import { Known } from "../types/known.ts";
import { asTuple, nominal, upcast } from "../types/nominal.ts";
import { type Instance, Kind, Trait, type Tuple, type Type, type TypeVar, unknownType } from "../types/types.ts";
import { membersOf, unalias } from "../types/unions.ts";
import { objectType, stdInstance } from "../types/universe.ts";
import { Alias } from "./aliases.ts";
import { evaluateType } from "./annotations.ts";
import { fullNameOf, meaningOf, qualifiedName } from "./meanings.ts";
import { Place } from "./place.ts";
import { addMentionedVariables, binderOf, bracketedVariables } from "./type-variables.ts";

/** How a class that has no `class` statement gets its header. */
export interface ClassRecipe {
  /** Instances and tuples; Any stands for an unknown base. */
  readonly bases: readonly Type[];
  readonly flags: number;
  readonly metaclass?: Type | null;
  /** Overrides the items that the bases give, for a named tuple. */
  readonly tupleBase?: Tuple | null;
}

const classes = new Memo<ClassNode, ClassInfo>();
const recipes = new Memo<ClassInfo, () => ClassRecipe>();

const typeParameters = new QueryTable<ClassInfo, readonly TypeVar[]>(findTypeParameters, () => []);

const headers = new QueryTable<ClassInfo, ClassHeader>(
  (cls) => assembleHeader(cls, recipes.get(cls)?.() ?? readRecipe(cls)),
  (cls) => assembleHeader(cls, { bases: [unknownType], flags: 0 }),
);

/** A part is stored on its class only if no cycle is open and no edit could change it. */
const source: ClassSource = {
  typeParams(cls) {
    const cyclicReads = cycles.reads;
    const mark = markReads();
    const parameters = resolveQuery(typeParameters, cls);
    if (cycles.reads === cyclicReads && markReads() === mark) cls.settledTypeParams = parameters;
    return parameters;
  },
  header(cls) {
    const cyclicReads = cycles.reads;
    const mark = markReads();
    const header = resolveQuery(headers, cls);
    if (cycles.reads === cyclicReads && markReads() === mark) cls.settledHeader = header;
    return header;
  },
};

/** `scope` is the one that holds the statement. */
export function classOf(node: ClassNode, scope: Scope): ClassInfo {
  return classes.getOrCreate(node, () => {
    const name = node.name.id;
    return new ClassInfo(name, qualifiedName(scope, name), scope.module, node, scope.child(node), source);
  });
}

export function classOfScope(scope: Scope): ClassInfo {
  return classOf(scope.node as ClassNode, scope.outer as Scope);
}

export function synthesizeClass(
  name: string,
  module: SourceModule,
  recipe: () => ClassRecipe,
  typeParams: readonly TypeVar[] = [],
): ClassInfo {
  const cls = new ClassInfo(name, `${module.location.name}.${name}`, module, null, null, source);
  cls.settledTypeParams = typeParams;
  recipes.set(cls, recipe);
  return cls;
}

export function baseExpressions(node: ClassNode): Expression[] {
  return node.args.flatMap((argument) => (argument.name === null && argument.stars === 0 ? [argument.value] : []));
}

/** `Generic`, `Protocol` or `TypedDict`, if the base is one of those. */
export function baseMarker(base: Expression, scope: Scope): "Generic" | "Protocol" | "TypedDict" | null {
  const head = meaningOf(base.kind === Syntax.Subscript ? base.object : base, scope);
  return head === "Generic" || head === "Protocol" || head === "TypedDict" ? head : null;
}

function findTypeParameters(cls: ClassInfo): readonly TypeVar[] {
  const node = cls.node as ClassNode;
  const scope = (cls.scope as Scope).header;
  if (node.typeParameters.length > 0) return bracketedVariables(node.typeParameters, scope);
  const subscripted = baseExpressions(node).filter((base) => base.kind === Syntax.Subscript);
  const listing = subscripted.filter((base) => baseMarker(base, scope) !== null);
  const found: TypeVar[] = [];
  for (const base of [...listing, ...subscripted]) addMentionedVariables(base, scope, found);
  if (listing.length > 0) return found;
  return found.filter((variable) => !variable.info.isBracketed && binderOf(variable, scope) === null);
}

/** The instance type that a base class or metaclass expression stands for. Null if it is no class. */
export function evaluateBase(cx: Context, node: Expression, place = 0): Type | null {
  const head = meaningOf(node.kind === Syntax.Subscript ? node.object : node, cx.scope);
  if (head instanceof ClassInfo && head.known === Known.Type) return stdInstance(Known.Type);
  if (head instanceof Alias && head.isObject) return null;
  if (head !== null && !(head instanceof Declaration)) {
    const type = unalias(evaluateType(cx, node, Place.FreeVariables | place));
    if (type.kind === Kind.ClassObject) return stdInstance(Known.Type);
    if (type.kind === Kind.Signature) return unknownType;
    return type.kind === Kind.Instance || type.kind === Kind.Tuple || type.kind === Kind.Any ? type : null;
  }
  const values = membersOf(evaluator.infer(cx, node));
  const [value] = values;
  if (values.length === 1 && value.kind === Kind.ClassObject) {
    if (!profile.variableMayBeBase && isComputedClass(node, head, value.instance)) return null;
    return value.instance.kind === Kind.TypeVar ? unknownType : value.instance;
  }
  // A class has one list of bases, so a choice between known classes would leave it unchecked.
  const classesHeld = values.map((member) =>
    member.kind === Kind.ClassObject ? nominal(member.instance)?.cls : undefined,
  );
  if (!classesHeld.includes(undefined) && new Set(classesHeld).size > 1) return null;
  const mayBeClass = (member: Type) =>
    member.kind === Kind.Any ||
    member.kind === Kind.ClassObject ||
    (member.kind === Kind.Instance && member.cls.has(ClassFlag.Metaclass | ClassFlag.UnknownBase));
  return values.length === 0 || values.some(mayBeClass) ? unknownType : null;
}

/** Whether a base takes its class from a variable or a call. A call that makes a class of its own names it. */
function isComputedClass(node: Expression, head: Declaration | null, instance: Type): boolean {
  if (instance.kind === Kind.Any) return false;
  if (node.kind === Syntax.Call) return nominal(instance)?.cls.node !== null;
  return head === null ? node.kind === Syntax.Attribute : node.kind !== Syntax.Subscript && head.isVariable;
}

const decoratorFlags = new Map<string, ClassFlag>([
  [Known.FinalDecorator, ClassFlag.Final],
  [Known.RuntimeCheckable, ClassFlag.RuntimeCheckable],
  [Known.Runtime, ClassFlag.RuntimeCheckable],
  [Known.DisjointBase, ClassFlag.DisjointBase],
]);

const ownFlags = new Map<Known | null, ClassFlag>([
  [Known.Type, ClassFlag.Metaclass],
  [Known.None, ClassFlag.Singleton],
  [Known.Ellipsis, ClassFlag.Singleton],
]);

function readRecipe(cls: ClassInfo): ClassRecipe {
  const node = cls.node as ClassNode;
  const cx = new Context((cls.scope as Scope).header);
  const bases: Type[] = node.args.some((argument) => argument.stars === 1) ? [unknownType] : [];
  let flags: number = ownFlags.get(cls.known) ?? 0;
  for (const base of baseExpressions(node)) {
    const marker = baseMarker(base, cx.scope);
    if (marker === "Protocol") flags |= ClassFlag.Protocol;
    else if (marker === "TypedDict") {
      flags |= ClassFlag.TypedDict;
      bases.push(typedDictBase());
    } else if (marker === null) bases.push(evaluateBase(cx, base) ?? unknownType);
  }
  if (bases.some((base) => base.kind === Kind.Instance && base.cls.known === Known.NamedTuple)) {
    flags |= ClassFlag.NamedTuple;
  }
  for (const decorator of node.decorators) flags |= decoratorFlags.get(fullNameOf(meaningOf(decorator, cx.scope))) ?? 0;
  const metaclassNode = keywordArgument(node, "metaclass");
  const metaclass = metaclassNode && (evaluateBase(cx, metaclassNode) ?? unknownType);
  return { bases, flags, metaclass, tupleBase: flags & ClassFlag.NamedTuple ? features.tupleItemsOf(cls) : null };
}

/** The class that gives every TypedDict its methods. */
export function typedDictBase(): Instance {
  return stdInstance(Known.TypedDictFallback);
}

const inheritedFlags = ClassFlag.TypedDict | ClassFlag.UnknownBase | ClassFlag.Metaclass;

function assembleHeader(cls: ClassInfo, recipe: ClassRecipe): ClassHeader {
  let { flags } = recipe;
  let tupleBase = recipe.tupleBase ?? null;
  const bases: Instance[] = [];
  for (const type of recipe.bases) {
    const base = nominal(type);
    if (base === null || base.cls.derivesFrom(cls)) flags |= ClassFlag.UnknownBase;
    else if (!bases.some((earlier) => earlier.cls === base.cls)) {
      bases.push(base);
      flags |= base.cls.header.flags & inheritedFlags;
      tupleBase ??= asTuple(type);
    }
  }
  if (bases.length === 0 && cls.known !== Known.Object) bases.push(objectType());
  const linear = linearize(bases.map((base) => base.cls));
  if (linear === null) flags |= ClassFlag.InconsistentOrder;
  const mro = [cls, ...(linear ?? depthFirst(bases))];
  const ancestors = new Map<ClassInfo, Instance>([[cls, cls.ownInstance]]);
  const views = recipe.tupleBase ? [nominal(recipe.tupleBase) as Instance, ...bases] : bases;
  for (const base of views) {
    for (const ancestor of base.cls.header.mro) {
      const known = ancestors.get(ancestor);
      if (known === undefined || known.traits & Trait.Unknown)
        ancestors.set(ancestor, upcast(base, ancestor) as Instance);
    }
  }
  const metaclass = chooseMetaclass(recipe, bases, flags);
  const isEnumMetaclass = ({ known }: ClassInfo) => known === Known.EnumMeta || known === Known.EnumType;
  if (metaclass?.kind === Kind.Instance && metaclass.cls.header.mro.some(isEnumMetaclass)) flags |= ClassFlag.Enum;
  return { flags, bases, mro, ancestors, metaclass, tupleBase };
}

function chooseMetaclass(recipe: ClassRecipe, bases: readonly Instance[], flags: number): Type | null {
  let chosen = recipe.metaclass ?? null;
  for (const base of bases) {
    const inherited = base.cls.header.metaclass;
    if (inherited === null || inherited === chosen) continue;
    if (chosen === null || inherited.kind !== Kind.Instance) chosen ??= inherited;
    else if (chosen.kind === Kind.Instance && isMoreSpecific(inherited.cls, chosen.cls)) chosen = inherited;
  }
  return chosen ?? (flags & ClassFlag.Protocol ? stdInstance(Known.ABCMeta) : null);
}

/** Stubs give built-in classes abstract bases that they lack at run time, so `ABCMeta` yields to any other. */
function isMoreSpecific(candidate: ClassInfo, current: ClassInfo): boolean {
  return candidate.derivesFrom(current) || (current.known === Known.ABCMeta && !current.derivesFrom(candidate));
}

/** The C3 order of the ancestors, or null if there is none. */
function linearize(bases: readonly ClassInfo[]): readonly ClassInfo[] | null {
  if (bases.length <= 1) return bases[0]?.header.mro ?? [];
  const queues = [...bases.map((base) => [...base.header.mro]), [...bases]];
  const order: ClassInfo[] = [];
  while (queues.some((queue) => queue.length > 0)) {
    const next = queues.find((queue) => queue.length > 0 && queues.every((other) => other.indexOf(queue[0]) <= 0))?.[0];
    if (next === undefined) return null;
    order.push(next);
    for (const queue of queues) if (queue[0] === next) queue.shift();
  }
  return order;
}

function depthFirst(bases: readonly Instance[]): ClassInfo[] {
  const root = objectType().cls;
  return [...new Set(bases.flatMap((base) => base.cls.header.mro).filter((cls) => cls !== root)), root];
}
