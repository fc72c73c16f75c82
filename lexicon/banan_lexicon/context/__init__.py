"""What the words around a word say about it."""
