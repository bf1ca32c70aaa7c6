const SITE = ".venv/lib/python3.12/site-packages";

export const SHOP = {
  ".gitignore": ".venv\n",
  ".venv/pyvenv.cfg": "home = ../python/bin\nversion = 3.12.0\n",
  "python/lib/python3.12/shlex.py": 'def quote(s):\n    """Return a shell-escaped version of the string."""\n',
  "pyproject.toml": '[tool.narrowgate]\nexclude = ["python", "generated"]\n',
  [`${SITE}/ledger/__init__.py`]: 'def post(amount):\n    """Books an amount."""\n',
  [`${SITE}/ledger-stubs/__init__.pyi`]: "def post(amount: int) -> None: ...\n",
  "shop/__init__.py": 'from shop.models.order import Order as Order\n\n__all__ = ["Order"]\n',
  "shop/models/__init__.py": "",
  "shop/models/order.py": `from dataclasses import dataclass
from enum import Enum
from typing import Literal, TypedDict


class Speed(Enum):
    SLOW = 1
    FAST = 2


class Address(TypedDict):
    street: str
    kind: Literal["home", "work"]


@dataclass
class Coupon:
    code: str


@dataclass
class Order:
    """What a customer has asked for."""

    count: int
    coupon: Coupon | None = None

    def total(self, rate: float = 1.5) -> float:
        """The price of the order."""
        return self.count * rate


class Gift(Order):
    def total(self, rate: float = 1.5) -> float:
        return super().total(rate) - 1


def ship(order: Order, address: Address, *, mode: Literal["air", "sea"] = "sea", speed: Speed = Speed.SLOW) -> None:
    """Sends an order."""
`,
  "shop/price.py": "def discount(code):\n    '''Looks a code up.'''\n    return 5\n",
  "shop/price.pyi": "def discount(code: str) -> int: ...\n",
  "shop/cart.py": `from shop import Order
from shop.models.order import Address, ship as send
from shop.price import discount


def checkout(order: "Order", address: Address):
    price = order.total(rate=2)
    if order.coupon is not None:
        price -= discount(order.coupon.code)
    print("😀 é", address["street"], Order(count=1).count)
    send(order, {"street": "High", "kind": "home"})
    return price
`,
};
