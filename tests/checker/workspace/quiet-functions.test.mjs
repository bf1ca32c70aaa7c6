import { expect, test } from "vitest";
import { work } from "../../../checker/types/work.ts";
import { edit, findingsOf, freshFindings, openLive } from "./edit-runs.mjs";

const TEXT = `import sys
from other import relay

count = 0

def rate():
    return 2

def stop():
    sys.exit()

def require(value):
    assert value is not None

def bump():
    pass

async def fetch():
    return 1

class Cart:
    def __init__(self):
        size = 1
        self.size = size
        self.label = "cart"

    def reset(self):
        pass

    def uses_attributes(self):
        return self.size + 1, self.label.upper()

def uses_result():
    return rate() + 1

def uses_result_through_another_file():
    return relay() + 1

def uses_stop(value: int | None):
    if value is None:
        stop()
    return value + 1

def uses_check(value: int | None):
    require(value)
    return value + 1

def uses_global():
    return count + 1

async def uses_coroutine():
    await fetch()
`;
const OTHER = "import main\n\ndef relay():\n    return main.rate()\n";
const filesWith = (main, other = OTHER) => new Map(Object.entries({ "main.py": main, "other.py": other }));

function warmed() {
  const live = openLive(filesWith(TEXT));
  // The second check already leaves functions out, so what is known of them must outlast it.
  for (const text of [TEXT, TEXT.replace("    pass", "    pass  # Nothing yet.")]) {
    edit(live, "main.py", text);
    expect(findingsOf(live.current)).toEqual([]);
  }
  return live;
}

test.for([
  ["return 2", 'return "2"'],
  ["    sys.exit()", "    print()"],
  ["assert value is not None", "print(value)"],
  ["    return 1\n", "    yield 1\n"],
  ["size = 1", 'size = "1"'],
  ['self.label = "cart"', "self.label = 0"],
  ["reset(self):\n        pass", "reset(self):\n        self.size = None"],
  ["bump():\n    pass", "bump():\n    global count\n    count = None"],
  ["count = 0", "count = None"],
])("an edit of %s reaches the functions that depend on it", ([before, after]) => {
  const live = warmed();
  const text = TEXT.replace(before, after);
  edit(live, "main.py", text);
  const expected = freshFindings(filesWith(text));
  expect(expected).not.toEqual([]);
  expect(findingsOf(live.current)).toEqual(expected);
});

test("an edit of another file reaches a function that was left out", () => {
  const live = warmed();
  edit(live, "other.py", "def relay():\n    return None\n");
  expect(findingsOf(live.current)).toEqual([expect.stringMatching(/main\.py:37:/)]);
});

test("an edit inside one body does not check the others again", () => {
  const text = Array.from({ length: 50 }, (_, index) => `def f${index}(x: int):\n    return [x + ${index}]\n`).join("");
  const live = openLive(new Map([["main.py", text]]));
  const [first, second] = [text, text.replace("x + 7]", "x + '']")].map((version) => {
    const { steps } = work;
    edit(live, "main.py", version);
    return { findings: findingsOf(live.current), steps: work.steps - steps };
  });
  expect(second.findings).toHaveLength(1);
  expect(second.steps).toBeLessThan(first.steps / 5);
});
