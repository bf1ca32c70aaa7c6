import type { Folders } from "./folders.ts";

/** The modules that installed distributions register in a group, such as pytest's plugins in `pytest11`. */
export function findEntryPoints(folders: Folders, sitePackages: readonly string[], group: string): string[] {
  const modules = sitePackages.flatMap((site) =>
    [...folders.at(site).subfolders]
      .filter((name) => /\.(?:dist|egg)-info$/.test(name))
      .sort()
      .flatMap((name) => {
        const sections = folders.readText(`${site}/${name}/entry_points.txt`)?.split(/^\s*\[/m) ?? [];
        const section = sections.find((text) => text.startsWith(`${group}]`)) ?? "";
        return [...section.matchAll(/^[^=\n#]+=\s*([\w.]+)/gm)].map(([, module]) => module);
      }),
  );
  return [...new Set(modules)];
}
