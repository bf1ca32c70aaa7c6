import { expect, test } from "vitest";
import { check, narrowgate } from "../support/programs.mjs";
import { TestRepository } from "../support/repository.mjs";

const SOURCE = "from base import Base\nclass Cart(Base):\n    def add(self, count: int = 1) -> None: ...\n";
const FILES = {
  "base.py": "class Base:\n    def clear(self) -> None: ...\n",
  "cart.py": SOURCE,
  "typings/cart.pyi": "class Cart:\n    def add(self, count: int = 1) -> None: ...\n    def clear(self) -> None: ...\n",
};

test.concurrent.for([
  [{ "cart.py": SOURCE.replace("= 1", "= 2") }, "typings/cart.pyi:2"],
  [{ "base.py": "class Base: ...\n" }, "typings/cart.pyi:3"],
])("the gate reports drift in the stub that a change leaves behind (%#)", async ([change, place]) => {
  const project = TestRepository.of(FILES).write(change);
  expect((await check(project.folder, "--base", "HEAD")).fresh).toEqual([place]);
  for (const dialect of ["mypy", "pyright"])
    expect((await check(project.folder, "--dialect", dialect)).fresh).toEqual([]);
});

test("stubs overwrites nothing unless it is forced", async () => {
  const project = TestRepository.of(FILES);
  const args = ["stubs", "base.py", "cart.py", "--output", "typings"];
  expect(await narrowgate(project.folder, ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--force"),
  });
  expect(project.git("status", "--short")).toBe("");
  expect((await narrowgate(project.folder, ...args, "--force")).stdout).toBe("Wrote 2 stubs to typings\n");
});
