import { expect, test } from "vitest";
import { analyzeImpact, relativePath } from "../../../checker/index.ts";
import { installed } from "../support/packages.mjs";
import { checkProject, fileSystemOf, openProject, ROOT } from "../support/project.mjs";

import { edit as editLive, findingsOf, freshFindings, openLive } from "../workspace/edit-runs.mjs";

const MODELS = "from django.db import models\n";
const FIXTURE = "import pytest\n@pytest.fixture\n";

const project = {
  ...installed("django", "pydantic", "pytest"),
  "manage.py": 'import os\ndef main() -> None:\n    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "conf")\n',
  "conf.py": 'INSTALLED_APPS = ["people", "shop"]\nSIZE = 1\n',
  "other_conf.py": 'INSTALLED_APPS = ["people"]\nSIZE = 1\n',
  "names.py": 'BOOKS = "books"\n',
  "people/__init__.py": "",
  "people/models.py": `${MODELS}class Author(models.Model): ...\n`,
  "shop/__init__.py": "",
  "shop/fields.py": `${MODELS}class Code(models.CharField):\n    def check(self) -> None: ...\n`,
  "shop/rows.py": `${MODELS}class Rows(models.Manager):\n    def counted(self) -> object:\n        return self.annotate(copies=1)\n`,
  "shop/models.py": `${MODELS}from names import BOOKS
from .fields import Code
from .rows import Rows
class Book(models.Model):
    author = models.ForeignKey("people.Author", None, related_name=BOOKS)
    code = Code()
    objects = Rows()
    def title(self) -> str: return ""
`,
  "views.py": `from people.models import Author
book = Author().books.get()
book.title().upper(), book.copies
book.code + 1
`,
  "sizes.py": "from django.conf import settings\nsettings.SIZE + 1\n",
  "orders.py":
    'from pydantic import BaseModel, field_validator\nclass Order(BaseModel):\n    size: int\n    @field_validator("size", mode="before")\n    def read(cls, value: object) -> int: return 1\n',
  "ordering.py": "from orders import Order\nOrder(size=[1])\n",
  "conftest.py": `${FIXTURE}def size():\n    return 1\n`,
  "tests/test_size.py": "def test_size(size: int) -> None: ...\n",
  "plain.py": "size = 1\n",
};

function edit(path, from, to) {
  expect(project[path]).toContain(from);
  return { [path]: project[path].replace(from, to) };
}

function gate(change) {
  const files = Object.fromEntries(Object.entries({ ...project, ...change }).filter(([, text]) => text !== null));
  const head = openProject(files);
  const changed = Object.keys(change).map((path) => `${ROOT}/${path}`);
  const { affected } = analyzeImpact(head, head.atBase(fileSystemOf(project), ROOT), changed, head.files());
  const [before, after] = [project, files].map((side) =>
    checkProject(openProject(side)).map(({ path, message }) => `${path} ${message}`),
  );
  const differing = [...after.filter((it) => !before.includes(it)), ...before.filter((it) => !after.includes(it))];
  return {
    affected: affected.map((path) => relativePath(ROOT, path)),
    differing: differing.map((it) => it.split(" ")[0]),
  };
}

test.for([
  ["a foreign key is removed", () => edit("shop/models.py", "author =", "# author ="), "views.py"],
  ["the constant that names its reverse side changes", () => edit("names.py", '"books"', '"works"'), "views.py"],
  [
    "a method of the related model changes",
    () => edit("shop/models.py", '-> str: return ""', "-> int: return 1"),
    "views.py",
  ],
  ["a field's class starts to convert", () => edit("shop/fields.py", "check", "to_python"), "views.py"],
  ["a manager stops annotating", () => edit("shop/rows.py", "copies=1", "other=1"), "views.py"],
  ["an app is no longer installed", () => edit("conf.py", ', "shop"', ""), "views.py"],
  ["the models are deleted", () => ({ "shop/models.py": null }), "views.py"],
  ["manage.py names other settings", () => edit("manage.py", '"conf"', '"other_conf"'), "views.py"],
  ["a setting changes its type", () => edit("conf.py", "SIZE = 1", 'SIZE = "a"'), "sizes.py"],
  ["a validator runs later", () => edit("orders.py", "before", "after"), "ordering.py"],
  ["a fixture gives something else", () => edit("conftest.py", "return 1", 'return "a"'), "tests/test_size.py"],
  [
    "a nearer fixture appears",
    () => ({ "tests/conftest.py": `${FIXTURE}def size() -> str: return ""\n` }),
    "tests/test_size.py",
  ],
])("the gate reaches a file that does not import the change: %s", ([, change, user]) => {
  const { affected, differing } = gate(change());
  expect(differing).toContain(user);
  expect(affected).toEqual(expect.arrayContaining(differing.filter((path) => change()[path] !== null)));
  expect(affected).not.toContain("plain.py");
});

test("an edit inside a model's annotated method affects its own file alone", () => {
  expect(gate(edit("shop/models.py", 'return ""', 'return "a"')).affected).toEqual(["shop/models.py"]);
});

const sources = Object.keys(project).filter((path) => !path.startsWith(".venv/") && project[path] !== "");

test.for(sources)("whichever line of %s is deleted, the gate and an edited workspace miss nothing", (path) => {
  const live = openLive(new Map(Object.entries(project)));
  const lines = project[path].split("\n");
  for (const index of lines.slice(0, -1).keys()) {
    const text = lines.toSpliced(index, 1).join("\n");
    const { affected, differing } = gate({ [path]: text });
    expect(affected).toEqual(expect.arrayContaining(differing));
    editLive(live, path, text);
    expect(findingsOf(live.current)).toEqual(freshFindings(new Map(Object.entries({ ...project, [path]: text }))));
  }
});
