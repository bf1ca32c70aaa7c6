import type { RuleFamily } from "./rule.ts";
import { always, fromStandard } from "./rule.ts";

const BOOK = `
from django.db import models

class Book(models.Model):
    pages = models.IntegerField()
`;

export const libraryRules = {
  "unknown-field": {
    summary: "A Django query or constructor names a field that the model lacks, or one that cannot stand there.",
    levels: always,
    mypy: ["misc", "call-arg", "attr-defined"],
    example: `${BOOK}
Book.objects.filter(page__gt=100)`,
    mend: ["page__gt", "pages__gt"],
  },
  "field-value": {
    summary: "A value does not fit the Django field or lookup that it is given for.",
    levels: always,
    mypy: ["misc", "arg-type"],
    example: `${BOOK}
Book.objects.create(pages=[100])`,
    mend: ["[100]", "100"],
  },
  "invalid-model": {
    summary: "A pydantic model has a field without an annotation, or a validator for a field that it lacks.",
    levels: always,
    mypy: ["pydantic-field", "misc"],
    example: `
from pydantic import BaseModel

class Order(BaseModel):
    count = 1`,
    mend: ["count =", "count: int ="],
  },
  "fixture-type": {
    summary: "A pytest fixture does not give what the parameter of its name is annotated with.",
    levels: fromStandard,
    example: `
# file: test_price.py
import pytest

@pytest.fixture
def price() -> int:
    return 3

def test_price(price: str) -> None: ...`,
    mend: ["price: str", "price: int"],
  },
  "invalid-parametrize": {
    summary: "The names or values of `pytest.mark.parametrize` do not fit the test.",
    levels: fromStandard,
    example: `
# file: test_price.py
import pytest

@pytest.mark.parametrize("price", [3, "4"])
def test_price(price: int) -> None: ...`,
    mend: ['"4"', "4"],
  },
} satisfies RuleFamily;
