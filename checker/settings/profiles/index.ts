import type { Dialect } from "../values/settings.ts";
import { mypyProfile } from "./mypy.ts";
import type { Profile } from "./profile.ts";
import { pyrightProfile } from "./pyright.ts";
import { standardProfile } from "./standard.ts";

export const profiles: Readonly<Record<Dialect, Profile>> = {
  narrowgate: standardProfile,
  mypy: mypyProfile,
  pyright: pyrightProfile,
};

/** mypy ships stubs only for its own extensions, so its users see the others only if their environment has them. */
export function offersBundledStubs(profile: Profile, moduleName: string): boolean {
  return profile.usesBundledStubs || moduleName === "mypy_extensions";
}
