/** The entries for the body of a module or class: one definition for each name. */

import type { NameSymbol, Scope, SourceModule } from "../binding/scopes.ts";
import { classOf } from "../declarations/class-headers.ts";
import { functionInfo } from "../declarations/functions.ts";
import { dunderAll, findGlobal } from "../declarations/imports.ts";
import { fullNameOf, madeByCall, meaningOf } from "../declarations/meanings.ts";
import { remember } from "../files/remember.ts";
import { isPrivateName, searchOrder } from "../members/members.ts";
import { features } from "../program/wiring.ts";
import type { Unwrapped } from "../rules/stubs/definitions.ts";
import { definedNames, deletedNames, isSimpleLiteral, unwrap } from "../rules/stubs/definitions.ts";
import { abstractMembers } from "../rules/uses/abstract-classes.ts";
import { forEachChild } from "../syntax/tree/children.ts";
import { keywordArgument } from "../syntax/tree/forms.ts";
import type { ClassNode, Expression, IfNode, NameNode, Statement } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../types/classes.ts";
import { Known } from "../types/known.ts";
import { isKnownInstance } from "../types/nominal.ts";
import { FunctionFlag } from "../types/signatures.ts";
import type { Drafting } from "./drafting.ts";
import { decoratorCode, ignoreCommentIn, ownerOf, typeParametersOf } from "./drafting.ts";
import type { Branches, Code, Definition, Entry } from "./entries.ts";
import { code, joinCode } from "./entries.ts";
import { functionCode } from "./functions.ts";
import { importEntries } from "./imports.ts";
import { dottedText } from "./namespace.ts";
import { attributeCode, isEnumMember, variableCode } from "./variables.ts";

const TARGET_PARTS = /^sys(?:\.version_info(?:\.major|\.minor)?|\.platform(?:\.startswith)?)$/;
/** The interpreter gives every class or module these. */
const IMPLICIT_NAMES = /^__(?:all|doc|module|qualname|name|path|class|dict|annotations|weakref)__$/;
const CLASS_MARKERS: ReadonlySet<string> = new Set([
  Known.FinalDecorator,
  Known.RuntimeCheckable,
  Known.TotalOrdering,
  Known.DataclassTransform,
  Known.Deprecated,
  Known.BackportedDeprecated,
  Known.DisjointBase,
]);

/** Whether every checker can decide a test from the version and the platform. */
function isAboutTarget(test: Expression): boolean {
  const dotted = dottedText(test);
  if (dotted) return TARGET_PARTS.test(dotted);
  let isDecided = test.kind !== Syntax.Compare || test.operators.every((operator) => !operator.endsWith("in"));
  forEachChild(test, (child) => {
    isDecided &&= isAboutTarget(child);
  });
  return isDecided;
}

function keepsBranches({ branches }: IfNode): boolean {
  return branches.every(({ test }) => !isSimpleLiteral(test) && isAboutTarget(test));
}

function boundNames(node: Statement, module: SourceModule): string[] {
  const isImport = node.kind === Syntax.Import || node.kind === Syntax.ImportFrom;
  return isImport ? importEntries(node, module).map(({ name }) => name) : definedNames(node).map(({ id }) => id);
}

function isPlainAssignment({ node }: Unwrapped): boolean {
  return node.kind === Syntax.Assign && node.typeComment === null;
}

/** Of the statements that bind one name: its overloads or accessors, else the last definition, else the first assignment. */
function speakersAmong(all: readonly Unwrapped[], scope: Scope): readonly Unwrapped[] {
  const proper = all.filter(({ isFallback }) => !isFallback);
  const candidates = proper.length > 0 ? proper : all;
  const chosen = candidates.findLast((one) => !isPlainAssignment(one)) ?? candidates[0];
  // `import a.b` and `import a.c` bind one name.
  if (chosen.node.kind === Syntax.Import) return candidates.filter(({ node }) => node.kind === Syntax.Import);
  if (chosen.node.kind !== Syntax.Function) return [chosen];
  const has = (flag: FunctionFlag) => (one: Unwrapped) =>
    one.node.kind === Syntax.Function && functionInfo(one.node, scope).has(flag);
  const overloads = candidates.filter(has(FunctionFlag.Overload));
  if (overloads.length > 1) return overloads;
  const getter = candidates.findLastIndex(has(FunctionFlag.Property));
  return getter === -1 ? [chosen] : candidates.slice(getter).filter(({ node }) => node.kind === Syntax.Function);
}

/** A private member counts where it shapes the constructor, or what a subclass must have. */
function isPublicIn(drafting: Drafting, name: string, { node, isImaginary }: Unwrapped): boolean {
  const owner = ownerOf(drafting);
  if (!owner) {
    const all = dunderAll(drafting.scope.module);
    return all?.names.has(name) || !(isPrivateName(name) || isImaginary);
  }
  if (!isPrivateName(name) || owner.has(ClassFlag.Protocol | ClassFlag.TypedDict) || isEnumMember(name, owner))
    return true;
  if (owner.header.mro.some((ancestor) => abstractMembers(ancestor).some((member) => member.name === name)))
    return true;
  if (node.kind === Syntax.Function) return functionInfo(node, drafting.scope).has(FunctionFlag.Abstract);
  return node.kind === Syntax.Class || (node.kind === Syntax.AnnotatedAssign && features.recordOptions(owner) !== null);
}

/** mypy takes such a class in a stub for a mistake, unless it names its metaclass. */
function isAbstractByInheritance(cls: ClassInfo, node: ClassNode): boolean {
  const members = abstractMembers(cls);
  const hasPlainMetaclass = cls.header.metaclass !== null && isKnownInstance(cls.header.metaclass, Known.ABCMeta);
  const isInherited = members.length > 0 && members.every(({ owner }) => owner !== cls);
  return (
    isInherited && hasPlainMetaclass && !cls.has(ClassFlag.Protocol) && keywordArgument(node, "metaclass") === null
  );
}

function classHeader(node: ClassNode, cls: ClassInfo, drafting: Drafting): Code {
  const { names, scope } = drafting;
  const { header } = scope.child(node);
  const isMarker = (decorator: Expression) =>
    CLASS_MARKERS.has(fullNameOf(meaningOf(decorator.kind === Syntax.Call ? decorator.callee : decorator, scope)));
  const decorators = node.decorators.filter((decorator) => features.recordOptions(cls) !== null || isMarker(decorator));
  const args = node.args.flatMap(({ name, value, stars }) => {
    const isComputed = value.kind === Syntax.Call && madeByCall(value, header) === null;
    const isType = dottedText(value) !== null || value.kind === Syntax.Subscript || value.kind === Syntax.Call;
    const written = isType && !isComputed && stars === 0 ? names.written(value, header) : null;
    if (!name) return stars === 2 ? [] : (written ?? names.incomplete);
    const given = names.literal(value) ?? written;
    return given ? code`${name.id}=${given}` : [];
  });
  if (isAbstractByInheritance(cls, node)) args.push(code`metaclass=${names.imported("abc", "ABCMeta")}`);
  const bases = args.length > 0 ? code`(${joinCode(args, ", ")})` : "";
  const line = code`class ${node.name.id}${typeParametersOf(node.typeParameters, header, names)}${bases}:`;
  return joinCode([...decorators.flatMap((decorator) => decoratorCode(decorator, drafting) ?? []), line], "\n");
}

function usedNames(entries: readonly Entry[]): string[] {
  return entries.flatMap((entry) => {
    if (entry.kind === "branches") return entry.branches.flatMap((branch) => usedNames(branch.entries));
    return entry.kind === "import" ? [] : (entry.code.text.match(/[\p{L}\p{N}_]+(?=[[\].,)| ]|: \.\.\.)/gu) ?? []);
  });
}

function classMembers(node: ClassNode, cls: ClassInfo, outer: Drafting): Entry[] {
  const scope = outer.scope.child(node);
  const drafting = { ...outer, scope };
  const declared = blockEntries(node.body.statements, drafting);
  // In these, an annotation would add a field or a member.
  const isClosed = features.recordOptions(cls) !== null || cls.has(ClassFlag.NamedTuple | ClassFlag.Protocol);
  const isNew = ({ name, annotated }: NameSymbol) =>
    !scope.symbols.has(name) && !name.startsWith("_") && (annotated !== null || !searchOrder(cls.header.mro, name, 1));
  const attributes = [...scope.instanceSymbols.values()].filter(isNew).map((symbol): Definition => {
    const line = attributeCode(symbol, drafting);
    const text = isClosed ? code`${symbol.name} = ...` : line;
    return { kind: "definition", name: symbol.name, code: text, isPublic: !cls.has(ClassFlag.Protocol) };
  });
  // An attribute hides a type of its name from the lines after it.
  const used = new Set(usedNames([...declared, ...attributes]));
  const hides = ({ name }: Definition) =>
    used.has(name) && (scope.lookUp(name) ?? findGlobal(scope.module, name)) !== null;
  return [...attributes.filter((entry) => !hides(entry)), ...declared, ...attributes.filter(hides)];
}

function definitionOfName(name: NameNode, statement: Unwrapped, drafting: Drafting): Definition | null {
  const { node } = statement;
  const { names, scope } = drafting;
  const entry = { kind: "definition", name: name.id, isPublic: isPublicIn(drafting, name.id, statement) } as const;
  if (node.kind === Syntax.Function) return { ...entry, code: functionCode(node, drafting) };
  if (node.kind === Syntax.Class) {
    const cls = classOf(node, scope);
    const comment = ignoreCommentIn({ start: node.start, end: (node.args.at(-1) ?? node.name).end }, names.module);
    const mark =
      statement.isImaginary && !isPrivateName(name.id) ? code`@${names.imported("typing", "type_check_only")}\n` : "";
    return {
      ...entry,
      code: code`${mark}${classHeader(node, cls, drafting)}`,
      members: classMembers(node, cls, drafting),
      comment,
    };
  }
  if (node.kind === Syntax.TypeAlias) {
    const inner = scope.child(node);
    const parameters = typeParametersOf(node.typeParameters, inner, names);
    return { ...entry, code: code`type ${name.id}${parameters} = ${names.annotation(node.value, inner)}` };
  }
  const isAssignment = node.kind === Syntax.Assign || node.kind === Syntax.AnnotatedAssign;
  return isAssignment && !IMPLICIT_NAMES.test(name.id) ? { ...entry, code: variableCode(name, node, drafting) } : null;
}

function branchesOf(node: IfNode, drafting: Drafting, taken: ReadonlySet<string>): Branches {
  const { names } = drafting;
  const branches = node.branches.map(({ test, body }) => ({
    test: { text: names.textOf(test), uses: ["sys"] },
    entries: blockEntries(body, drafting, taken),
  }));
  return {
    kind: "branches",
    branches: [...branches, { test: null, entries: blockEntries(node.elseBody, drafting, taken) }],
  };
}

/** `taken` holds the names that a block around this one defines. */
export function blockEntries(
  block: readonly Statement[],
  drafting: Drafting,
  taken: ReadonlySet<string> = new Set(),
): Entry[] {
  const { scope } = drafting;
  const { module } = scope;
  const statements = unwrap(block, scope, keepsBranches);
  const deleted = deletedNames(statements);
  const binders = new Map<string, Unwrapped[]>();
  for (const statement of statements) {
    for (const name of boundNames(statement.node, module)) remember(binders, name, () => []).push(statement);
  }
  const speakers = new Map([...binders].map(([name, all]) => [name, speakersAmong(all, scope)]));
  const speaks = (name: string, statement: Unwrapped) =>
    name === "*" || (!taken.has(name) && speakers.get(name)?.includes(statement));
  const defined = new Set([...taken, ...binders.keys()]);
  return statements.flatMap((statement): readonly Entry[] => {
    const { node } = statement;
    if (node.kind === Syntax.If) return [branchesOf(node, drafting, defined)];
    if (node.kind === Syntax.Assert && !isSimpleLiteral(node.test) && isAboutTarget(node.test)) {
      return [
        {
          kind: "definition",
          name: "",
          code: { text: `assert ${drafting.names.textOf(node.test)}`, uses: ["sys"] },
          isPublic: true,
        },
      ];
    }
    if (node.kind === Syntax.Import || node.kind === Syntax.ImportFrom) {
      return importEntries(node, module).filter(({ name }) => name !== "__all__" && speaks(name, statement));
    }
    return definedNames(node).flatMap((name) => {
      const entry = speaks(name.id, statement) ? definitionOfName(name, statement, drafting) : null;
      return entry ? { ...entry, isPublic: entry.isPublic && !deleted.has(name.id) } : [];
    });
  });
}
