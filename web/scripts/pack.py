"""Packs dist/runtime/ into the archives that the page downloads.

Static hosts compress no binary files, so these are compressed here. Browsers unpack gzip;
the rest is xz, which is a fifth smaller and which Python unpacks once it runs.
"""

import argparse
import gzip
import hashlib
import io
import lzma
import zipfile
from collections.abc import Callable
from pathlib import Path

LEXICON = "banan_lexicon/lexicon.bin"
DATA = "banan_lexicon/data/"
PACKAGES = ("banan/", "banan_encoder/", "banan_lexicon/", "rapidfuzz/", "polib.")
OTHER_FRONTS = ("banan/cli/", "banan/lsp/")
UNUSED_STDLIB = ("_pyrepl/", "multiprocessing/", "unittest/", "pdb.", "doctest.", "mailbox.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("runtime", type=Path)
    parser.add_argument("output", type=Path)
    args = parser.parse_args()
    runtime: Path = args.runtime
    packages = runtime / "site-packages"
    args.output.mkdir(parents=True, exist_ok=True)
    write(args.output / "python.gz", (runtime / "pyodide.asm.wasm").read_bytes(), gzipped)
    write(args.output / "stdlib.gz", stdlib(runtime / "python_stdlib.zip"), gzipped)
    files = needed(packages)
    # Apart, so that a change in the code does not make every visitor download the data again.
    data = {name: files.pop(name) for name in list(files) if name.startswith(DATA)}
    write(args.output / "packages.xz", stored(files), lzma.compress)
    write(args.output / "data.xz", stored(data), lzma.compress)
    write(args.output / "lexicon.xz", (packages / LEXICON).read_bytes(), lzma.compress)


def write(target: Path, data: bytes, compress: Callable[[bytes], bytes]) -> None:
    """Compressing is slow, so an archive is kept while its contents are the same."""
    stamp, digest = target.with_suffix(".sha256"), hashlib.sha256(data).hexdigest()
    if not (target.exists() and stamp.exists() and stamp.read_text() == digest):
        target.write_bytes(compress(data))
        stamp.write_text(digest)


def gzipped(data: bytes) -> bytes:
    return gzip.compress(data, mtime=0)


def stdlib(path: Path) -> bytes:
    with zipfile.ZipFile(path) as archive:
        names = (name for name in archive.namelist() if not name.startswith(UNUSED_STDLIB))
        return stored({name: archive.read(name) for name in names})


def needed(packages: Path) -> dict[str, bytes]:
    """Return what the page imports, with bytecode in place of each source."""
    files = {}
    for path in filter(Path.is_file, packages.rglob("*")):
        is_bytecode = path.parent.name == "__pycache__"
        place = path.parent.parent / f"{path.name.split('.')[0]}.pyc" if is_bytecode else path
        name = place.relative_to(packages).as_posix()
        is_wanted = name.startswith(PACKAGES) and not name.startswith(OTHER_FRONTS)
        if is_wanted and name != LEXICON and path.suffix != ".py":
            files[name] = path.read_bytes()
    return files


def stored(files: dict[str, bytes]) -> bytes:
    """Return a zip with no compression and no times. It packs better as a whole."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name in sorted(files):
            archive.writestr(zipfile.ZipInfo(name), files[name])
    return buffer.getvalue()


if __name__ == "__main__":
    main()
