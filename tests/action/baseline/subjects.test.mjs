import { expect, test } from "vitest";
import { canonicalSubject, hasNotGrown } from "../../../action/baseline/subjects.ts";

test.for([
  ["dict[str, list[int | None]]", "dict[str, list[None | int]]"],
  ["Literal['a, b', 'c]']", "Literal['c]', 'a, b']"],
  ['Literal["a", 1] | None', 'None | Literal[1] | Literal["a"]'],
  ["Optional[Union[int, str]]", "str | int | None"],
  ["(size: int | str = ...) -> bytes | None", "(size: str | int = ...) -> None | bytes"],
])("%s is %s", ([one, other]) => expect(canonicalSubject(one)).toBe(canonicalSubject(other)));

test.for([
  [["Literal['a', 'b']", "int"], ["Literal['b']", "int"], true],
  [["str | None", "int | None"], ["str", "int | None"], true],
  [["Literal['a']", "int"], ["Literal['b']", "int"], false],
  [["Literal['a']", "int"], ["Literal['a', 'b']", "int"], false],
  [["tuple[int, str]"], ["tuple[str, int]"], false],
  [["tuple[int, str]"], ["tuple[int]"], false],
  [["() -> str"], ["str"], false],
  [["str | None", "int | None"], ["str | None", "int"], false],
])("from %j to %j, the fault has not grown: %s", ([before, after, expected]) => {
  expect(hasNotGrown(before, after)).toBe(expected);
});
