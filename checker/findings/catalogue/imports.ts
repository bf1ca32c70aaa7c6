import { always, fromStandard, fromStrict, optIn, type RuleFamily, warns, warnsUntilStrict } from "./rule.ts";

export const importRules = {
  "name-defined": {
    summary: "A name is not defined in any enclosing scope.",
    levels: always,
    mypy: ["name-defined", "used-before-def", "misc"],
    pyright: ["reportUndefinedVariable", "reportUnboundVariable"],
    example: `
total = 3
print(totl)`,
    mend: ["totl", "total"],
  },
  "used-before-def": {
    summary: "A name is read where it cannot have a value.",
    levels: always,
    mypy: ["used-before-def", "name-defined", "has-type", "misc", "possibly-undefined"],
    pyright: ["reportUnboundVariable", "reportUndefinedVariable"],
    example: `
def show() -> None:
    print(total)
    total = 3`,
    mend: ["print(total)\n    total = 3", "total = 3\n    print(total)"],
  },
  "possibly-undefined": {
    summary: "A name has no value on some path to its use.",
    levels: fromStandard,
    mypy: ["possibly-undefined", "used-before-def"],
    mypyFlag: "enable_error_code",
    pyright: ["reportPossiblyUnboundVariable", "reportPossiblyUnbound", "reportUnboundVariable"],
    example: `
def label(paid: bool) -> str:
    if paid:
        text = "paid"
    return text`,
    mend: ["if paid:", 'text = "open"\n    if paid:'],
  },
  "no-redef": {
    summary: "A declaration is hidden by another of the same name.",
    levels: always,
    mypy: ["no-redef", "misc", "assignment"],
    pyright: ["reportRedeclaration", "reportGeneralTypeIssues", "reportAssignmentType"],
    example: `
class Cart:
    def total(self) -> int: return 0
    def total(self) -> str: return "0"`,
    mend: ["total(self) -> str", "label(self) -> str"],
  },
  "import-not-found": {
    summary: "An imported module cannot be found.",
    levels: always,
    mypy: ["import-not-found", "import-untyped", "misc"],
    pyright: ["reportMissingImports", "reportMissingModuleSource"],
    example: "import os.paths",
    mend: ["paths", "path"],
  },
  "import-untyped": {
    summary: "An installed package has neither stubs nor a `py.typed` marker.",
    levels: fromStrict,
    mypy: ["import-untyped", "import-not-found"],
    pyright: ["reportMissingTypeStubs"],
    example: `
# file: .venv/lib/python3.13/site-packages/barcodes/__init__.py
# file: main.py
import barcodes`,
    mend: ["# file: main.py", "# file: .venv/lib/python3.13/site-packages/barcodes/py.typed\n# file: main.py"],
  },
  "missing-module-source": {
    summary: "Stubs describe a module that is not installed, so the import would fail.",
    levels: warns,
    mypy: ["import-untyped", "import-not-found"],
    mypyLevel: "off",
    pyright: ["reportMissingModuleSource", "reportMissingImports"],
    example: `
# file: .venv/lib/python3.13/site-packages/barcodes-stubs/__init__.pyi
# file: main.py
import barcodes`,
    mend: ["# file: main.py", "# file: .venv/lib/python3.13/site-packages/barcodes.py\n# file: main.py"],
  },
  "private-import": {
    summary: "A name is taken from a typed module that imports it without exporting it.",
    levels: always,
    mypy: ["attr-defined"],
    pyright: ["reportPrivateImportUsage", "reportAttributeAccessIssue", "reportPrivateLocalImportUsage"],
    example: `
# file: .venv/lib/python3.13/site-packages/barcodes/py.typed
# file: .venv/lib/python3.13/site-packages/barcodes/_scan.py
class Scanner: ...
# file: .venv/lib/python3.13/site-packages/barcodes/__init__.py
from ._scan import Scanner
# file: main.py
from barcodes import Scanner`,
    mend: ["_scan import Scanner", "_scan import Scanner as Scanner"],
  },
  "private-local-import": {
    summary: "A name is taken from a module of the project that merely imports it.",
    levels: optIn,
    mypy: ["attr-defined"],
    mypyLevel: "off",
    pyright: ["reportPrivateLocalImportUsage"],
    example: `
# file: prices.py
from decimal import Decimal
# file: main.py
from prices import Decimal`,
    mend: ["from prices", "from decimal"],
  },
  "implicit-relative-import": {
    summary: "An absolute import finds a sibling module, which works only when the file is run as a script.",
    levels: optIn,
    pyright: ["reportImplicitRelativeImport"],
    example: `
# file: shop/__init__.py
# file: shop/prices.py
# file: shop/cart.py
import prices`,
    mend: ["import prices", "from . import prices"],
  },
  "import-cycle": {
    summary: "Modules import one another in a circle.",
    levels: optIn,
    pyright: ["reportImportCycles"],
    example: `
# file: cart.py
import prices
# file: prices.py
import cart`,
    mend: ["import cart", "RATE = 2"],
  },
  "wildcard-import": {
    summary: "A star import takes an unknown set of names from a library.",
    levels: warnsUntilStrict,
    pyright: ["reportWildcardImportFromLibrary"],
    example: `
# file: .venv/lib/python3.13/site-packages/barcodes.py
def scan() -> None: ...
# file: main.py
from barcodes import *`,
    mend: ["*", "scan"],
  },
  "duplicate-import": {
    summary: "A module or name is imported twice.",
    levels: fromStrict,
    pyright: ["reportDuplicateImport"],
    example: "from os import getcwd, getcwd",
    mend: ["getcwd, getcwd", "getcwd"],
  },
  "unsupported-dunder-all": {
    summary: "`__all__` is built in a way that a checker cannot follow.",
    levels: warnsUntilStrict,
    pyright: ["reportUnsupportedDunderAll"],
    example: `
total = 3
__all__ = [name for name in dir()]`,
    mend: ["name for name in dir()", '"total"'],
  },
  "undefined-export": {
    summary: "`__all__` lists a name that the module does not define.",
    levels: warnsUntilStrict,
    pyright: ["reportUnsupportedDunderAll"],
    example: `
total = 3
__all__ = ["totl"]`,
    mend: ["totl", "total"],
  },
} satisfies RuleFamily;
