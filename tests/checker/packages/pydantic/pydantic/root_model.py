from .main import BaseModel

class RootModel[Root](BaseModel):
    root: Root
