/**
 * How far the knowledge of a library goes:
 *
 * - `own`: as far as what the library does when it runs.
 * - `plugin`: to the verdict of the mypy plugin that the settings name.
 * - `lenient`: it removes errors and adds none, since the team's own checker does not have it.
 */
export type Stance = "own" | "plugin" | "lenient";

export interface DjangoSettings {
  readonly stance: Stance;
  /** The dotted name of the project's settings. It is asked for only where Django is used. */
  settingsModule(): string | null;
  readonly hasStrictSettings: boolean;
}

export interface PydanticSettings {
  readonly stance: Stance;
  readonly isInitTyped: boolean;
  readonly forbidsExtraInInit: boolean;
  readonly warnsOfDynamicAliases: boolean;
}

export interface LibrarySettings {
  readonly django: DjangoSettings;
  readonly pydantic: PydanticSettings;
  /** An unannotated parameter of a test takes the type of its fixture. */
  readonly typesFixtures: boolean;
}

export function librariesWith(stance: Stance): LibrarySettings {
  return {
    django: { stance, settingsModule: () => null, hasStrictSettings: true },
    pydantic: { stance, isInitTyped: false, forbidsExtraInInit: false, warnsOfDynamicAliases: false },
    typesFixtures: stance === "own",
  };
}
