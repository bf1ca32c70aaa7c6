/**
 * The syntax tree. It follows CPython's `ast`, with UTF-16 offsets for positions.
 * Nodes carry no checker state, so the base and the head of a change can share an unchanged file's tree.
 */

import type { Complaint } from "../text/limits.ts";

export enum Syntax {
  Name,
  Number,
  String,
  FormattedString,
  Constant,
  Attribute,
  Subscript,
  Slice,
  Call,
  Unary,
  Binary,
  Logical,
  Compare,
  Conditional,
  Lambda,
  Walrus,
  Await,
  Yield,
  Starred,
  Tuple,
  List,
  Set,
  Dict,
  Comprehension,
  Invalid,

  ExpressionStatement,
  Assign,
  AnnotatedAssign,
  AugmentedAssign,
  TypeAlias,
  Return,
  Raise,
  Assert,
  Delete,
  Pass,
  Break,
  Continue,
  Global,
  Nonlocal,
  Import,
  ImportFrom,
  If,
  While,
  For,
  Try,
  With,
  Match,
  Function,
  Class,

  ValuePattern,
  CapturePattern,
  StarPattern,
  SequencePattern,
  MappingPattern,
  ClassPattern,
  OrPattern,
}

/** Offsets into the decoded text; `end` is exclusive. Parentheses around an expression are not part of it. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

interface Node<Kind extends Syntax> extends Span {
  readonly kind: Kind;
}

/** Every identifier is one of these, in a definition or after a dot too. `id` is NFKC-normalised and interned. */
export interface NameNode extends Node<Syntax.Name> {
  readonly id: string;
}

export interface NumberNode extends Node<Syntax.Number> {
  readonly form: "int" | "float" | "complex";
  /** A bigint only for integers beyond the safe range. */
  readonly value: number | bigint;
}

/** Adjacent plain literals, joined, with escapes resolved. */
export interface StringNode extends Node<Syntax.String> {
  readonly value: string;
  readonly isBytes: boolean;
}

export interface FormattedStringNode extends Node<Syntax.FormattedString> {
  /** The interpolated expressions, those in format specifications included, in source order. */
  readonly values: readonly Expression[];
  /** Those of them that `!r`, `!s`, `!a` or `=` turns into text. */
  readonly converted: readonly Expression[];
  readonly isTemplate: boolean;
}

export interface ConstantNode extends Node<Syntax.Constant> {
  readonly value: "None" | "True" | "False" | "...";
}

export interface AttributeNode extends Node<Syntax.Attribute> {
  readonly object: Expression;
  readonly name: NameNode;
}

export interface SubscriptNode extends Node<Syntax.Subscript> {
  readonly object: Expression;
  /** A tuple for `a[x, y]` and for `a[*x]`. */
  readonly index: Expression;
}

export interface SliceNode extends Node<Syntax.Slice> {
  readonly lower: Expression | null;
  readonly upper: Expression | null;
  readonly step: Expression | null;
}

export interface ArgumentNode extends Span {
  readonly name: NameNode | null;
  readonly stars: 0 | 1 | 2;
  /** Without its stars. */
  readonly value: Expression;
}

export interface CallNode extends Node<Syntax.Call> {
  readonly callee: Expression;
  readonly args: readonly ArgumentNode[];
}

export interface UnaryNode extends Node<Syntax.Unary> {
  readonly operator: "not" | "-" | "+" | "~";
  readonly operand: Expression;
}

export type BinaryOperator = "+" | "-" | "*" | "/" | "//" | "%" | "**" | "@" | "&" | "|" | "^" | "<<" | ">>";

export interface BinaryNode extends Node<Syntax.Binary> {
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface LogicalNode extends Node<Syntax.Logical> {
  readonly operator: "and" | "or";
  readonly operands: readonly Expression[];
}

export type CompareOperator = "==" | "!=" | "<" | "<=" | ">" | ">=" | "is" | "is not" | "in" | "not in";

/** `operands` has one more entry than `operators`. */
export interface CompareNode extends Node<Syntax.Compare> {
  readonly operators: readonly CompareOperator[];
  readonly operands: readonly Expression[];
}

export interface ConditionalNode extends Node<Syntax.Conditional> {
  readonly test: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

export interface LambdaNode extends Node<Syntax.Lambda> {
  readonly parameters: readonly ParameterNode[];
  readonly body: Expression;
}

export interface WalrusNode extends Node<Syntax.Walrus> {
  readonly target: NameNode;
  readonly value: Expression;
}

export interface AwaitNode extends Node<Syntax.Await> {
  readonly value: Expression;
}

export interface YieldNode extends Node<Syntax.Yield> {
  readonly value: Expression | null;
  readonly isFrom: boolean;
}

export interface StarredNode extends Node<Syntax.Starred> {
  readonly value: Expression;
}

export interface TupleNode extends Node<Syntax.Tuple> {
  readonly items: readonly Expression[];
  readonly isParenthesized: boolean;
}

export interface ListNode extends Node<Syntax.List> {
  readonly items: readonly Expression[];
}

export interface SetNode extends Node<Syntax.Set> {
  readonly items: readonly Expression[];
}

/** `key` is null for `**value`. */
export interface DictEntry {
  readonly key: Expression | null;
  readonly value: Expression;
}

export interface DictNode extends Node<Syntax.Dict> {
  readonly entries: readonly DictEntry[];
}

export interface ComprehensionClause extends Span {
  readonly target: Expression;
  readonly iterable: Expression;
  readonly conditions: readonly Expression[];
  readonly isAsync: boolean;
}

export interface ComprehensionNode extends Node<Syntax.Comprehension> {
  readonly form: "list" | "set" | "dict" | "generator";
  /** Only a dict comprehension has a key. One without unpacks its element with `**`. */
  readonly key: Expression | null;
  readonly element: Expression;
  readonly clauses: readonly ComprehensionClause[];
}

/** Stands for text that did not parse; its syntax error is already recorded. */
export interface InvalidNode extends Node<Syntax.Invalid> {}

export type Expression =
  | NameNode
  | NumberNode
  | StringNode
  | FormattedStringNode
  | ConstantNode
  | AttributeNode
  | SubscriptNode
  | SliceNode
  | CallNode
  | UnaryNode
  | BinaryNode
  | LogicalNode
  | CompareNode
  | ConditionalNode
  | LambdaNode
  | WalrusNode
  | AwaitNode
  | YieldNode
  | StarredNode
  | TupleNode
  | ListNode
  | SetNode
  | DictNode
  | ComprehensionNode
  | InvalidNode;

export enum ParameterKind {
  PositionalOnly,
  Standard,
  VarPositional,
  KeywordOnly,
  VarKeyword,
}

export interface ParameterNode extends Span {
  readonly parameterKind: ParameterKind;
  readonly name: NameNode;
  /** From the signature or from a type comment. A `Starred` node for `*args: *Ts`. */
  readonly annotation: Expression | null;
  readonly defaultValue: Expression | null;
}

export interface TypeParameterNode extends Span {
  readonly name: NameNode;
  /** 1 for a TypeVarTuple, 2 for a ParamSpec. */
  readonly stars: 0 | 1 | 2;
  readonly bound: Expression | null;
  readonly defaultValue: Expression | null;
}

export interface ExpressionStatement extends Node<Syntax.ExpressionStatement> {
  readonly value: Expression;
}

export interface AssignNode extends Node<Syntax.Assign> {
  readonly targets: readonly Expression[];
  readonly value: Expression;
  readonly typeComment: Expression | null;
}

export interface AnnotatedAssignNode extends Node<Syntax.AnnotatedAssign> {
  readonly target: Expression;
  readonly annotation: Expression;
  readonly value: Expression | null;
}

export interface AugmentedAssignNode extends Node<Syntax.AugmentedAssign> {
  readonly target: Expression;
  readonly operator: BinaryOperator;
  readonly value: Expression;
}

export interface TypeAliasNode extends Node<Syntax.TypeAlias> {
  readonly name: NameNode;
  readonly typeParameters: readonly TypeParameterNode[];
  readonly value: Expression;
}

export interface ReturnNode extends Node<Syntax.Return> {
  readonly value: Expression | null;
}

export interface RaiseNode extends Node<Syntax.Raise> {
  readonly exception: Expression | null;
  readonly cause: Expression | null;
}

export interface AssertNode extends Node<Syntax.Assert> {
  readonly test: Expression;
  readonly message: Expression | null;
}

export interface DeleteNode extends Node<Syntax.Delete> {
  readonly targets: readonly Expression[];
}

export interface KeywordStatement extends Node<Syntax.Pass | Syntax.Break | Syntax.Continue> {}

export interface ScopeStatement extends Node<Syntax.Global | Syntax.Nonlocal> {
  readonly names: readonly NameNode[];
}

export interface ImportedModule extends Span {
  readonly parts: readonly NameNode[];
  readonly alias: NameNode | null;
}

export interface ImportNode extends Node<Syntax.Import> {
  readonly modules: readonly ImportedModule[];
  readonly isLazy: boolean;
}

export interface ImportedName extends Span {
  readonly name: NameNode;
  readonly alias: NameNode | null;
}

export interface ImportFromNode extends Node<Syntax.ImportFrom> {
  /** The number of leading dots. */
  readonly level: number;
  readonly parts: readonly NameNode[];
  /** The dots and the dotted name. */
  readonly moduleSpan: Span;
  /** Empty for `import *`. */
  readonly names: readonly ImportedName[];
  readonly isStar: boolean;
  readonly isLazy: boolean;
}

export interface IfBranch {
  readonly test: Expression;
  readonly body: readonly Statement[];
}

/** `elif` branches are a flat list, so that a long chain needs no recursion. */
export interface IfNode extends Node<Syntax.If> {
  readonly branches: readonly IfBranch[];
  readonly elseBody: readonly Statement[];
}

export interface WhileNode extends Node<Syntax.While> {
  readonly test: Expression;
  readonly body: readonly Statement[];
  readonly elseBody: readonly Statement[];
}

export interface ForNode extends Node<Syntax.For> {
  readonly target: Expression;
  readonly iterable: Expression;
  readonly body: readonly Statement[];
  readonly elseBody: readonly Statement[];
  readonly isAsync: boolean;
}

export interface ExceptHandler extends Span {
  readonly type: Expression | null;
  readonly name: NameNode | null;
  readonly body: readonly Statement[];
}

export interface TryNode extends Node<Syntax.Try> {
  readonly body: readonly Statement[];
  readonly handlers: readonly ExceptHandler[];
  readonly elseBody: readonly Statement[];
  readonly finallyBody: readonly Statement[];
  /** The handlers are `except*`. */
  readonly isGroup: boolean;
}

export interface WithItem {
  readonly manager: Expression;
  readonly target: Expression | null;
}

export interface WithNode extends Node<Syntax.With> {
  readonly items: readonly WithItem[];
  readonly body: readonly Statement[];
  readonly isAsync: boolean;
}

export interface MatchCase extends Span {
  readonly pattern: Pattern;
  readonly guard: Expression | null;
  readonly body: readonly Statement[];
}

export interface MatchNode extends Node<Syntax.Match> {
  readonly subject: Expression;
  readonly cases: readonly MatchCase[];
}

/** The body of a function or class. In a lazily parsed file, reading `statements` parses it. */
export interface Suite extends Span {
  readonly statements: readonly Statement[];
}

/** Starts at `def` or `async`, after the decorators. */
export interface FunctionNode extends Node<Syntax.Function> {
  readonly name: NameNode;
  readonly decorators: readonly Expression[];
  readonly typeParameters: readonly TypeParameterNode[];
  readonly parameters: readonly ParameterNode[];
  /** From the signature or from a type comment. */
  readonly returns: Expression | null;
  readonly body: Suite;
  readonly isAsync: boolean;
  readonly hasTypeComment: boolean;
}

export interface ClassNode extends Node<Syntax.Class> {
  readonly name: NameNode;
  readonly decorators: readonly Expression[];
  readonly typeParameters: readonly TypeParameterNode[];
  readonly args: readonly ArgumentNode[];
  readonly body: Suite;
}

export type Statement =
  | ExpressionStatement
  | AssignNode
  | AnnotatedAssignNode
  | AugmentedAssignNode
  | TypeAliasNode
  | ReturnNode
  | RaiseNode
  | AssertNode
  | DeleteNode
  | KeywordStatement
  | ScopeStatement
  | ImportNode
  | ImportFromNode
  | IfNode
  | WhileNode
  | ForNode
  | TryNode
  | WithNode
  | MatchNode
  | FunctionNode
  | ClassNode;

/** A literal, `None`, `True`, `False` or a dotted name. */
export interface ValuePattern extends Node<Syntax.ValuePattern> {
  readonly value: Expression;
}

/** `name`, `pattern as name`, or `_` (with neither part). */
export interface CapturePattern extends Node<Syntax.CapturePattern> {
  readonly pattern: Pattern | null;
  readonly name: NameNode | null;
}

export interface StarPattern extends Node<Syntax.StarPattern> {
  readonly name: NameNode | null;
}

export interface SequencePattern extends Node<Syntax.SequencePattern> {
  readonly items: readonly Pattern[];
}

export interface MappingPattern extends Node<Syntax.MappingPattern> {
  readonly entries: readonly { readonly key: Expression; readonly pattern: Pattern }[];
  readonly rest: NameNode | null;
}

export interface ClassPattern extends Node<Syntax.ClassPattern> {
  readonly className: Expression;
  readonly positional: readonly Pattern[];
  readonly keywords: readonly { readonly name: NameNode; readonly pattern: Pattern }[];
}

export interface OrPattern extends Node<Syntax.OrPattern> {
  readonly alternatives: readonly Pattern[];
}

export type Pattern =
  ValuePattern | CapturePattern | StarPattern | SequencePattern | MappingPattern | ClassPattern | OrPattern;

export interface SyntaxProblem extends Span, Complaint {
  /** Set when the text is valid from this Python version on (3.12 is 312), and an error only before it. */
  readonly validFrom: number | null;
}

export interface ParsedModule {
  readonly text: string;
  readonly statements: readonly Statement[];
  /** Complete only when the file was not parsed lazily. */
  readonly problems: readonly SyntaxProblem[];
  /** Each comment, from its `#`. Complete only when the file was not parsed lazily. */
  readonly comments: readonly Span[];
}
