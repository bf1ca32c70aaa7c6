from typing import Any

class _Lazy:
    def __getattr__(self, name: str) -> Any: ...

class LazySettings(_Lazy): ...

settings: LazySettings
