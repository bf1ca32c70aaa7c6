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
