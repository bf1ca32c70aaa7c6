import type { ModuleLocation } from "../modules/location.ts";
import type { Profile } from "../settings/profiles/profile.ts";
import type { FileSettings, Platform } from "../settings/values/settings.ts";
import { listenToBodyReads, onBodyRead } from "../syntax/tree/body-reads.ts";
import {
  type ClassNode,
  type ComprehensionNode,
  type Expression,
  type FunctionNode,
  type ImportedModule,
  type ImportedName,
  type ImportFromNode,
  type LambdaNode,
  type NameNode,
  type ParameterNode,
  type ParsedModule,
  type Statement,
  Syntax,
  type TypeAliasNode,
  type TypeParameterNode,
} from "../syntax/tree/tree.ts";
import { bindInstanceAttributes, bindScope } from "./binder.ts";

/** One module as a program sees it. */
export class SourceModule {
  readonly scope: Scope = new Scope(ScopeKind.Module, null, null, this);
  readonly isStub: boolean;

  constructor(
    readonly location: ModuleLocation,
    readonly parsed: ParsedModule,
    readonly settings: FileSettings,
    readonly pythonVersion: number,
    readonly platform: Platform,
    readonly profile: Profile,
  ) {
    this.isStub = location.isStub;
  }
}

export enum DeclarationKind {
  Variable,
  Parameter,
  Function,
  Class,
  /** `import a.b` or `import a.b as c`. */
  Module,
  /** `from a import b`. */
  Import,
  /** A `type` statement. */
  Alias,
  TypeParameter,
}

export type DeclarationDetail = ParameterNode | ImportedModule | ImportedName | TypeParameterNode;

/** One place that binds a name or assigns `self.name`. */
export class Declaration {
  annotation: Expression | null = null;
  /** Set where the target takes the value whole, as in `x = value`. */
  value: Expression | null = null;
  detail: DeclarationDetail | null = null;
  /** In an `except` block, where fallbacks for failed imports live. */
  isInHandler = false;
  isInLoop = false;

  constructor(
    readonly kind: DeclarationKind,
    readonly name: NameNode,
    readonly symbol: NameSymbol,
    /** The scope whose code holds it, which for `global x` and `self.x` is not the symbol's. */
    readonly scope: Scope,
    /** Null for parameters and inside lambdas and comprehensions. */
    readonly statement: Statement | null,
  ) {}

  /** It gives its name a value, as opposed to a definition or an import. */
  get isVariable(): boolean {
    return this.kind === DeclarationKind.Variable || this.kind === DeclarationKind.Parameter;
  }
}

export class NameSymbol {
  /** In source order. */
  readonly declarations: Declaration[] = [];
  /** The last declaration with an annotation. */
  annotated: Declaration | null = null;
  /** An inner function assigns it through `global` or `nonlocal`. */
  isAssignedElsewhere = false;

  constructor(
    readonly name: string,
    readonly scope: Scope,
  ) {}
}

export enum ScopeKind {
  Module,
  Class,
  Function,
  Lambda,
  Comprehension,
  TypeParameters,
}

export type ScopeNode = ClassNode | FunctionNode | LambdaNode | ComprehensionNode | TypeAliasNode;

/** A scope is bound when its symbols are first read, so an unused body is never parsed. */
export class Scope {
  private table: Map<string, NameSymbol> | null = null;
  private attributes: Map<string, NameSymbol> | null = null;
  private children: Map<ScopeNode, Scope> | null = null;
  /** The fields below are filled by binding. */
  starImports: ImportFromNode[] | null = null;
  outerNames: Map<string, Scope> | null = null;
  /** Names bound only in code that the version or platform rules out. */
  deadNames: Set<string> | null = null;
  /** Statements that build `__all__`. */
  exportStatements: Statement[] | null = null;
  /** Dotted and relative imports, which make submodules attributes of their packages. */
  imports: Statement[] | null = null;
  hasYield = false;

  constructor(
    readonly kind: ScopeKind,
    readonly node: ScopeNode | null,
    readonly parent: Scope | null,
    readonly module: SourceModule,
  ) {}

  get symbols(): Map<string, NameSymbol> {
    if (onBodyRead !== null && this.node?.kind === Syntax.Function) onBodyRead(this.node.body);
    if (this.table === null) {
      this.table = new Map();
      bindScope(this);
    }
    return this.table;
  }

  /** For a class, what its methods assign through `self` or `cls`. */
  get instanceSymbols(): Map<string, NameSymbol> {
    if (this.attributes !== null) return this.attributes;
    // Whoever asks first reads no more of the methods than those who ask later.
    const listener = listenToBodyReads(null);
    try {
      this.attributes = bindInstanceAttributes(this);
    } finally {
      listenToBodyReads(listener);
    }
    return this.attributes;
  }

  get isGenerator(): boolean {
    return this.bound().hasYield;
  }

  /** The statements of a module, class or function. */
  get statements(): readonly Statement[] {
    const { node } = this;
    if (node === null) return this.module.parsed.statements;
    return node.kind === Syntax.Function || node.kind === Syntax.Class ? node.body.statements : [];
  }

  bound(): this {
    void this.symbols;
    return this;
  }

  /** The scope of a definition directly inside this one. */
  child(node: ScopeNode): Scope {
    this.children ??= new Map();
    let scope = this.children.get(node);
    if (scope === undefined) {
      scope = this.createChild(node);
      this.children.set(node, scope);
    }
    return scope;
  }

  /** Where a definition's annotations and bases are evaluated. */
  get header(): Scope {
    return this.kind === ScopeKind.TypeParameters ? this : (this.parent ?? this);
  }

  /** The scope that holds this one's definition. */
  get outer(): Scope | null {
    const parent = this.parent;
    return parent?.kind === ScopeKind.TypeParameters ? parent.parent : parent;
  }

  /** Finds a name as Python does: an enclosing class's names are visible only directly inside it. */
  lookUp(name: string): NameSymbol | null {
    let seesClass = true;
    for (let scope: Scope | null = this; scope !== null; scope = scope.parent) {
      if (seesClass || scope.kind !== ScopeKind.Class) {
        const symbol = scope.symbols.get(name) ?? scope.outerNames?.get(name)?.symbols.get(name);
        if (symbol !== undefined) return symbol;
      }
      if (scope.kind !== ScopeKind.TypeParameters) seesClass = false;
    }
    return null;
  }

  /** What a name means where this scope's own binding of it has not run. */
  lookUpOutside(name: string): NameSymbol | null {
    let scope = this.parent;
    while (scope?.kind === ScopeKind.Class) scope = scope.parent;
    return scope?.lookUp(name) ?? null;
  }

  declarationAt(name: NameNode): Declaration | null {
    const declarations = this.lookUp(name.id)?.declarations;
    return declarations?.find((declaration) => declaration.name === name) ?? null;
  }

  enclosing(kind: ScopeKind): Scope | null {
    let scope: Scope | null = this;
    while (scope !== null && scope.kind !== kind) scope = scope.parent;
    return scope;
  }

  private createChild(node: ScopeNode): Scope {
    if (node.kind === Syntax.Lambda) return new Scope(ScopeKind.Lambda, node, this, this.module);
    if (node.kind === Syntax.Comprehension) return new Scope(ScopeKind.Comprehension, node, this, this.module);
    if (node.kind === Syntax.TypeAlias) return new Scope(ScopeKind.TypeParameters, node, this, this.module);
    const parent = node.typeParameters.length > 0 ? new Scope(ScopeKind.TypeParameters, node, this, this.module) : this;
    return new Scope(node.kind === Syntax.Class ? ScopeKind.Class : ScopeKind.Function, node, parent, this.module);
  }
}

export function lastDefinition(declarations: readonly Declaration[]): Declaration {
  const isDefinition = ({ kind, annotation }: Declaration) => kind !== DeclarationKind.Variable || annotation !== null;
  return declarations.findLast(isDefinition) ?? declarations[declarations.length - 1];
}

/** The last definition, unless that is only a fallback in an `except` block. */
export function preferredDeclaration(declarations: readonly Declaration[]): Declaration {
  if (declarations.length === 1) return declarations[0];
  const preferred = declarations.filter((declaration) => !declaration.isInHandler);
  return lastDefinition(preferred.length > 0 ? preferred : declarations);
}
