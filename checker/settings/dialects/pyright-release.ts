/** How the release of pyright that a project runs differs from the one that we follow. */

import { isFile } from "../../files/file-queries.ts";
import { joinPath } from "../../files/paths.ts";
import type { Profile } from "../profiles/profile.ts";
import { pyrightProfile } from "../profiles/pyright.ts";
import type { SettingsReader } from "../reading/reader.ts";
import type { Adjustment } from "../values/policy.ts";

const LOCK_FILES = ["uv.lock", "poetry.lock", "pdm.lock"];

const strictOnUseProfile: Profile = { ...pyrightProfile, decoratorCountsAsUse: false };

/** The earliest first. */
const EARLIER_RELEASES: readonly { readonly before: number; readonly profile: Profile }[] = [
  { before: 409, profile: { ...strictOnUseProfile, stubsDeprecateDecorators: false } },
  { before: 414, profile: strictOnUseProfile },
];

/** The rules on which releases differ. Without one of them, the lock file need not be read. */
const RULES_BY_RELEASE = ["deprecated", "unused-function", "unused-class"] as const;

/** The profile of the release of pyright that a project's lock file pins. Null where that is the usual one. */
export function profileOfPinnedRelease(
  reader: SettingsReader,
  folder: string,
  settings: readonly Adjustment[],
): Profile | null {
  if (!settings.some(({ levels }) => RULES_BY_RELEASE.some((rule) => (levels?.[rule] ?? "off") !== "off"))) return null;
  const lock = LOCK_FILES.map((name) => joinPath(folder, name)).find((path) => isFile(reader.fileSystem, path));
  // A lock file is large, and this one entry is not worth parsing it for.
  const pinned = lock && /^name = "pyright"\r?\nversion = "1\.1\.(\d+)/m.exec(reader.text(lock));
  return (pinned && EARLIER_RELEASES.find(({ before }) => Number(pinned[1]) < before)?.profile) || null;
}
