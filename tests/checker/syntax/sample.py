"""One of every construct, for the comparison with CPython and as the fuzzer's seed."""
from __future__ import annotations

import os.path as paths, sys
from . import sibling
from ...far.away import (first as one, second,)
from typing import *

numbers = 0, 00, 1_000, 0xFE, 0o17, 0b1_0, 1., .5e-3, 1E3, 2j, 9007199254740993
strings = 'a' "b\n\x41\u00e9\101\q", rb'\d', b"\xff", """two
lines""", 'joined \
line'
formatted = f"{numbers!r:>{sys.maxsize}} {{}} {one=}" "tail", rf'\{one}', f"""{
    second}"""
ﬁle: int = -1 ** -2 + 3 * 4 // 5 % 6 @ 7 << 8 >> 9 & ~10 ^ 11 | +12
(a, *b), [c.d, e[0]] = f = yes if not a and b or c else no if 1 < 2 <= 3 is not 4 not in 5 else lambda: 0
a[1:2, ::3, :] //= {**a, "k": [*b]}, {1, *b}, (), (a), (n := 1); del a, (b, c.d)
type = match = case = print(match[0], *a, key=1, *b, **c)


@paths.wrap(1)
@one[0]
class Shape(Base, metaclass=Meta):  # a comment
    sides: int

    async def area(self, x, /, y: int = 1, *rest: str, z, w=2, **more) -> "float":
        async with a as b, c:
            async for item in b:
                yield await item ** 2
        text = """
not the end of the body
"""
        return
# A comment at the margin.
    def walk(self, *, key=lambda a, b=1, *c: (yield)):
        global numbers
        total = [
1, 2]

        def inner():
            nonlocal total
            total = yield from {k: v for k, v in a if k if v for _ in b}
        return sum(x for x in a), [y for y in b], {z for z in c}


for i, j in a, b:
    while (line := i):
        if i: break
        elif j: continue
        else: pass
    else:
        assert i, "message"
else:
    with (a, b) as c, (d): ...

try:
    raise ValueError from None
except (KeyError, OSError) as error:
    raise
except:
    pass
else:
    x = 1 + \
        2
finally:
    x = 1if x else 2

match x, *b:
    case 1 | -2 | 3 + 4j | "s" "t" | None | paths.sep: pass
    case [a, *_], (b, *c), () if a: pass
    case {"k": (1 | 2) as v, **rest}: pass
    case Shape(1, sides=_): pass
    case other: pass

type Pair[T: int, *Ts, **P] = tuple[T, *Ts]


def generic[T: (int, str) = int](*args: *Ts) -> T:
    try:
        return f"{args["key"]:{f'{1}'}}"
    except* OSError:
        pass
