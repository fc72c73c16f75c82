"""Installs the checker in the worker's file system, from the files that checker.ts wrote there."""

import lzma
import shutil
import site
import zipfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

_XZ = b"\xfd7zXZ\0"


def unpack(path: str) -> bool:
    """Unpack a file in place, and tell whether it was packed."""
    with open(path, "rb") as file:
        if file.read(len(_XZ)) != _XZ:
            return False
    with lzma.open(path) as packed, open(f"{path}.new", "wb") as plain:
        shutil.copyfileobj(packed, plain, 1 << 20)
    Path(f"{path}.new").replace(path)
    return True


def start() -> Callable[[str, str], object]:
    packages = Path(site.getsitepackages()[0])
    for name in ("packages", "data"):
        with zipfile.ZipFile(name) as archive:
            archive.extractall(packages)
        Path(name).unlink()
    lexicon = Path("lexicon").replace(packages / "banan_lexicon/lexicon.bin")

    from banan.web.jobs import Job
    from banan.web.session import Session

    session = Session()
    # Opening it made a copy in Python's own memory.
    lexicon.unlink()
    return partial(Job, session)
