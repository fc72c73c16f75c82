"""The compiled file and the data files: what is stored about a word, and under which keys."""
