/** Dataclasses, and the machinery that every library's records share. */

import { isDunder } from "../../members/members.ts";
import type { Feature } from "../../program/feature.ts";
import { ClassFlag } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { checkDataclass, checkTransformKeywords, inferReplace, isJudgedAsField } from "./checks.ts";
import { convertedType, dataclassMember, refineDataclassMember } from "./members.ts";
import { dataclassOptions, readDataclassOptions } from "./options.ts";

export const dataclassFeature: Feature = {
  calls: {
    [Known.DataclassReplace]: ({ cx, node }) => inferReplace(cx, node, "replace"),
    [Known.DataclassTransform]: ({ cx, node }) => {
      checkTransformKeywords(cx, node);
      return null;
    },
  },
  recordOptions: readDataclassOptions,
  synthesizedMember(cls, name) {
    const options =
      isDunder(name) && !cls.has(ClassFlag.TypedDict | ClassFlag.NamedTuple) ? dataclassOptions(cls) : null;
    return options && dataclassMember(cls, name, options);
  },
  refineMember(member) {
    const options = member.owner.has(ClassFlag.Enum | ClassFlag.NamedTuple) ? null : dataclassOptions(member.owner);
    return options === null ? member : refineDataclassMember(member, options);
  },
  acceptedBy: convertedType,
  judgesAssignment: (cx, node) => isJudgedAsField(cx, node) || null,
  checkClass(cx, cls) {
    const options = dataclassOptions(cls);
    if (options !== null) checkDataclass(cx, cls, options);
  },
};
