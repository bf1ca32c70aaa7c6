/** A project with one old error, at shop/old.py:1. */
export const SHOP = {
  "shop/__init__.py": "",
  "shop/price.py": "def total(count: int) -> int:\n    return count * 2\n",
  "shop/cart.py": "from shop.price import total\n\n\ndef pay() -> int:\n    return total(1)\n",
  "shop/old.py": 'limit: int = "ten"\n',
};

/** Breaks the untouched shop/cart.py:5. */
export const BREAKING = { "shop/price.py": "def total(count: int) -> int | None:\n    return count * 2\n" };

export const HARMLESS = { "shop/price.py": "def total(count: int) -> int:\n    return count * 3\n" };

export function manyErrors(count) {
  return Array.from({ length: count }, (_, index) => `value_${index}: int = "text"\n`).join("");
}
