"""Prose to sentences and words, and what in it is not to be checked."""
