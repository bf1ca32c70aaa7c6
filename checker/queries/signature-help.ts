/** The signatures of the call that a cursor is in, and the parameter that is being given. */

import type { SourceModule } from "../binding/scopes.ts";
import { isAssignable } from "../relations/assign.ts";
import { spokenName } from "../syntax/tree/forms.ts";
import type { ArgumentNode, CallNode } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { printType } from "../types/print.ts";
import type { Parameter, Signature } from "../types/signatures.ts";
import { eraseTypeVars } from "../types/substitute.ts";
import { docstringOf } from "./definitions.ts";
import { isBroken, openPartsAt, searchDrafts } from "./drafts.ts";
import { parameterFor } from "./expectations.ts";
import { Inspection } from "./inspection.ts";
import type { SignatureLabel } from "./labels.ts";
import { labelParameters } from "./labels.ts";
import type { Place } from "./places.ts";
import { isOfKind, placeAt } from "./places.ts";
import { textOf } from "./positions.ts";
import { calledSignatures, originOf, referentsOf } from "./referents.ts";

export interface SignatureHelp {
  readonly signatures: readonly (SignatureLabel & {
    readonly docstring: string | null;
    readonly active: number | null;
  })[];
  /** The first overload that has a parameter for each argument so far, and whose types fit. */
  readonly active: number;
}

function isInArguments({ node, scope }: Place<CallNode>, offset: number): boolean {
  return offset < node.end && textOf(scope.module, { start: node.callee.end, end: offset }).includes("(");
}

/** The index of the argument at the cursor, which may be one that is not written yet. */
function argumentIndex({ node, scope }: Place<CallNode>, offset: number): number {
  const index = node.args.findLastIndex(({ start }) => start <= offset);
  const isPastComma = index >= 0 && textOf(scope.module, { start: node.args[index].end, end: offset }).includes(",");
  return index < 0 || isPastComma ? index + 1 : index;
}

function activeParameter(signature: Signature, args: readonly ArgumentNode[], index: number): Parameter | null {
  const keyword = args[index]?.name?.id ?? null;
  const earlier = args
    .slice(0, index)
    .map((argument, position) => parameterFor(signature, argument.name?.id ?? null, position));
  const takesPosition = args.slice(0, index).every(({ name }) => name === null);
  const found = keyword !== null || takesPosition ? parameterFor(signature, keyword, index) : null;
  if (found || keyword !== null) return found;
  const { layout, parameters } = signature;
  return parameters.find((it) => layout.byKeyword(it.name) && !earlier.includes(it)) ?? layout.varKeyword;
}

function takesArguments(signature: Signature, { node, scope }: Place<CallNode>, inspection: Inspection): boolean {
  return node.args.every(({ name, value, stars }, position) => {
    const parameter = parameterFor(signature, name?.id ?? null, position);
    return (
      stars > 0 || (parameter !== null && isAssignable(inspection.typeOf(value, scope), eraseTypeVars(parameter.type)))
    );
  });
}

function docstringOfCallee(call: Place<CallNode>, inspection: Inspection): string | null {
  const { callee } = call.node;
  const place = placeAt(call.scope.module, callee.end);
  const [origin] = place && spokenName(callee) ? referentsOf(place, inspection).map(originOf) : [];
  return origin ? docstringOf(origin) : null;
}

export function findSignatureHelp(module: SourceModule, offset: number): SignatureHelp | null {
  const call = searchDrafts(module, offset, (touched) => {
    const calls = touched.filter((place) => isOfKind(place, Syntax.Call));
    const found = calls.findLast((place) => isInArguments(place, offset));
    if (found) return found;
    return isBroken(touched) || openPartsAt(module.parsed, offset).closers.includes(")") ? undefined : null;
  });
  if (!call) return null;
  const inspection = new Inspection([call]);
  const { callee, args } = call.node;
  const all = calledSignatures(inspection.typeOf(callee, call.scope));
  if (all.length === 0) return null;
  const index = argumentIndex(call, offset);
  const docstring = docstringOfCallee(call, inspection);
  const signatures = all.map((signature) => {
    const { label, parameters } = labelParameters(spokenName(callee) ?? signature.name, signature);
    const parameter = activeParameter(signature, args, index);
    const active = parameter && signature.parameters.indexOf(parameter);
    return { label: `${label} -> ${printType(signature.returnType)}`, parameters, docstring, active };
  });
  const hasRoom = (position: number) => index === 0 || signatures[position].active !== null;
  const active = all.findIndex(
    (signature, position) => hasRoom(position) && takesArguments(signature, call, inspection),
  );
  return { signatures, active: Math.max(active, 0) };
}
