"""The look of a run: its own settings over those of its styles, the defaults and the theme."""

from banan.formats.office.docx.package import Package
from banan.formats.office.model import Look, is_bijoy_font
from banan.formats.office.tree import Node

_MAX_ANCESTORS = 30
_OFF = ("0", "false", "off")
_TOGGLES = ("w:b", "w:i")

Settings = dict[str, str]


class Styles:
    def __init__(self, package: Package) -> None:
        self._theme = {
            node.tag[2:7]: latin.get("typeface")
            for part in package.related("theme")
            for node in part.root.descendants()
            if node.tag in ("a:majorFont", "a:minorFont") and (latin := node.find("a:latin"))
        }
        self._styles: dict[str, Node] = {}
        self._default_paragraph = ""
        self._defaults: Settings = {}
        self._inherited: dict[tuple[str, str, str], Settings] = {}
        for part in package.related("styles"):
            self._defaults = self._own(part.root.find("w:docDefaults", "w:rPrDefault", "w:rPr"))
            for style in part.root.elements():
                self._styles[style.get("w:styleId")] = style
                if style.get("w:type") == "paragraph" and style.get("w:default") not in ("", *_OFF):
                    self._default_paragraph = style.get("w:styleId")

    def look(self, table: str, paragraph: str, run: Node) -> Look:
        """Return a run's look, given the names of the styles of its table and its paragraph."""
        own = self._own(run.find("w:rPr"))
        names = table, paragraph or self._default_paragraph, own.get("w:rStyle", "")
        if names not in self._inherited:
            self._inherited[names] = self._inherit(names)
        get = (self._inherited[names] | own).get
        is_bijoy = is_bijoy_font(get("w:ascii") or get("w:hAnsi") or "")
        return Look(is_bijoy, get("w:sz", ""), get("w:b", ""), get("w:i", ""))

    def _inherit(self, names: tuple[str, ...]) -> Settings:
        settings = dict(self._defaults)
        for name in names:
            layer: Settings = {}
            for _ in range(_MAX_ANCESTORS):
                if not name or not (style := self._styles.get(name)):
                    break
                layer, name = self._own(style.find("w:rPr")) | layer, style.value("w:basedOn")
            # Emphasis within an emphasised paragraph is upright again.
            undone = {tag: "0" for tag in _TOGGLES if layer.get(tag) == settings.get(tag) == "1"}
            settings |= layer | undone
        return settings

    def _own(self, properties: Node | None) -> Settings:
        settings = {}
        for node in properties.elements() if properties else ():
            if node.tag == "w:rFonts":
                for slot in ("w:ascii", "w:hAnsi"):
                    if theme := node.get(f"{slot}Theme"):
                        settings[slot] = self._theme.get(theme[:5], theme)
                    elif font := node.get(slot):
                        settings[slot] = font
            elif node.tag in _TOGGLES:
                settings[node.tag] = "0" if node.get("w:val") in _OFF else "1"
            elif node.tag in ("w:sz", "w:rStyle"):
                settings[node.tag] = node.get("w:val")
        return settings
