from .annotations import WithAnnotations as WithAnnotations
