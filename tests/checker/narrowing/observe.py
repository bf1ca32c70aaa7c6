"""Runs generated functions on all their inputs, and lists the values that fall outside the types revealed for them.

Reads {"source", "calls", "revealed", "unbound"} as JSON from standard input, and writes {"observed", "violations"}.
"""
import itertools
import json
import sys
import types
import typing


def belongs(value, annotation):
    origin, arguments = typing.get_origin(annotation), typing.get_args(annotation)
    if origin in (typing.Union, types.UnionType):
        return any(belongs(value, member) for member in arguments)
    if origin is typing.Literal:
        return any(type(value) is type(member) and value == member for member in arguments)
    if origin is tuple:
        return isinstance(value, tuple) and len(value) == len(arguments) and all(map(belongs, value, arguments))
    return value is None if annotation is None else isinstance(annotation, type) and isinstance(value, annotation)


job = json.load(sys.stdin)
observed, violations, annotations = set(), {}, {}


def reveal_type(value):
    line = sys._getframe(1).f_lineno
    observed.add(line)
    text = job["revealed"].get(str(line), "Never")
    if text not in annotations:
        annotations[text] = eval(text, {**scope, "Never": (), "Unknown": object})
    if not belongs(value, annotations[text]):
        violations.setdefault(line, f"{value!r} is not {text}")


typing.reveal_type = reveal_type
sys.modules["typing_extensions"] = types.SimpleNamespace(TypeIs=list)
scope = {}
exec(compile(job["source"], "generated", "exec"), scope)
for name, inputs in job["calls"]:
    for values in itertools.product(*([eval(value, scope) for value in domain] for domain in inputs), [True, False]):
        try:
            scope[name](*values, [False, True, True, True])
        except UnboundLocalError as error:
            line = error.__traceback__.tb_next.tb_lineno
            if line not in job["unbound"]:
                violations.setdefault(line, "the variable is unbound")
        except (AssertionError, LookupError, ZeroDivisionError):
            pass
json.dump({"observed": len(observed), "violations": violations}, sys.stdout)
