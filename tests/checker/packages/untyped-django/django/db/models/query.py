class QuerySet:
    pass
