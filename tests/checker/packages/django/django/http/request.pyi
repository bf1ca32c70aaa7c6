from ..contrib.auth.models import AnonymousUser, _User

class HttpRequest:
    user: _User | AnonymousUser
