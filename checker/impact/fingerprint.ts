/** Writes types out in full, so that the head's and the base's, which share no object, can be compared as text. */
import { type Scope, ScopeKind } from "../binding/scopes.ts";
import { isInferredForEachCall } from "../calls/call-site-returns.ts";
import { mayBeInferredNever } from "../declarations/never-returning.ts";
import { preservedBy } from "../declarations/plain-decorators.ts";
import { returnCycleOf } from "../statements/inferred-returns.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../types/classes.ts";
import type { FunctionInfo, Signature } from "../types/signatures.ts";
import { Kind, type Type, type TypeVar } from "../types/types.ts";
import { describeCycle } from "./cycles.ts";

/** A top-level class or function that a type refers to, and whose contents its text does not show. */
export interface Referent {
  readonly path: string;
  readonly name: string;
}

/** A function that returns itself has a type without end. */
const MAX_PARTS = 2000;

export class Fingerprint {
  readonly referents: Referent[] = [];
  /** False once a type was met that has no name by which a change to it would be found. */
  isComplete = true;
  mentionsClassObject = false;
  private readonly parts: (string | number | bigint | boolean | null)[] = [];
  private readonly seen: object[] = [];

  get text(): string {
    return this.parts.join("\0");
  }

  note(...facts: (string | number | bigint | boolean | null)[]): void {
    this.parts.push(...facts);
  }

  add(type: Type | null): void {
    this.isComplete &&= this.parts.length < MAX_PARTS;
    if (!this.isComplete) return;
    this.note(type?.kind ?? null);
    if (type !== null) this.addParts(type);
  }

  private addAll(types: readonly (Type | null)[]): void {
    this.note(types.length);
    for (const type of types) this.add(type);
  }

  private addParts(type: Type): void {
    switch (type.kind) {
      case Kind.Any:
      case Kind.Never:
      case Kind.LiteralString:
        // These are constants that every program shares.
        this.note(type.id);
        break;
      case Kind.Instance:
        this.addClass(type.cls);
        this.addAll(type.args);
        break;
      case Kind.Literal:
        this.note(JSON.stringify(String(type.value)), type.regular === type);
        this.add(type.instance);
        break;
      case Kind.Tuple:
        this.note(type.variadic);
        this.addAll(type.items);
        break;
      case Kind.ClassObject:
        this.mentionsClassObject = true;
        this.note(type.form);
        this.add(type.instance);
        break;
      case Kind.Signature:
        this.isComplete &&= !isInferredForEachCall(type);
        this.addSignature(type);
        break;
      case Kind.Overloaded:
        this.addAll(type.signatures);
        break;
      case Kind.Property:
        this.addAll([type.instance, type.getter, type.setter, type.deleter]);
        break;
      case Kind.TypeVar:
        this.addVariable(type);
        break;
      case Kind.Union:
        this.addAll(type.members);
        break;
      case Kind.AliasRef:
        this.note(type.alias.name);
        this.addAll(this.isFirst(type.alias) ? [...type.args, type.alias.target()] : type.args);
        break;
      case Kind.Guard:
        this.note(type.isTypeIs);
        this.add(type.guarded);
        break;
      case Kind.Form:
        this.addAll([type.denoted, type.runtime]);
        break;
      default:
        this.isComplete = false;
    }
  }

  /** Numbers an object by its first appearance. */
  private isFirst(object: object): boolean {
    const index = this.seen.indexOf(object);
    this.note(index);
    if (index < 0) this.seen.push(object);
    return index < 0;
  }

  private addClass(cls: ClassInfo): void {
    if (!this.isFirst(cls)) return;
    const { path } = cls.module.location;
    this.note(path, cls.fullName);
    if (cls.scope === null) {
      if (cls.has(ClassFlag.Intersection)) this.addAll(cls.header.bases);
      else this.isComplete = false;
      return;
    }
    let outermost: Scope = cls.scope;
    while (outermost.outer?.kind === ScopeKind.Class) outermost = outermost.outer;
    const isTopLevel = outermost.outer?.kind === ScopeKind.Module;
    if (isTopLevel && outermost.node?.kind === Syntax.Class)
      this.referents.push({ path, name: outermost.node.name.id });
    else this.isComplete = false;
    // A name can be defined twice.
    const namesakes = cls.scope.outer?.symbols.get(cls.name)?.declarations ?? [];
    this.note(namesakes.findIndex(({ statement }) => statement === cls.node));
  }

  private addSignature(signature: Signature): void {
    const { parameters, definition } = signature;
    this.note(signature.name, signature.flags, typeof signature.returns);
    for (const { kind, name, hasDefault, isUnpacked } of parameters) this.note(kind, name, hasDefault, isUnpacked);
    this.addAll(parameters.map((parameter) => parameter.type));
    this.addAll([...signature.typeParams, signature.paramSpec, signature.returnType]);
    if (definition !== null) this.addDefinition(definition);
  }

  private addDefinition(info: FunctionInfo): void {
    const { node, scope } = info;
    const { path } = scope.module.location;
    this.note(path, info.fullName, info.flags, info.deprecation);
    if (scope.outer?.kind === ScopeKind.Module) this.referents.push({ path, name: info.name });
    if (node.returns !== null) return;
    this.note(mayBeInferredNever(info), preservedBy(info, 0), preservedBy(info, 1), describeCycle(returnCycleOf(info)));
  }

  private addVariable({ info, origin, component, narrowedBound }: TypeVar): void {
    this.note(component);
    this.add(narrowedBound);
    if (!this.isFirst(origin)) return;
    this.note(info.name, info.variableKind, info.variance, info.isBracketed);
    if (info.selfOf !== null) this.addClass(info.selfOf);
    else this.addAll([info.bound(), info.defaultType(), ...info.constraints()]);
  }
}
