import type { RunOptions } from "../options.ts";

export async function writeBaseline(
  _options: RunOptions,
  _prune: boolean,
): Promise<{ path: string; listed: number; removed: number }> {
  throw new Error("the baseline file is not implemented");
}
