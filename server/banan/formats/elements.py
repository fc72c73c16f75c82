"""What the name and the attributes of an HTML or XML element say about its text."""

import re
from collections.abc import Iterator, Mapping
from enum import IntEnum

from banan.formats.html import VERBATIM_TAGS


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


VOID = _names("area base br col embed hr img input link meta param source track wbr")
# A sentence runs through these.
INLINE = _names(
    "a b i u s em strong span mark font small big ins del abbr bdi bdo cite dfn time data nobr wbr"
    " strike tspan emphasis hi g pc mrk annotation"
)
# These stand for a word in a sentence.
IN_SENTENCE = _names("img input sub sup q xliff:g x ph bpt ept literal") | {*VERBATIM_TAGS}
_CODE = _names("xliff:g ph bpt ept literal programlisting codeblock codeph") | {*VERBATIM_TAGS}
# An element whose end tag may be left out, and those that then end it.
ENDED_BY = {
    "p": _names(
        "p div ul ol dl li dt dd table td th tr h1 h2 h3 h4 h5 h6 pre blockquote section article"
        " aside header footer nav main form figure hr"
    ),
    "li": _names("li"),
    "option": _names("option optgroup"),
    "tr": _names("tr"),
    **dict.fromkeys(("dt", "dd"), _names("dt dd")),
    **dict.fromkeys(("td", "th"), _names("td th tr")),
}

_SEEN = _names(
    "alt title placeholder label summary abbr aria-label aria-description aria-placeholder"
    " aria-roledescription aria-valuetext android:text android:hint android:label android:title"
    " android:summary android:contentdescription"
)
_SEEN_META = re.compile(r"(?:^|:)(?:description|title|site_name|alt)$", re.IGNORECASE)
_BANGLA_TAG = re.compile(r"(?:bn|ben|und)(?![a-z])|$|[^a-z]", re.IGNORECASE)
# Other languages that are written in Bangla's script.
_SAME_SCRIPT = re.compile(
    r"(?:as|asm|mni|bpy|syl|sa|pi|ctg|rkt|ccp|sat|trp|grt|haj)(?![a-z])|\w+-beng", re.IGNORECASE
)


class Treatment(IntEnum):
    PROSE = 0
    PROTECTED = 1
    CODE = 2


def treatment(name: str, attributes: Mapping[str, str], is_html: bool) -> Treatment:
    if (name in _CODE and (is_html or name != "svg")) or attributes.get("spellcheck") == "false":
        return Treatment.CODE
    # A form sends an option's text when it has no value, and a translation is found by its source.
    is_key = name == "option" and "value" not in attributes if is_html else name == "source"
    if is_key or attributes.get("translate") == "no" or attributes.get("translatable") == "false":
        return Treatment.PROTECTED
    return Treatment.PROSE


def is_foreign(attributes: Mapping[str, str], is_root: bool) -> bool | None:
    """Tell whether an element is in another language; None if it does not say."""
    if (language := attributes.get("lang", attributes.get("xml:lang"))) is None:
        return None
    if _BANGLA_TAG.match(language):
        return False
    # Templates leave lang="en" on whole pages of Bangla.
    return not is_root or _SAME_SCRIPT.match(language) is not None


def seen_attributes(name: str, attributes: Mapping[str, str]) -> Iterator[str]:
    """Yield the attributes whose values a reader sees or hears."""
    yield from _SEEN.intersection(attributes)
    if name == "meta" and _SEEN_META.search(attributes.get("name", attributes.get("property", ""))):
        yield "content"
    # A button that has a name sends its value.
    is_button = attributes.get("type") in ("submit", "button", "reset")
    if name == "input" and is_button and "name" not in attributes:
        yield "value"
