from .base import Model
from .fields import CharField
from .fields.related import ForeignKey
from .manager import Manager
