"""Compiles the lexicon when the package is built. Nothing here is imported at run time."""
