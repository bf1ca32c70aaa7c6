from typing import TypeAlias
from django.db import models

class AbstractUser(models.Model):
    email: models.CharField[str, str]

class User(AbstractUser): ...
class AnonymousUser: ...

_User: TypeAlias = AbstractUser
