from typing import Any
from .structures import MARK_GEN as MARK_GEN

def param(*values: object, id: str = "") -> Any: ...
