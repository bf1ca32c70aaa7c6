/**
 * Django without django-stubs. Its source builds managers and much else at run time, so the few classes that the
 * models need are declared here, and whatever else it does not plainly say is Unknown.
 */

import { isDunder } from "../../../members/members.ts";
import type { ModuleLocation } from "../../../modules/location.ts";
import type { ModuleSource, Named } from "../../../program/feature.ts";
import { Member, MemberFlag } from "../../../program/member.ts";
import { ClassFlag, ClassInfo } from "../../../types/classes.ts";
import type { Type } from "../../../types/types.ts";
import { unknownType } from "../../../types/types.ts";
import { classVariable } from "../../dataclasses/members.ts";
import { classNamed } from "../shared/library-names.ts";
import { instanceWith, MANAGER, MODEL } from "./classes.ts";

const CHAINED =
  "all none filter exclude complex_filter union intersection difference select_for_update select_related prefetch_related annotate alias order_by distinct reverse defer only using fetch_mode";

/** What the other methods of both managers and querysets return. `R` is a row, and `M` the model. */
const RESULTS: Readonly<Record<string, string>> = {
  "get earliest latest": "R",
  "first last": "R | None",
  create: "M",
  "get_or_create update_or_create": "tuple[M, bool]",
  bulk_create: "list[M]",
  "count update bulk_update": "int",
  "exists contains": "bool",
  in_bulk: "dict[Any, M]",
  aggregate: "dict[str, Any]",
  explain: "str",
};

function methods(names: string, returns: string, prefix = "def "): string[] {
  return names.split(" ").map((name) => `    ${prefix}${name}(self, *args: Any, **kwargs: Any) -> ${returns}: ...`);
}

function queryMethods(chained: string, row: string): string {
  const finishing = Object.entries(RESULTS).flatMap(([names, result]) => {
    const returns = result.replace("M", "_M").replace("R", row);
    return [...methods(names, returns), ...methods(names, returns, "async def a")];
  });
  return [
    ...methods(CHAINED, chained),
    ...methods("values", '"QuerySet[_M, dict[str, Any]]"'),
    ...methods("values_list dates datetimes", '"QuerySet[_M, Any]"'),
    ...methods("iterator", `Iterator[${row}]`),
    ...methods("aiterator", `AsyncIterator[${row}]`),
    ...methods("raw extra", "Any"),
    ...finishing,
  ].join("\n");
}

const PRELUDE = `
from typing import Any, AsyncIterator, Generic, Iterator, overload
from typing_extensions import Self, TypeVar as _TypeVar
_M = _TypeVar("_M", covariant=True)
`;

const RELATED_METHODS = [
  ...methods("add remove clear set", "None"),
  ...methods("add remove clear set", "None", "async def a"),
  ...methods("__call__", "Self"),
].join("\n");

/** By module, what is appended to its source. A later class of the same name replaces the earlier one. */
const DECLARATIONS: Readonly<Record<string, () => string>> = {
  "django.db.models.query": () => `
_Row = _TypeVar("_Row", covariant=True, default=_M)
_UntypedQuerySet = QuerySet
class QuerySet(_UntypedQuerySet, Generic[_M, _Row]):
    model: type[_M]
    def __iter__(self) -> Iterator[_Row]: ...
    def __aiter__(self) -> AsyncIterator[_Row]: ...
    @overload
    def __getitem__(self, index: int) -> _Row: ...
    @overload
    def __getitem__(self, index: slice) -> Self: ...
    @classmethod
    def as_manager(cls) -> Any: ...
${methods("__and__ __or__ __xor__", "Self").join("\n")}
${queryMethods("Self", "_Row")}`,
  "django.db.models.manager": () => `
_UntypedManager = BaseManager
class BaseManager(_UntypedManager, Generic[_M]):
    model: type[_M]
    def get_queryset(self) -> QuerySet[_M]: ...
    def db_manager(self, *args: Any, **kwargs: Any) -> Self: ...
    @classmethod
    def from_queryset(cls, queryset_class: Any, class_name: Any = None) -> Any: ...
class Manager(BaseManager[_M]):
${queryMethods("QuerySet[_M]", "_M")}`,
  "django.db.models.fields.related_descriptors": () => `
from django.db.models.manager import Manager as _Manager
class RelatedManager(_Manager[_M]):
${RELATED_METHODS}
class ManyRelatedManager(_Manager[_M]):
    through: Any
${RELATED_METHODS}`,
};

export function isUntypedDjango({ name, origin, isTyped }: ModuleLocation): boolean {
  return origin === "installed" && !isTyped && (name === "django" || name.startsWith("django."));
}

export function adaptUntyped(location: ModuleLocation, source: ModuleSource): ModuleSource | null {
  if (!isUntypedDjango(location)) return null;
  const declarations = Object.hasOwn(DECLARATIONS, location.name)
    ? `\n${PRELUDE}${DECLARATIONS[location.name]()}\n`
    : "";
  return {
    text: source.text + declarations,
    settings: { ...source.settings, inferUnannotated: false, checkUnannotated: false },
  };
}

/** A class attribute there is a default, which subclasses and instances replace with values of other types. */
export function refineUntypedMember(member: Member): Member {
  const { name, owner, flags, symbol } = member;
  const isDefault = !member.has(MemberFlag.Declared) && !owner.has(ClassFlag.Enum) && !isDunder(name);
  // An override need not keep to parameters that nobody declared.
  return isDefault
    ? new Member(name, owner, flags | MemberFlag.Managed, symbol, () => unknownType)
    : new Member(name, owner, flags | MemberFlag.Managed, symbol, member.onClass, member.onInstance);
}

/** What the metaclass gives every model, and the stubs would declare. */
export function untypedModelMember(root: ClassInfo, name: string): Member | null {
  if (root.fullName !== MODEL || !isUntypedDjango(root.module.location)) return null;
  const manager = ["objects", "_default_manager", "_base_manager"].includes(name) ? classNamed(MANAGER) : null;
  if (manager !== null) return classVariable(root, name, instanceWith(manager, [root.selfType]));
  return ["_meta", "DoesNotExist", "MultipleObjectsReturned", "NotUpdated"].includes(name)
    ? classVariable(root, name, unknownType)
    : null;
}

/** Middleware, metaclasses and test clients add attributes to Django's objects. */
export function isOpenWithoutStubs(cls: ClassInfo): boolean {
  return cls.header.mro.some(({ module }) => isUntypedDjango(module.location));
}

/** The stubs make many classes generic, so code that is written for them gives type arguments. */
export function withoutTypeArguments(head: Named): Type | null {
  return head instanceof ClassInfo && isUntypedDjango(head.module.location) && head.typeParams.length === 0
    ? head.ownInstance
    : null;
}
