import { ParameterKind } from "../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "./classes.ts";
import { Known } from "./known.ts";
import { type Parameter, type Signature, SignatureFlag } from "./signatures.ts";
import { partsOf } from "./substitute.ts";
import {
  anyClassArgument,
  ClassForm,
  type Instance,
  Kind,
  type Literal,
  Trait,
  type Tuple,
  type Type,
} from "./types.ts";
import { isNone } from "./unions.ts";

/** Deeper types come only from runaway inference, and nobody reads them. */
const depthLimit = 12;

export function printType(type: Type): string {
  return printTypes(type)[0];
}

/** Prints the types of one message, with modules on the classes that would look alike. */
export function printTypes(...types: Type[]): string[] {
  const printer = new Printer(lookalikes(types));
  return types.map((type) => printer.print(type));
}

/** A type in double quotes, as messages show it. */
export function quoted(type: Type): string {
  return `"${printType(type)}"`;
}

function lookalikes(types: readonly Type[]): Set<string> {
  const firstByName = new Map<string, ClassInfo>();
  const names = new Set<string>();
  const visited = new Set<Type>();
  const visit = (type: Type): void => {
    if (visited.has(type)) return;
    visited.add(type);
    if (type.kind === Kind.Instance) {
      const first = firstByName.get(type.cls.name) ?? type.cls;
      firstByName.set(first.name, first);
      if (first !== type.cls) names.add(first.name);
    }
    partsOf(type).forEach(visit);
  };
  types.forEach(visit);
  return names;
}

function quoteString(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'");
  return `'${escaped}'`;
}

function literalText({ value, instance }: Literal): string {
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value !== "string") return String(value);
  if (instance.cls.known === Known.Str) return quoteString(value);
  return instance.cls.known === Known.Bytes ? `b${quoteString(value)}` : `${instance.cls.name}.${value}`;
}

class Printer {
  private depth = 0;

  constructor(private readonly qualified: ReadonlySet<string>) {}

  readonly print = (type: Type): string => {
    if (this.depth > depthLimit) return "...";
    this.depth++;
    const text = this.printKind(type);
    this.depth--;
    return text;
  };

  private printKind(type: Type): string {
    switch (type.kind) {
      case Kind.Any:
        return type.traits & Trait.Unknown ? "Unknown" : "Any";
      case Kind.Never:
        return "Never";
      case Kind.Instance:
        return this.printInstance(type);
      case Kind.Literal:
        return `Literal[${literalText(type)}]`;
      case Kind.LiteralString:
        return type.traits & Trait.Fresh ? "str" : "LiteralString";
      case Kind.Tuple:
        return this.printTuple(type);
      case Kind.ClassObject: {
        const { instance } = type;
        if (instance === anyClassArgument) return "type";
        const isBare = type.form & ClassForm.Bare && instance.kind === Kind.Instance;
        return `type[${isBare ? this.nameOf(instance.cls) : this.print(instance)}]`;
      }
      case Kind.Signature:
        return this.printSignature(type);
      case Kind.Overloaded:
        return `Overload[${type.signatures.map(this.print).join(", ")}]`;
      case Kind.Property:
        return this.print(type.instance);
      case Kind.Module:
        return `Module[${type.module.location.name}]`;
      case Kind.TypeVar:
        if (type.narrowedBound) return `${type.info.name} & ${this.print(type.narrowedBound)}`;
        return type.component ? `${type.info.name}.${type.component}` : type.info.name;
      case Kind.Union:
        return this.printUnion(type.members);
      case Kind.AliasRef:
        return type.args.length > 0 ? `${type.alias.name}[${type.args.map(this.print).join(", ")}]` : type.alias.name;
      case Kind.Guard:
        return `${type.isTypeIs ? "TypeIs" : "TypeGuard"}[${this.print(type.guarded)}]`;
      case Kind.Form:
        return type.runtime ? this.print(type.runtime) : `TypeForm[${this.print(type.denoted)}]`;
    }
  }

  private nameOf(cls: ClassInfo): string {
    return this.qualified.has(cls.name) ? cls.fullName : cls.name;
  }

  private printInstance(type: Instance): string {
    const { cls, args } = type;
    if (isNone(type)) return "None";
    if (cls.node === null && cls.has(ClassFlag.Intersection)) return cls.name;
    if (args.length === 0) return this.nameOf(cls);
    if (cls.known === Known.Tuple) return `tuple[${this.print(args[0])}, ...]`;
    const texts = args.flatMap((argument, index) => {
      const parameter = cls.typeParams[index];
      if (parameter?.isVariadic && argument.kind === Kind.Tuple) return this.printItems(argument);
      return parameter?.isParamSpec && argument.kind === Kind.Any ? "..." : this.print(argument);
    });
    return `${this.nameOf(cls)}[${texts.join(", ") || "()"}]`;
  }

  private printItems(tuple: Tuple): string[] {
    return tuple.items.map((item, index) => {
      if (index !== tuple.variadic) return this.print(item);
      return item.kind === Kind.TypeVar && item.isVariadic ? `*${item.info.name}` : `*tuple[${this.print(item)}, ...]`;
    });
  }

  private printTuple(tuple: Tuple): string {
    const items = this.printItems(tuple);
    if (items.length === 1 && items[0].startsWith("*tuple[")) return items[0].slice(1);
    return `tuple[${items.join(", ") || "()"}]`;
  }

  private printUnion(members: readonly Type[]): string {
    const texts: string[] = [];
    const literals = members.filter((member) => member.kind === Kind.Literal);
    for (const member of members) {
      if (member === literals[0]) texts.push(`Literal[${literals.map(literalText).join(", ")}]`);
      else if (member.kind !== Kind.Literal && !isNone(member)) {
        const text = this.print(member);
        texts.push(text.startsWith("(") ? `(${text})` : text);
      }
    }
    if (members.some(isNone)) texts.push("None");
    return [...new Set(texts)].join(" | ");
  }

  private printSignature(signature: Signature): string {
    const isGradual = signature.has(SignatureFlag.Gradual);
    const parameters = isGradual ? signature.parameters.filter((item) => !isVariadic(item)) : signature.parameters;
    const tail = isGradual ? "..." : (signature.paramSpec?.info.name ?? null);
    const isList = signature.has(SignatureFlag.ParameterList);
    const isAnonymous = (item: Parameter) =>
      (item.name === "" || item.isUnpacked) && !item.hasDefault && (item.isPositional || item.isUnpacked);
    if (parameters.every(isAnonymous)) {
      const types = parameters.flatMap((item) =>
        item.isUnpacked && item.type.kind === Kind.Tuple ? this.printItems(item.type) : this.print(item.type),
      );
      const list =
        tail === null ? `[${types.join(", ")}]` : types.length > 0 ? `Concatenate[${types.join(", ")}, ${tail}]` : tail;
      return isList ? list : `Callable[${list}, ${this.print(signature.returnType)}]`;
    }
    const texts: string[] = [];
    parameters.forEach((parameter, index) => {
      const previous = parameters[index - 1];
      if (parameter.kind === ParameterKind.KeywordOnly && (previous === undefined || previous.isPositional)) {
        texts.push("*");
      }
      texts.push(this.printParameter(parameter));
      const isLastPositionalOnly =
        parameter.kind === ParameterKind.PositionalOnly && parameters[index + 1]?.kind !== ParameterKind.PositionalOnly;
      if (isLastPositionalOnly && parameter.name !== "") texts.push("/");
    });
    if (tail !== null) texts.push(isGradual ? tail : `**${tail}`);
    return isList ? `(${texts.join(", ")})` : `(${texts.join(", ")}) -> ${this.print(signature.returnType)}`;
  }

  private printParameter({ kind, name, type, hasDefault, isUnpacked }: Parameter): string {
    const stars = kind === ParameterKind.VarPositional ? "*" : kind === ParameterKind.VarKeyword ? "**" : "";
    const text = `${isUnpacked ? "*" : ""}${this.print(type)}${hasDefault ? " = ..." : ""}`;
    return name === "" ? `${stars}${text}` : `${stars}${name}: ${text}`;
  }
}

function isVariadic({ kind }: Parameter): boolean {
  return kind === ParameterKind.VarPositional || kind === ParameterKind.VarKeyword;
}
