from pathlib import Path
from .fixtures import fixture

@fixture
def tmp_path() -> Path: ...
