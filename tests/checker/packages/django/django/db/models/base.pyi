from typing import Any, ClassVar, Self
from .manager import Manager

class ModelBase(type): ...

class Model(metaclass=ModelBase):
    objects: ClassVar[Manager[Self]]
    DoesNotExist: type[Exception]
    pk: Any
    def __init__(self, *args: Any, **kwargs: Any) -> None: ...
    def save(self, update_fields: list[str] | None = None) -> None: ...
