"""Replaces each source below the current folder with its bytecode. Runs in Pyodide's Python."""

import hashlib
import py_compile
import shutil
from pathlib import Path

CACHE = Path("cache")


def compile_folder(folder: Path, strips_docstrings: bool) -> set[Path]:
    """Return the files of the cache that were used."""
    used = set()
    for source in sorted(folder.rglob("*.py")):
        name = source.relative_to(folder).as_posix()
        cached = CACHE / hashlib.sha256(name.encode() + source.read_bytes()).hexdigest()
        if not cached.exists():
            py_compile.compile(
                str(source),
                str(cached),
                name,
                doraise=True,
                # Pyodide's own modules read their docstrings.
                optimize=2 if strips_docstrings and "pyodide" not in name else 0,
                invalidation_mode=py_compile.PycInvalidationMode.UNCHECKED_HASH,
            )
        shutil.copyfile(cached, source.with_suffix(".pyc"))
        source.unlink()
        used.add(cached)
    return used


if __name__ == "__main__":
    CACHE.mkdir(exist_ok=True)
    kept = compile_folder(Path("stdlib"), True) | compile_folder(Path("site-packages"), False)
    for outdated in set(CACHE.iterdir()) - kept:
        outdated.unlink()
