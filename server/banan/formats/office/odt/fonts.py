"""Putting a Unicode font in the place of a Bijoy font in an .odt."""

import re

from banan.formats.office.edits import Edits, element, unused_stem
from banan.formats.office.model import UNICODE_FONT, Look, is_bijoy_font
from banan.formats.office.odt.styles import font_faces, font_of
from banan.formats.office.tree import Node, Part

_FONT_ATTRIBUTE = re.compile(r"""(:font-(?:name|family)(?:-\w+)?\s*=\s*)("[^"]*"|'[^']*')""")
# The sections of a part, in their order.
_SECTIONS = ["office:font-face-decls", "office:styles", "office:automatic-styles"]
_SECTIONS += ["office:master-styles", "office:body"]


class NewStyles:
    """The styles of one part's converted text, which as Bangla looks as it did as Latin."""

    def __init__(self, part: Part) -> None:
        self._part = part
        self._names: dict[Look, str] = {}
        self._stem = unused_stem("Bangla", part)

    def name(self, look: Look) -> str:
        return self._names.setdefault(look, f"{self._stem}{len(self._names)}")

    def write(self, edits: Edits) -> None:
        part, faces = self._part, font_faces(self._part)
        # List styles keep the font, as their numbers are Bangla only in it.
        legacy = [
            own
            for style in part.root.descendants()
            if style.tag in ("style:style", "style:default-style")
            and (own := style.find("style:text-properties"))
            and is_bijoy_font(font_of(own, faces))
        ]
        if not legacy and not self._names:
            return
        edits.declare(part, "office", "style", "text", "svg")
        for node in legacy:
            edits.swap(part, node, self._renamed(node, faces))
        if UNICODE_FONT not in faces:
            face = {"style:name": UNICODE_FONT, "svg:font-family": f"'{UNICODE_FONT}'"}
            self._add(edits, "office:font-face-decls", element("style:font-face", face))
        styles = "".join(_style(name, look) for look, name in self._names.items())
        self._add(edits, "office:automatic-styles", styles)

    def _renamed(self, node: Node, faces: dict[str, str]) -> str:
        def rename(match: re.Match[str]) -> str:
            name = match[2][1:-1].replace("&apos;", "")
            is_legacy = is_bijoy_font(faces.get(name) or name)
            return f'{match[1]}"{UNICODE_FONT}"' if is_legacy else match[0]

        return _FONT_ATTRIBUTE.sub(rename, self._part.source(node))

    def _add(self, edits: Edits, tag: str, xml: str) -> None:
        root, later = self._part.root, _SECTIONS[_SECTIONS.index(tag) :]
        if section := root.find(tag):
            edits.append(self._part, section, xml)
        else:
            at = next((node.start for node in root.elements() if node.tag in later), root.close)
            edits.insert(self._part, at, f"<{tag}>{xml}</{tag}>")


def _style(name: str, look: Look) -> str:
    settings = {
        "style:font-name": UNICODE_FONT,
        "style:font-name-complex": UNICODE_FONT,
        "style:font-size-complex": look.size,
        "style:font-weight-complex": look.bold,
        "style:font-style-complex": look.italic,
        "style:language-complex": "bn",
        "style:country-complex": "BD",
    }
    properties = element("style:text-properties", {k: v for k, v in settings.items() if v})
    return f'<style:style style:name="{name}" style:family="text">{properties}</style:style>'
