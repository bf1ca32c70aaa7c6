// `copy.replace` hands its keywords to the `__replace__` of its first argument.

import { collectArguments, reportArguments, settledType } from "../../calls/arguments.ts";
import { callEach } from "../../calls/calls.ts";
import { readSpecialMethod } from "../../members/attributes.ts";
import type { Feature, FeatureCall } from "../../program/feature.ts";
import { Known } from "../../types/known.ts";
import { nominal } from "../../types/nominal.ts";
import type { Type } from "../../types/types.ts";
import { readEach } from "../../types/unions.ts";

function inferCopyReplace({ cx, node }: FeatureCall): Type | null {
  if (
    node.args[0]?.name !== null ||
    node.args.slice(1).some(({ name, stars }) => name === null && stars !== 2) ||
    node.args[0].stars !== 0
  )
    return null;
  const [subject, ...args] = collectArguments(cx, node.args);
  const type = settledType(cx, subject);
  // The stub of a named tuple's `__replace__` takes any keyword, but it is `_replace` under another name.
  const methodOf = (member: Type) =>
    readSpecialMethod(member, nominal(member)?.cls.derivesFromKnown(Known.NamedTuple) ? "_replace" : "__replace__");
  const method = readEach(type, methodOf);
  if (method === null) return null;
  const result = callEach({ cx, node, args, hint: null }, method);
  reportArguments(cx, [subject, ...args]);
  return result.type;
}

export const copyingFeature: Feature = { calls: { [Known.CopyReplace]: inferCopyReplace } };
