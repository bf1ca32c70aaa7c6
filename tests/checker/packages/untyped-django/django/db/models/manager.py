from .query import QuerySet

class BaseManager:
    pass
