"""What the Python API adds to the core: reading dictionaries, and loading parts on first use."""

from banan import checker
from banan.settings import Settings
from banan.settings_parser import validated


class Checker(checker.Checker):
    """Checks Bangla spelling. Keep one and use it again: it remembers its verdicts."""

    def __init__(self, settings: Settings | None = None) -> None:
        settings = validated(settings or Settings())
        dictionaries = []
        if settings.dictionaries:
            from banan.project.dictionaries import load_dictionary

            dictionaries = [load_dictionary(name) for name in settings.dictionaries]
        super().__init__(settings, dictionaries)


def from_bijoy(text: str) -> str:
    """Return the text with what is in the Bijoy encoding in Unicode, and all else as it is."""
    from banan.sound import bijoy

    return bijoy.from_bijoy(text)
