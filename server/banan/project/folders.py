"""Folders that output goes to."""

import os
from tempfile import TemporaryFile

from banan.errors import BananError


def make_writable_folder(path: str) -> None:
    """Make the folder if need be, and fail now if it takes no files, not after a long run."""
    try:
        os.makedirs(path, exist_ok=True)
        TemporaryFile(dir=path).close()
    except FileExistsError as error:
        raise BananError(f"{path}: not a folder") from error
    except OSError as error:
        raise BananError(f"{path}: cannot write to this folder: {error.strerror}") from error
