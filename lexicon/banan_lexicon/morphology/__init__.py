"""How words are built and spelt: endings, derivation, encoding and the spelling rules."""
