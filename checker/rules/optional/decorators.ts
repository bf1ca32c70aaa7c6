/** Decorators that lose the type of what they are applied to. */
import type { Scope } from "../../binding/scopes.ts";
import { decoratedType } from "../../inference/decorators.ts";
import { follows } from "../../inference/dialect.ts";
import { flagsOfDecorator, functionInfo } from "../../inference/functions.ts";
import { type Expression, Syntax } from "../../syntax/tree.ts";
import { quoted } from "../../types/print.ts";
import { FunctionFlag, type FunctionInfo } from "../../types/signatures.ts";
import { Kind, Trait } from "../../types/types.ts";
import { isAnyValue } from "./any-values.ts";
import { plainDefinition } from "./calls.ts";
import type { ModuleView } from "./module-view.ts";
import { holdsUnknown } from "./origins.ts";

function returnsItsArgument({ node }: FunctionInfo): boolean {
  const last = node.body.statements.at(-1);
  const value = last?.kind === Syntax.Return ? last.value : null;
  return value?.kind === Syntax.Name && node.parameters.some(({ name }) => name.id === value.id);
}

/** mypy goes by the decorator's annotations, pyright by what it can infer of the result. */
function isUntyped(view: ModuleView, decorator: Expression, scope: Scope): boolean {
  const type = view.typeOf(decorator);
  if (type?.kind === Kind.Any) return (follows("mypy") || holdsUnknown(type)) && isAnyValue(view, decorator, scope);
  const info = plainDefinition(type);
  if (type?.kind !== Kind.Signature || !info?.has(FunctionFlag.Unannotated)) return false;
  return follows("mypy") || (holdsUnknown(type.returnType) && !returnsItsArgument(info));
}

export function checkUntypedDecorators(view: ModuleView): void {
  for (const { node, scope } of view.statements) {
    if (node.kind !== Syntax.Function || functionInfo(node, scope).has(FunctionFlag.Unannotated)) continue;
    const decorator = node.decorators.findLast((candidate) => isUntyped(view, candidate, scope));
    if (decorator)
      view.cx.report("untyped-decorator", decorator, `An untyped decorator hides the signature of "${node.name.id}"`);
  }
}

export function checkUntypedClassDecorators(view: ModuleView): void {
  for (const { node, scope } of view.statements) {
    if (node.kind !== Syntax.Class) continue;
    const decorator = node.decorators.findLast((candidate) => isUntyped(view, candidate, scope));
    if (decorator)
      view.cx.report("untyped-class-decorator", decorator, `An untyped decorator may replace class "${node.name.id}"`);
  }
}

export function checkDecoratedTypes({ cx, statements }: ModuleView): void {
  for (const { node, scope } of statements) {
    if (node.kind !== Syntax.Function || node.decorators.every((one) => flagsOfDecorator(one, scope) !== 0)) continue;
    const declaration = scope.declarationAt(node.name);
    const type = declaration && decoratedType(declaration);
    if (type !== null && type.traits & Trait.Any && !holdsUnknown(type))
      cx.report("any-decorated", node.name, `Once decorated, "${node.name.id}" is of type ${quoted(type)}`);
  }
}
