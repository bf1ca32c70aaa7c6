from . import Field

class ForeignKey(Field):
    pass
