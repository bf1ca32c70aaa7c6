/**
 * An unannotated variable, attribute or return has the type of its value, which depends on the flow before it. Rather
 * than walk the whole body, we walk its *slice*: the statements that assign or test a variable that the value uses.
 *
 *     def __init__(self, path: str | None):
 *         log.debug(expensive())       # skipped
 *         if path is None: path = "."  # walked
 *         self.path = path
 */

import { type Declaration, type Scope, ScopeKind } from "../binding/scopes.ts";
import { forEachTarget } from "../binding/targets.ts";
import type { Filling } from "../declarations/first-values.ts";
import { filledContainer, fillingOf, startsEmpty } from "../declarations/first-values.ts";
import { infoOfScope } from "../declarations/functions.ts";
import { infer } from "../expressions/expressions.ts";
import { inheritedType } from "../members/members.ts";
import { changesEntries } from "../narrowing/flow/lookups.ts";
import { mayAssert } from "../narrowing/guards/assertions.ts";
import type { CallFrame, Slice } from "../program/context.ts";
import { type Body, Context } from "../program/context.ts";
import { type FlowState, unreachableFlow } from "../program/flow-state.ts";
import { Memo } from "../program/memo.ts";
import { forEachBlock, forEachChild, forEachExpression } from "../syntax/tree/children.ts";
import { isStatement, mayBeTest } from "../syntax/tree/forms.ts";
import { someExpression, someStatement } from "../syntax/tree/searches.ts";
import type { CallNode, Expression, NameNode, Statement } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { FunctionFlag, type FunctionInfo } from "../types/signatures.ts";
import { neverType, Trait, type Type, unknownType } from "../types/types.ts";
import { enterFunction } from "./bodies.ts";
import { iteratedSource } from "./non-empty.ts";
import { walkBlock } from "./statements.ts";

/** A statement, or the test of an `if` or `while`. A key is a variable's name, or `self.name`. */
interface Step {
  readonly node: Statement | Expression;
  readonly uses: readonly string[];
  /** The end of the outermost loop around it, or else its own end. */
  readonly reach: number;
  /** The innermost loop around it that a variable's type may show to run at least once. */
  readonly loop: Step | null;
}

class BodyIndex {
  readonly steps = new Map<Statement | Expression, Step>();
  readonly binding = new Map<string, Step[]>();
  private readonly testing = new Map<string, Step[]>();
  /** The statements that pass a key to a function, which may be an assertion. */
  private readonly passing = new Map<string, Step[]>();
  /** For a variable that may store a condition, the statements that give it one. */
  private readonly conditions = new Map<string, Step[]>();
  /** The steps that return or yield. */
  readonly results: Step[] = [];
  readonly outermost: ReadonlySet<Statement>;
  private readonly receiver: string | undefined;
  private loop: Step | null = null;

  constructor(private readonly scope: Scope) {
    this.outermost = new Set(scope.statements);
    const isMethod = scope.node?.kind === Syntax.Function && scope.outer?.kind === ScopeKind.Class;
    this.receiver = isMethod ? scope.node.parameters[0]?.name.id : undefined;
    this.addBlock(scope.statements, 0);
  }

  private addBlock(statements: readonly Statement[], loopEnd: number): void {
    for (const node of statements) {
      const isLoop = node.kind === Syntax.For || node.kind === Syntax.While;
      const end = loopEnd || (isLoop ? node.end : 0);
      if (node.kind === Syntax.If) for (const { test } of node.branches) this.addStep(test, end, { isTest: true });
      else if (node.kind === Syntax.While) this.addStep(node.test, end, { isTest: true });
      else this.addStep(node, end, { isTest: narrowsByItself(node) });
      const { loop } = this;
      if (node.kind === Syntax.For && iteratedSource(node.iterable, this.scope).kind === Syntax.Name)
        this.loop = this.steps.get(node) as Step;
      forEachBlock(node, (block) => this.addBlock(block, end));
      this.loop = loop;
    }
  }

  private addStep(node: Statement | Expression, loopEnd: number, { isTest }: { isTest: boolean }): void {
    const uses: string[] = [];
    const step: Step = { node, uses, reach: loopEnd || node.end, loop: this.loop };
    this.steps.set(node, step);
    const bind = (leaf: Expression): void => file(this.binding, this.keyOf(leaf), step);
    let yields = false;
    const visit = (part: Expression): void => {
      const key = part.kind === Syntax.Name || part.kind === Syntax.Attribute ? this.keyOf(part) : null;
      if (part.kind === Syntax.Walrus) bind(part.target);
      yields ||= part.kind === Syntax.Yield;
      if (key === null || (part.kind === Syntax.Attribute && part.object.kind !== Syntax.Name)) {
        forEachChild(part, visit);
        return;
      }
      if (!uses.includes(key)) {
        uses.push(key);
        if (isTest) file(this.testing, key, step);
      }
      if (this.receiver !== undefined && key.includes(".") && !uses.includes(this.receiver)) uses.push(this.receiver);
    };
    if (isStatement(node)) {
      if (node.kind === Syntax.Assign || node.kind === Syntax.AnnotatedAssign) {
        if (node.value !== null) visit(node.value);
        forEachTarget(node, (leaf) => leaf.kind === Syntax.Subscript && visit(leaf.index));
      } else if (node.kind === Syntax.Function || node.kind === Syntax.Class || node.kind === Syntax.TypeAlias)
        bind(node.name);
      else if (node.kind === Syntax.Import) for (const { alias, parts } of node.modules) bind(alias ?? parts[0]);
      else if (node.kind === Syntax.ImportFrom) for (const { alias, name } of node.names) bind(alias ?? name);
      else forEachExpression(node, visit);
      forEachTarget(node, bind);
    } else visit(node);
    if (yields || node.kind === Syntax.Return) this.results.push(step);
    if (isTest) this.addStoredTests(step);
    const call = callOf(node);
    if (call?.callee.kind === Syntax.Attribute && changesEntries(call))
      file(this.testing, this.keyOf(call.callee.object), step);
    for (const { value } of call?.args ?? []) {
      for (const key of mayBeTest(value) || value.kind === Syntax.Call ? uses : [this.keyOf(value)])
        file(this.passing, key, step);
    }
    const target =
      node.kind === Syntax.Assign ? node.targets[0] : node.kind === Syntax.AnnotatedAssign ? node.target : null;
    const stored = target?.kind === Syntax.Name && "value" in node ? node.value : null;
    if (
      target?.kind === Syntax.Name &&
      stored &&
      typeof stored === "object" &&
      (mayBeTest(stored) || stored.kind === Syntax.Call)
    )
      file(this.conditions, target.id, step);
  }

  /** Testing a stored condition tests the variables that it was made from. */
  private addStoredTests(test: Step): void {
    const { node } = test;
    const visit = (part: Expression): void => {
      if (part.kind === Syntax.Logical || part.kind === Syntax.Unary) forEachChild(part, visit);
      for (const stored of part.kind === Syntax.Name ? (this.conditions.get(part.id) ?? []) : []) {
        const call = callOf(stored.node);
        const keys = call === null ? stored.uses : call.args.slice(0, 1).map(({ value }) => this.keyOf(value));
        for (const key of keys) for (const step of [stored, test]) file(this.testing, key, step);
      }
    };
    if (isStatement(node)) forEachExpression(node, visit);
    else visit(node);
  }

  /** The steps that may narrow a key. */
  testsOf(key: string): readonly Step[] {
    const calls = this.passing.get(key);
    const tests = this.testing.get(key) ?? [];
    return calls ? [...tests, ...calls.filter(({ node }) => mayAssert(callOf(node) as CallNode, this.scope))] : tests;
  }

  /** The variable that a path starts from. Null for a name that can be neither assigned nor narrowed. */
  keyOf(node: Expression): string | null {
    if (node.kind === Syntax.Name) {
      const declarations = this.scope.lookUp(node.id)?.declarations ?? [];
      return declarations.length > 1 || declarations[0]?.isVariable ? node.id : null;
    }
    if (node.kind !== Syntax.Attribute && node.kind !== Syntax.Subscript) return null;
    const isOfReceiver =
      node.kind === Syntax.Attribute && node.object.kind === Syntax.Name && node.object.id === this.receiver;
    return isOfReceiver ? `${this.receiver}.${node.name.id}` : this.keyOf(node.object);
  }

  /** Whether a key has the same type throughout, so that its declarations say all there is to know. */
  isSteady(key: string, use: Step, horizon: number): boolean {
    const matters = (step: Step) => step.node.start <= horizon && (step !== use || use.reach > use.node.end);
    if (this.testsOf(key).some(matters)) return false;
    const bindings = this.binding.get(key) ?? [];
    const symbol = key.includes(".") ? undefined : this.scope.symbols.get(key);
    if (symbol === undefined || bindings.length === 0) return !bindings.some(matters);
    const isEarlier = bindings.length === 1 && bindings[0].node.start < use.node.start;
    return isEarlier && symbol.declarations.length === 1 && symbol.annotated === null;
  }
}

function file(table: Map<string, Step[]>, key: string | null, step: Step): void {
  if (key === null) return;
  const steps = table.get(key);
  if (steps === undefined) table.set(key, [step]);
  else steps.push(step);
}

/** An `assert`, a `match`, or a test that stands as a statement, as in `path or sys.exit()`. */
function narrowsByItself(node: Statement): boolean {
  if (node.kind !== Syntax.ExpressionStatement) return node.kind === Syntax.Assert || node.kind === Syntax.Match;
  return node.value.kind === Syntax.Logical || node.value.kind === Syntax.Conditional;
}

const flowStatements = new Set([
  Syntax.If,
  Syntax.While,
  Syntax.For,
  Syntax.Try,
  Syntax.With,
  Syntax.Match,
  Syntax.Return,
  Syntax.Raise,
  Syntax.Break,
  Syntax.Continue,
]);

/** The call that a statement consists of or assigns. */
function callOf(node: Statement | Expression): CallNode | null {
  const isSimple =
    node.kind === Syntax.ExpressionStatement || node.kind === Syntax.Assign || node.kind === Syntax.AnnotatedAssign;
  return isSimple && node.value?.kind === Syntax.Call ? node.value : null;
}

class BodySlice implements Slice {
  /** The variables that the flow follows. */
  readonly keys = new Set<string>();
  private readonly nodes = new Set<Statement | Expression>();
  /** The value that reached the target. */
  found: Type = neverType;

  constructor(
    private readonly index: BodyIndex,
    seeds: readonly Step[],
    /** The name whose value is wanted, or null for what the function returns. */
    readonly target: NameNode | null,
    /** Nothing after this offset matters. */
    readonly horizon: number,
    /** Variables that the flow follows even where they keep one type. */
    unsteady: (key: string) => boolean = () => false,
  ) {
    const pending = [...seeds];
    for (let step = pending.pop(); step !== undefined; step = pending.pop()) {
      if (this.nodes.has(step.node)) continue;
      this.nodes.add(step.node);
      for (const key of step.uses) {
        if (this.keys.has(key) || (!unsteady(key) && index.isSteady(key, step, horizon))) continue;
        this.keys.add(key);
        for (const other of [...(index.binding.get(key) ?? []), ...index.testsOf(key)]) {
          if (other.node.start <= horizon) pending.push(other);
        }
        for (const { loop } of index.binding.get(key) ?? [])
          if (loop !== null && loop.node.start <= horizon) pending.push(loop);
      }
    }
  }

  /** Whether a test, or what a statement holds outside its blocks, has to be inferred. */
  evaluates(node: Statement | Expression): boolean {
    return this.nodes.has(node);
  }

  /** The whole test of an `if` or `while`, rather than a part of something that is being inferred. */
  isTest(node: Expression): boolean {
    return this.index.steps.has(node);
  }

  /** Statements that shape the flow are always walked. */
  includes(node: Statement): boolean {
    return flowStatements.has(node.kind) || this.nodes.has(node);
  }

  follows(node: Expression): boolean {
    return this.keys.size > 0 && someExpression(node, (part) => this.keys.has(this.index.keyOf(part) ?? ""));
  }

  /** Every path to a target passes the outermost statements before it, so those choose between none. */
  dependsOnPassing(node: Statement): boolean {
    return this.target === null || !this.index.outermost.has(node);
  }
}

/** A slice for what is known just before one statement. */
class SliceBefore extends BodySlice {
  flow: FlowState = unreachableFlow;

  constructor(
    index: BodyIndex,
    private readonly step: Step,
    name: NameNode,
  ) {
    super(index, [step], name, step.reach);
  }

  arrivesAt(node: Statement, flow: FlowState): void {
    if (node === this.step.node) this.flow = flow;
  }
}

const indexes = new Memo<Scope, BodyIndex>();

function indexOf(scope: Scope): BodyIndex {
  return indexes.getOrCreate(scope, () => new BodyIndex(scope));
}

function walkSlice(scope: Scope, slice: Slice, call: CallFrame | null = null): Context {
  const cx = new Context(scope).applySettings();
  cx.call = call;
  cx.slice = slice;
  cx.walked.push(scope);
  if (scope.kind === ScopeKind.Function) enterFunction(cx, infoOfScope(scope));
  walkBlock(cx, scope.statements);
  return cx;
}

/** Whether a value names no variable at all, which spares us the index. */
function isSelfContained(node: Expression): boolean {
  if (node.kind === Syntax.List || node.kind === Syntax.Tuple) return node.items.every(isSelfContained);
  if (node.kind === Syntax.Dict) return node.entries.length === 0;
  return node.kind === Syntax.Number || node.kind === Syntax.String || node.kind === Syntax.Constant;
}

/** The type of the value that an unannotated variable's declaration gives it. */
export function inferAssignedType(declaration: Declaration): Type {
  const { scope } = declaration;
  const isUnchecked = scope.kind === ScopeKind.Function && !scope.module.settings.checkUnannotated;
  if (isUnchecked && infoOfScope(scope).has(FunctionFlag.Unannotated)) return unknownType;
  const type = inferOwnValue(declaration);
  const filling = type.traits & Trait.Unknown && startsEmpty(declaration) ? fillingOf(declaration) : null;
  return filling === null ? type : filledContainer(type, filling, inferParts(declaration, filling));
}

function inferParts({ scope, name }: Declaration, { statement, parts }: Filling): Type[] {
  const index = indexOf(scope);
  const slice = new SliceBefore(index, index.steps.get(statement) as Step, name);
  const cx = walkSlice(scope, slice);
  cx.flow = slice.flow;
  return parts.map((part) => (cx.flow.isReachable ? infer(cx, part) : unknownType));
}

function inferOwnValue({ scope, statement, name, value, symbol }: Declaration): Type {
  if (statement === null) return unknownType;
  const direct = () =>
    infer(
      new Context(scope).applySettings(),
      value as Expression,
      scope === symbol.scope ? inheritedType(symbol) : null,
    );
  if (value !== null && (scope.module.isStub || isSelfContained(value))) return direct();

  const index = indexOf(scope);
  const tests =
    statement.kind === Syntax.If
      ? statement.branches.map((branch) => branch.test)
      : statement.kind === Syntax.While
        ? [statement.test]
        : [];
  const step = index.steps.get(tests.find((test) => test.start <= name.start && name.end <= test.end) ?? statement);
  if (step === undefined) return unknownType;
  const slice = new BodySlice(index, [step], name, step.reach);
  if (value !== null && slice.keys.size === 0) return direct();
  walkSlice(scope, slice);
  return slice.found;
}

/** Walks what a function's `return` and `yield` depend on. `completes`: the end of the body can be reached. */
export function walkForReturns({ scope }: FunctionInfo, call: CallFrame | null): { body: Body; completes: boolean } {
  const index = indexOf(scope);
  const seeds = [...index.results];
  const last = scope.statements.at(-1);
  // Whether the end is reached may depend on the last tests being exhaustive.
  const closing =
    last?.kind === Syntax.If && last.elseBody.length === 0
      ? last.branches.map((branch) => branch.test)
      : last?.kind === Syntax.Match
        ? [last]
        : [];
  const leavesEarly =
    seeds.length > 0 || (last !== undefined && someStatement([last], ({ kind }) => kind === Syntax.Raise));
  if (leavesEarly) for (const node of closing) seeds.push(index.steps.get(node) as Step);
  // What a variable's declarations say holds for any call, and not for this one.
  const isOfCall = (key: string) => call !== null && scope.symbols.has(key);
  const cx = walkSlice(scope, new BodySlice(index, seeds, null, Number.POSITIVE_INFINITY, isOfCall), call);
  return { body: cx.body as Body, completes: cx.flow.isReachable };
}
