import { expect, test } from "vitest";
import { checkProject, openProject } from "../support/project.mjs";

const SHOP = {
  "shop/__init__.py": "",
  "shop/models/__init__.py": 'from .order import Order\nfrom ._line import Line as Line\n__all__ = ["Order"]\n',
  "shop/models/order.py":
    "class Order:\n    def __init__(self, total: int = 0):\n        self.total = total\nLIMIT = 1\n",
  "shop/models/_line.py": "class Line: ...\n",
  "shop/cart.py":
    "from shop.models.order import LIMIT, Order\nclass Queue: ...\nclass Twin: ...\nfor index in []: pass\n",
  "shop/stock.py": "class Twin: ...\n",
};

function findingIn(text) {
  const findings = checkProject(openProject({ ...SHOP, "main.py": text })).filter(({ path }) => path === "main.py");
  expect(findings).toHaveLength(1);
  return findings[0];
}

function mended(text) {
  const { region, replacement } = findingIn(text).fix;
  const lines = text.split(/(?<=\n)/);
  const line = lines[region.line - 1];
  lines[region.line - 1] = line.slice(0, region.column - 1) + replacement + line.slice(region.endColumn - 1);
  return lines.join("");
}

test.for([
  ["Order", "from shop.models import Order"],
  ["Line", "from shop.models import Line"],
  ["LIMIT", "from shop.models.order import LIMIT"],
  ["Queue", "from shop.cart import Queue"],
  ["Decimal", "from decimal import Decimal"],
  ["defaultdict", "from collections import defaultdict"],
  ["OrderedDict", "from collections import OrderedDict"],
  ["Optional", "from typing import Optional"],
  ["TaskGroup", "from asyncio import TaskGroup"],
  ["os.getcwd()", "import os"],
  ["datetime.timedelta", "import datetime"],
  ["datetime.now()", "from datetime import datetime"],
  ["Twin", null],
  ["Nowhere", null],
])("the undefined %s gets %s", ([code, suggestion]) => {
  const finding = findingIn(`print(${code})\n`);
  expect(finding.suggestion).toBe(suggestion);
  expect(finding.message).not.toContain("import");
});

test("a loop's variable is not offered", () => {
  expect(findingIn("print(index)\n").suggestion ?? "").not.toContain("shop");
});

test.for([
  ['"""Text."""\nfrom __future__ import annotations\n', "Order()\n", "\n"],
  ["#!/usr/bin/env python\n", "@staticmethod\ndef make(): Order()\n", "\n"],
  ['"""Text."""\r\n', "Order()\r\n", "\r\n"],
])("an import goes after %j", ([before, after, lineBreak]) => {
  expect(mended(before + after)).toBe(`${before}from shop.models import Order${lineBreak}${after}`);
});

test.for([
  ["from shop.models import Order\nOrder().totl\n", "totl", "total"],
  ["from shop.models import Order\nOrder(totl=1)\n", "totl", "total"],
  ["from shop.models import Ordre\n", "Ordre", "Order"],
  ["import os\nos.path.jion\n", "jion", "join"],
  ['"a".uper()\n', "uper", "upper"],
])("a misspelling in %j is mended", ([text, written, meant]) => {
  expect(mended(text)).toBe(text.replace(written, meant));
});
