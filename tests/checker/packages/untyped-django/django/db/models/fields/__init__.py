class Field:
    def __init__(self, *args, **options):
        pass

class CharField(Field):
    pass
