"""Working by sound: transliteration, search and name matching."""
