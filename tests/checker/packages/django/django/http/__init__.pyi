from .request import HttpRequest as HttpRequest
