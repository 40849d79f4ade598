"""Panels cut into plate fields and longitudinals; section properties. Knows no loads."""
