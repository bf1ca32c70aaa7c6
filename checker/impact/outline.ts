/**
 * A file's outline lists its declarations, each with the code that decides what other files see of it:
 *
 *     def total(cart: Cart) -> int:    # the signature alone
 *     def first(cart):                 # the body too, because the return type is inferred
 *     self.items = load(path)          # the statements up to here, because they decide the attribute's type
 */
import { baseName } from "../files/paths.ts";
import { forEachBlock, forEachPattern } from "../syntax/children.ts";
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
} from "../syntax/tree.ts";
import { Body, forEachTarget, lineSpan, plainBuiltinsOf, targetsOf, textWithout } from "./bodies.ts";
import { essence, IDENTIFIER } from "./source-text.ts";

/** The name of a declaration that bears on everything in its module or class, such as a star import. */
export const EVERYTHING = "*";
/** The name of a statement that declares nothing but may narrow the variables of its scope. */
export const FLOW = "<flow>";

export interface Declaration {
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

type Extras = Partial<Pick<Declaration, "basis" | "detail" | "mayBeField">>;

export interface Scope {
  readonly owners: readonly string[];
  /** The class has a base or a decorator, which could make fields of its variables. */
  readonly hasFields: boolean;
  /** The class is generic, and its variance may be inferred from its members. */
  readonly isGeneric: boolean;
  readonly infersVariance: boolean;
  /** Variables whose type an annotation in the class body settles. */
  readonly annotated: ReadonlySet<string>;
  /** The headers of the enclosing compound statements, and which of their blocks this is. */
  readonly conditions: string;
}

export const MODULE_SCOPE: Scope = {
  owners: [],
  hasFields: false,
  isGeneric: false,
  infersVariance: false,
  annotated: new Set(),
  conditions: "",
};

const SETTINGS_COMMENT = /^[ \t]*#\s*(?:pyright|mypy|narrowgate):(?!\s*ignore\b(?!-)).*/gm;
const WALRUS = new RegExp(String.raw`(${IDENTIFIER})\s*:=`, "g");
const EXPORTED_NAME = new RegExp(`(["'])(${IDENTIFIER})\\1\\s*,?`, "g");
/** `__add__`, and an enum's `_value_`: the language uses these without naming them. Text conversions always give `str`. */
const SPECIAL_NAME = /^(?!__(?:repr|str)__$)_.+_$/;
/** These decorators make an enum member, and the default of an attrs field. */
const FIELD_DECORATOR = /@[\w.]*(?:member|\.default)\b/;

export class Outliner {
  readonly declarations: Declaration[] = [];
  private plainBuiltins: ReadonlySet<string> | null = null;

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
    scope: Scope,
    kind: Declaration["kind"],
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
      shapesClass: owners.length > 0 && (isSpecial || scope.infersVariance),
      mayBeField,
    });
  }

  block(statements: readonly Statement[], scope: Scope): void {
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
    return `${decorators + this.code({ start: node.start, end: firstStatement ? startOf(firstStatement) : node.end }).replace(/\s*@$/, "")}\n`;
  }

  private function(node: FunctionNode, scope: Scope): void {
    const name = node.name.id;
    if (this.unchanged.has(node)) {
      this.add(scope, "function", name, node.name.start, "", { detail: "unchanged" });
      return;
    }
    const isMethod = scope.owners.length > 0;
    const header = this.header(node);
    const body = new Body(node, this.text, () => {
      this.plainBuiltins ??= plainBuiltinsOf(this.text);
      return this.plainBuiltins;
    });
    const isInitializer = isMethod && name === "__init__";
    // A parameter without an annotation takes its type from the method that this one overrides.
    const inherits = isMethod && node.parameters.slice(1).some((parameter) => !parameter.annotation);
    const parameters = inherits ? `self.${name}\n${header}` : header;
    const shown = isMethod ? (scope.isGeneric ? body.casts() : "") : body.openingChecks();
    this.add(scope, "function", name, node.name.start, header + shown, {
      basis: node.returns || isInitializer ? "" : parameters + body.through(),
      detail: body.shape() + (isInitializer && !node.returns && body.endsInRaise() ? " raises" : ""),
      mayBeField: FIELD_DECORATOR.test(header),
    });
    for (const global of body.globals()) {
      const outside = { ...MODULE_SCOPE, conditions: scope.conditions };
      this.add(outside, "variable", global.name, global.offset, "", { basis: parameters + global.source() });
    }
    for (const attribute of isMethod ? body.attributes() : []) {
      const basis = scope.annotated.has(attribute.name) ? "" : parameters + attribute.source();
      this.add(scope, "other", attribute.name, attribute.offset, "", { basis, detail: `in ${name}` });
    }
  }

  /** Declares a class, and returns the scope of its members. */
  enterClass(node: ClassNode, scope: Scope): Scope {
    const header = this.header(node);
    this.add(scope, "class", node.name.id, node.name.start, header, { mayBeField: scope.hasFields });
    const annotated = node.body.statements.flatMap((statement) =>
      statement.kind === Syntax.AnnotatedAssign &&
      statement.target.kind === Syntax.Name &&
      !/(?:Final|ClassVar)\W?$/.test(this.code(statement.annotation))
        ? statement.target.id
        : [],
    );
    const isGeneric = node.typeParameters.length > 0 || node.args.some((arg) => arg.value.kind === Syntax.Subscript);
    return {
      owners: [...scope.owners, node.name.id],
      hasFields: node.args.length > 0 || node.decorators.length > 0,
      isGeneric,
      infersVariance: node.typeParameters.length > 0 || (isGeneric && this.text.includes("infer_variance")),
      annotated: new Set(annotated),
      conditions: "",
    };
  }

  private import(node: ImportNode | ImportFromNode, scope: Scope): void {
    const dotted = (parts: readonly NameNode[]) => parts.map((part) => part.id).join(".");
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

  private statement(node: Statement, scope: Scope): void {
    const blocks: (readonly Statement[])[] = [];
    forEachBlock(node, (block) => blocks.push(block));
    const holes = blocks.flatMap((block) =>
      block.length ? { start: startOf(block[0]), end: block[block.length - 1].end } : [],
    );
    const source = `${essence(textWithout(this.text, lineSpan(this.text, node), holes))}\n`;
    if (scope.owners.length === 0 && /^__all__\b/.test(source)) {
      this.exports(node, scope, source);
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
    if (source.includes(":=")) for (const match of source.matchAll(WALRUS)) declare(match[1], node.start);
    this.flow(node, scope, source);
    blocks.forEach((block, index) => {
      this.block(block, { ...scope, conditions: `${scope.conditions}${source}${index}\n` });
    });
  }

  private flow(node: Statement, scope: Scope, source: string): void {
    // What a script does when it is run is not seen by those who import it.
    if (scope.conditions.startsWith("if __name__ ==")) return;
    if (node.kind === Syntax.Raise || node.kind === Syntax.Assert) {
      this.add(scope, "other", EVERYTHING, node.start, source);
    } else if (node.kind === Syntax.Break || node.kind === Syntax.Continue) {
      this.add(scope, "other", FLOW, node.start, source);
    } else if (node.kind === Syntax.ExpressionStatement && node.value.kind === Syntax.Call) {
      const callee = this.code(node.value.callee);
      this.add(scope, "other", /(?:exit|quit|abort)$/.test(callee) ? EVERYTHING : FLOW, node.start, callee, {
        detail: source,
      });
    }
  }

  /** Listing a name in `__all__` changes that name alone. */
  private exports(node: Statement, scope: Scope, source: string): void {
    const form = source.replace(EXPORTED_NAME, "").replace(/\s+/g, "");
    for (const match of source.matchAll(EXPORTED_NAME))
      this.add(scope, "other", match[2], node.start, "", { detail: form });
    this.add(scope, "other", EVERYTHING, node.start, form.replace("__all__", ""));
  }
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
  unchanged: ReadonlySet<FunctionNode>,
): readonly Declaration[] {
  const outliner = new Outliner(path, module.text, unchanged);
  for (const comment of module.text.matchAll(SETTINGS_COMMENT)) {
    outliner.add(MODULE_SCOPE, "other", EVERYTHING, comment.index, "", { detail: comment[0].trim() });
  }
  outliner.block(module.statements, MODULE_SCOPE);
  return outliner.declarations;
}
