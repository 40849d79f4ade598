"""The built-in criteria. Each uses only the contract in hullcheck.engine.plugin."""
