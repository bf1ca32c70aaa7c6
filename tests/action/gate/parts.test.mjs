import { expect, test } from "vitest";
import { check } from "../support/programs.mjs";
import { TestRepository } from "../support/repository.mjs";

const FAULTY = "def label(count: int) -> str:\n    return count + 1\n";

test("the new findings of a project's parts add up to those of the whole", async () => {
  const repository = TestRepository.of({
    "core/__init__.py": "",
    "core/price.py": `def total(count: int) -> int:\n    return count\n\n${FAULTY}`,
    "api/views.py": "from core.price import total\n\ntotal(1)\n",
    "worker/jobs.py": 'from core.price import total\n\ntotal(2)\nold: int = "known"\n',
  }).write({
    "core/price.py": "def total(count: str) -> str:\n    return count\n",
    "api/labels.py": `${FAULTY}\nfresh: str = 1\n`,
  });
  const gate = (...paths) => check(repository.folder, "--base", "HEAD", ...paths);
  const [whole, ...parts] = await Promise.all([gate(), gate("api"), gate("core"), gate("worker")]);
  expect(whole.fresh).toEqual(["api/labels.py:4", "api/views.py:3", "worker/jobs.py:3"]);
  expect(parts.flatMap(({ fresh }) => fresh)).toEqual(whole.fresh);
  expect(parts[0].fixed).toEqual([]);
});
