/** The rule `stub-mismatch`: the names of a stub against those of the source that it describes. */

import {
  Declaration,
  DeclarationKind,
  NameSymbol,
  type Scope,
  ScopeKind,
  type SourceModule,
} from "../../binding/scopes.ts";
import { forEachTarget } from "../../binding/targets.ts";
import { classOf, classOfScope } from "../../declarations/class-headers.ts";
import type { Export } from "../../declarations/imports.ts";
import { dunderAll, findModuleAttribute, isReexported } from "../../declarations/imports.ts";
import {
  chooseDeclaration,
  fullNameOf,
  meaningOf,
  meaningOfDeclaration,
  meaningOfSymbol,
} from "../../declarations/meanings.ts";
import { annotationOf } from "../../declarations/qualifiers.ts";
import { Problems } from "../../findings/problems/index.ts";
import { findMember, isPrivateName } from "../../members/members.ts";
import { Qualifier } from "../../program/annotation.ts";
import type { Context } from "../../program/context.ts";
import { Memo } from "../../program/memo.ts";
import { program } from "../../program/program.ts";
import { evaluator } from "../../program/wiring.ts";
import { isAssignable } from "../../relations/assign.ts";
import type { Expression, Span } from "../../syntax/tree/tree.ts";
import { Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag, ClassInfo } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { isObject, nominal } from "../../types/nominal.ts";
import { printType } from "../../types/print.ts";
import { eraseTypeVars } from "../../types/substitute.ts";
import { Kind, TypeVar, unknownType } from "../../types/types.ts";
import { isNone } from "../../types/unions.ts";
import { listExpressions, listStatements } from "../optional/module-view.ts";
import { definedNames, deletedNames, unwrap } from "./definitions.ts";
import { compareFunctions, compareRecords, formOfFunction } from "./functions.ts";
import { literalTypeOf } from "./parameters.ts";

/** The interpreter makes these, or a stub has no need to list them. */
const IMPLICIT_NAMES =
  /^__(?:all|doc|module|qualname|name|path|class|dict|annotations|weakref|slots|match_args|getattr|setattr|delattr|dir|del|[gs]etstate|post_init|class_getitem|author|version|copyright|license|email)__$/;
const REFLECTION = /^(?:setattr|__setattr__|globals|locals|vars|exec|__dict__)$/;

/** What a module's code may define out of the binder's sight: the attributes that it stores, or by reflection anything. */
interface HiddenNames {
  readonly stored: ReadonlySet<string>;
  readonly usesReflection: boolean;
}

const hiddenNames = new Memo<SourceModule, HiddenNames>();

function findHiddenNames({ scope }: SourceModule): HiddenNames {
  const statements = listStatements(scope, new Set());
  const stored = new Set<string>();
  for (const { node } of statements) {
    forEachTarget(node, (leaf) => {
      if (leaf.kind === Syntax.Attribute) stored.add(leaf.name.id);
    });
  }
  const usesReflection = listExpressions(statements).some(({ node }) => {
    const name = node.kind === Syntax.Attribute ? node.name : node;
    return name.kind === Syntax.Name && REFLECTION.test(name.id);
  });
  return { stored, usesReflection };
}

function mayDefineUnseen(source: Scope, name: string): boolean {
  const { stored, usesReflection } = hiddenNames.getOrCompute(source.module, findHiddenNames);
  if (usesReflection || source.deadNames?.has(name) || source.symbols.has("__getattr__")) return true;
  if (source.kind !== ScopeKind.Class) return false;
  const cls = classOfScope(source);
  const hasOwnMetaclass =
    cls.header.metaclass !== null && nominal(cls.header.metaclass)?.cls.module.location.origin !== "stdlib";
  const isForeign = (decorator: Expression) =>
    !/^(?:typing|dataclasses|functools|enum)\./.test(
      fullNameOf(meaningOf(decorator.kind === Syntax.Call ? decorator.callee : decorator, source.header)),
    );
  return (
    stored.has(name) ||
    hasOwnMetaclass ||
    cls.has(ClassFlag.UnknownBase) ||
    Boolean(cls.node?.decorators.some(isForeign))
  );
}

/** Null if the source lacks the name, and `"unknown"` if it has something that cannot be compared. */
function counterpartOf(name: string, source: Scope): Export | null {
  if (source.kind !== ScopeKind.Class) return findModuleAttribute(source.module, name);
  const own = source.symbols.get(name);
  if (own) return own;
  const cls = classOfScope(source);
  // A TypedDict's keys are no members.
  if (cls.header.mro.some(({ scope }) => scope?.symbols.has(name))) return "unknown";
  const member = findMember(cls, name);
  return member && (member.owner.scope === source && member.symbol ? member.symbol : "unknown");
}

/** What a name stands for, past imports and plain aliases. */
function definitionBehind(symbol: NameSymbol): Declaration | ClassInfo | null {
  const meaning = meaningOfSymbol(symbol);
  return meaning instanceof Declaration || meaning instanceof ClassInfo ? meaning : null;
}

function isForStubsOnly(declaration: Declaration): boolean {
  const { statement, scope } = declaration;
  const decorators = statement && "decorators" in statement ? statement.decorators : [];
  const isMarked = decorators.some((decorator) => fullNameOf(meaningOf(decorator, scope)) === "typing.type_check_only");
  return isMarked || meaningOfDeclaration(declaration) instanceof TypeVar;
}

function formOf(definition: Declaration | ClassInfo): string | null {
  if (definition instanceof ClassInfo) return "a class";
  if (definition.kind === DeclarationKind.Function) return formOfFunction(definition);
  return definition.symbol.declarations.length === 1 && literalTypeOf(definition.value, definition.scope)
    ? "a plain value"
    : null;
}

class StubComparison {
  constructor(private readonly cx: Context) {}

  /** `place` stands for the module or class as a whole, and `prefix` is the class's name with a dot. */
  compareScopes(stub: Scope, source: Scope, place: Span, prefix: string): void {
    for (const symbol of stub.symbols.values()) this.compareSymbol(symbol, source, prefix + symbol.name);
    for (const name of this.namesOwedBy(source)) {
      if (!this.isDescribed(name, stub)) this.cx.report(place, Problems.onlyInSource(prefix + name));
    }
  }

  private namesOwedBy(source: Scope): string[] {
    const { module, node } = source;
    const listed = node ? null : dunderAll(module);
    if (listed?.isComplete) return [...listed.names].filter((name) => source.symbols.has(name));
    const statements = unwrap(node?.kind === Syntax.Class ? node.body.statements : module.parsed.statements, source);
    const deleted = deletedNames(statements);
    const isOwed = (name: string) => {
      const symbol = source.symbols.get(name);
      if (!symbol || isPrivateName(name) || IMPLICIT_NAMES.test(name) || deleted.has(name)) return false;
      const isImported = symbol.declarations.some(
        ({ kind }) => kind === DeclarationKind.Import || kind === DeclarationKind.Module,
      );
      return !isImported && !(meaningOfSymbol(symbol) instanceof TypeVar);
    };
    const real = statements.filter(({ isImaginary }) => !isImaginary);
    const imaginary = new Set(
      statements
        .filter(({ isImaginary }) => isImaginary)
        .flatMap(({ node }) => definedNames(node))
        .map(({ id }) => id),
    );
    return [...new Set(real.flatMap(({ node }) => definedNames(node)).map(({ id }) => id))].filter(
      (name) => isOwed(name) && !imaginary.has(name),
    );
  }

  private isDescribed(name: string, stub: Scope): boolean {
    if (stub.symbols.has("__getattr__") || stub.symbols.has(name)) return true;
    if (stub.kind !== ScopeKind.Class) return findModuleAttribute(stub.module, name) !== null;
    const cls = classOfScope(stub);
    const member = findMember(cls, name);
    if (member?.owner.known === Known.Object && name === "__init__") return false;
    return (
      member !== null || cls.has(ClassFlag.UnknownBase) || cls.header.mro.some(({ scope }) => scope?.symbols.has(name))
    );
  }

  private compareSymbol(symbol: NameSymbol, source: Scope, name: string): void {
    const stub = chooseDeclaration(symbol.declarations);
    const isImport = stub.kind === DeclarationKind.Import || stub.kind === DeclarationKind.Module;
    if (isImport && !isReexported(symbol)) return;
    const counterpart = counterpartOf(symbol.name, source);
    if (counterpart === null) {
      const isExcused = isPrivateName(symbol.name) || IMPLICIT_NAMES.test(symbol.name) || isForStubsOnly(stub);
      if (!isExcused && !mayDefineUnseen(source, symbol.name)) this.cx.report(stub.name, Problems.onlyInStub(name));
      return;
    }
    const twin = counterpart instanceof NameSymbol && !isImport ? definitionBehind(counterpart) : null;
    if (twin) this.compareDefinitions(stub, twin, name);
  }

  private compareDefinitions(stub: Declaration, twin: Declaration | ClassInfo, name: string): void {
    const { cx } = this;
    const inSource = formOf(twin);
    if (stub.statement?.kind === Syntax.Class) {
      if (twin instanceof ClassInfo) this.compareClasses(classOf(stub.statement, stub.scope), twin, stub.name, name);
      else if (inSource) cx.report(stub.name, Problems.formDiffersFromSource(name, "a class", inSource));
    } else if (stub.kind === DeclarationKind.Function) {
      const inStub = formOfFunction(stub);
      const isOfOneLevel =
        twin instanceof Declaration && (twin.scope.kind === ScopeKind.Class) === (stub.scope.kind === ScopeKind.Class);
      if (isOfOneLevel && twin.kind === DeclarationKind.Function) compareFunctions(cx, name, stub, twin);
      else if (inStub && inSource === "a plain value" && !inStub.includes("property")) {
        cx.report(stub.name, Problems.formDiffersFromSource(name, inStub, inSource));
      }
    } else if (twin instanceof Declaration && stub.annotation) {
      this.compareVariables(stub, twin, name);
    }
  }

  private compareVariables(stub: Declaration, twin: Declaration, name: string): void {
    const { type, qualifiers } = annotationOf(stub);
    if (!type || type.kind === Kind.Any) return;
    const inSource = formOf(twin);
    const isFunction = twin.kind === DeclarationKind.Function;
    const isReadOnly = inSource === "a read-only property" && (qualifiers & Qualifier.Final) === 0;
    if (
      isFunction &&
      inSource &&
      (isReadOnly || (!inSource.includes("property") && !evaluator.asCallable(type) && !isObject(type)))
    ) {
      this.cx.report(stub.name, Problems.formDiffersFromSource(name, "a variable", inSource));
    }
    // Where the source declares the type too, its own check judges the value. None often stands in until a value is set.
    const isDeclared = twin.annotation && printType(annotationOf(twin).type ?? unknownType) === printType(type);
    const value = inSource === "a plain value" && !isDeclared ? literalTypeOf(twin.value, twin.scope) : null;
    const isEnumMember = twin.scope.kind === ScopeKind.Class && classOfScope(twin.scope).has(ClassFlag.Enum);
    if (value && !isNone(value) && !isEnumMember && !isAssignable(value, eraseTypeVars(type))) {
      this.cx.report(stub.name, Problems.valueDiffersFromSource(name, type, value));
    }
  }

  private compareClasses(stub: ClassInfo, twin: ClassInfo, place: Span, name: string): void {
    if (!stub.scope || !twin.scope || twin === stub || twin.module.location.origin !== "project") return;
    if (twin.has(ClassFlag.Final) && !stub.has(ClassFlag.Final)) {
      this.cx.report(place, Problems.formDiffersFromSource(name, "open to subclasses", "final"));
    }
    this.compareScopes(stub.scope, twin.scope, place, `${name}.`);
    compareRecords(this.cx, name, place, [stub, twin]);
  }
}

function compareExports(cx: Context, source: SourceModule): void {
  const [own, twin] = [dunderAll(cx.module), dunderAll(source)];
  const place = cx.module.scope.symbols.get("__all__")?.declarations[0].name;
  if (!own?.isComplete || !twin?.isComplete || !place) return;
  for (const name of own.names) if (!twin.names.has(name)) cx.report(place, Problems.exportedByOneSide(name, "stub"));
  for (const name of twin.names) if (!own.names.has(name)) cx.report(place, Problems.exportedByOneSide(name, "source"));
}

export function checkStubAgainstSource({ cx }: { readonly cx: Context }): void {
  const { module } = cx;
  const location = module.isStub ? program.resolver.sourceBehind(module.location) : null;
  if (!location) return;
  const source = program.load(location);
  compareExports(cx, source);
  new StubComparison(cx).compareScopes(module.scope, source.scope, { start: 0, end: 0 }, "");
}
