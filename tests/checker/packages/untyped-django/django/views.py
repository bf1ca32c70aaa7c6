class View:
    model = None

    def get_object(self):
        return None
