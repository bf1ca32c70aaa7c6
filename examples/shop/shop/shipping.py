def postage(grams: int) -> float:
    return 2.5 if grams < 500 else 6.0
