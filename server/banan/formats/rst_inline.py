"""The markup inside a paragraph of reStructuredText."""

import re

from banan.formats.mask import CLOSER, ENTITY, OPAQUE, OPENER, Span
from banan.formats.syntax import LETTERS

_NAME = rf"[\w{LETTERS}]"
_STARTS = rf"(?<![\w{LETTERS}])"
_TOKEN = re.compile(
    r"(?=[\\`:|\[*_])(?:(?P<escape>\\(?s:.))|(?P<literal>``(?:[^`]++|`(?!`))++`{2,})"
    r"|(?P<role>:[\w.+-]{1,30}+(?::[\w.+-]{1,30}+){0,2}:|_)?"
    r"`(?P<text>[^`]++)`(?P<suffix>__?|:[\w-]++:)?"
    rf"|(?P<opaque>{_STARTS}\|[^\s|][^|\n]*+(?<! )\|_{{0,2}}(?!{_NAME})|\[[^\s\[\]]++\]_)"
    rf"|(?P<opener>{_STARTS}\*\*?+(?=\S))|(?P<closer>(?<=\S)\*\*?+(?!{_NAME}))"
    rf"|(?P<reference>(?<=[{LETTERS}])__?+(?!{_NAME})))"
)
_TARGET = re.compile(r"(?<!\s)\s*+<[^<>]*+>\Z")
_PRINTED_ROLES = frozenset(
    ":emphasis: :strong: :guilabel: :menuselection: :abbr: :dfn: :title-reference:".split()
)
_NAME_BEFORE = re.compile(rf"[\w{LETTERS}\u200c\u200d.+:-]*")


class Inline:
    def __init__(self) -> None:
        # Text that is also the name of a target.
        self.names: list[Span] = []
        # The names that references use, to tell which titles are pointed to.
        self.used: set[str] = set()
        # Text that defines a name, with that name.
        self.defined: list[tuple[str, Span]] = []

    def mask(self, text: str, start: int) -> str:
        return _TOKEN.sub(lambda token: self._masked(token, start), text)

    def _masked(self, token: re.Match[str], offset: int) -> str:
        kind, size = token.lastgroup, len(token[0])
        if token["text"]:
            return self._interpreted(token, offset)
        if kind == "escape":
            return OPENER * 2 if token[0][1].isspace() else token[0][1] + ENTITY
        if kind == "reference":
            at = token.start()
            name = _NAME_BEFORE.match(token.string[max(at - 200, 0) : at][::-1])
            assert name
            self.used.add(normal(name[0][::-1]))
            self.names.append((offset + at - len(name[0]), offset + at))
            return OPAQUE * size
        return (OPENER if kind == "opener" else CLOSER if kind == "closer" else OPAQUE) * size

    def _interpreted(self, token: re.Match[str], offset: int) -> str:
        role, text, suffix = token.group("role", "text", "suffix")
        before, start = token.start("text") - token.start(), offset + token.start("text")
        is_link = role == "_" or (suffix or "").startswith("_")
        if (target := _TARGET.search(text)) and (role or is_link):
            self.used.add(normal(target[0].strip().strip("<>_").rpartition(":")[2]))
            text = text[: target.start()]
            if suffix == "_":
                self.defined.append((normal(text), (start, start + len(text))))
        elif is_link:
            self.used.add(normal(text))
            self.names.append((start, start + len(text)))
        elif (role or suffix) not in _PRINTED_ROLES:
            self.used.add(normal(text.rpartition(":")[2]))
            text = ""
        if not text:
            return OPAQUE * len(token[0])
        return (OPENER * before + text).ljust(len(token[0]), CLOSER)


def normal(name: str) -> str:
    return " ".join(name.lower().split())
