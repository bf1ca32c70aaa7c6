"""Prints CPython's tree for each file named on standard input, as one line of JSON in the shape of our own tree.

The first line is the Python version, and a file that CPython refuses gives its error.
Needs Python 3.9 or newer.
"""

import ast
import io
import json
import re
import sys
import tokenize
import warnings

OPERATORS = dict(
    zip(
        "Add Sub Mult Div FloorDiv Mod Pow MatMult BitAnd BitOr BitXor LShift RShift Not USub UAdd Invert "
        "And Or Eq NotEq Lt LtE Gt GtE Is IsNot In NotIn".split(),
        "+,-,*,/,//,%,**,@,&,|,^,<<,>>,not,-,+,~,and,or,==,!=,<,<=,>,>=,is,is not,in,not in".split(","),
    )
)

# For nodes that differ only in their names: our kind, then each of our fields with CPython's name for it.
RENAMED = {
    "Name": "Name id",
    "Attribute": "Attribute object=value name=attr",
    "Subscript": "Subscript object=value index=slice",
    "Slice": "Slice lower upper step",
    "UnaryOp": "Unary operator=op operand",
    "BinOp": "Binary operator=op left right",
    "BoolOp": "Logical operator=op operands=values",
    "IfExp": "Conditional test whenTrue=body whenFalse=orelse",
    "Lambda": "Lambda parameters=args body",
    "NamedExpr": "Walrus target value",
    "Await": "Await value",
    "Yield": "Yield value",
    "YieldFrom": "Yield value",
    "Starred": "Starred value",
    "Tuple": "Tuple items=elts",
    "List": "List items=elts",
    "Set": "Set items=elts",
    "ListComp": "Comprehension element=elt clauses=generators",
    "SetComp": "Comprehension element=elt clauses=generators",
    "GeneratorExp": "Comprehension element=elt clauses=generators",
    "DictComp": "Comprehension key element=value clauses=generators",
    "comprehension": "- target iterable=iter conditions=ifs",
    "Expr": "ExpressionStatement value",
    "Assign": "Assign targets value",
    "AnnAssign": "AnnotatedAssign target annotation value",
    "AugAssign": "AugmentedAssign target operator=op value",
    "TypeAlias": "TypeAlias name typeParameters=type_params value",
    "TypeVar": "- name bound defaultValue=default_value",
    "TypeVarTuple": "- name defaultValue=default_value",
    "ParamSpec": "- name defaultValue=default_value",
    "Return": "Return value",
    "Raise": "Raise exception=exc cause",
    "Assert": "Assert test message=msg",
    "Delete": "Delete targets",
    "Pass": "Pass",
    "Break": "Break",
    "Continue": "Continue",
    "Global": "Global names",
    "Nonlocal": "Nonlocal names",
    "While": "While test body elseBody=orelse",
    "For": "For target iterable=iter body elseBody=orelse",
    "Try": "Try body handlers elseBody=orelse finallyBody=finalbody",
    "ExceptHandler": "- type name body",
    "With": "With items body",
    "withitem": "- manager=context_expr target=optional_vars",
    "FunctionDef": "Function name decorators=decorator_list typeParameters=type_params parameters=args returns",
    "ClassDef": "Class name decorators=decorator_list typeParameters=type_params",
    "Match": "Match subject cases",
    "match_case": "- pattern guard body",
    "MatchValue": "ValuePattern value",
    "MatchSingleton": "ValuePattern",
    "MatchAs": "CapturePattern pattern name",
    "MatchStar": "StarPattern name",
    "MatchSequence": "SequencePattern items=patterns",
    "MatchMapping": "MappingPattern rest",
    "MatchClass": "ClassPattern className=cls positional=patterns",
    "MatchOr": "OrPattern alternatives=patterns",
    "Call": "Call callee=func",
    "Compare": "Compare operators=ops",
    "Dict": "Dict",
    "If": "If",
    "Import": "Import",
    "ImportFrom": "ImportFrom level",
    "JoinedStr": "FormattedString",
    "TemplateStr": "FormattedString",
    "Constant": "Constant",
}
FORMS = {"ListComp": "list", "SetComp": "set", "DictComp": "dict", "GeneratorExp": "generator"}
STARS = {"TypeVar": 0, "TypeVarTuple": 1, "ParamSpec": 2}


def utf16_length(text):
    return len(text.encode("utf-16-le")) // 2


class Converter:
    def __init__(self, text):
        self.lines = re.findall(r"[^\r\n]*(?:\r\n?|\n|$)", text)
        self.starts = [0]
        for line in self.lines:
            self.starts.append(self.starts[-1] + utf16_length(line))
        self.has_spans = True

    def offset(self, line, byte_column):
        text = self.lines[line - 1]
        column = byte_column if text.isascii() else utf16_length(text.encode()[:byte_column].decode())
        return self.starts[line - 1] + column

    def convert(self, node):
        if isinstance(node, list):
            return [self.convert(item) for item in node]
        if not isinstance(node, ast.AST):
            return node
        name = type(node).__name__
        if name in OPERATORS:
            return OPERATORS[name]
        if name == "arguments":
            return self.parameters(node)
        kind, *fields = RENAMED[name.removeprefix("Async").replace("TryStar", "Try")].split()
        result = {} if kind == "-" else {"kind": kind}
        for field in fields:
            ours, _, theirs = field.partition("=")
            result[ours] = self.convert(getattr(node, theirs or ours, [] if theirs == "type_params" else None))
        if self.has_spans and hasattr(node, "lineno"):
            result["start"] = self.offset(node.lineno, node.col_offset)
            result["end"] = self.offset(node.end_lineno, node.end_col_offset)
        return result | self.other_fields(node, name, kind)

    def other_fields(self, node, name, kind):
        convert = self.convert
        if kind == "Constant":
            return constant(node.value)
        if kind == "Call":
            return {"args": self.arguments(node.args, node.keywords)}
        if kind == "Class":
            return {"args": self.arguments(node.bases, node.keywords), "body": {"statements": convert(node.body)}}
        if kind == "Function":
            return {"isAsync": name.startswith("Async"), "body": {"statements": convert(node.body)}}
        if kind in ("For", "With"):
            return {"isAsync": name.startswith("Async")}
        if kind == "Compare":
            return {"operands": convert([node.left, *node.comparators])}
        if kind == "Dict":
            return {"entries": [{"key": convert(k), "value": convert(v)} for k, v in zip(node.keys, node.values)]}
        if kind == "If":
            return self.branches(node)
        if kind == "Import":
            return {"modules": [{"parts": item.name.split("."), "alias": item.asname} for item in node.names]}
        if kind == "ImportFrom":
            names = [{"name": item.name, "alias": item.asname} for item in node.names if item.name != "*"]
            return {"parts": node.module.split(".") if node.module else [], "names": names, "isStar": not names}
        if kind == "FormattedString":
            # Before 3.12, positions inside f-strings are guesses.
            had_spans, self.has_spans = self.has_spans, sys.version_info >= (3, 12)
            values = convert(list(interpolated(node)))
            self.has_spans = had_spans
            return {"values": values, "isTemplate": name == "TemplateStr"}
        if kind == "MappingPattern":
            return {"entries": [{"key": convert(k), "pattern": convert(p)} for k, p in zip(node.keys, node.patterns)]}
        if kind == "ClassPattern":
            return {"keywords": [{"name": n, "pattern": convert(p)} for n, p in zip(node.kwd_attrs, node.kwd_patterns)]}
        if kind == "Comprehension":
            return {"form": FORMS[name]}
        if kind == "Yield":
            return {"isFrom": name == "YieldFrom"}
        if kind == "Try":
            return {"isGroup": name == "TryStar"}
        if name == "MatchSingleton":
            return {"value": constant(node.value)}
        if name == "comprehension":
            return {"isAsync": bool(node.is_async)}
        return {"stars": STARS[name]} if name in STARS else {}

    def branches(self, node):
        branches = []
        while True:
            branches.append({"test": self.convert(node.test), "body": self.convert(node.body)})
            rest = node.orelse
            if not (rest and isinstance(rest[0], ast.If) and rest[0].col_offset == node.col_offset):
                return {"branches": branches, "elseBody": self.convert(rest)}
            node = rest[0]

    def arguments(self, positional, keywords):
        result = []
        for item in sorted(positional + keywords, key=lambda item: (item.lineno, item.col_offset)):
            if isinstance(item, ast.keyword):
                result.append({"name": item.arg, "stars": 0 if item.arg else 2, "value": self.convert(item.value)})
            else:
                stars = int(isinstance(item, ast.Starred))
                result.append({"name": None, "stars": stars, "value": self.convert(item.value if stars else item)})
        return result

    def parameters(self, node):
        groups = [node.posonlyargs, node.args, [node.vararg], node.kwonlyargs, [node.kwarg]]
        defaults = dict(zip(reversed(node.posonlyargs + node.args), reversed(node.defaults)))
        defaults.update(zip(node.kwonlyargs, node.kw_defaults))
        return [
            {"parameterKind": kind, "name": item.arg, "defaultValue": self.convert(defaults.get(item))}
            | ({"annotation": self.convert(item.annotation)} if item.annotation else {})
            for kind, group in enumerate(groups)
            for item in group
            if item
        ]


def interpolated(node):
    for part in node.values:
        if not isinstance(part, ast.Constant):
            yield part.value
            if isinstance(part.format_spec, ast.JoinedStr):
                yield from interpolated(part.format_spec)


def constant(value):
    if isinstance(value, bytes):
        return {"kind": "String", "isBytes": True, "value": value.decode("latin-1")}
    if isinstance(value, str):
        return {"kind": "String", "isBytes": False, "value": value}
    if value is None or value is ... or isinstance(value, bool):
        return {"kind": "Constant", "value": "..." if value is ... else str(value)}
    digits = hex(value) if isinstance(value, int) else repr(value.imag or value.real).replace("inf", "Infinity")
    return {"kind": "Number", "form": type(value).__name__, "digits": digits}


def tree_of(path):
    with open(path, "rb") as file:
        source = file.read()
    try:
        compile(source, path, "exec", dont_inherit=True)
        text = source.decode(tokenize.detect_encoding(io.BytesIO(source).readline)[0])
    except (SyntaxError, ValueError) as error:
        return {"error": str(error)}
    return {"statements": Converter(text).convert(ast.parse(text).body)}


warnings.simplefilter("ignore")
sys.setrecursionlimit(20_000)
print(sys.version_info[0] * 100 + sys.version_info[1])
for line in sys.stdin.buffer:
    print(json.dumps(tree_of(line.decode().rstrip("\n"))))
