import type { ModuleResolver } from "../modules/location.ts";
import type { Settings } from "../settings/settings.ts";
import type { ParsedModule } from "../syntax/tree.ts";

/** Everything known about one set of files that share settings. */
export class Program {
  constructor(
    readonly settings: Settings,
    readonly resolver: ModuleResolver,
    /** Parses a file's text. The caller may hand the same tree to several programs. */
    readonly parse: (path: string, text: string) => ParsedModule,
  ) {}
}
