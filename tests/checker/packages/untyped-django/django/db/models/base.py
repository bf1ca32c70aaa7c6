class ModelBase(type):
    pass

class Model(metaclass=ModelBase):
    def __init__(self, *args, **kwargs):
        pass
