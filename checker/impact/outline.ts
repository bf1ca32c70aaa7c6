/**
 * A file's outline lists its declarations, each with the code that decides what other files see of it:
 *
 *     def total(cart: Cart) -> int:    # the signature alone
 *     def first(cart):                 # the body too, because the return type is inferred
 *     self.items = load(path)          # the statements up to here, because they decide the attribute's type
 */
import { baseName } from "../files/paths.ts";
import { readDirectives } from "../settings/projects/directives.ts";
import { forEachBlock, forEachPattern } from "../syntax/tree/children.ts";
import { isName } from "../syntax/tree/searches.ts";
import {
  type ClassNode,
  type Expression,
  type FunctionNode,
  type ImportFromNode,
  type ImportNode,
  type NameNode,
  type ParsedModule,
  type Span,
  type Statement,
  Syntax,
} from "../syntax/tree/tree.ts";
import { wiring } from "../workspace/wiring.ts";
import { BodyCode } from "./bodies.ts";
import { hiddenFactsOf } from "./hidden-imports.ts";
import { dotted } from "./imports.ts";
import type { Names } from "./names.ts";
import { essence, lineSpan, textWithout } from "./source-text.ts";
import { expressionsIn, forEachTarget, targetsOf } from "./walks.ts";

/** The name of a declaration that bears on everything in its module or class, such as a star import. */
export const EVERYTHING = "*";
/** The name of a statement that declares nothing but may narrow the variables of its scope. */
export const FLOW = "<flow>";

export interface OutlineEntry {
  readonly name: string;
  /** The classes around it, outermost first. */
  readonly owners: readonly string[];
  readonly kind: "class" | "function" | "variable" | "other";
  readonly offset: number;
  /** Code without comments. The declaration changes when this does, or when something that it mentions does. */
  readonly source: string;
  /** Code from which a type is inferred. A change to it, or to what it mentions, matters only if that type changes. */
  readonly basis: string;
  /** More that is compared between versions, and that mentions nothing. */
  readonly detail: string;
  /** The whole class changes with this member, as with a special method. */
  readonly shapesClass: boolean;
  /** The whole class changes with it if the class turns out to have fields, as a dataclass does. */
  readonly mayBeField: boolean;
}

type Extras = Partial<Pick<OutlineEntry, "basis" | "detail" | "mayBeField">>;

export interface OutlineScope {
  readonly owners: readonly string[];
  /** The class has a base or a decorator, which could make fields of its variables. */
  readonly hasFields: boolean;
  /** The class may have type parameters. */
  readonly isGeneric: boolean;
  readonly names: Names;
  /** The headers of the enclosing compound statements, and which of their blocks this is. */
  readonly conditions: string;
  /** The code runs only when its file is run as a script, so those who import it do not see what it does. */
  readonly isScript: boolean;
}

export function moduleScope(names: Names): OutlineScope {
  return { owners: [], hasFields: false, isGeneric: false, names, conditions: "", isScript: false };
}

/** `__add__`, and an enum's `_value_`: the language uses these without naming them. Text conversions always give `str`. */
const SPECIAL_NAME = /^(?!__(?:repr|str)__$)_.+_$/;

export class Outliner {
  readonly declarations: OutlineEntry[] = [];
  private readonly isPackage: boolean;

  constructor(
    path: string,
    private readonly text: string,
    /** Functions whose bodies are not read, because the other version has the very same. */
    private readonly unchanged: ReadonlySet<FunctionNode> = new Set(),
  ) {
    this.isPackage = baseName(path).startsWith("__init__.");
  }

  add(
    scope: OutlineScope,
    kind: OutlineEntry["kind"],
    name: string,
    offset: number,
    source: string,
    { basis = "", detail = "", mayBeField = false }: Extras = {},
  ) {
    const { owners, conditions } = scope;
    const isSpecial = name === EVERYTHING || name === FLOW || SPECIAL_NAME.test(name);
    const isModuleHook = owners.length === 0 && name === "__getattr__";
    this.declarations.push({
      name: isModuleHook ? EVERYTHING : name,
      owners,
      kind,
      offset,
      source: conditions + source,
      basis,
      detail,
      shapesClass: owners.length > 0 && isSpecial,
      mayBeField,
    });
  }

  block(statements: readonly Statement[], scope: OutlineScope): void {
    for (const statement of statements) {
      if (statement.kind === Syntax.Function) this.function(statement, scope);
      else if (statement.kind === Syntax.Class)
        this.block(statement.body.statements, this.enterClass(statement, scope));
      else if (statement.kind === Syntax.Import || statement.kind === Syntax.ImportFrom) this.import(statement, scope);
      else this.statement(statement, scope);
    }
  }

  private code(span: Span): string {
    return essence(this.text.slice(span.start, span.end));
  }

  private header(node: FunctionNode | ClassNode): string {
    const decorators = node.decorators.map((decorator) => `@${this.code(decorator)}\n`).join("");
    const firstStatement = node.body.statements[0];
    const code = this.code({ start: node.start, end: firstStatement ? startOf(firstStatement) : node.end });
    // The mark of the first statement's decorator is no part of the header.
    return `${decorators}${code.endsWith("@") ? code.slice(0, -1).trimEnd() : code}\n`;
  }

  private function(node: FunctionNode, scope: OutlineScope): void {
    const name = node.name.id;
    if (this.unchanged.has(node)) {
      this.add(scope, "function", name, node.name.start, "", { detail: "unchanged" });
      return;
    }
    const isMethod = scope.owners.length > 0;
    const header = this.header(node);
    const body = new BodyCode(node, this.text, scope.names.inside(node));
    const isInitializer = isMethod && name === "__init__";
    // A parameter without an annotation takes its type from the method that this one overrides.
    const inherits = isMethod && node.parameters.slice(1).some((parameter) => !parameter.annotation);
    const parameters = inherits ? `self.${name}\n${header}` : header;
    const shown = isMethod ? (scope.isGeneric ? body.casts() : "") : body.openingChecks();
    this.add(scope, "function", name, node.name.start, header + shown, {
      basis: node.returns || isInitializer ? "" : parameters + body.through(),
      detail: body.shape(),
      mayBeField: isMethod && node.decorators.some((decorator) => makesField(decorator, scope.names)),
    });
    for (const global of body.globals()) {
      const outside = { ...scope, owners: [] };
      this.add(outside, "variable", global.name, global.offset, "", { basis: parameters + global.source() });
    }
    for (const attribute of isMethod ? body.attributes() : []) {
      const basis = scope.names.declaresTypeOf(attribute.name) ? "" : parameters + attribute.source();
      this.add(scope, "other", attribute.name, attribute.offset, "", { basis, detail: `in ${name}` });
    }
  }

  /** Declares a class, and returns the scope of its members. */
  enterClass(node: ClassNode, scope: OutlineScope): OutlineScope {
    const header = this.header(node);
    this.add(scope, "class", node.name.id, node.name.start, header, { mayBeField: scope.hasFields });
    const isGeneric = node.typeParameters.length > 0 || node.args.some((arg) => arg.value.kind === Syntax.Subscript);
    return {
      owners: [...scope.owners, node.name.id],
      hasFields: node.args.length > 0 || node.decorators.length > 0,
      isGeneric,
      names: scope.names.inside(node),
      conditions: "",
      isScript: scope.isScript,
    };
  }

  private import(node: ImportNode | ImportFromNode, scope: OutlineScope): void {
    const bind = (name: NameNode, detail: string) => this.add(scope, "other", name.id, name.start, "", { detail });
    // Importing a submodule in a package's own file also makes it an attribute of the package.
    const bindSubmodules = (parts: readonly NameNode[]) => {
      if (this.isPackage) for (const part of parts) bind(part, "submodule");
    };
    if (node.kind === Syntax.Import) {
      for (const { parts, alias } of node.modules) {
        if (parts.length) bind(alias ?? parts[0], `import ${dotted(parts)} as ${alias?.id}`);
        bindSubmodules(parts.slice(1));
      }
      return;
    }
    const from = ".".repeat(node.level) + dotted(node.parts);
    if (node.isStar || from === "__future__")
      this.add(scope, "other", EVERYTHING, node.start, "", { detail: this.code(node) });
    for (const { name, alias } of node.names) bind(alias ?? name, `from ${from} import ${name.id} as ${alias?.id}`);
    bindSubmodules(node.parts.slice(node.level ? 0 : 1));
  }

  private statement(node: Statement, scope: OutlineScope): void {
    const blocks: (readonly Statement[])[] = [];
    forEachBlock(node, (block) => blocks.push(block));
    const holes = blocks.flatMap((block) =>
      block.length ? { start: startOf(block[0]), end: block[block.length - 1].end } : [],
    );
    const source = `${essence(textWithout(this.text, lineSpan(this.text, node), holes))}\n`;
    if (scope.owners.length === 0 && buildsExports(node)) {
      this.exports(node, scope);
      return;
    }
    const declare = (name: string, offset: number) =>
      this.add(scope, "variable", name, offset, "", { basis: source, detail: source, mayBeField: scope.hasFields });
    const assign = (target: Expression) => {
      if (target.kind === Syntax.Name) declare(target.id, target.start);
      else this.add(scope, "other", FLOW, target.start, source);
    };
    for (const target of targetsOf(node)) forEachTarget(target, assign);
    for (const name of otherNamesBoundBy(node)) declare(name.id, name.start);
    for (const part of source.includes(":=") ? expressionsIn(node) : []) {
      if (part.kind === Syntax.Walrus) declare(part.target.id, part.target.start);
    }
    this.flow(node, scope, source);
    blocks.forEach((block, index) => {
      const isScript = scope.isScript || (node.kind === Syntax.If && isScriptTest(node.branches[index]?.test));
      this.block(block, { ...scope, isScript, conditions: `${scope.conditions}${source}${index}\n` });
    });
  }

  private flow(node: Statement, scope: OutlineScope, source: string): void {
    if (scope.isScript) return;
    if (node.kind === Syntax.Raise || node.kind === Syntax.Assert) {
      this.add(scope, "other", EVERYTHING, node.start, source);
    } else if (node.kind === Syntax.Break || node.kind === Syntax.Continue) {
      this.add(scope, "other", FLOW, node.start, source);
    } else if (node.kind === Syntax.ExpressionStatement && node.value.kind === Syntax.Call) {
      const { callee } = node.value;
      const name = scope.names.mayNeverReturn(callee) ? EVERYTHING : FLOW;
      this.add(scope, "other", name, node.start, this.code(callee), { detail: source });
    }
  }

  /** Listing a name in `__all__` changes that name alone. */
  private exports(node: Statement, scope: OutlineScope): void {
    const listed = expressionsIn(node)
      .filter((part) => part.kind === Syntax.String)
      .sort((a, b) => a.start - b.start);
    const form = essence(textWithout(this.text, node, listed))
      .replace(/[\s,]+/g, " ")
      .replace(/ ?([[\]()]) ?/g, "$1");
    for (const { value } of listed) this.add(scope, "other", value, node.start, "", { detail: form });
    this.add(scope, "other", EVERYTHING, node.start, form.replace("__all__", ""));
  }
}

/** Such a decorator makes an enum member or the default of an attrs field, or changes what a library's field takes. */
function makesField(decorator: Expression, names: Names): boolean {
  if (decorator.kind === Syntax.Attribute && decorator.name.id === "default") return true;
  const ofLibraries = wiring.features.reach.flatMap(({ fieldDecorators }) => fieldDecorators ?? []);
  if (decorator.kind === Syntax.Call) return ofLibraries.some((name) => names.mayBe(decorator.callee, name));
  return names.mayBe(decorator, "enum.member") || names.mayBe(decorator, "enum.nonmember");
}

/** `__name__ == "__main__"`. */
function isScriptTest(test: Expression | undefined): boolean {
  if (test?.kind !== Syntax.Compare || test.operators.length !== 1 || test.operators[0] !== "==") return false;
  const isMain = (operand: Expression) => operand.kind === Syntax.String && operand.value === "__main__";
  return test.operands.some((operand) => isName(operand, "__name__")) && test.operands.some(isMain);
}

function buildsExports(node: Statement): boolean {
  if (node.kind === Syntax.ExpressionStatement) {
    const callee = node.value.kind === Syntax.Call ? node.value.callee : null;
    return callee?.kind === Syntax.Attribute && isName(callee.object, "__all__");
  }
  const targets = "body" in node ? [] : targetsOf(node);
  return targets.length === 1 && isName(targets[0], "__all__");
}

/** A decorated statement starts at its first decorator's expression. */
export function startOf(statement: Statement): number {
  const isDefinition = statement.kind === Syntax.Function || statement.kind === Syntax.Class;
  return isDefinition ? (statement.decorators[0] ?? statement).start : statement.start;
}

function otherNamesBoundBy(node: Statement): NameNode[] {
  if (node.kind === Syntax.TypeAlias) return [node.name];
  if (node.kind === Syntax.Try) return node.handlers.flatMap((handler) => handler.name ?? []);
  const names: NameNode[] = [];
  for (const { pattern } of node.kind === Syntax.Match ? node.cases : []) {
    forEachPattern(pattern, (part) => {
      const name = "rest" in part ? part.rest : "name" in part ? part.name : null;
      if (name) names.push(name);
    });
  }
  return names;
}

export function outlineOf(
  path: string,
  module: ParsedModule,
  names: Names,
  unchanged: ReadonlySet<FunctionNode>,
): readonly OutlineEntry[] {
  const outliner = new Outliner(path, module.text, unchanged);
  const scope = moduleScope(names);
  for (const { start, end } of readDirectives(module.text)) {
    outliner.add(scope, "other", EVERYTHING, start, "", { detail: module.text.slice(start, end).trim() });
  }
  const facts = hiddenFactsOf(module);
  if (facts !== "") outliner.add(scope, "other", EVERYTHING, 0, "", { detail: facts });
  outliner.block(module.statements, scope);
  return outliner.declarations;
}
