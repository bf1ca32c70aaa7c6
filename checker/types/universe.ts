import type { ClassInfo } from "./classes.ts";
import { instanceOf } from "./construct.ts";
import type { Instance, Type } from "./types.ts";

/** The interned types and the standard classes of one program. */
export class Universe {
  readonly interned = new Map<number, Type[]>();
  private readonly classes = new Map<string, ClassInfo>();
  private readonly instances = new Map<string, Instance>();

  constructor(private readonly findClass: (module: string, name: string) => ClassInfo) {}

  classNamed(fullName: string): ClassInfo {
    let cls = this.classes.get(fullName);
    if (cls === undefined) {
      const dot = fullName.lastIndexOf(".");
      cls = this.findClass(fullName.slice(0, dot), fullName.slice(dot + 1));
      this.classes.set(fullName, cls);
    }
    return cls;
  }

  instanceNamed(fullName: string): Instance {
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
export function stdClass(fullName: string): ClassInfo {
  return universe.classNamed(fullName);
}

export function stdInstance(fullName: string, ...args: Type[]): Instance {
  return args.length === 0 ? universe.instanceNamed(fullName) : instanceOf(universe.classNamed(fullName), args);
}

export const noneType = (): Instance => universe.instanceNamed("types.NoneType");
export const objectType = (): Instance => universe.instanceNamed("builtins.object");
export const boolType = (): Instance => universe.instanceNamed("builtins.bool");
export const intType = (): Instance => universe.instanceNamed("builtins.int");
export const strType = (): Instance => universe.instanceNamed("builtins.str");
export const bytesType = (): Instance => universe.instanceNamed("builtins.bytes");
