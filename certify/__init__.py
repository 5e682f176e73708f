"""Optimal traffic groomings for WDM networks, with certificates that a small checker verifies."""

__version__ = "0.1.0"
