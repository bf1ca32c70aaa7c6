from typing import Any

class MarkGenerator:
    parametrize: Any

MARK_GEN = MarkGenerator()
