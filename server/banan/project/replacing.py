"""Replacing a file's bytes so that nothing is lost: no other save, and nothing else about it."""

import os
import stat
import sys
from contextlib import suppress
from typing import BinaryIO

from banan.errors import BananError, file_error


class ChangedMeanwhile(BananError):
    """Another program saved the file after it was read."""


def replace_file(path: str, data: bytes, was: bytes | None = None) -> None:
    """Give a file new bytes, unless it no longer holds the bytes `was`.

    A new file takes its place in one step, where that file can be its equal in all else. Where it
    cannot, as with a hard link, the file is overwritten while the new one stands by as a copy.
    """
    target = os.path.realpath(path)
    copy = os.path.join(os.path.dirname(target), f".banan-{os.urandom(6).hex()}.tmp")
    try:
        old = os.stat(target) if os.path.exists(target) else None
        if old and not stat.S_ISREG(old.st_mode):
            raise BananError(f"{path}: not a regular file, so it was not changed")
        # Renaming would get round the protection, and root passes every access test.
        if old and not (old.st_mode & 0o222 and os.access(target, os.W_OK)):
            raise BananError(f"{path}: the file is read-only, so it was not changed")
        mode = 0o600 if old else 0o666
        with open(copy, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            _fill(file, data)
        can_rename = not old or (old.st_nlink == 1 and _make_alike(copy, target, old))
        # As late as can be, to leave the least time for a save to slip through.
        if was is not None and _bytes_of(target) not in (was, data):
            raise ChangedMeanwhile(f"{path}: not changed, as another program saved it meanwhile")
        if can_rename:
            os.replace(copy, target)
        else:
            rescue, copy = copy, ""
            _overwrite(target, data, rescue)
    except OSError as error:
        raise file_error(path, error) from error
    finally:
        with suppress(OSError):
            os.unlink(copy)


def _bytes_of(path: str) -> bytes:
    try:
        with open(path, "rb") as file:
            return file.read()
    except FileNotFoundError:
        return b""


def _fill(file: BinaryIO, data: bytes) -> None:
    file.write(data)
    file.truncate()
    file.flush()
    os.fsync(file.fileno())


def _overwrite(target: str, data: bytes, rescue: str) -> None:
    """Write into the file itself. The copy is removed only when the file is whole."""
    is_whole = True
    try:
        with open(target, "r+b") as file:
            is_whole = False
            try:
                _fill(file, data)
            except KeyboardInterrupt:
                file.seek(0)
                _fill(file, data)
                is_whole = True
                raise
            is_whole = True
    except OSError as error:
        if is_whole:
            raise
        raise BananError(f"{target}: {error.strerror}; the whole text is in {rescue}") from error
    finally:
        if is_whole:
            os.unlink(rescue)


def _make_alike(copy: str, target: str, old: os.stat_result) -> bool:
    """Give the copy the file's owner, mode, ACL and attributes, and tell whether that worked."""
    # Elsewhere Python can read neither ACLs nor attributes.
    if sys.platform != "linux":
        return False
    try:
        os.chown(copy, old.st_uid, old.st_gid)
        wanted, given = _attributes(target), _attributes(copy)
        # A new file inherits its folder's default ACL.
        for name in given.keys() - wanted.keys():
            os.removexattr(copy, name)
        for name, value in wanted.items() - given.items():
            os.setxattr(copy, name, value)
        os.chmod(copy, stat.S_IMODE(old.st_mode))
    except OSError:
        return False
    return True


def _attributes(path: str) -> dict[str, bytes]:
    try:
        names = os.listxattr(path)
    except OSError:  # The file system has none.
        return {}
    return {name: os.getxattr(path, name) for name in names}
