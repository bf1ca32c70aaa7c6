import type { Feature } from "../program/feature.ts";
import { dataclassFeature } from "./dataclasses/index.ts";
import { attrsFeature } from "./libraries/attrs/index.ts";
import { djangoFeature } from "./libraries/django/index.ts";
import { pydanticFeature } from "./libraries/pydantic/index.ts";
import { pytestFeature } from "./libraries/pytest/index.ts";
import { copyingFeature } from "./standard/copying.ts";
import { enumFeature } from "./standard/enums.ts";
import { functoolsFeature } from "./standard/functools.ts";
import { namedTupleFeature } from "./standard/named-tuples.ts";
import { newTypeFeature } from "./standard/new-types.ts";
import { typeFormFeature } from "./standard/type-forms.ts";
import { wrappedFunctionFeature } from "./standard/wrapped-functions.ts";
import { typedDictFeature } from "./typed-dicts/index.ts";

/** In the order in which they are asked. A library comes before the standard feature that it refines. */
export const allFeatures: readonly Feature[] = [
  attrsFeature,
  djangoFeature,
  pydanticFeature,
  pytestFeature,
  typedDictFeature,
  enumFeature,
  namedTupleFeature,
  dataclassFeature,
  functoolsFeature,
  wrappedFunctionFeature,
  copyingFeature,
  newTypeFeature,
  typeFormFeature,
];
