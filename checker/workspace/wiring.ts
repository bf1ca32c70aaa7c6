import { callType, callWithTypes } from "../calls/calls.ts";
import { asCallable } from "../calls/constructors.ts";
import { findStandardClass } from "../declarations/meanings.ts";
import { infer, inferStep } from "../expressions/expressions.ts";
import { allFeatures } from "../features/index.ts";
import { protocolWriteTarget } from "../members/attribute-writes.ts";
import { readMember, readProtocolMember, readSpecialMethod } from "../members/attributes.ts";
import { findMember, ownMember } from "../members/members.ts";
import { explainValue } from "../narrowing/flow/trail.ts";
import { Features } from "../program/feature.ts";
import type { Wiring } from "../program/wiring.ts";
import { ruleChecks } from "../rules/index.ts";
import { inferredReturnType, returnTypeFor } from "../statements/inferred-returns.ts";
import { inferAssignedType } from "../statements/slices.ts";

export const wiring: Wiring = {
  evaluator: {
    infer,
    inferStep,
    inferAssignedType,
    inferredReturnType,
    returnTypeFor,
    findStandardClass,
    ownMember,
    findMember,
    readMember,
    readSpecialMethod,
    readProtocolMember,
    protocolWriteTarget,
    asCallable,
    callType,
    callWithTypes,
    explainValue,
  },
  features: new Features(allFeatures),
  checks: ruleChecks,
};
