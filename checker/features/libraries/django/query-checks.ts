/** The names and values that a call gives, held against a model. */

import { settledType } from "../../../calls/arguments.ts";
import { asCallable } from "../../../calls/constructors.ts";
import { fullNameOf } from "../../../declarations/meanings.ts";
import { infer } from "../../../expressions/expressions.ts";
import { Problems } from "../../../findings/problems/index.ts";
import type { Problem } from "../../../findings/values/problem.ts";
import { readMember } from "../../../members/attributes.ts";
import { findMember } from "../../../members/members.ts";
import type { Context } from "../../../program/context.ts";
import type { FinishedCall } from "../../../program/feature.ts";
import { isAssignable } from "../../../relations/assign.ts";
import { forEachChild } from "../../../syntax/tree/children.ts";
import { argumentAt, keywordArgument } from "../../../syntax/tree/forms.ts";
import type { CallNode, Expression, Span } from "../../../syntax/tree/tree.ts";
import { Syntax } from "../../../syntax/tree/tree.ts";
import { ClassInfo } from "../../../types/classes.ts";
import { erasedInstance } from "../../../types/nominal.ts";
import type { Type } from "../../../types/types.ts";
import { Kind, unknownType } from "../../../types/types.ts";
import { membersOf, withoutNone } from "../../../types/unions.ts";
import { headOf, isInPackage, positionalArguments } from "../shared/library-names.ts";
import { isAddedIn } from "./annotations.ts";
import { asModel, declaredClass, isAbstractModel, isDjangos, modelTypeOf, Role, roleOf, stance } from "./classes.ts";
import { columnOf, orNone, storedColumn } from "./columns.ts";
import { fieldsOf } from "./fields.ts";
import type { Reached } from "./lookups.ts";
import { followPath, isQueryExpression, lookupType, misspeltLookup, namesOfColumns } from "./lookups.ts";
import { isAddedByManager } from "./managers.ts";
import { isAnonymousBesideUser } from "./users.ts";

const CONDITION = "django.db.models.query_utils.Q";
const PREFETCH = "django.db.models.query.Prefetch";
const WHEN = "django.db.models.expressions.When";

interface Keyword {
  readonly name: string;
  readonly span: Span;
  readonly value: Expression;
}

export class QueryCheck {
  private readonly cx: Context;

  constructor(
    private readonly call: FinishedCall,
    private readonly model: ClassInfo,
    /** The rows come straight from a manager, so nothing unseen has annotated them. */
    private readonly isFresh: boolean,
  ) {
    this.cx = call.cx;
  }

  /** `filter(title__contains="a")`, and each `Q(...)` among the arguments. */
  lookups(except: readonly string[] = []): void {
    const conditions = positionalArguments(this.call.node).flatMap((node) => this.conditionsIn(node));
    for (const { name, span, value } of [...keywordsOf(this.call.node, except), ...conditions]) {
      const reached = this.follow(name, span);
      const misspelt = reached && misspeltLookup(reached);
      if (misspelt) this.report(span, Problems.unknownLookup(misspelt.written, misspelt.meant));
      const wanted = reached && this.cx.wants("field-value") ? lookupType(reached) : null;
      const given = wanted && this.misfit(value, wanted);
      if (wanted && given) this.report(value, Problems.lookupMismatch(given, wanted, name));
    }
  }

  /** The paths of the lookups alone, whatever they are compared with. */
  lookupNames(except: readonly string[]): void {
    for (const { name, span } of keywordsOf(this.call.node, except)) this.follow(name, span);
  }

  /** `create(title="a")`. A constructor may leave a relation empty until the row is saved. */
  values(use: "construct" | "store", except: readonly string[] = []): void {
    for (const keyword of keywordsOf(this.call.node, except)) this.value(keyword, use);
  }

  /** `defaults={"title": "a"}`. A value there may be a function that gives it. */
  defaults(keyword: string): void {
    const display = keywordArgument(this.call.node, keyword);
    for (const { key, value } of display?.kind === Syntax.Dict ? display.entries : []) {
      const isCalled = () => asCallable(this.typeOf(value)) !== null;
      if (key?.kind === Syntax.String && !isCalled()) this.value({ name: key.value, span: key, value }, "store");
    }
  }

  /** `values("author__name")`. */
  paths(nodes: readonly Expression[] = positionalArguments(this.call.node)): void {
    for (const node of nodes) if (node.kind === Syntax.String) this.follow(node.value, node);
  }

  /** `order_by("-author__name")`. A dot names a table. */
  ordering(): void {
    for (const node of positionalArguments(this.call.node)) {
      if (node.kind === Syntax.String && !/[?.]/.test(node.value)) this.follow(node.value.replace(/^-/, ""), node);
    }
  }

  /** `select_related("author__publisher")` joins single rows alone. */
  joins(): void {
    for (const node of positionalArguments(this.call.node)) {
      const reached = node.kind === Syntax.String ? this.follow(node.value, node) : null;
      if (reached === null || reached.column.isOpen || node.kind !== Syntax.String) continue;
      if (reached.column.relation?.isMany !== false)
        this.report(node, Problems.notSingleRelation(node.value, this.modelName));
    }
  }

  /** `prefetch_related("book_set__tags")` follows attributes rather than columns. */
  prefetches(): void {
    for (const argument of positionalArguments(this.call.node)) {
      const node = this.isCallOf(argument, PREFETCH) ? (argumentAt(argument, 0, "lookup") ?? argument) : argument;
      let model: ClassInfo | null = this.model;
      for (const name of node.kind === Syntax.String ? node.value.split("__") : []) {
        if (model === null || isAbstractModel(declaredClass(model))) break;
        const type: Type | null = readMember(erasedInstance(model), name);
        if (type === null && !isAddedIn(this.cx.module, name)) this.reportMissing(node, model, name);
        const held: Type = withoutNone(type ?? unknownType);
        model = asModel(held.kind === Kind.Instance && roleOf(held.cls) === Role.Manager ? modelTypeOf(held) : held);
      }
    }
  }

  /** `F("pages")`, `Sum("pages")` and `When(pages=1)`, anywhere in an argument but inside another query. */
  references(): void {
    for (const { value } of this.call.node.args) this.referencesIn(value);
  }

  /** `annotate(title=...)` cannot hide a field. */
  newNames(): void {
    for (const { name, span } of keywordsOf(this.call.node, [])) {
      if (fieldsOf(this.model).has(name)) this.report(span, Problems.annotationHidesField(name, this.modelName));
    }
  }

  /** mypy's plugin points at the call, which is where its users look and have put their comments. */
  private report(span: Span, problem: Problem): void {
    this.cx.report(stance() === "plugin" ? this.call.node : span, problem);
  }

  private get modelName(): string {
    return declaredClass(this.model).name;
  }

  private value({ name, span, value }: Keyword, use: "construct" | "store"): void {
    const column = storedColumn(this.model, name);
    if (column === null) {
      const isSettable =
        findMember(this.model, name)?.type.kind === Kind.Property ||
        columnOf(this.model, name)?.relation?.isMany === false;
      if (!isSettable && !columnOf(this.model, name)?.isOpen) this.reportMissing(span, this.model, name);
      return;
    }
    if (column.relation?.isMany) {
      this.report(span, Problems.manyToManyAssigned(name, this.modelName));
      return;
    }
    const mayBeEmpty =
      use === "construct" && (column.relation !== null || (stance() === "own" && name.endsWith("_id")));
    const wanted = mayBeEmpty ? orNone(column.written) : column.written;
    const given = this.misfit(value, wanted);
    if (given) this.report(value, Problems.fieldValueMismatch(given, wanted, name, this.modelName));
  }

  private referencesIn(node: Expression): void {
    if (node.kind === Syntax.Binary) forEachChild(node, (side) => this.referencesIn(side));
    const cls = node.kind === Syntax.Call ? headOf(node, this.cx.scope) : null;
    if (node.kind !== Syntax.Call || !(cls instanceof ClassInfo) || !isDjangos(cls)) return;
    const [first] = positionalArguments(node);
    const isReference =
      cls.fullName === "django.db.models.expressions.F" || isInPackage(cls.module, "django.db.models.aggregates");
    if (isReference && first?.kind === Syntax.String && first.value !== "*") this.followReference(first.value, first);
    for (const { name, span } of cls.fullName === WHEN ? keywordsOf(node, ["condition", "then"]) : [])
      this.followReference(name, span);
    for (const { value } of node.args) this.referencesIn(value);
  }

  /** An earlier argument of the same call may have added the name. */
  private followReference(path: string, span: Span): void {
    if (keywordArgument(this.call.node, path.split("__")[0]) === null) this.follow(path, span);
  }

  private conditionsIn(node: Expression): Keyword[] {
    if (node.kind === Syntax.Binary) return [node.left, node.right].flatMap((side) => this.conditionsIn(side));
    if (node.kind === Syntax.Unary) return this.conditionsIn(node.operand);
    return this.isCallOf(node, CONDITION) && stance() === "own" ? keywordsOf(node, []) : [];
  }

  private isCallOf(node: Expression, fullName: string): node is CallNode {
    return node.kind === Syntax.Call && fullNameOf(headOf(node, this.cx.scope)) === fullName;
  }

  private typeOf(value: Expression): Type {
    const argument = this.call.args.find(({ node }) => node === value);
    return argument ? settledType(this.cx, argument) : this.cx.silently(() => infer(this.cx, value));
  }

  /** The value's type, if it does not fit. */
  private misfit(value: Expression, wanted: Type): Type | null {
    const given = this.typeOf(value);
    const fits = (member: Type) =>
      isAssignable(member, wanted) ||
      isQueryExpression(member) ||
      (stance() === "own" && isAnonymousBesideUser(member, given));
    return membersOf(given).every(fits) ? null : given;
  }

  private follow(path: string, span: Span): Reached | null {
    const end = followPath(this.model, path);
    if ("column" in end) return end;
    const { model, missing, isFirst } = end;
    const mayBeAdded =
      isFirst && ((!this.isFresh && isAddedIn(this.cx.module, missing)) || isAddedByManager(model, missing));
    if (!mayBeAdded) this.reportMissing(span, model, missing);
    return null;
  }

  private reportMissing(span: Span, model: ClassInfo, name: string): void {
    this.report(span, Problems.unknownField(declaredClass(model).name, name, namesOfColumns(model)));
  }
}

/** Those that start with an underscore are options of the query. */
function keywordsOf({ args }: CallNode, except: readonly string[]): Keyword[] {
  return args.flatMap(({ name, value }) =>
    name === null || name.id.startsWith("_") || except.includes(name.id) ? [] : { name: name.id, span: name, value },
  );
}

const OPTIONS = ["defaults", "create_defaults", "through_defaults"];

function checkGetOrCreate(check: QueryCheck): void {
  check.lookups(OPTIONS);
  check.defaults("defaults");
  check.defaults("create_defaults");
}

/** By the name of the method, without the `a` of its asynchronous twin. */
export const QUERY_CHECKS: Readonly<Record<string, (check: QueryCheck) => void>> = {
  filter: (check) => check.lookups(),
  exclude: (check) => check.lookups(),
  get: (check) => check.lookups(),
  get_or_create: checkGetOrCreate,
  update_or_create: checkGetOrCreate,
  create: (check) => check.values("store", OPTIONS),
  update: (check) => check.values("store"),
  order_by: (check) => check.ordering(),
  earliest: (check) => check.ordering(),
  latest: (check) => check.ordering(),
  values: (check) => check.paths(),
  values_list: (check) => check.paths(),
  only: (check) => check.paths(),
  defer: (check) => check.paths(),
  distinct: (check) => check.paths(),
  select_related: (check) => check.joins(),
  prefetch_related: (check) => check.prefetches(),
};
