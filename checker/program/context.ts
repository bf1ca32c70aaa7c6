import type { NameSymbol, Scope, SourceModule } from "../binding/scopes.ts";
import type { RuleName } from "../findings/catalogue/names.ts";
import type { Diagnostic } from "../findings/values/finding.ts";
import { createDiagnostic } from "../findings/values/finding.ts";
import type { Problem } from "../findings/values/problem.ts";
import type { FileSettings } from "../settings/values/settings.ts";
import type { Expression, ExpressionStatement, FunctionNode, NameNode, Span, Statement } from "../syntax/tree/tree.ts";
import type { FunctionInfo } from "../types/signatures.ts";
import type { Substitution } from "../types/substitute.ts";
import type { Type } from "../types/types.ts";
import type { Evaluation } from "./call.ts";
import type { Cast } from "./checks.ts";
import { type FlowState, startingFlow } from "./flow-state.ts";
import type { Loop, LoopHistory } from "./loop.ts";
import type { Focus, Observer } from "./observer.ts";
import { References } from "./references.ts";
import { applyLeniency } from "./relation-state.ts";
import type { WalkTrace } from "./walk-trace.ts";

/** What came of an attempt. */
export interface Trial<Result> {
  readonly result: Result;
  readonly diagnostics: readonly Diagnostic[];
}

/** The part of a body that bears on one value. */
export interface Slice {
  /** The variables that the flow follows. */
  readonly keys: ReadonlySet<string>;
  /** The name whose value is wanted, or null for what the function returns. */
  readonly target: NameNode | null;
  /** Nothing after this offset matters. */
  readonly horizon: number;
  /** The value that reached the target. */
  found: Type;
  /** Whether a test, or what a statement holds outside its blocks, has to be inferred. */
  evaluates(node: Statement | Expression): boolean;
  /** The whole test of an `if` or `while`, rather than a part of something that is being inferred. */
  isTest(node: Expression): boolean;
  /** Told of each statement that the walk comes to, before it is walked or passed over. */
  arrivesAt?(node: Statement, flow: FlowState): void;
  /** Whether a statement is walked. */
  includes(node: Statement): boolean;
  /** Whether the value could be another if the flow ended at a statement. */
  dependsOnPassing(node: Statement): boolean;
  /** Whether an expression mentions a variable that the flow follows. */
  follows(node: Expression): boolean;
}

/** One call of an unannotated function, for which its body is walked. */
export interface CallFrame {
  /** By the parameter's name. */
  readonly argumentTypes: ReadonlyMap<string, Type>;
  /** How many such calls lead here, this one included. */
  readonly depth: number;
}

/** What checking one module gathers besides diagnostics. */
export class ModuleCheck {
  readonly skipped: Span[] = [];
  /** Statements in which no checker would find a fault that we do not. */
  readonly plain: Span[] = [];
  /** Where findings are wanted in some functions only, whether a function is one of them. */
  isWanted: ((definition: Span) => boolean) | null = null;
  /** Where each module that cannot be found is first imported. */
  readonly missingModules = new Map<string, number>();
  /** The type of each expression statement; where a loop repeats one, the last entry counts. */
  readonly statementTypes: [ExpressionStatement, Type][] = [];
  /** The last type found for each expression, kept only when a rule that is on needs it. */
  types: Map<Expression, Type> | null = null;
  observer: Observer | null = null;
  focus: Focus | null = null;
  trace: WalkTrace | null = null;
}

/** The function whose body is being walked. */
export class Body {
  /** What `return`, `yield` and a `yield` expression's value are declared to be. */
  returnType: Type | null = null;
  yieldType: Type | null = null;
  sendType: Type | null = null;
  /** What was returned and yielded, by node, so that a loop's last round counts. */
  readonly returned = new Map<Span, Type>();
  readonly yielded = new Map<Span, Type>();

  constructor(readonly info: FunctionInfo) {}
}

/** A function whose body waits until its enclosing body has been walked. */
export interface DeferredFunction {
  readonly info: FunctionInfo;
  /** Where it was defined, for the narrowing of the variables that it captures. */
  readonly outer: Context;
  readonly flow: FlowState;
}

const noDiagnostics: readonly Diagnostic[] = [];

/** One walk over one body, or one evaluation of a declaration. */
export class Context {
  readonly module: SourceModule;
  readonly settings: FileSettings;
  /** A walk that is not a check throws them away. */
  readonly diagnostics: Diagnostic[] = [];
  flow: FlowState = startingFlow;
  readonly references = new References();
  /** The scopes whose own variables the flow follows: the body, and the classes and comprehensions open inside it. */
  readonly walked: Scope[] = [];
  body: Body | null = null;
  /** Set when only the statements that bear on one value are walked. */
  slice: Slice | null = null;
  call: CallFrame | null = null;
  definition: DeferredFunction | null = null;
  deferred: Map<FunctionNode, DeferredFunction> | null = null;
  loop: Loop | null = null;
  loopHistory: LoopHistory | null = null;
  /** The states from which an exception could reach the innermost `try` or `with`. */
  raised: FlowState[] | null = null;
  /** Where the latest call that could have had side effects ends. */
  lastCallEnd = 0;
  /** Counts assignments, so that a loop can tell its own from earlier ones. */
  clock = 0;
  /** The clock when a variable was last unbound. */
  unboundAt = 0;
  /** Goes up whenever an expression's type may depend on the expected type. */
  hintUses = 0;
  /** The evaluations of arguments within the current statement. */
  memo: Map<Expression, Evaluation[]> | null = null;
  /** While a test is inferred, the types of its parts, which narrowing then need not infer again. */
  operands: Map<Expression, Type> | null = null;
  /** The call that the current statement consists of or assigns. Only such a call is taken as an assertion. */
  statementCall: Expression | null = null;
  /** What the attribute that was inferred last was read from, so that a call need not infer its receiver again. */
  lastReceiver: Type | null = null;
  /** Gathers a method's casts, when the walk is for those. */
  casts: Map<Expression, Cast> | null = null;
  /** For a display that does not fit its expected type, the first item that is at fault. */
  culprits: Map<Expression, Expression> | null = null;
  /** Some reachable state has a variable that narrowing left with no type. */
  hasEmptyFacts = false;
  /** The walk follows a function's checks for the sake of one call's arguments. */
  isInHelper = false;
  /** The constraints chosen for this pass over a body with constrained type variables. */
  specialization: Substitution | null = null;

  constructor(
    public scope: Scope,
    /** Null unless the walk is the check of a module. */
    public check: ModuleCheck | null = null,
  ) {
    this.module = scope.module;
    this.settings = scope.module.settings;
  }

  get isChecking(): boolean {
    return this.check !== null;
  }

  /** Whether it is worth looking for violations of a rule. */
  wants(rule: RuleName): boolean {
    const { check } = this;
    return check !== null && (this.settings.levels[rule] !== "off" || (check.observer?.rules.includes(rule) ?? false));
  }

  report(span: Span, problem: Problem): Diagnostic {
    const diagnostic = createDiagnostic(span, problem);
    this.diagnostics.push(diagnostic);
    return diagnostic;
  }

  /** Whether the flow knows every assignment to a variable, and so whether it is bound. */
  tracks(symbol: NameSymbol): boolean {
    if (!this.walked.includes(symbol.scope)) return false;
    return this.slice === null || symbol.scope !== this.walked[0] || this.slice.keys.has(symbol.name);
  }

  /** The one way to try something: what it reports is held back until `keep`. */
  attempt<Result>(run: () => Result): Trial<Result> {
    const { diagnostics } = this;
    const mark = diagnostics.length;
    const result = run();
    return { result, diagnostics: diagnostics.length > mark ? diagnostics.splice(mark) : noDiagnostics };
  }

  keep<Result>({ result, diagnostics }: Trial<Result>): Result {
    for (let index = 0; index < diagnostics.length; index++) this.diagnostics.push(diagnostics[index]);
    return result;
  }

  /** An attempt that will not be kept, so no rule need listen. */
  silently<Result>(run: () => Result): Result {
    const { check, memo } = this;
    this.check = null;
    this.memo = null;
    const { result } = this.attempt(run);
    this.check = check;
    this.memo = memo;
    return result;
  }

  /** Walks a class body, a comprehension or a lambda as part of the enclosing flow. */
  within<Result>(scope: Scope, run: () => Result): Result {
    const outer = this.scope;
    this.scope = scope;
    if (!this.module.isStub) this.walked.push(scope);
    try {
      return run();
    } finally {
      if (!this.module.isStub) this.walked.pop();
      this.scope = outer;
    }
  }

  /** Resolves names from another scope, such as a definition's type parameters, without following its variables. */
  from<Result>(scope: Scope, run: () => Result): Result {
    const outer = this.scope;
    this.scope = scope;
    const result = run();
    this.scope = outer;
    return result;
  }

  /** Makes this module's settings decide what is assignable. */
  applySettings(): this {
    applyLeniency(this.settings);
    return this;
  }
}
