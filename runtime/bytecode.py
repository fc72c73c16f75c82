"""Compiles stdlib/ and site-packages/ in the current folder. Runs in Pyodide's own Python."""

import hashlib
import py_compile
import shutil
from importlib.util import cache_from_source
from pathlib import Path

CACHE = Path("cache")


def compiled(source: Path, folder: Path, strips_docstrings: bool) -> Path:
    """Return a file in the cache with the source's bytecode."""
    name = source.relative_to(folder).as_posix()
    cached = CACHE / hashlib.sha256(name.encode() + source.read_bytes()).hexdigest()
    if not cached.exists():
        py_compile.compile(
            str(source),
            str(cached),
            name,
            doraise=True,
            optimize=2 if strips_docstrings else 0,
            # Unpacking an archive changes the files' times.
            invalidation_mode=py_compile.PycInvalidationMode.UNCHECKED_HASH,
        )
    return cached


def main() -> None:
    CACHE.mkdir(exist_ok=True)
    stdlib, packages = Path("stdlib"), Path("site-packages")
    copies = {}
    for source in sorted(stdlib.rglob("*.py")):
        # Pyodide's own modules read their docstrings.
        copies[source.with_suffix(".pyc")] = compiled(source, stdlib, "pyodide" not in str(source))
        source.unlink()
    # These keep their sources, so that any other Python can run them too.
    for source in sorted(packages.rglob("*.py")):
        copies[Path(cache_from_source(source))] = compiled(source, packages, False)
    for target, cached in copies.items():
        target.parent.mkdir(exist_ok=True)
        shutil.copyfile(cached, target)
    for outdated in {*CACHE.iterdir()} - {*copies.values()}:
        outdated.unlink()


if __name__ == "__main__":
    main()
