"""The lexicon as a Hunspell dictionary."""

from collections.abc import Callable, Iterable, Mapping


def hunspell_dictionary(
    words: Iterable[str], forbidden: Mapping[str, str], report: Callable[[float], None]
) -> tuple[str, str]:
    """Return the texts of the .aff and the .dic, and `report` the share that is done on the way.

    `words` are added, and `forbidden` has wrong forms with their corrections, which may be empty.
    """
    # Imported here, so that no other command waits for it.
    from banan_lexicon.export.files import texts

    return texts(words, forbidden, report)
