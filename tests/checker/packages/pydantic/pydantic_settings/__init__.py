from .main import BaseSettings as BaseSettings
