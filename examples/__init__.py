"""Example ship files, as written by hullcheck init."""
