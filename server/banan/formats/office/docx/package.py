"""Finding the parts of a .docx by its relationships, and adding one."""

import posixpath
from itertools import count
from urllib.parse import unquote

from banan.formats.office.archive import Archive
from banan.formats.office.docx.folding import FoldedPart
from banan.formats.office.edits import Edits, element
from banan.formats.office.kinds import refusal
from banan.formats.office.tree import Node, Part

_PROLOGUE = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n'
_RELATIONSHIPS = "http://schemas.openxmlformats.org/package/2006/relationships"
_CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.{}+xml"


class Package:
    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        self._parts: dict[str, Part] = {}
        top = self._links("_rels/.rels")
        self.is_signed = any("digital-signature" in link.get("Type") for link in top)
        link = next((link for link in top if _kind(link) == "officeDocument"), None)
        path = _target("", link) if link else "word/document.xml"
        if not link and path not in archive:
            raise refusal(archive.name, "other")
        self.main = self._part(path)
        if self.main.root.tag != "w:document":
            raise refusal(archive.name, "other")
        self._vocabulary = link.get("Type").rpartition("/")[0] if link else ""
        self._folder, name = posixpath.split(path)
        self._links_path = posixpath.join(self._folder, "_rels", f"{name}.rels")

    def related(self, kind: str) -> list[Part]:
        """Return the document's parts of one kind, such as "header"."""
        links = (link for link in self._links(self._links_path) if _kind(link) == kind)
        paths = sorted({_target(self._folder, link) for link in links}, key=lambda p: (len(p), p))
        return list(dict.fromkeys(self._part(path) for path in paths if path in self._archive))

    def add(self, edits: Edits, kind: str, xml: str) -> None:
        links = self._links(self._links_path)
        if not self._vocabulary:
            raise refusal(self._archive.name, "damaged")
        # A link may be there already, to a part that is missing.
        old = next((link for link in links if _kind(link) == kind), None)
        paths = (posixpath.join(self._folder, f"{kind}{n or ''}.xml") for n in count())
        path = (
            _target(self._folder, old) if old else next(p for p in paths if p not in self._archive)
        )
        edits.new_parts[path] = (_PROLOGUE + xml).encode()
        types = self._part("[Content_Types].xml")
        if all(node.get("PartName") != f"/{path}" for node in types.root.elements()):
            entry = {"PartName": f"/{path}", "ContentType": _CONTENT_TYPE.format(kind)}
            _append(edits, types, "Override", entry)
        if old:
            return
        taken = {link.get("Id") for link in links}
        entry = {
            "Id": next(f"rId{n}" for n in count(1) if f"rId{n}" not in taken),
            "Type": f"{self._vocabulary}/{kind}",
            "Target": posixpath.basename(path),
        }
        if self._links_path in self._archive:
            _append(edits, self._part(self._links_path), "Relationship", entry)
        else:
            link = element("Relationship", entry)
            whole = f'{_PROLOGUE}<Relationships xmlns="{_RELATIONSHIPS}">{link}</Relationships>'
            edits.new_parts[self._links_path] = whole.encode()

    def _part(self, path: str) -> Part:
        if path.lower() not in self._parts:
            self._parts[path.lower()] = self._archive.part(path, FoldedPart)
        return self._parts[path.lower()]

    def _links(self, path: str) -> list[Node]:
        return self._part(path).root.elements() if path in self._archive else []


def _kind(link: Node) -> str:
    return link.get("Type").rpartition("/")[2]


def _target(folder: str, link: Node) -> str:
    return posixpath.normpath(posixpath.join("/", folder, unquote(link.get("Target")))).lstrip("/")


def _append(edits: Edits, part: Part, tag: str, attributes: dict[str, str]) -> None:
    prefix, colon, _ = part.opening(part.root)[1].decode().rpartition(":")
    edits.append(part, part.root, element(prefix + colon + tag, attributes))
