"""`banan review`: deciding on each finding at a terminal."""
