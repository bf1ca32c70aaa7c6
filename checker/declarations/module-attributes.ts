import type { SourceModule } from "../binding/scopes.ts";
import { isNotebookFile } from "../files/paths.ts";
import { evaluator } from "../program/wiring.ts";
import { isDocstring } from "../syntax/tree/forms.ts";
import { strLiteral } from "../types/construct.ts";
import { Known } from "../types/known.ts";
import { isCallable } from "../types/signatures.ts";
import { anyType, type Type, unknownType } from "../types/types.ts";
import { union } from "../types/unions.ts";
import { boolType, noneType, stdInstance, strType } from "../types/universe.ts";
import { findModuleAttribute } from "./imports.ts";
import { exportType, symbolType } from "./symbols.ts";

/** IPython's builtins, and its names for the history of inputs and results. */
const IPYTHON_NAME = /^(?:display|get_ipython|In|Out|_{1,3}|_i{1,3}|_i?\d+|_[iod]h|_exit_code)$/;

export function isNotebookBuiltin(module: SourceModule, name: string): boolean {
  return isNotebookFile(module.location.path) && IPYTHON_NAME.test(name);
}

/** The names that the interpreter puts in every module. */
export function implicitGlobal(module: SourceModule, name: string): Type | null {
  switch (name) {
    case "__name__":
    case "__file__":
    case "__cached__":
    case "__qualname__":
      return strType();
    case "__doc__":
    case "__package__":
      return union(strType(), name === "__doc__" && !hasDocstring(module) ? noneType() : strType());
    case "__path__":
      return module.location.isPackage ? stdInstance(Known.List, strType()) : null;
    case "__dict__":
    case "__annotations__":
      return stdInstance(Known.Dict, strType(), anyType);
    case "__debug__":
      return boolType();
    case "__spec__":
    case "__loader__":
    case "__builtins__":
    case "__IPYTHON__":
      return anyType;
    default:
      return null;
  }
}

function hasDocstring({ parsed, isStub }: SourceModule): boolean {
  return isStub || isDocstring(parsed.statements[0]);
}

/** What a module gives for a name that it does not declare. */
export function moduleFallback(module: SourceModule, name: string): Type | null {
  const implicit = implicitGlobal(module, name);
  const hook = module.scope.symbols.get("__getattr__");
  if (implicit !== null || hook === undefined) return implicit;
  const type = symbolType(hook);
  return isCallable(type) ? evaluator.callWithTypes(type, [strLiteral(name)]) : unknownType;
}

export function moduleAttribute(module: SourceModule, name: string): Type | null {
  const found = findModuleAttribute(module, name);
  return found === null ? moduleFallback(module, name) : exportType(found);
}
