from typing import Any
from pydantic import BaseModel

class BaseSettings(BaseModel):
    def __init__(self, _env_file: str | None = None, **values: Any) -> None: ...
