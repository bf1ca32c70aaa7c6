/** An inferred type as a stub can write it. */

import type { Scope } from "../binding/scopes.ts";
import { ClassFlag } from "../types/classes.ts";
import { Known } from "../types/known.ts";
import { tupleItemType } from "../types/nominal.ts";
import { printType } from "../types/print.ts";
import type { Type } from "../types/types.ts";
import { ClassForm, type Instance, Kind, type Literal, Trait, type Tuple, type TypeVar } from "../types/types.ts";
import { isNone } from "../types/unions.ts";
import { stdClass, stdInstance, strType } from "../types/universe.ts";
import type { Code } from "./entries.ts";
import { code, joinCode, plain } from "./entries.ts";
import type { Namespace } from "./namespace.ts";

export class Speller {
  /** `variables` are the type variables that are in scope. */
  constructor(
    private readonly names: Namespace,
    private readonly scope: Scope,
    private readonly variables: readonly TypeVar[],
  ) {}

  /** A part that is not known, or cannot be written, becomes `Incomplete`. */
  spell(type: Type): Code {
    return this.attempt(type) ?? this.names.incomplete;
  }

  private attempt(type: Type): Code | null {
    const { names } = this;
    switch (type.kind) {
      case Kind.Any:
        return type.traits & Trait.Unknown ? null : names.fromTyping("Any");
      case Kind.Never:
        return names.fromTyping("NoReturn");
      case Kind.Instance:
        return isNone(type) ? plain("None") : this.instance(type);
      case Kind.Literal:
        return this.literal(type);
      case Kind.LiteralString:
        return this.spell(strType());
      case Kind.Guard:
        return this.spell(stdInstance(Known.Bool));
      case Kind.Tuple:
        return this.tuple(type);
      case Kind.ClassObject: {
        const { instance } = type;
        const isBare = type.form & ClassForm.Bare && instance.kind === Kind.Instance;
        const inner = isBare ? names.className(instance.cls, this.scope) : this.attempt(instance);
        return inner && this.generic(Known.Type, [inner]);
      }
      case Kind.Module:
        return this.spell(stdInstance(Known.ModuleType));
      case Kind.TypeVar:
        return this.variable(type);
      case Kind.Union: {
        const members = [...type.members.filter((member) => !isNone(member)), ...type.members.filter(isNone)];
        const byText = new Map(members.map((member) => this.spell(member)).map((spelt) => [spelt.text, spelt]));
        return joinCode([...byText.values()], " | ");
      }
      default:
        return null;
    }
  }

  private generic(known: Known, args: readonly Code[]): Code | null {
    const name = this.names.className(stdClass(known), this.scope);
    return name && code`${name}[${joinCode(args, ", ")}]`;
  }

  private instance({ cls, args }: Instance): Code | null {
    if (cls.known === Known.Tuple) return this.generic(Known.Tuple, [this.spell(args[0]), plain("...")]);
    const name = this.names.className(cls, this.scope);
    if (!name || args.length === 0) return name;
    if (cls.typeParams.some((parameter) => parameter.isParamSpec || parameter.isVariadic)) return null;
    return code`${name}[${joinCode(
      args.map((argument) => this.spell(argument)),
      ", ",
    )}]`;
  }

  private literal(type: Literal): Code | null {
    const { instance } = type;
    if (type.regular !== type || instance.cls.has(ClassFlag.Enum) || instance.cls.known === Known.Bytes)
      return this.attempt(instance);
    return code`${this.names.fromTyping("Literal")}${printType(type).slice("Literal".length)}`;
  }

  private tuple(type: Tuple): Code | null {
    if (type.variadic !== -1) return this.generic(Known.Tuple, [this.spell(tupleItemType(type)), plain("...")]);
    return this.generic(
      Known.Tuple,
      type.items.length === 0 ? [plain("()")] : type.items.map((item) => this.spell(item)),
    );
  }

  private variable({ info, origin, isParamSpec, isVariadic }: TypeVar): Code | null {
    if (info.selfOf) return info.selfOf.has(ClassFlag.Metaclass) ? null : this.names.fromTyping("Self");
    const isInScope = !isParamSpec && !isVariadic && this.variables.some((other) => other.info === origin.info);
    const meaning = this.scope.lookUp(info.name);
    return isInScope && meaning ? { text: info.name, uses: [info.name] } : null;
  }
}
