"""Two revisions of a ship: what changed, what it did to each check, and which change did it."""
