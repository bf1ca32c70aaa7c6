import { isFile } from "../../files/file-queries.ts";
import type { Table } from "./table.ts";

/** A settings file together with those that it `extends`. */
export class InheritedTables {
  /** The most distant ancestor first, the file itself last. */
  readonly tables: readonly Table[];

  constructor(
    readonly own: Table,
    open: (path: string) => Table,
  ) {
    const { reader } = own;
    const chain = [own];
    for (let table = own, path = table.path("extends"); path !== null; path = table.path("extends")) {
      if (!isFile(reader.fileSystem, path))
        table.fail("extends", `"extends" names ${reader.show(path)}, which does not exist`);
      const files = chain.map(({ file }) => file);
      if (files.map((file) => reader.fileSystem.realPath(file)).includes(reader.fileSystem.realPath(path))) {
        const cycle = [...files, path].map((file) => reader.show(file)).join(" -> ");
        table.fail("extends", `"extends" forms a cycle (${cycle}); remove one of its links`);
      }
      table = open(path);
      chain.push(table);
    }
    this.tables = chain.reverse();
  }

  /** The table whose value for a key counts. Paths are relative to that table's file. */
  stating(key: string): Table {
    return this.tables.findLast((table) => table.has(key)) ?? this.own;
  }

  get<Getter extends "path" | "paths" | "patterns" | "platform" | "string" | "tables" | "version">(
    getter: Getter,
    key: string,
  ): ReturnType<Table[Getter]> {
    return this.stating(key)[getter](key) as ReturnType<Table[Getter]>;
  }
}
