import type { Scope } from "../binding/scopes.ts";
import { evaluateType } from "../declarations/annotations.ts";
import { fullNameOf, meaningOf } from "../declarations/meanings.ts";
import { namesNeverReturning } from "../declarations/never-returning.ts";
import { Place } from "../declarations/place.ts";
import { annotationOf } from "../declarations/qualifiers.ts";
import type { ModuleLocation } from "../modules/location.ts";
import { Context } from "../program/context.ts";
import type { Program } from "../program/program.ts";
import { type ClassNode, type Expression, type FunctionNode, Syntax } from "../syntax/tree/tree.ts";
import { Known } from "../types/known.ts";
import { isKnownInstance } from "../types/nominal.ts";

/** Calls of these return, and narrow nothing. */
const PLAIN_BUILTINS = new Set([
  "print",
  "len",
  "repr",
  "str",
  "int",
  "float",
  "bool",
  "list",
  "abs",
  "id",
  "reveal_type",
]);

/** What names resolve to in one scope, on one side of a change. Nothing is loaded before the first question. */
export class Names {
  private constructor(
    private readonly program: () => Program,
    private readonly scopeIn: (program: Program) => Scope,
  ) {}

  static ofModule(program: () => Program, location: () => ModuleLocation): Names {
    return new Names(program, (loaded) => loaded.load(location()).scope);
  }

  inside(node: ClassNode | FunctionNode): Names {
    return new Names(this.program, (program) => this.scopeIn(program).child(node));
  }

  /** Whether an expression may stand for a definition such as `typing.cast`. */
  mayBe(node: Expression, fullName: string): boolean {
    return this.ask((scope) => fullNameOf(meaningOf(node, scope)) === fullName) ?? true;
  }

  isPlainBuiltin(callee: Expression): boolean {
    if (callee.kind !== Syntax.Name || !PLAIN_BUILTINS.has(callee.id)) return false;
    return this.ask((scope) => scope.lookUp(callee.id) === null && !scope.module.scope.bound().starImports) ?? false;
  }

  mayDenoteBool(annotation: Expression): boolean {
    const denotes = (scope: Scope) => {
      const type = evaluateType(new Context(scope.header), annotation, Place.Deferred | Place.FreeVariables);
      return isKnownInstance(type, Known.Bool);
    };
    return this.ask(denotes) ?? true;
  }

  mayNeverReturn(callee: Expression): boolean {
    return this.ask((scope) => namesNeverReturning(callee, scope)) ?? true;
  }

  /** Whether the scope annotates a variable with a type, and not with a bare qualifier such as `Final`. */
  declaresTypeOf(name: string): boolean {
    const declares = (scope: Scope) => {
      const declaration = scope.symbols.get(name)?.annotated;
      return !!declaration && annotationOf(declaration).type !== null;
    };
    return this.ask(declares) ?? false;
  }

  private ask(question: (scope: Scope) => boolean): boolean | null {
    try {
      const program = this.program();
      program.enter();
      return question(this.scopeIn(program));
    } catch {
      // The check of the file meets the same failure, and reports it.
      return null;
    }
  }
}
