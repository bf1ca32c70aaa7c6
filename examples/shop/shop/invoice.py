from shop.orders import find_order


def invoice_title(number: int) -> str:
    # An old error, which the gate leaves alone.
    return "Invoice " + number


def amount_due(number: int) -> float:
    order = find_order(number)
    return order.total
