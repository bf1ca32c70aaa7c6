from typing import Annotated, TypeVar

Model = TypeVar("Model")
WithAnnotations = Annotated[Model, "annotations"]
