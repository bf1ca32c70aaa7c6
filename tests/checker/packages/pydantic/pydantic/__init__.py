from .config import ConfigDict as ConfigDict
from .fields import Field as Field, PrivateAttr as PrivateAttr
from .functional_validators import *
from .main import BaseModel as BaseModel
from .root_model import RootModel as RootModel
