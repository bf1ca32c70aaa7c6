import { beforeAll, describe, expect, test } from "vitest";
import { CancellationTokenSource } from "vscode-languageserver";
import { TestRepository } from "../action/support/repository.mjs";
import { applyEdits } from "./support/client.mjs";
import { launchServer, summary } from "./support/server.mjs";
import { SHOP } from "./support/shop.mjs";

const CART = "shop/cart.py";
const ORDER = "shop/models/order.py";
const DRAFT = "draft.py";
let client;

beforeAll(async () => {
  const capabilities = { textDocument: { documentSymbol: { hierarchicalDocumentSymbolSupport: true } } };
  client = await launchServer(new TestRepository().write(SHOP).folder).start({ capabilities });
});

/** Asks about unsaved text, in which `¦` is the cursor. */
async function askDraft(method, text, params) {
  await client.edit(DRAFT, text.replace("¦", ""));
  try {
    return await client.askAt(method, DRAFT, text, params);
  } finally {
    await client.close(DRAFT);
  }
}

const inBody = (line) =>
  "from shop.models.order import Address, Order, Speed, ship\n" +
  `def f(order: Order, address: Address, extra: Order | None):\n    ${line}\n    done = 1\n\ndef g(): ...\n`;
const places = (locations) => locations.map((location) => client.describe(location));

describe("hover", () => {
  test.for([
    ["order.to¦tal", ["def total(rate: float = 1.5) -> float", "The price of the order."]],
    ["pri¦ce = order", ["(variable) price: float"]],
    ["ra¦te=2", ["(parameter) rate: float"]],
    ['"Or¦der"', ["class Order", "What a customer has asked for."]],
    ["Or¦der(count", ["class Order(count: int, coupon: Coupon | None = ...)"]],
    ["disc¦ount(order", ["def discount(code: str) -> int", "Looks a code up."]],
    ["def check¦out", ["def checkout(order: Order, address: Address) -> float"]],
    ["from sh¦op import", ["(module) shop"]],
    ["(count=1).co¦unt", ["(field) count: int"]],
    [
      "order.cou¦pon.code",
      ["coupon: Coupon\n", "Narrowed from `Coupon | None`", "line 8, `if order.coupon is not None:`"],
    ],
  ])("%s", async ([place, parts]) => {
    const { contents } = await client.askAt("hover", CART, place);
    for (const part of parts) expect(contents.value).toContain(part);
  });

  test("lists each check that narrowed a value, and none where the type is the declared one", async () => {
    const text =
      "def f(x: int | str | None):\n    if x is None:\n        return\n    if not isinstance(x, str):\n        print(x)\n";
    const { contents } = await askDraft("hover", text.replace("print(x", "print(¦x"));
    expect(contents.value).toMatch(/x: int\n.*line 2, `if x is None:`.*`int \| str`.*line 4, .*`int`/s);
    expect((await askDraft("hover", text.replace("if x", "if ¦x"))).contents.value).not.toContain("Narrowed");
  });

  test.for([
    [
      "def f(x: int):\n    if x is None:\n        pri¦nt(x)\n",
      "line 2, `if x is None:` this check is always false for `int`",
    ],
    [
      "import sys\nif sys.version_info < (3, 8):\n    x = ¦1\n",
      "line 2, `if sys.version_info < (3, 8):` this check is always false",
    ],
    ["def f():\n    return\n    pri¦nt()\n", "line 2, `return` no path leads past"],
  ])("says why code is dead: %s", async ([text, reason]) => {
    expect((await askDraft("hover", text)).contents.value).toContain(reason);
  });

  test("follows an edit of the body, and then an edit of what the body uses", async () => {
    const text =
      "from source import make\ndef f():\n    x = make()\n    if x is not None:\n        print(x)\n        pass\n";
    const hoverAfter = async (name, edited) => {
      await client.edit(name, edited);
      await client.pushed(DRAFT);
      return (await client.askAt("hover", DRAFT, "print(¦x")).contents.value;
    };
    await client.edit("source.py", "def make() -> int | None: ...\n");
    expect(await hoverAfter(DRAFT, text)).toContain("x: int\n");
    expect(await hoverAfter(DRAFT, text.replace("not None", "None"))).toMatch(/x: None\n.*line 4, `if x is None:`/s);
    expect(await hoverAfter(DRAFT, text)).toContain("x: int\n");
    expect(await hoverAfter("source.py", "def make() -> str | None: ...\n")).toContain("x: str\n");
    expect(await hoverAfter(DRAFT, text.replace("if x is not None", "if False"))).toContain("unreachable");
    for (const name of [DRAFT, "source.py"]) await client.close(name);
  });

  test("takes a standard function's docstring from its source, and an override's from its base", async () => {
    expect((await askDraft("hover", "import shlex\nshlex.qu¦ote\n")).contents.value).toContain("shell-escaped");
    expect((await askDraft("hover", "from shop.models.order import Gift\nGift(1).to¦tal\n")).contents.value).toContain(
      "The price",
    );
  });

  test("has nothing to say of a comment, a keyword that nothing declares, or a place past the end", async () => {
    expect(await askDraft("hover", "dict(si¦ze=1)\n")).toBeNull();
    expect(await askDraft("hover", "# a co¦mment\n")).toBeNull();
    expect(await client.ask("hover", CART, { position: { line: 900, character: 4 } })).toBeNull();
  });
});

describe("navigation", () => {
  test.for([
    ['"Or¦der"', `${ORDER}:22:Order`],
    ["(count=1).co¦unt", `${ORDER}:25:count`],
    ["(cou¦nt=1)", `${ORDER}:25:count`],
    ["ra¦te=2", `${ORDER}:28:rate`],
    ["se¦nd(order", `${ORDER}:38:ship`],
    ['["str¦eet"]', `${ORDER}:12:street`],
    ["disc¦ount(order", "shop/price.py:1:discount"],
    ["return pri¦ce", `${CART}:7:price`],
    ["shop.mo¦dels", "shop/models/__init__.py:1:"],
  ])("definition of %s", async ([place, expected]) => {
    expect(places(await client.askAt("definition", CART, place))).toEqual([expected]);
  });

  test("goes to an installed package's source, and to a bundled stub where there is none", async () => {
    expect(places(await askDraft("definition", "import ledger\nledger.po¦st(1)\n"))[0]).toMatch(
      /ledger\/__init__\.py:1:post$/,
    );
    const [location] = await askDraft("definition", "le¦n([])\n");
    expect(client.describe(location)).toMatch(/builtins\.pyi:\d+:len$/);
    const { contents } = await client.request("textDocument/hover", {
      textDocument: location,
      position: location.range.start,
    });
    expect(contents.value).toContain("def len(");
  });

  test("type definition", async () => {
    expect(places(await client.askAt("typeDefinition", CART, "if order.cou¦pon"))).toEqual([`${ORDER}:17:Coupon`]);
  });

  test("references take in overrides and aliases", async () => {
    const find = async (place, includeDeclaration) =>
      places(await client.askAt("references", ORDER, place, { context: { includeDeclaration } }));
    expect(await find("def to¦tal", true)).toEqual([
      `${ORDER}:28:total`,
      `${ORDER}:34:total`,
      `${ORDER}:35:total`,
      `${CART}:7:total`,
    ]);
    expect(await find("def sh¦ip", false)).toEqual([`${CART}:2:ship`, `${CART}:2:send`, `${CART}:11:send`]);
    expect(await client.askAt("documentHighlight", CART, "return pri¦ce")).toHaveLength(3);
  });

  test.for([
    [ORDER, "class Or¦der", /\bOrder\b/g],
    [ORDER, "co¦unt: int", /\bcount\b/g],
    [ORDER, "str¦eet: str", /\bstreet\b/g],
    [ORDER, "def sh¦ip", /\bship\b/g],
    [CART, "se¦nd(order", /\bsend\b/g],
    [CART, "disc¦ount(order", /\bdiscount\b/g],
    [CART, "return pri¦ce", /(?<= )price(?= [=-]|\n)/g],
  ])("rename in %s of %s", async ([name, place, spelling]) => {
    const { changes } = await client.askAt("rename", name, place, { newName: "renamed" });
    for (const [file, text] of Object.entries(SHOP).filter(([path]) => path.startsWith("shop/"))) {
      expect(applyEdits(text, changes[client.uriOf(file)] ?? [])).toBe(text.replace(spelling, "renamed"));
    }
  });

  test.for([
    ["pri¦nt", "show", /outside the project/],
    ["from sh¦op import", "store", /is a module/],
    ["return pri¦ce", "class", /not a valid/],
    ["return pri¦ce", "address", /already defined/],
  ])("refuses to rename %s to %s", async ([place, newName, reason]) => {
    await expect(client.askAt("rename", CART, place, { newName })).rejects.toThrow(reason);
  });

  test("document and workspace symbols", async () => {
    const symbols = await client.ask("documentSymbol", ORDER);
    expect(symbols.map(({ name, children }) => `${name}(${children.map((child) => child.name)})`).join(" ")).toBe(
      "Speed(SLOW,FAST) Address(street,kind) Coupon(code) Order(count,coupon,total) Gift(total) ship()",
    );
    const found = await client.request("workspace/symbol", { query: "coup" });
    expect(places(found.map(({ location }) => location))).toEqual([`${ORDER}:17:Coupon`, `${ORDER}:26:coupon`]);
  });

  test("call hierarchy", async () => {
    const [item] = await client.askAt("prepareCallHierarchy", ORDER, "def sh¦ip");
    const [{ from, fromRanges }, ...others] = await client.request("callHierarchy/incomingCalls", { item });
    expect([from.name, client.describe({ uri: from.uri, range: fromRanges[0] }), others]).toEqual([
      "checkout",
      `${CART}:11:send`,
      [],
    ]);
    const outgoing = await client.request("callHierarchy/outgoingCalls", { item: from });
    expect(outgoing.map(({ to }) => to.name)).toEqual(["total", "discount", "print", "Order", "ship"]);
  });
});

describe("completion", () => {
  const labels = async (text) => (await askDraft("completion", text)).items.map(({ label }) => label);

  test.for([
    ["order.¦", ["count", "coupon", "total"], ["order"]],
    ["order.to¦", ["total"]],
    ["print(order.¦", ["count"]],
    ["print(order.¦)", ["count"]],
    ["print('😀', [order.¦", ["count"]],
    ["if order.¦", ["count"]],
    ["x = extra is not None and extra.¦", ["count"], ["__bool__"]],
    ["[item.¦ for item in [order]]", ["count"]],
    ["x = 1 if order.¦", ["count"]],
    ['print(f"{order.¦}")', ["count"]],
    ['print(f"{order.¦', ["count"]],
    ["order.count.is¦", ["is_integer"]],
    ["Speed.¦", ["SLOW", "FAST"]],
    ["address.¦", ["get", "keys"], ["street"]],
    ["ord¦", ["order", "ord", "Order"]],
    ["x = ¦", ["order", "len", "lambda"]],
    ["¦", ["order", "return"]],
    ["ship(order, ¦", ["address=", "mode=", "speed="], ["order="]],
    ["ship(order, address, mo¦)", ["mode="]],
    ["ship(order, mode='air', ¦)", ["speed="], ["mode="]],
    ["Order(¦", ["count=", "coupon="]],
    ['ship(order, address, mode="¦")', ["air", "sea"], ["order"]],
    ['ship(order, address, mode="¦', ["air", "sea"]],
    ["ship(order, address, mode=¦", ['"air"', '"sea"']],
    ["ship(order, address, speed=¦)", ["Speed.SLOW", "Speed.FAST"]],
    ['address["¦', ["street", "kind"]],
    ["address['¦']", ["street", "kind"]],
    ["address[¦", ['"street"']],
    ['address.get("¦")', ["street"]],
    ['ship(order, {"¦"})', ["street", "kind"]],
    ['ship(order, {"street": "", "¦"})', ["kind"], ["street"]],
    ['home: Address = {"kind": "¦', ["home", "work"]],
    ['if address["kind"] == "¦":pass', ["home", "work"]],
    ["import sh¦", ["shop", "shlex", "ledger"]],
    ["from shop.¦", ["cart", "models"]],
    ["from shop.price import ¦", ["discount"]],
    ["from shop.models.order import (Gift, ¦", ["Coupon"]],
  ])("%s", async ([line, wanted, unwanted = []]) => {
    const found = await labels(inBody(line));
    expect(found).toEqual(expect.arrayContaining(wanted));
    expect(found.filter((label) => unwanted.includes(label))).toEqual([]);
  });

  test.for(["# order.¦", "print('order.¦')", "def ¦", "x = 1.¦"])("offers nothing in %s", async (line) => {
    expect(await labels(inBody(line))).toEqual([]);
  });

  test("completes `self` and `super()` at the end of a file", async () => {
    const text = "from shop import Order\nclass A(Order):\n    def f(self):\n        self.own = 1\n        ";
    expect(await labels(`${text}self.¦`)).toEqual(expect.arrayContaining(["own", "f", "total"]));
    expect(await labels(`${text}super().¦`)).not.toContain("own");
  });

  test.for([
    ["Orde", "Order", "from shop import Order"],
    ["Coup", "Coupon", "from shop.models.order import Coupon"],
    ["defaultd", "defaultdict", "from collections import defaultdict"],
    ["pos", "post", "from ledger import post"],
    ["shle", "shlex", "import shlex"],
  ])("imports %s by the shortest public path", async ([typed, name, statement]) => {
    const text = `"""Doc."""\nx = ${typed}`;
    const [item] = (await askDraft("completion", `${text}¦`)).items.filter(({ label }) => label === name);
    expect(applyEdits(text, [item.textEdit, ...item.additionalTextEdits])).toBe(
      `"""Doc."""\n${statement}\nx = ${name}`,
    );
  });

  test("resolves an item's signature and docstring", async () => {
    const { items } = await client.askAt("completion", CART, "order.¦total");
    const item = await client.request(
      "completionItem/resolve",
      items.find(({ label }) => label === "total"),
    );
    expect([item.detail, item.documentation.value]).toEqual([
      "def total(rate: float = 1.5) -> float",
      "The price of the order.",
    ]);
  });
});

describe("writing", () => {
  test.for([
    ["ship(¦", "order: Order"],
    ["ship(order¦", "order: Order"],
    ["ship(order, ¦", "address: Address"],
    ["ship(order, ¦)", "address: Address"],
    ["ship(len([1, 2]), address, speed=¦", "speed: Speed = Speed.SLOW"],
    ["ship(order, address, ¦)", "mode: Literal['air', 'sea'] = \"sea\""],
    ["print(order.total(¦", "rate: float = 1.5"],
    ["Order(1, ¦", "coupon: Coupon | None = ..."],
    ["range(1, 2, ¦", "step: SupportsIndex = 1"],
  ])("signature help in %s", async ([line, expected]) => {
    const { signatures, activeSignature, activeParameter } = await askDraft("signatureHelp", inBody(line));
    expect(signatures[activeSignature].parameters[activeParameter].label).toBe(expected);
  });

  test("signature help has the docstring, and ends with the call", async () => {
    expect((await askDraft("signatureHelp", inBody("ship(¦"))).signatures[0].documentation.value).toBe(
      "Sends an order.",
    );
    expect(await askDraft("signatureHelp", inBody("order.total()¦"))).toBeNull();
  });

  test("inlay hints", async () => {
    const range = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
    const hints = await client.ask("inlayHint", CART, { range });
    const edits = hints.map(({ position, label }) => ({
      range: { start: position, end: position },
      newText: `‹${label}›`,
    }));
    expect(applyEdits(SHOP[CART], edits)).toBe(
      SHOP[CART].replace("Address):", "Address)‹-> float›:").replace("price =", "price‹: float› ="),
    );
  });

  test.for([
    ["x = Order(1)\n", "from shop import Order\nx = Order(1)\n"],
    ["post(1)\n", "from ledger import post\npost(1)\n"],
    ["'😀'.uper()\n", "'😀'.upper()\n"],
  ])("a quick fix mends %s", async ([text, mended]) => {
    const start = { line: 0, character: 0 };
    const [action] = await askDraft("codeAction", `¦${text}`, {
      range: { start, end: start },
      context: { diagnostics: [] },
    });
    expect(applyEdits(text, action.edit.changes[client.uriOf(DRAFT)])).toBe(mended);
  });

  test.for(["order.", "print(order,", "x = [order,", "ship(order, {'a':", "if order.", "y = 'open"])(
    "%s is one error",
    async (line) => {
      await client.edit(DRAFT, `${inBody(line)}print(f, g)\n`);
      expect(summary(await client.pull(DRAFT)).filter((it) => it.startsWith("3 ") || !it.includes("syntax"))).toEqual([
        "3 error syntax",
      ]);
      await client.close(DRAFT);
    },
  );
});

test("a cancelled request says so", async () => {
  const source = new CancellationTokenSource();
  // The first keeps the server busy until the other two messages have arrived.
  const busy = askDraft("completion", `${"x = [len(str(1))]\n".repeat(3000)}x¦`);
  const answer = client.request("workspace/symbol", { query: "" }, source.token);
  source.cancel();
  await expect(answer).rejects.toMatchObject({ code: -32800 });
  await busy;
});

test("a request that fails is logged, and the next is answered", async () => {
  expect(client.log.filter(({ type }) => type === 1)).toEqual([]);
  await expect(client.ask("hover", CART)).rejects.toMatchObject({ code: -32603 });
  expect(client.log.at(-1).message).toMatch(/^Hover failed/);
  expect(await client.askAt("hover", CART, "pri¦nt")).not.toBeNull();
});

test("the server ends as the protocol says", async () => {
  await client.request("shutdown");
  await expect(client.askAt("hover", CART, "pri¦nt")).rejects.toMatchObject({ code: -32600 });
  await client.connection.sendNotification("exit");
  expect(await client.exited).toBe(0);
});
