"""The user's files: documents, settings, word lists and dictionaries. All file I/O is here."""
