"""Narrowgate's command line. The package has no Python interface."""
