/** attrs, in its classic form (`attr.s`, `attr.ib`) and its modern one (`define`, `field`). */

import type { Scope } from "../../../binding/scopes.ts";
import { fullNameOf, meaningOf } from "../../../declarations/meanings.ts";
import type { Feature } from "../../../program/feature.ts";
import type { Member } from "../../../program/member.ts";
import type { DataclassOptions, RecordConvention } from "../../../program/record.ts";
import { booleanOf, keywordArgument } from "../../../syntax/tree/forms.ts";
import type { CallNode, Expression } from "../../../syntax/tree/tree.ts";
import { Syntax } from "../../../syntax/tree/tree.ts";
import type { ClassInfo } from "../../../types/classes.ts";
import { anyType } from "../../../types/types.ts";
import { inferReplace } from "../../dataclasses/checks.ts";
import { standardOptions } from "../../dataclasses/conventions.ts";
import { classVariable, initializer } from "../../dataclasses/members.ts";
import { withKeywords } from "../../dataclasses/options.ts";

const specifiers = ["attr.attrib", "attr.ib", "attr.attr", "attr.field", "attrs.field"];

interface Form {
  readonly order: boolean;
  readonly frozen: boolean;
  /** Only `attr.ib()` makes a field, and an annotation alone does not. */
  readonly needsSpecifier: boolean;
}

const classic: Form = { order: true, frozen: false, needsSpecifier: true };
const modern: Form = { order: false, frozen: false, needsSpecifier: false };

const formsByDecorator = new Map<string, Form>([
  ["attrs", classic],
  ["s", classic],
  ["attributes", classic],
  ["dataclass", { ...classic, needsSpecifier: false }],
  ["define", modern],
  ["mutable", modern],
  ["frozen", { ...modern, frozen: true }],
]);

function formOfDecorator(decorator: Expression, scope: Scope): Form | undefined {
  const path = fullNameOf(meaningOf(decorator, scope)).split(".");
  if (path[0] !== "attr" && path[0] !== "attrs") return undefined;
  // The stubs declare `dataclass` as another name for the classic decorator, which at run time it is not.
  const isShorthand = decorator.kind === Syntax.Attribute && decorator.name.id === "dataclass";
  return formsByDecorator.get(isShorthand ? "dataclass" : path[path.length - 1]);
}

function specialMember(cls: ClassInfo, name: string): Member | null {
  if (name === "__attrs_init__") return initializer(cls, name);
  return name === "__attrs_attrs__" ? classVariable(cls, name, anyType) : null;
}

function conventionOf(needsSpecifier: boolean): RecordConvention {
  return {
    isField: ({ isAnnotated, hasSpecifier }) => hasSpecifier || (isAnnotated && !needsSpecifier),
    parameterName: (field) => field.replace(/^_+/, ""),
    hasDefaultElsewhere: (cls, field, specifier) => specifier !== null && hasDefaultMethod(cls, field),
    specifierImpliesFlags: false,
    specifierHidesDefault: true,
    redeclaredFieldMovesLast: true,
    equalityRemovesHash: true,
    mixesFrozen: true,
    specialMember,
  };
}

function optionsOf({ order, frozen, needsSpecifier }: Form, args: CallNode["args"]): DataclassOptions {
  const flag = (name: string) => booleanOf(keywordArgument({ args }, name));
  const eq = flag("eq") ?? flag("cmp") ?? true;
  const convention = conventionOf(!(flag("auto_attribs") ?? !needsSpecifier));
  const defaults = { eq, order: order && eq, frozen, unsafeHash: flag("hash") ?? false, specifiers, convention };
  return withKeywords({ ...standardOptions(), ...defaults }, { args });
}

export const attrsFeature: Feature = {
  calls: { "attr.evolve": ({ cx, node }) => inferReplace(cx, node, "evolve") },
  recordOptions({ node, scope }) {
    for (const decorator of node?.decorators ?? []) {
      const { callee, args } = decorator.kind === Syntax.Call ? decorator : { callee: decorator, args: [] };
      const form = scope && formOfDecorator(callee, scope.header);
      if (form) return optionsOf(form, args);
    }
    return null;
  },
};

/** `@field.default` in attrs. */
function hasDefaultMethod({ node }: ClassInfo, name: string): boolean {
  const decorators = node?.body.statements.flatMap((statement) =>
    statement.kind === Syntax.Function ? statement.decorators : [],
  );
  return (decorators ?? []).some(
    (decorator) =>
      decorator.kind === Syntax.Attribute &&
      decorator.name.id === "default" &&
      decorator.object.kind === Syntax.Name &&
      decorator.object.id === name,
  );
}
