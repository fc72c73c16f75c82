"""The files that each program takes. The same dictionary always gives the same bytes."""

import io
import json
import zipfile
from collections.abc import Callable, Mapping
from typing import NamedTuple

_TITLE = "banan: Bangla spelling dictionary"

_OXT_MANIFEST = """<?xml version="1.0" encoding="UTF-8"?>
<manifest:manifest xmlns:manifest="http://openoffice.org/2001/manifest">
  <manifest:file-entry manifest:full-path="dictionaries.xcu"
    manifest:media-type="application/vnd.sun.star.configuration-data"/>
</manifest:manifest>
"""
_OXT_DESCRIPTION = """<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006">
  <identifier value="banan.dictionary"/>
  <version value="{version}"/>
  <display-name><name lang="en">{title}</name></display-name>
  <platform value="all"/>
</description>
"""
_OXT_DICTIONARIES = """<?xml version="1.0" encoding="UTF-8"?>
<oor:component-data xmlns:oor="http://openoffice.org/2001/registry"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  oor:name="Linguistic" oor:package="org.openoffice.Office">
  <node oor:name="ServiceManager">
    <node oor:name="Dictionaries">
      <node oor:name="HunSpellDic_banan" oor:op="fuse">
        <prop oor:name="Locations" oor:type="oor:string-list">
          <value>%origin%/bn_BD.aff %origin%/bn_BD.dic</value>
        </prop>
        <prop oor:name="Format" oor:type="xs:string"><value>DICT_SPELL</value></prop>
        <prop oor:name="Locales" oor:type="oor:string-list"><value>bn-BD bn-IN</value></prop>
      </node>
    </node>
  </node>
</oor:component-data>
"""


class Contents(NamedTuple):
    aff: str
    dic: str
    version: str
    # The texts of the licence and the notices, by file name.
    notices: Mapping[str, str]

    def pair(self, stem: str) -> dict[str, str]:
        """Return the two files. A .dic has no comments, so the notices head the .aff."""
        header = "\n".join([f"{_TITLE}, version {self.version}\n", *self.notices.values()])
        comments = "".join(f"# {line}".rstrip() + "\n" for line in header.splitlines())
        return {f"{stem}.aff": f"{comments}\n{self.aff}", f"{stem}.dic": self.dic}


def _hunspell(contents: Contents) -> dict[str, bytes]:
    return {name: text.encode() for name, text in contents.pair("bn_BD").items()}


def _libreoffice(contents: Contents) -> dict[str, bytes]:
    members = {
        "META-INF/manifest.xml": _OXT_MANIFEST,
        "description.xml": _OXT_DESCRIPTION.format(version=contents.version, title=_TITLE),
        "dictionaries.xcu": _OXT_DICTIONARIES,
    }
    return {"banan.oxt": _archive({**members, **contents.pair("bn_BD"), **contents.notices})}


def _firefox(contents: Contents) -> dict[str, bytes]:
    manifest = {
        "manifest_version": 2,
        "name": _TITLE,
        "version": contents.version,
        "browser_specific_settings": {"gecko": {"id": "bn-BD@dictionary.banan"}},
        "dictionaries": {"bn-BD": "dictionaries/bn-BD.dic"},
    }
    members = {"manifest.json": json.dumps(manifest, indent=2) + "\n"}
    members |= contents.pair("dictionaries/bn-BD")
    return {"banan.xpi": _archive({**members, **contents.notices})}


def _archive(members: Mapping[str, str]) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, text in members.items():
            # A bare ZipInfo has a fixed date, but names the system that it was made on.
            member = zipfile.ZipInfo(name)
            member.create_system, member.external_attr = 3, 0o100644 << 16
            archive.writestr(member, text, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


TARGETS: dict[str, Callable[[Contents], dict[str, bytes]]] = {
    "hunspell": _hunspell,
    "libreoffice": _libreoffice,
    "firefox": _firefox,
}
