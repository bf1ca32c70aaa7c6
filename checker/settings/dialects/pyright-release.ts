import { isFile } from "../../files/file-queries.ts";
import { joinPath } from "../../files/paths.ts";
import type { Profile } from "../profiles/profile.ts";
import { pyrightProfile } from "../profiles/pyright.ts";
import type { SettingsReader } from "../reading/reader.ts";

const LOCK_FILES = ["uv.lock", "poetry.lock", "pdm.lock"];

/** The stubs of pyright 1.1.409 were the first to deprecate `Iterator` under `@contextmanager`. */
const FIRST_WITH_DEPRECATED_DECORATORS = 409;

const earlierProfile: Profile = { ...pyrightProfile, stubsDeprecateDecorators: false };

/** The profile of the release of pyright that a project's lock file pins. Null where that is the usual one. */
export function profileOfPinnedRelease(reader: SettingsReader, folder: string): Profile | null {
  const lock = LOCK_FILES.map((name) => joinPath(folder, name)).find((path) => isFile(reader.fileSystem, path));
  // A lock file is large, and this one entry is not worth parsing it for.
  const pinned = lock && /^name = "pyright"\r?\nversion = "1\.1\.(\d+)/m.exec(reader.text(lock));
  return pinned && Number(pinned[1]) < FIRST_WITH_DEPRECATED_DECORATORS ? earlierProfile : null;
}
