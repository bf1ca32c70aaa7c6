from _pytest.fixtures import fixture as fixture
from _pytest.mark import MARK_GEN as mark, param as param

__all__ = ["fixture", "mark", "param"]
