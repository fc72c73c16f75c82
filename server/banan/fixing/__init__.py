"""Findings to edits: what may be fixed unasked, and writing a word back through its markup."""
