import type { Profile } from "../profiles/profile.ts";
import { basedpyrightProfile, pyrightProfile } from "../profiles/pyright.ts";
import type { SettingsReader } from "../reading/reader.ts";
import type { Adjustment } from "../values/policy.ts";
import { lockedVersion } from "./pinned-versions.ts";

const strictOnUseProfile: Profile = { ...pyrightProfile, decoratorCountsAsUse: false };

/** The earliest first. */
const EARLIER_RELEASES: readonly { readonly before: number; readonly profile: Profile }[] = [
  { before: 409, profile: { ...strictOnUseProfile, stubsDeprecateDecorators: false } },
  { before: 414, profile: strictOnUseProfile },
];

/** The rules on which releases differ. Without one of them, the lock file need not be read. */
const RULES_BY_RELEASE = ["deprecated", "unused-function", "unused-class"] as const;

const BASEDPYRIGHT_KEYS: ReadonlySet<string> = new Set([
  "allowedUntypedLibraries",
  "baselineFile",
  "failOnWarnings",
  "reportAny",
  "reportExplicitAny",
  "reportIgnoreCommentWithoutRule",
  "reportImplicitAbstractClass",
  "reportImplicitRelativeImport",
  "reportInvalidCast",
  "reportPrivateLocalImportUsage",
  "reportUnannotatedClassAttribute",
  "reportUnsafeMultipleInheritance",
  "reportUnusedParameter",
]);

/** basedpyright also reads pyright's files. A team runs it on them if it locks it, and they hold a key that only it knows. */
export function runsBasedpyright(reader: SettingsReader, folder: string, keys: readonly string[]): boolean {
  return keys.some((key) => BASEDPYRIGHT_KEYS.has(key)) && lockedVersion(reader, folder, "basedpyright") !== null;
}

const earlierBasedProfile: Profile = {
  ...basedpyrightProfile,
  stubsDeprecateDecorators: false,
  overlookedKinds: [...basedpyrightProfile.overlookedKinds, "emptyAbstractInstantiated"],
};

export function profileOfBasedpyright(reader: SettingsReader, folder: string): Profile {
  const minor = /^1\.(\d+)/.exec(lockedVersion(reader, folder, "basedpyright") ?? "");
  return minor && Number(minor[1]) < 39 ? earlierBasedProfile : basedpyrightProfile;
}

/** The profile of the release of pyright that a project's lock file pins. Null where that is the usual one. */
export function profileOfPinnedRelease(
  reader: SettingsReader,
  folder: string,
  settings: readonly Adjustment[],
): Profile | null {
  if (!settings.some(({ levels }) => RULES_BY_RELEASE.some((rule) => (levels?.[rule] ?? "off") !== "off"))) return null;
  const pinned = /^1\.1\.(\d+)/.exec(lockedVersion(reader, folder, "pyright") ?? "");
  return (pinned && EARLIER_RELEASES.find(({ before }) => Number(pinned[1]) < before)?.profile) || null;
}
