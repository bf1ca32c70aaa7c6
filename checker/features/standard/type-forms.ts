import { evaluateType } from "../../declarations/annotations.ts";
import { Place } from "../../declarations/place.ts";
import type { Feature } from "../../program/feature.ts";
import { hasPlainArguments } from "../../syntax/tree/forms.ts";
import { formOf } from "../../types/construct.ts";
import { Known } from "../../types/known.ts";

/** `TypeForm(int | str)` is the value that spells a type. */
export const typeFormFeature: Feature = {
  calls: {
    [Known.TypeForm]: ({ cx, node }) =>
      hasPlainArguments(node, 1) ? formOf(evaluateType(cx, node.args[0].value, Place.Deferred), null) : null,
  },
};
