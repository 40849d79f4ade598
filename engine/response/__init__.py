"""The one stress state, as arrays of load case x element. Knows no limits."""
