/** The rules listen to the walk through this interface. They report, and never change a type or the flow. */

import type { Declaration, NameSymbol, SourceModule } from "../binding/scopes.ts";
import type { Diagnostic } from "../findings/values/finding.ts";
import type {
  AnnotatedAssignNode,
  AssertNode,
  AssignNode,
  AttributeNode,
  AugmentedAssignNode,
  BinaryNode,
  CallNode,
  CompareNode,
  CompareOperator,
  Expression,
  NameNode,
  Pattern,
  Span,
  Statement,
  TypeAliasNode,
} from "../syntax/tree/tree.ts";
import type { ClassInfo } from "../types/classes.ts";
import type { FunctionInfo, Signature } from "../types/signatures.ts";
import type { Type } from "../types/types.ts";
import type { Annotation } from "./annotation.ts";
import type { Argument } from "./call.ts";
import type { Context } from "./context.ts";
import type { Branches } from "./flow-state.ts";
import type { Member, WriteTarget } from "./member.ts";

export interface Cast {
  readonly source: Type;
  readonly target: Type;
}

/** One link of a comparison, such as `b < c` in `a < b < c`. */
export interface Comparison {
  readonly node: CompareNode;
  readonly operator: CompareOperator;
  readonly left: Type;
  readonly right: Type;
  readonly rightNode: Expression;
}

/** The walk calls these only while it checks a module. */
export interface Checks {
  beforeModule(cx: Context): void;
  afterModule(cx: Context): void;
  /** The annotations and defaults have been checked; the body has not. */
  functionDefined(cx: Context, info: FunctionInfo, declaration: Declaration): void;
  /** The flow is that at the end of the body. */
  functionWalked(cx: Context, info: FunctionInfo): void;
  /** In the scope of the bases, before the body is walked. */
  classDefined(cx: Context, cls: ClassInfo): void;
  /** In the scope of the body, after it has been walked. */
  classWalked(cx: Context, cls: ClassInfo): void;
  /** `annotation` is null for a plain assignment. */
  variableDefined(cx: Context, node: AssignNode | AnnotatedAssignNode, annotation: Annotation | null): void;
  aliasDefined(cx: Context, node: AnnotatedAssignNode | TypeAliasNode, declaration: Declaration): void;
  /** A call of `TypeVar` or its kin. */
  typeVariableDefined(cx: Context, node: CallNode, callee: Type): void;
  asserted(cx: Context, node: AssertNode): void;
  /** The rest of a block that the flow does not reach. */
  unreached(cx: Context, statements: readonly Statement[]): void;

  nameImported(cx: Context, name: NameNode, declaration: Declaration, source: SourceModule): void;
  nameRead(cx: Context, node: NameNode, type: Type): void;
  /** Any assignment to a name, apart from imports and definitions. */
  nameWritten(cx: Context, node: NameNode, symbol: NameSymbol): void;
  /** A class is named in a type expression. */
  classNamed(cx: Context, node: Expression, cls: ClassInfo): void;
  /** `type` is null where narrowing gave the type, and the member was not read. */
  attributeRead(cx: Context, node: AttributeNode, receiver: Type, type: Type | null): void;
  /** `receiver` is no union. `target` is null where the assignment itself declares the attribute. */
  attributeWritten(cx: Context, node: AttributeNode, receiver: Type, target: WriteTarget | null): void;
  superMemberRead(cx: Context, node: AttributeNode, member: Member): void;

  called(cx: Context, node: CallNode, signature: Signature): void;
  decoratorApplied(cx: Context, decorator: Expression, signature: Signature): void;
  /** A case can match no value that is left of the subject. */
  patternExcluded(cx: Context, pattern: Pattern, subject: Type): void;
  /** A class is called by its own name. */
  instantiated(cx: Context, call: Span, cls: ClassInfo): void;
  /** `methods` are the special methods that the operator tries, in order. */
  operatorApplied(
    cx: Context,
    node: BinaryNode | CompareNode | AugmentedAssignNode,
    left: Type,
    methods: readonly string[],
    right: Type,
  ): void;
  compared(cx: Context, comparison: Comparison): void;
  cast(cx: Context, node: CallNode, value: Expression, cast: Cast): void;
  /** A call of `isinstance` or `issubclass`, to which the stub's signature is not applied. */
  classTested(cx: Context, node: CallNode, subject: Type, classes: Type, callee: Type): void;
  /** `isCondition`: nothing but the truth of the value is used. */
  truthTested(cx: Context, node: Expression, type: Type, isCondition: boolean): void;
  /** An operand of `and` or `or` before the last, or the condition of a conditional expression. */
  operandTested(cx: Context, node: Expression, branches: Branches, operator: "and" | "or" | "if"): void;

  /** These may add a repair to a finding that the walk has just reported. */
  nameMissing(cx: Context, diagnostic: Diagnostic, name: NameNode): void;
  attributeMissing(cx: Context, diagnostic: Diagnostic, name: NameNode, receiver: Type): void;
  keywordUnknown(cx: Context, diagnostic: Diagnostic, argument: Argument, signature: Signature): void;
}
