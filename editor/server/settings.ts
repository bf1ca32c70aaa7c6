import type { ProjectSettings } from "./host.ts";

export const SECTION = "narrowgate";

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** Clients send the section, or an object that holds it. An empty or absent value leaves the one beneath. */
export function readSettings(
  given: unknown,
  beneath: ProjectSettings,
  warn: (sentence: string) => void,
): ProjectSettings {
  const section = isRecord(given) && isRecord(given[SECTION]) ? given[SECTION] : given;
  if (!isRecord(section)) return beneath;
  const setting = (name: keyof ProjectSettings, type: "string" | "boolean"): unknown => {
    const value = section[name] ?? "";
    if (value !== "" && typeof value !== type)
      warn(`The setting "${SECTION}.${name}" must be a ${type}, and is ignored.`);
    return value !== "" && typeof value === type ? value : beneath[name];
  };
  const base = setting("base", "string") as string | undefined;
  return {
    base: base === "auto" ? undefined : base,
    showAll: base === "none" || (setting("showAll", "boolean") as boolean),
    python: setting("python", "string") as string | undefined,
  };
}
