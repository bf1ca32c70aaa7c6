/**
 * The bundled typeshed, as a file system under `typeshed:/`.
 *
 * The build packs it into one file (scripts/pack-typeshed.mjs): a header with the extent of the root folder's listing,
 * then files and listings, which are read one at a time as imports ask for them.
 */

import { existsSync, openSync, readdirSync, readFileSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import { type DirectoryEntry, type FileSystem, InputError } from "../files/file-system.ts";

export const BUNDLED_TYPESHED = "typeshed:";

/** The header is JSON, padded to this many bytes. */
const HEADER_LENGTH = 32;

type Extent = readonly [offset: number, length: number];
/** The name of a folder ends in a slash. */
type PackedListing = Readonly<Record<string, Extent>>;

export class PackedTypeshed implements FileSystem {
  private readonly descriptor: number;
  private readonly listings = new Map<string, PackedListing | null>();

  constructor(packPath: string) {
    this.descriptor = openSync(packPath, "r");
    const root: Extent = JSON.parse(this.readExtent([0, HEADER_LENGTH]).toString());
    this.listings.set(BUNDLED_TYPESHED, JSON.parse(this.readExtent(root).toString()));
  }

  readFile(path: string): Uint8Array | null {
    return this.readEntry(path, "");
  }

  readDirectory(path: string): readonly DirectoryEntry[] | null {
    const listing = this.listing(path);
    if (!listing) return null;
    return Object.keys(listing).map((key) => {
      const isDirectory = key.endsWith("/");
      return { name: isDirectory ? key.slice(0, -1) : key, isDirectory, isLink: false };
    });
  }

  realPath(path: string): string {
    return path;
  }

  private listing(path: string): PackedListing | null {
    if (!this.listings.has(path)) this.listings.set(path, JSON.parse(this.readEntry(path, "/")?.toString() ?? "null"));
    return this.listings.get(path) ?? null;
  }

  private readEntry(path: string, suffix: "" | "/"): Buffer | null {
    const slash = path.lastIndexOf("/");
    const listing = slash < 0 ? null : this.listing(path.slice(0, slash));
    const key = path.slice(slash + 1) + suffix;
    return listing && Object.hasOwn(listing, key) ? this.readExtent(listing[key]) : null;
  }

  private readExtent([offset, length]: Extent): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    if (readSync(this.descriptor, bytes, 0, length, offset) < length) {
      throw new InputError("The bundled typeshed is cut short; install Narrowgate again.");
    }
    return bytes;
  }
}

/** What the pack is made from, for running the source without a build. */
class UnpackedTypeshed implements FileSystem {
  constructor(private readonly folder: string) {}

  readFile(path: string): Uint8Array | null {
    const onDisk = this.onDisk(path);
    return statSync(onDisk, { throwIfNoEntry: false })?.isFile() ? readFileSync(onDisk) : null;
  }

  readDirectory(path: string): readonly DirectoryEntry[] | null {
    const onDisk = this.onDisk(path);
    if (!statSync(onDisk, { throwIfNoEntry: false })?.isDirectory()) return null;
    return readdirSync(onDisk, { withFileTypes: true })
      .map((entry) => ({ name: entry.name, isDirectory: entry.isDirectory(), isLink: false }))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  realPath(path: string): string {
    return path;
  }

  private onDisk(path: string): string {
    return join(this.folder, path.slice(BUNDLED_TYPESHED.length));
  }
}

let bundled: FileSystem | undefined;

export function bundledTypeshed(): FileSystem {
  bundled ??= openBundled();
  return bundled;
}

function openBundled(): FileSystem {
  const pack = join(__dirname, "typeshed.pack");
  if (existsSync(pack)) return new PackedTypeshed(pack);
  const folder = join(__dirname, "../../node_modules/pyright/dist/typeshed-fallback");
  if (existsSync(folder)) return new UnpackedTypeshed(folder);
  throw new InputError(`The bundled typeshed is missing from ${pack}; install Narrowgate again.`);
}
