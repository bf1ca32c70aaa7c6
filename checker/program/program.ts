import { SourceModule } from "../binding/scopes.ts";
import type { ModuleLocation, ModuleResolver } from "../modules/location.ts";
import type { Profile } from "../settings/profiles/profile.ts";
import type { Settings } from "../settings/values/settings.ts";
import type { ParsedModule } from "../syntax/tree/tree.ts";
import { enterUniverse, Universe } from "../types/universe.ts";
import type { MemoContents } from "./memo.ts";
import { enterMemos } from "./memo.ts";
import type { Recorder } from "./reads.ts";
import { RelationState, swapRelationState } from "./relation-state.ts";
import type { Wiring } from "./wiring.ts";
import { enterWiring, evaluator } from "./wiring.ts";

/** What a program whose files can change reports its reads to. */
export interface Inputs {
  readonly recorder: Recorder;
  noteFile(location: ModuleLocation): void;
}

/** Everything known about one set of files that share settings. */
export class Program {
  private readonly modules = new Map<ModuleLocation, SourceModule>();
  private readonly universe = new Universe((module, name) => evaluator.findStandardClass(module, name));
  private readonly memos: MemoContents = [];
  private builtinsModule: SourceModule | null = null;

  constructor(
    readonly settings: Settings,
    readonly resolver: ModuleResolver,
    /** Parses a file's text. The caller may hand the same tree to several programs. */
    readonly parse: (path: string, text: string) => ParsedModule,
    private readonly wiring: Wiring,
    /** Null unless the files can change. */
    private readonly inputs: Inputs | null = null,
  ) {}

  /** Makes this the ambient program. */
  enter(): void {
    program = this;
    profile = this.settings.profile;
    enterWiring(this.wiring);
    enterUniverse(this.universe);
    enterMemos(this.memos, this.inputs?.recorder ?? null);
    swapRelationState(new RelationState(0));
  }

  /** Lets go of a file that has changed. What read it must be forgotten too. */
  unload(location: ModuleLocation): void {
    this.modules.delete(location);
    this.universe.weaken();
  }

  load(location: ModuleLocation): SourceModule {
    this.inputs?.noteFile(location);
    let module = this.modules.get(location);
    if (module === undefined) {
      const { settings } = this;
      const text = location.hasSource ? this.resolver.read(location).text : "";
      const written = { text, settings: settings.forFile(location.path, location.name, text) };
      const source = (location.isTyped ? null : this.wiring.features.adaptSource(location, written)) ?? written;
      module = new SourceModule(
        location,
        this.parse(location.path, source.text),
        source.settings,
        settings.pythonVersion,
        settings.platform,
        settings.profile,
      );
      this.modules.set(location, module);
    }
    return module;
  }

  stdlib(name: string): SourceModule {
    const location = this.resolver.stdlib(name);
    if (location === null) throw new Error(`The standard library stubs have no module "${name}"`);
    return this.load(location);
  }

  get builtins(): SourceModule {
    this.builtinsModule ??= this.stdlib("builtins");
    return this.builtinsModule;
  }
}

/** Ambient, because only one program runs at a time and nearly every function would have to pass it on. */
export let program: Program;

export let profile: Profile;
