/** Calls on managers, querysets and models: their arguments are checked, and their results refined. */

import { settledType } from "../../../calls/arguments.ts";
import { Problems } from "../../../findings/problems/index.ts";
import { findMember } from "../../../members/members.ts";
import type { FinishedCall } from "../../../program/feature.ts";
import { argumentAt, booleanOf, keywordArgument } from "../../../syntax/tree/forms.ts";
import type { CallNode } from "../../../syntax/tree/tree.ts";
import { Syntax } from "../../../syntax/tree/tree.ts";
import type { ClassInfo } from "../../../types/classes.ts";
import { classObjectOf } from "../../../types/construct.ts";
import { Known } from "../../../types/known.ts";
import { concrete, erasedInstance } from "../../../types/nominal.ts";
import { calleeName } from "../../../types/signatures.ts";
import type { Type } from "../../../types/types.ts";
import { anyType, type Instance, Kind, unknownType } from "../../../types/types.ts";
import { mapUnion, membersOf } from "../../../types/unions.ts";
import { stdInstance } from "../../../types/universe.ts";
import { itemsOf, positionalArguments } from "../shared/library-names.ts";
import type { Additions } from "./annotations.ts";
import { additionsBy, additionsOf, annotatedModel } from "./annotations.ts";
import {
  argumentsFor,
  asModel,
  declaredClass,
  isDjangos,
  MODEL,
  modelTypeOf,
  QUERY_SET,
  Role,
  roleOf,
  stance,
} from "./classes.ts";
import { fieldsOf, GET_USER_MODEL } from "./fields.ts";
import { asManager, refineQuerySet, withModel } from "./managers.ts";
import { QUERY_CHECKS, QueryCheck } from "./query-checks.ts";
import { cellsOf, dictionaryRow, valuesListRow, valuesRow } from "./rows.ts";
import { userType } from "./users.ts";

const SHORTCUTS = /^django\.shortcuts\.a?get_(?:object|list)_or_404$/;

/** The methods of a model that take a list of its fields, each with the keyword for that. */
const FIELD_LISTS = new Map([
  ["save", "update_fields"],
  ["asave", "update_fields"],
  ["refresh_from_db", "fields"],
  ["arefresh_from_db", "fields"],
]);

function isQuerySource(type: Type | null): type is Instance {
  return type?.kind === Kind.Instance && (roleOf(type.cls) === Role.Manager || roleOf(type.cls) === Role.QuerySet);
}

/** Null unless a check is under way and the model is known. */
function checkAgainst(call: FinishedCall, source: Type): QueryCheck | null {
  if (!call.cx.isChecking || stance() === "lenient") return null;
  const model = asModel(
    isQuerySource(source) ? modelTypeOf(source) : source.kind === Kind.ClassObject ? source.instance : source,
  );
  const isFresh = !isQuerySource(source) || (roleOf(source.cls) === Role.Manager && isDjangos(source.cls));
  return model && new QueryCheck(call, model, isFresh);
}

function attributesPrefetched(node: CallNode): Additions {
  const names = positionalArguments(node).flatMap((argument) =>
    argument.kind === Syntax.Call ? (keywordArgument(argument, "to_attr") ?? []) : [],
  );
  return new Map(names.flatMap((name) => (name.kind === Syntax.String ? [[name.value, anyType]] : [])));
}

function withAdditions(querySet: Instance, model: ClassInfo, additions: Additions): Instance {
  const [stated, row = stated] = argumentsFor(querySet, QUERY_SET);
  const annotated = annotatedModel(model, additions);
  if (annotated === stated) return querySet;
  if (row === stated) return withModel(querySet, annotated);
  const cells = cellsOf(row);
  return withModel(
    querySet,
    annotated,
    cells && additions ? dictionaryRow(model, new Map([...cells, ...additions])) : anyType,
  );
}

function shapedBy(method: string, { cx, node }: FinishedCall, querySet: Instance): Instance {
  const model = asModel(modelTypeOf(querySet));
  if (model === null) return querySet;
  if (method === "annotate" || method === "alias") return withAdditions(querySet, model, additionsBy(node, cx.scope));
  if (method === "prefetch_related") return withAdditions(querySet, model, attributesPrefetched(node));
  if (stance() === "lenient" || (method !== "values" && method !== "values_list")) return querySet;
  const row = (method === "values" ? valuesRow : valuesListRow)(model, node);
  const computed = node.args.flatMap(({ name }): [string, Type][] =>
    name && method === "values" ? [[name.id, anyType]] : [],
  );
  return row === null ? querySet : withModel(querySet, annotatedModel(model, new Map(computed)), row);
}

function checkQuery(call: FinishedCall, receiver: Instance, method: string): void {
  const check = checkAgainst(call, receiver);
  if (check === null) return;
  const { cx, node } = call;
  const name = Object.hasOwn(QUERY_CHECKS, method) ? method : method.replace(/^a/, "");
  if (Object.hasOwn(QUERY_CHECKS, name)) QUERY_CHECKS[name](check);
  const [model, row = model] = argumentsFor(receiver, QUERY_SET);
  if (method === "annotate" && row === model) check.newNames();
  check.references();
  if (name === "dates" || name === "datetimes") check.paths(positionalArguments(node).slice(0, 1));
  if (name === "bulk_update") check.paths(itemsOf(argumentAt(node, 1, "fields")) ?? []);
  const isFlat = method === "values_list" && booleanOf(keywordArgument(node, "flat")) === true;
  if (isFlat && positionalArguments(node).length > 1) cx.report(node, Problems.flatWithSeveralFields());
}

/** Where branches annotated differently, the query may name what any of them added. */
function jointSource(sources: readonly Instance[]): Instance | null {
  const models = sources.flatMap((source) => asModel(modelTypeOf(source)) ?? []);
  if (models.length < sources.length || models.some((model) => declaredClass(model) !== declaredClass(models[0])))
    return null;
  const joint = models.reduce((all, model) => annotatedModel(all, additionsOf(model)).cls);
  return withModel(sources.find(({ cls }) => roleOf(cls) === Role.QuerySet) ?? sources[0], erasedInstance(joint));
}

function refineQuery(call: FinishedCall, sources: readonly Instance[], method: string): Type | null {
  const isStandard = membersOf(call.callee).every((callee) => calleeName(callee).startsWith("django.db.models."));
  const source = sources.length === 1 ? sources[0] : jointSource(sources);
  if (source === null) return null;
  if (isStandard) checkQuery(call, source, method);
  return mapUnion(call.result, (result) => {
    if (result.kind !== Kind.Instance || roleOf(result.cls) !== Role.QuerySet) return result;
    const querySet = stance() === "lenient" ? result : refineQuerySet(source, result);
    return isStandard ? shapedBy(method, call, querySet) : querySet;
  });
}

/** `Book._meta.get_field("title")`. */
function fieldNamed({ node }: FinishedCall, options: Type): Type | null {
  const model = options.kind === Kind.Instance ? asModel(concrete(options.args[0] ?? unknownType)) : null;
  const name = node.args[0]?.value;
  const field = model && name?.kind === Syntax.String ? fieldsOf(model).get(name.value) : undefined;
  return field ? erasedInstance(field.cls) : null;
}

function refineMethodCall(call: FinishedCall, receiver: Type, method: string): Type | null {
  const sources = membersOf(concrete(receiver));
  if (sources.length > 0 && sources.every(isQuerySource)) return refineQuery(call, sources, method);
  if (method === "as_manager" && receiver.kind === Kind.ClassObject && isQuerySource(receiver.instance)) {
    return calleeName(call.callee) === `${QUERY_SET}.as_manager` ? asManager(receiver.instance) : null;
  }
  const listing = FIELD_LISTS.get(method);
  if (listing) checkAgainst(call, receiver)?.paths(itemsOf(keywordArgument(call.node, listing)) ?? []);
  const isFieldQuery =
    method === "get_field" && calleeName(call.callee) === "django.db.models.options.Options.get_field";
  return isFieldQuery ? fieldNamed(call, receiver) : null;
}

function refineShortcut(call: FinishedCall, name: string): Type | null {
  const source = call.args[0] && settledType(call.cx, call.args[0]);
  if (source === undefined || stance() === "lenient") return null;
  const check = checkAgainst(call, source);
  if (stance() === "own") check?.lookups(["klass"]);
  else check?.lookupNames(["klass"]);
  const model = isQuerySource(source) ? modelTypeOf(source) : source.kind === Kind.ClassObject ? source.instance : null;
  if (call.result !== unknownType || model === null) return null;
  return name.includes("get_object") ? model : stdInstance(Known.List, model);
}

export function refineDjangoCall(call: FinishedCall): Type | null {
  const { callee, receiver, node } = call;
  if (callee.kind === Kind.ClassObject) {
    const model = asModel(callee.instance);
    if (model !== null && findMember(model, "__init__")?.owner.fullName === MODEL)
      checkAgainst(call, callee)?.values("construct");
    return null;
  }
  if (receiver !== null && receiver.kind !== Kind.Module && node.callee.kind === Syntax.Attribute) {
    return refineMethodCall(call, receiver, node.callee.name.id);
  }
  const name = calleeName(callee);
  if (!name.startsWith("django.")) return null;
  if (name === GET_USER_MODEL) return stance() === "lenient" ? null : classObjectOf(userType());
  return SHORTCUTS.test(name) ? refineShortcut(call, name) : null;
}
