from datetime import date
from typing import Any
from ..expressions import Combinable

class Field[Set, Get]:
    def __init__(self, *args: Any, **options: Any) -> None: ...
    def __get__(self, instance: Any, owner: Any) -> Get: ...
    def __set__(self, instance: Any, value: Set) -> None: ...

class CharField[Set, Get](Field[Set, Get]):
    _pyi_private_set_type: str | int | Combinable
    _pyi_private_get_type: str

class IntegerField[Set, Get](Field[Set, Get]):
    _pyi_private_set_type: float | str | Combinable
    _pyi_private_get_type: int
    _pyi_lookup_exact_type: str | int

class DateField[Set, Get](Field[Set, Get]):
    _pyi_private_set_type: str | date | Combinable
    _pyi_private_get_type: date

class JSONField(Field[Any, Any]): ...
