import type { Dialect } from "../settings/settings.ts";
import { program } from "./program.ts";

/** Where only one of mypy and pyright objects to something, only its own users are told. */
export function follows(dialect: Dialect): boolean {
  return program.settings.dialect === dialect;
}
