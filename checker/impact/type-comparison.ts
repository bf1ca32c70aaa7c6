/**
 * Asks the checker whether a declaration that *may* have changed did. This stops a change where it has no effect:
 *
 *     def load(path, retries): ...           # changed
 *     def exists(): return bool(load("a"))   # still gives bool, so its callers are left alone
 */
import { Declaration, DeclarationKind, type NameSymbol, type Scope } from "../binding/scopes.ts";
import { classOfScope } from "../declarations/class-headers.ts";
import { infoOfDeclaration } from "../declarations/decorators.ts";
import { signatureOf } from "../declarations/functions.ts";
import { meaningOfDeclaration } from "../declarations/meanings.ts";
import { annotationOf } from "../declarations/qualifiers.ts";
import { declarationCycleOf, declarationType } from "../declarations/symbols.ts";
import { dataclassOptions } from "../features/dataclasses/options.ts";
import { remember } from "../files/remember.ts";
import type { ModuleLocation } from "../modules/location.ts";
import type { Program } from "../program/program.ts";
import { features } from "../program/wiring.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { ClassFlag } from "../types/classes.ts";
import { Variance } from "../types/types.ts";
import { describeCycle } from "./cycles.ts";
import { Fingerprint, type Referent } from "./fingerprint.ts";

const MAKES_FIELDS = ClassFlag.TypedDict | ClassFlag.NamedTuple | ClassFlag.Enum | ClassFlag.Protocol;

export class TypeComparison {
  private readonly fingerprints = new Map<string, Fingerprint[]>();

  constructor(
    private readonly head: Program,
    private readonly base: Program,
  ) {}

  /** Null if the name's type differs or cannot be compared. Otherwise it is the same unless one of these changes. */
  sameUnless(location: ModuleLocation, owners: readonly string[], name: string): readonly Referent[] | null {
    const [after, before] = this.fingerprintsOf(location, owners, name);
    return after?.isComplete && before?.isComplete && after.text === before.text ? after.referents : null;
  }

  /** Whether a top-level name may be, hold or return a class, from which another could derive. */
  mayGiveClass(location: ModuleLocation, name: string): boolean {
    const sides = this.fingerprintsOf(location, [], name);
    return sides.length === 0 || sides.some((side) => side.mentionsClassObject || !side.isComplete);
  }

  /** Whether the variables of a class are fields, which shape its constructor or its set of values. */
  mayHaveFields(location: ModuleLocation, owners: readonly string[]): boolean {
    return this.onBothSides(location, owners, (scopes) => scopes.some(hasFields))?.includes(true) ?? true;
  }

  /** Whether any member of a class can change the variance of a type parameter, and so what the class is assignable to. */
  infersVariance(location: ModuleLocation, owners: readonly string[]): boolean {
    return this.onBothSides(location, owners, (scopes) => scopes.some(hasInferredVariance))?.includes(true) ?? true;
  }

  private fingerprintsOf(location: ModuleLocation, owners: readonly string[], name: string): Fingerprint[] {
    const compute = () => this.onBothSides(location, owners, (scopes) => fingerprintOf(scopes, name)) ?? [];
    return remember(this.fingerprints, [location.path, ...owners, name].join("\0"), compute);
  }

  private onBothSides<Result>(
    location: ModuleLocation,
    owners: readonly string[],
    evaluate: (scopes: Scope[]) => Result,
  ): Result[] | null {
    const { resolver } = this.base;
    const atBase =
      location.origin === "project" ? resolver.locate(location.path) : resolver.resolve(location.name, 0, null);
    if (atBase?.path !== location.path || atBase.name !== location.name) return null;
    try {
      return [evaluate(scopesOf(this.head, location, owners)), evaluate(scopesOf(this.base, atBase, owners))];
    } catch {
      // The check of the file meets the same failure, and reports it.
      return null;
    }
  }
}

function scopesOf(program: Program, location: ModuleLocation, owners: readonly string[]): Scope[] {
  program.enter();
  const classesIn = (scope: Scope, name: string) =>
    (scope.symbols.get(name)?.declarations ?? []).flatMap(({ statement }) =>
      statement?.kind === Syntax.Class ? scope.child(statement) : [],
    );
  return owners.reduce(
    (scopes, owner) => scopes.flatMap((scope) => classesIn(scope, owner)),
    [program.load(location).scope],
  );
}

function hasFields(scope: Scope): boolean {
  const cls = classOfScope(scope);
  return (
    cls.has(MAKES_FIELDS) || dataclassOptions(cls) !== null || features.reach.some((reach) => reach.hasFields?.(cls))
  );
}

function hasInferredVariance(scope: Scope): boolean {
  return classOfScope(scope).typeParams.some(({ info }) => info.variance === Variance.Inferred);
}

function fingerprintOf(scopes: readonly Scope[], name: string): Fingerprint {
  const fingerprint = new Fingerprint();
  const symbols = scopes.flatMap((scope): (NameSymbol | undefined)[] =>
    scope.node === null ? [scope.symbols.get(name)] : [scope.symbols.get(name), scope.instanceSymbols.get(name)],
  );
  for (const symbol of symbols) {
    fingerprint.note(symbol?.declarations.length ?? null);
    for (const declaration of symbol?.declarations ?? []) addDeclaration(fingerprint, declaration);
  }
  return fingerprint;
}

function addDeclaration(fingerprint: Fingerprint, declaration: Declaration): void {
  const { kind, annotation } = declaration;
  // A class, alias or type variable is more than the type of its name.
  fingerprint.isComplete &&= meaningOfDeclaration(declaration) instanceof Declaration;
  fingerprint.note(kind, declaration.isInHandler);
  fingerprint.add(declarationType(declaration));
  fingerprint.note(describeCycle(declarationCycleOf(declaration)));
  if (kind === DeclarationKind.Function) {
    const info = infoOfDeclaration(declaration);
    if (info.node.decorators.length > 0) fingerprint.add(signatureOf(info));
  } else if (annotation !== null) {
    const { qualifiers, type } = annotationOf(declaration);
    fingerprint.note(qualifiers, type === null);
  }
}
