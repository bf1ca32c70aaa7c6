from dataclasses import dataclass


@dataclass
class Order:
    number: int
    total: float


ORDERS: dict[int, Order] = {}


def find_order(number: int) -> Order | None:
    return ORDERS.get(number)
