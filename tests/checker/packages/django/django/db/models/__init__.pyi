from .aggregates import Count as Count
from .base import Model as Model
from .expressions import F as F, When as When
from .fields import *
from .fields.related import *
from .manager import Manager as Manager
from .query import Prefetch as Prefetch, QuerySet as QuerySet
from .query_utils import Q as Q

CASCADE: object
