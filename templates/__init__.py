"""The reports' Jinja templates and style sheets."""
