"""Writes dist/runtime/: Pyodide, with banan and its dependencies and their bytecode.

The VS Code extension and the web page both carry this folder. The dependencies are copied from the
environment that runs this script, without their compiled modules: each has a pure fallback.
"""

import argparse
import json
import shutil
import subprocess
import sysconfig
import tomllib
import zipfile
from importlib.metadata import Distribution, distribution
from pathlib import Path

from packaging.requirements import Requirement

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
PYODIDE = HERE / "node_modules/pyodide"
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))

_PYODIDE_FILES = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm")
_LEFT_OUT = (".so", ".pyd", ".dll", ".dylib", ".pyc", ".pyi", ".pxd", ".h", ".typed", ".md")
# spylls comes with English, Russian and Swedish dictionaries.
_OTHER_LANGUAGES = (".dic", ".aff")
_PYODIDE_NOTICE = """Pyodide is under the Mozilla Public License 2.0, https://mozilla.org/MPL/2.0/.
Its source, and the notices of the libraries that are compiled into it, are at
https://github.com/pyodide/pyodide.
"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--wheel", type=Path, help="take banan from it, not from the working tree")
    parser.add_argument("--output", type=Path, default=ROOT / "dist/runtime")
    args = parser.parse_args()
    if not PYODIDE.is_dir():
        parser.error(f"no Pyodide: run npm ci in {HERE}")
    lock = json.loads((PYODIDE / "pyodide-lock.json").read_text("utf-8"))
    version = json.loads((PYODIDE / "package.json").read_text("utf-8"))["version"]
    # Bytecode is kept here from one build to the next, and belongs to one Pyodide.
    stage = HERE / "node_modules/.cache" / version
    packages, stdlib = stage / "site-packages", stage / "stdlib"
    for folder in (packages, stdlib):
        shutil.rmtree(folder, ignore_errors=True)

    copy_banan(args.wheel, packages)
    needed = dependencies()
    for dependency in needed:
        copy_dependency(dependency, packages)
    shutil.unpack_archive(PYODIDE / "python_stdlib.zip", stdlib)
    subprocess.run(["node", HERE / "run.mjs", PYODIDE, HERE / "bytecode.py", stage], check=True)

    output: Path = args.output
    shutil.rmtree(output / "site-packages", ignore_errors=True)
    output.mkdir(parents=True, exist_ok=True)
    shutil.move(packages, output)
    write_zip(stdlib, output / "python_stdlib.zip")
    for name in _PYODIDE_FILES:
        shutil.copyfile(PYODIDE / name, output / name)
    # With no packages listed, Pyodide has nothing that it could download.
    (output / "pyodide-lock.json").write_text(json.dumps(lock | {"packages": {}}), "utf-8")
    (output / "LICENSES.txt").write_text(licences(version, needed), "utf-8")


def copy_banan(wheel: Path | None, packages: Path) -> None:
    if wheel:
        with zipfile.ZipFile(wheel) as archive:
            names = [name for name in archive.namelist() if ".dist-info/" not in name]
            archive.extractall(packages, [name for name in names if not name.endswith(_LEFT_OUT)])
    else:
        ignore = shutil.ignore_patterns("__pycache__", *(f"*{end}" for end in _LEFT_OUT))
        for package in PROJECT["tool"]["hatch"]["build"]["targets"]["wheel"]["packages"]:
            shutil.copytree(ROOT / package, packages / Path(package).name, ignore=ignore)
    if not (packages / "banan_lexicon/lexicon.bin").exists():
        raise SystemExit("no compiled lexicon: run make setup")
    shutil.rmtree(packages / "banan_lexicon/builder")


def dependencies() -> list[Distribution]:
    """Return what banan needs on any platform, and what that needs in the oldest Python."""
    environment = {"python_version": PROJECT["project"]["requires-python"].removeprefix(">=")}
    found: dict[str, Distribution] = {}
    pending = [Requirement(line) for line in PROJECT["project"]["dependencies"]]
    while pending:
        installed = distribution(pending.pop().name)
        if installed.name not in found:
            found[installed.name] = installed
            needs = map(Requirement, installed.requires or ())
            pending += [n for n in needs if not n.marker or n.marker.evaluate(environment)]
    return [found[name] for name in sorted(found, key=str.lower)]


def copy_dependency(dependency: Distribution, packages: Path) -> None:
    for file in dependency.files or ():
        is_code = file.parts[0] != ".." and not file.parts[0].endswith(".dist-info")
        if is_code and file.suffix not in _LEFT_OUT + _OTHER_LANGUAGES:
            (packages / file).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file.locate(), packages / file)


def write_zip(folder: Path, target: Path) -> None:
    """The same files give the same bytes, so that a browser can keep its copy."""
    with zipfile.ZipFile(target, "w") as archive:
        for file in sorted(filter(Path.is_file, folder.rglob("*"))):
            entry = zipfile.ZipInfo(file.relative_to(folder).as_posix())
            archive.writestr(entry, file.read_bytes(), zipfile.ZIP_DEFLATED, 9)


def licences(pyodide_version: str, needed: list[Distribution]) -> str:
    texts = {
        "banan": "\n".join((ROOT / name).read_text("utf-8") for name in ("LICENSE", "NOTICE.md")),
        f"Pyodide {pyodide_version}": _PYODIDE_NOTICE,
        "Python": Path(sysconfig.get_path("stdlib"), "LICENSE.txt").read_text("utf-8"),
    }
    for dependency in needed:
        files = [
            file
            for file in dependency.files or ()
            if file.parts[0].endswith(".dist-info")
            and file.name.upper().startswith(("LICEN", "COPYING", "NOTICE"))
        ]
        if not files:
            raise SystemExit(f"{dependency.name} has no licence file")
        title = f"{dependency.name} {dependency.version}"
        texts[title] = "\n".join(file.read_text("utf-8") for file in files)
    return "\n\n".join(f"== {title} ==\n\n{text}" for title, text in texts.items())


if __name__ == "__main__":
    main()
