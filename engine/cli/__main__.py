"""python -m hullcheck.engine.cli, for where the script is not on the path."""

from . import main

main()
