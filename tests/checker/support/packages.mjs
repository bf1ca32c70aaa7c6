import { readdirSync, readFileSync, statSync } from "node:fs";

export const SITE_PACKAGES = ".venv/lib/python3.14/site-packages";

/** The files of an environment that holds some of the stand-ins in `packages/`. */
export function installed(...names) {
  const files = names.flatMap((name) => {
    const folder = new URL(`../packages/${name}/`, import.meta.url);
    return readdirSync(folder, { recursive: true })
      .map((path) => path.replaceAll("\\", "/"))
      .filter((path) => statSync(new URL(path, folder)).isFile())
      .map((path) => [`${SITE_PACKAGES}/${path}`, readFileSync(new URL(path, folder), "utf8")]);
  });
  return Object.fromEntries(files);
}
