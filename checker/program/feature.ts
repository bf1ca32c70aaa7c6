/** What a family of classes, or a library, does that its stubs cannot say. */

import type { Declaration, Scope } from "../binding/scopes.ts";
import type { ModuleLocation } from "../modules/location.ts";
import type { FileSettings } from "../settings/values/settings.ts";
import type {
  AnnotatedAssignNode,
  AssignNode,
  AttributeNode,
  CallNode,
  DictNode,
  Expression,
  ParameterNode,
  ParsedModule,
  SubscriptNode,
} from "../syntax/tree/tree.ts";
import type { ClassInfo } from "../types/classes.ts";
import type { FunctionInfo } from "../types/signatures.ts";
import type { Instance, Literal, Tuple, Type } from "../types/types.ts";
import type { Argument } from "./call.ts";
import type { Context } from "./context.ts";
import type { Member } from "./member.ts";
import type { DataclassOptions } from "./record.ts";
import type { Shape } from "./typed-dict-shapes.ts";

/** A call whose callee has been inferred, and whose arguments have not. */
export interface FeatureCall {
  readonly cx: Context;
  readonly node: CallNode;
  readonly callee: Type;
  readonly hint: Type | null;
}

/** A call that has been checked against its callee's signature. */
export interface FinishedCall {
  readonly cx: Context;
  readonly node: CallNode;
  readonly callee: Type;
  /** What the callee is an attribute of, if it is one. */
  readonly receiver: Type | null;
  readonly args: readonly Argument[];
  readonly result: Type;
}

/** What a name means, as `declarations/` finds it. */
export type Named = object | string | null;

export interface ModuleSource {
  readonly text: string;
  readonly settings: FileSettings;
}

/** What the gate must know of a library, where findings depend on more than the names that code mentions. */
export interface Reach {
  /** The modules on which a module, and whatever imports it, depends without importing them. */
  hiddenImports?(importer: ModuleLocation): readonly ModuleLocation[];
  /** What the feature reads of a file's function bodies, which otherwise show nothing to other files. */
  hiddenFacts?(module: ParsedModule): string;
  /** Whether the whole class changes with each of its variables. */
  hasFields?(cls: ClassInfo): boolean;
  /** The qualified names of decorators whose methods count as such variables. */
  readonly fieldDecorators?: readonly string[];
  /** Members that the feature reads though no code names them. */
  readonly unnamedMembers?: readonly string[];
}

/** A call that makes a class, such as `NewType("UserId", int)`. */
export interface ClassMaker {
  /** It must evaluate nothing: the class's parts are lazy. Null leaves the call to its stub. */
  define(node: CallNode, scope: Scope, callee: ClassInfo | null): ClassInfo | null;
  /** Nothing else looks at the arguments. */
  check(call: FeatureCall, made: ClassInfo): void;
}

/** Subscripts whose type depends on the value of the key. */
export interface ItemAccess {
  read(cx: Context, node: SubscriptNode, key: Type): Type;
  expected(key: Type): Type | null;
  /** Returns the type that the item is narrowed to, or Unknown for none. */
  write(cx: Context, node: SubscriptNode, key: Type, value: Type, source: Expression | null): Type;
  delete(cx: Context, node: SubscriptNode, key: Type): void;
}

/** The features are asked in turn, and null passes a question on. */
export interface FeatureQuestions {
  /** The options of a class whose fields make its constructor, as a dataclass's do. */
  recordOptions(cls: ClassInfo): DataclassOptions | null;
  /** A member that the class's body does not declare. */
  synthesizedMember(cls: ClassInfo, name: string): Member | null;
  /** A member that neither the class nor any ancestor has. It is not asked of special names. */
  undeclaredMember(cls: ClassInfo, name: string): Member | null;
  /** What is left of an attribute's union, given the code around the read. */
  refineUnionAttribute(cx: Context, node: AttributeNode, type: Type): Type | null;
  /** A more exact result. The feature may also report what is wrong with the arguments. */
  refineCall(call: FinishedCall): Type | null;
  /** What an unannotated parameter holds inside its function. */
  parameterType(info: FunctionInfo, node: ParameterNode): Type | null;
  /** What `head[...]` means in a type expression. */
  subscriptedType(cx: Context, node: SubscriptNode, head: Named, place: number): Type | null;
  /** What a top-level name of a stub means, where the stub could only give a placeholder. */
  meaningInStub(declaration: Declaration): ClassInfo | "unknown" | null;
  /** Whether an instance fits a class that it does not derive from. It is asked where either class has no statement. */
  admits(source: Instance, target: Instance): true | null;
  /** How a module of an untyped package is to be read. */
  adaptSource(location: ModuleLocation, source: ModuleSource): ModuleSource | null;
  /** An attribute whose type depends on the receiver rather than on its class. */
  attributeOf(receiver: Type, name: string): Type | null;
  /** What a decorator makes of a value, where the `result` that its stub gives says too little. */
  decorated(result: Type, value: Type): Type | null;
  /** What may be assigned to a member, where that is not what reading it gives. */
  acceptedBy(member: Member): Type | null;
  /** Whether the feature itself judges the value that a statement of a class body assigns. */
  judgesAssignment(cx: Context, node: AssignNode | AnnotatedAssignNode): true | null;
  /** All the instances of a class that has a fixed set of them. */
  instancesOf(cls: ClassInfo): readonly Literal[] | null;
  /** The instance that `Literal[Class.name]` means. */
  instanceNamed(cls: ClassInfo, name: string): Literal | null;
  /** The items of a named tuple. Its header is being computed. */
  tupleItemsOf(cls: ClassInfo): Tuple | null;
  /** The keys of a TypedDict, in terms of its own type parameters. */
  shapeOf(cls: ClassInfo): Shape | null;
  itemAccess(receiver: Type): ItemAccess | null;
  /** A dictionary display that is expected to be one of some types. With `isLastResort`, no plain `dict` would do. */
  inferDisplay(cx: Context, node: DictNode, expected: readonly Type[], isLastResort: boolean): Type | null;
}

export interface Feature extends Partial<FeatureQuestions> {
  /** By the qualified name of the callee. */
  readonly makers?: Readonly<Record<string, ClassMaker>>;
  /** By the qualified name of the callee. A type takes the call over, arguments and all; null leaves it alone. */
  readonly calls?: Readonly<Record<string, (call: FeatureCall) => Type | null>>;
  /** What becomes of a member that a class declares. Null if it is no member after all. */
  refineMember?(member: Member): Member | null;
  /** Runs in the scope of a class's body, after that has been walked. */
  checkClass?(cx: Context, cls: ClassInfo): void;
  /** Runs where a function is defined, before its body is walked. */
  checkFunction?(cx: Context, info: FunctionInfo): void;
  readonly reach?: Reach;
}

type Question<Inputs extends unknown[], Result> = (...inputs: Inputs) => Result | null;

/** Several features as one. */
export class Features implements FeatureQuestions {
  readonly makers: ReadonlyMap<string, ClassMaker>;
  readonly calls: ReadonlyMap<string, (call: FeatureCall) => Type | null>;
  readonly recordOptions = this.inTurn((feature) => feature.recordOptions);
  readonly synthesizedMember = this.inTurn((feature) => feature.synthesizedMember);
  readonly reach: readonly Reach[];
  readonly undeclaredMember = this.inTurn((feature) => feature.undeclaredMember);
  readonly refineUnionAttribute = this.inTurn((feature) => feature.refineUnionAttribute);
  readonly refineCall = this.inTurn((feature) => feature.refineCall);
  readonly parameterType = this.inTurn((feature) => feature.parameterType);
  readonly subscriptedType = this.inTurn((feature) => feature.subscriptedType);
  readonly meaningInStub = this.inTurn((feature) => feature.meaningInStub);
  readonly admits = this.inTurn((feature) => feature.admits);
  readonly adaptSource = this.inTurn((feature) => feature.adaptSource);
  readonly attributeOf = this.inTurn((feature) => feature.attributeOf);
  readonly decorated = this.inTurn((feature) => feature.decorated);
  readonly acceptedBy = this.inTurn((feature) => feature.acceptedBy);
  readonly judgesAssignment = this.inTurn((feature) => feature.judgesAssignment);
  readonly instancesOf = this.inTurn((feature) => feature.instancesOf);
  readonly instanceNamed = this.inTurn((feature) => feature.instanceNamed);
  readonly tupleItemsOf = this.inTurn((feature) => feature.tupleItemsOf);
  readonly shapeOf = this.inTurn((feature) => feature.shapeOf);
  readonly itemAccess = this.inTurn((feature) => feature.itemAccess);
  readonly inferDisplay = this.inTurn((feature) => feature.inferDisplay);

  constructor(private readonly all: readonly Feature[]) {
    this.reach = all.flatMap(({ reach }) => reach ?? []);
    this.makers = new Map(all.flatMap(({ makers = {} }) => Object.entries(makers)));
    this.calls = new Map(all.flatMap(({ calls = {} }) => Object.entries(calls)));
  }

  refineMember(declared: Member): Member | null {
    let member: Member | null = declared;
    for (const { refineMember } of this.all) if (member !== null && refineMember) member = refineMember(member);
    return member;
  }

  checkClass(cx: Context, cls: ClassInfo): void {
    for (const feature of this.all) feature.checkClass?.(cx, cls);
  }

  checkFunction(cx: Context, info: FunctionInfo): void {
    for (const feature of this.all) feature.checkFunction?.(cx, info);
  }

  private inTurn<Inputs extends unknown[], Result>(
    pick: (feature: Feature) => Question<Inputs, Result> | undefined,
  ): Question<Inputs, Result> {
    const questions = this.all.flatMap((feature) => pick(feature) ?? []);
    if (questions.length === 1) return questions[0];
    return (...inputs) => {
      for (const question of questions) {
        const result = question(...inputs);
        if (result !== null) return result;
      }
      return null;
    };
  }
}
