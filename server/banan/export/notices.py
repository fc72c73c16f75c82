"""The licence and the notices that must travel with the words."""

from importlib import metadata
from pathlib import Path

from banan.errors import BananError

_NAMES = ("LICENSE", "NOTICE.md")


def notices() -> dict[str, str]:
    return {name: _text_of(name) for name in _NAMES}


def _text_of(name: str) -> str:
    # In a checkout, the installed copy is as old as the virtual environment.
    server = Path(__file__).parents[2]
    if server.name == "server" and (source := server.parent / name).is_file():
        return source.read_text("utf-8")
    for installed in metadata.distributions(name="banan"):
        if text := installed.read_text(f"licenses/{name}"):
            return text
    raise BananError(f"banan's {name} is missing, and an export must hold it; reinstall banan")
