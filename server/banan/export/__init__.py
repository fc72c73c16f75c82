"""banan's words for other programs: a Hunspell dictionary, and the add-ons that carry it."""
