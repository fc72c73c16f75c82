"""The look of text in an .odt: each span's style over those of its paragraph and the default."""

import re

from banan.formats.office.model import Look, is_bijoy_font
from banan.formats.office.tree import Node, Part

_MAX_ANCESTORS = 30
_SIZE = re.compile(r"([0-9]{1,6}(?:\.[0-9]+)?)([a-z%]+)")


class Styles:
    """The styles that one part can use: the common ones, and its own automatic ones."""

    def __init__(self, part: Part, common: Part | None) -> None:
        sections = [common.root.find("office:styles")] if common else []
        sections.append(part.root.find("office:automatic-styles"))
        self._styles = {
            (style.get("style:family"), style.get("style:name")): style
            for section in filter(None, sections)
            for style in section.elements()
        }
        self._faces = (font_faces(common) if common else {}) | font_faces(part)
        self._looks: dict[tuple[Look, str, str], Look] = {}

    def of_paragraph(self, name: str) -> Look:
        default = self._styles.get(("paragraph", ""))
        return self.look(self._apply(Look(), default) if default else Look(), "paragraph", name)

    def look(self, around: Look, family: str, name: str) -> Look:
        key = around, family, name
        if key not in self._looks:
            chain: list[Node] = []
            while name and len(chain) < _MAX_ANCESTORS and (family, name) in self._styles:
                chain.append(self._styles[family, name])
                name = chain[-1].get("style:parent-style-name")
            for style in reversed(chain):
                around = self._apply(around, style)
            self._looks[key] = around
        return self._looks[key]

    def _apply(self, look: Look, style: Node) -> Look:
        if not (own := style.find("style:text-properties")):
            return look
        font = font_of(own, self._faces)
        return Look(
            is_bijoy_font(font) if font else look.is_bijoy,
            _size(own.get("fo:font-size"), look.size),
            own.get("fo:font-weight") or look.bold,
            own.get("fo:font-style") or look.italic,
        )


def font_faces(part: Part) -> dict[str, str]:
    faces = part.root.find("office:font-face-decls")
    nodes = faces.elements() if faces else []
    return {face.get("style:name"): face.get("svg:font-family") for face in nodes}


def font_of(properties: Node, faces: dict[str, str]) -> str:
    name = properties.get("style:font-name")
    return faces.get(name) or name or properties.get("fo:font-family")


def _size(own: str, inherited: str) -> str:
    share, base = _SIZE.fullmatch(own), _SIZE.fullmatch(inherited)
    if share and base and share[2] == "%":
        return f"{float(base[1]) * float(share[1]) / 100:g}{base[2]}"
    return own or inherited
