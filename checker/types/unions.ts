import { internUnion } from "./construct.ts";
import { isSameType, keepAliasesClosed } from "./equality.ts";
import { Known } from "./known.ts";
import { applyArguments } from "./substitute.ts";
import {
  cyclicType,
  emptyElement,
  type Instance,
  Kind,
  neverType,
  regularTwin,
  Trait,
  type Type,
  unknownType,
} from "./types.ts";

/** Above this many members, a set finds duplicates faster than a scan. */
const scanLimit = 12;

/** A long union is searched for an equal member only among its latest, which keeps building it linear. */
const rivalLimit = 48;

/** Flattens, and drops duplicates and literals of a class that is present. It does not simplify by subtyping. */
export function unionOf(types: readonly Type[]): Type {
  if (types.length === 1) return types[0];
  if (types.length === 2 && types[0] === types[1]) return types[0];
  const builder = new UnionBuilder();
  for (let index = 0; index < types.length; index++) builder.add(types[index]);
  return builder.build();
}

export function union(first: Type, second: Type): Type {
  return first === second ? first : unionOf([first, second]);
}

class UnionBuilder {
  private readonly members: Type[] = [];
  private seen: Set<Type> | null = null;
  /** The members that a different object may equal. */
  private structural: Type[] | null = null;
  private needsPruning = false;
  private sawCycle = false;

  add(type: Type): void {
    if (type.kind === Kind.Union) {
      for (const member of type.members) this.add(member);
    } else if (type === cyclicType) this.sawCycle = true;
    else if (type.kind !== Kind.Never && !this.has(type)) {
      this.members.push(type);
      this.seen?.add(regularTwin(type));
      if (type.kind === Kind.Literal || type.kind === Kind.LiteralString || isEmptyContainer(type)) {
        this.needsPruning = true;
      }
    }
  }

  build(): Type {
    const members = this.needsPruning && this.members.length > 1 ? prune(this.members) : this.members;
    if (members.length === 0) return this.sawCycle ? cyclicType : neverType;
    return members.length === 1 ? members[0] : internUnion(members);
  }

  private has(type: Type): boolean {
    const { members } = this;
    if (this.seen === null && members.length > scanLimit) this.seen = new Set(members.map(regularTwin));
    const key = regularTwin(type);
    if (this.seen?.has(key)) return true;
    if (this.seen === null) for (const member of members) if (regularTwin(member) === key) return true;
    if (type.kind === Kind.Literal) return false;
    if (type.kind === Kind.Any) return members.some((member) => member.kind === Kind.Any);
    const isStructural = (type.traits & (Trait.Structural | Trait.Any)) !== 0;
    if (!isStructural && this.structural === null) return false;
    const rivals = isStructural && this.seen === null ? members : (this.structural ?? []);

    for (let index = Math.max(0, rivals.length - rivalLimit); index < rivals.length; index++) {
      const rival = rivals[index];
      if (rival.kind === type.kind && !differInFreshness(rival, type) && isSameType(rival, type, keepAliasesClosed))
        return true;
    }
    if (isStructural) {
      this.structural ??= [];
      this.structural.push(type);
    }
    return false;
  }
}

/** An exact class and `type[C]` are the same type, but keeping only the first would lose the subclasses. */
function differInFreshness(kept: Type, added: Type): boolean {
  return kept.kind === Kind.ClassObject && added.kind === Kind.ClassObject && kept.form > added.form;
}

function isEmptyContainer(type: Type): type is Instance {
  return type.kind === Kind.Instance && type.args.length > 0 && type.args[0] === emptyElement;
}

function prune(members: readonly Type[]): Type[] {
  const instances = members.filter((member) => member.kind === Kind.Instance);
  const hasLiteralString = members.some((member) => member.kind === Kind.LiteralString);
  const booleans = members.filter((member) => member.kind === Kind.Literal && typeof member.value === "boolean");
  const kept: Type[] = [];
  for (const member of members) {
    if (member.kind === Kind.Literal) {
      if (instances.includes(member.instance)) continue;
      if (hasLiteralString && member.instance.cls.known === Known.Str) continue;
      if (booleans.length === 2 && booleans.includes(member)) {
        if (member === booleans[0]) kept.push(member.instance);
        continue;
      }
    } else if (member.kind === Kind.LiteralString) {
      if (instances.some((instance) => instance.cls.known === Known.Str)) continue;
    } else if (isEmptyContainer(member)) {
      if (instances.some((instance) => instance !== member && instance.cls === member.cls)) continue;
    }
    kept.push(member);
  }
  return kept;
}

/** An alias that gives itself ever longer arguments never opens up fully. What is left of it is Unknown. */
const openedAliasLimit = 64;

/** Replaces references to recursive aliases at the top of a type by what they stand for. */
export function unalias(type: Type): Type {
  if ((type.traits & Trait.Alias) === 0) return type;
  const members: Type[] = [];
  const opened = new Set<unknown>();
  const open = (part: Type): void => {
    if (part.kind === Kind.Union) part.members.forEach(open);
    else if (part.kind !== Kind.AliasRef) members.push(part);
    else if (opened.size >= openedAliasLimit) members.push(unknownType);
    else if (!opened.has(part)) {
      opened.add(part);
      open(applyArguments(part.alias.target(), part.alias.typeParams, part.args));
    }
  };
  open(type);
  return members.length === 0 ? unknownType : unionOf(members);
}

/** The members of a union, nothing for Never, or else the type alone. */
export function membersOf(type: Type): readonly Type[] {
  const plain = unalias(type);
  return plain.kind === Kind.Union ? plain.members : plain.kind === Kind.Never ? [] : [plain];
}

/** Returning null drops a member. */
export function mapUnion(type: Type, map: (member: Type) => Type | null): Type {
  const plain = unalias(type);
  if (plain.kind !== Kind.Union) return plain.kind === Kind.Never ? plain : (map(plain) ?? neverType);
  const mapped: Type[] = [];
  let isChanged = false;
  for (const member of plain.members) {
    const result = map(member);
    if (result !== member) isChanged = true;
    if (result !== null) mapped.push(result);
  }
  return isChanged ? unionOf(mapped) : plain;
}

export function filterUnion(type: Type, keep: (member: Type) => boolean): Type {
  return mapUnion(type, (member) => (keep(member) ? member : null));
}

export function someMember(type: Type, test: (member: Type) => boolean): boolean {
  const plain = unalias(type);
  return plain.kind === Kind.Union ? plain.members.some(test) : test(plain);
}

export function isNone(type: Type): boolean {
  return type.kind === Kind.Instance && type.cls.known === Known.None;
}

export function withoutNone(type: Type): Type {
  return filterUnion(type, (member) => !isNone(member));
}

/** Null if any member gives null. */
export function readEach(type: Type, readOne: (member: Type) => Type | null): Type | null {
  const results: Type[] = [];
  for (const member of membersOf(type)) {
    const result = readOne(member);
    if (result === null) return null;
    results.push(result);
  }
  return unionOf(results);
}
