"""Files to a Ship, or to a list of what is wrong with them."""
