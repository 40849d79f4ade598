"""What would pass: the remedy for one finding, and the sizing of a whole ship."""
