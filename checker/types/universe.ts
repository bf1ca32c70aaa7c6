import type { ClassInfo } from "./classes.ts";
import { instanceOf } from "./construct.ts";
import { Known } from "./known.ts";
import type { Instance, Type } from "./types.ts";

/** The interned types and the standard classes of one program. */
export class Universe {
  /** Types by their hash. */
  interned = new Map<number, Type[]>();
  /** Types from before an edit, which stay only while something else holds them. */
  private readonly older = new Map<number, WeakRef<Type>[]>();
  private sizeAfterPruning = 0;
  private readonly classes = new Map<Known, ClassInfo>();
  private readonly instances = new Map<Known, Instance>();

  constructor(private readonly findClass: (module: string, name: string) => ClassInfo) {}

  openBucket(hash: number): Type[] {
    const older = this.older.size === 0 ? undefined : this.older.get(hash);
    const bucket = older === undefined ? [] : older.flatMap((reference) => reference.deref() ?? []);
    this.interned.set(hash, bucket);
    return bucket;
  }

  /** Lets the types of an outdated file be collected. */
  weaken(): void {
    for (const [hash, bucket] of this.interned)
      this.older.set(
        hash,
        bucket.map((type) => new WeakRef(type)),
      );
    this.interned = new Map();
    if (this.older.size < this.sizeAfterPruning * 1.25) return;
    for (const [hash, bucket] of this.older)
      if (!bucket.some((reference) => reference.deref())) this.older.delete(hash);
    this.sizeAfterPruning = this.older.size;
  }

  classNamed(fullName: Known): ClassInfo {
    let cls = this.classes.get(fullName);
    if (cls === undefined) {
      const dot = fullName.lastIndexOf(".");
      cls = this.findClass(fullName.slice(0, dot), fullName.slice(dot + 1));
      this.classes.set(fullName, cls);
    }
    return cls;
  }

  instanceNamed(fullName: Known): Instance {
    let instance = this.instances.get(fullName);
    if (instance === undefined) {
      instance = instanceOf(this.classNamed(fullName), []);
      this.instances.set(fullName, instance);
    }
    return instance;
  }
}

/** Ambient, because nearly every operation on types needs it and only one program runs at a time. */
export let universe: Universe;

export function enterUniverse(entered: Universe): void {
  universe = entered;
}

/** A class of the standard library, such as `typing.Iterable`. */
export function stdClass(fullName: Known): ClassInfo {
  return universe.classNamed(fullName);
}

export function stdInstance(fullName: Known, ...args: Type[]): Instance {
  return args.length === 0 ? universe.instanceNamed(fullName) : instanceOf(universe.classNamed(fullName), args);
}

export const noneType = (): Instance => universe.instanceNamed(Known.None);
export const objectType = (): Instance => universe.instanceNamed(Known.Object);
export const boolType = (): Instance => universe.instanceNamed(Known.Bool);
export const intType = (): Instance => universe.instanceNamed(Known.Int);
export const strType = (): Instance => universe.instanceNamed(Known.Str);
export const bytesType = (): Instance => universe.instanceNamed(Known.Bytes);
