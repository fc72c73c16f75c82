"""Choosing what of a document's prose is checked, and what of that may be fixed unasked."""

from typing import NamedTuple

from banan.formats.mask import BLANK, OPAQUE, Prose, covered
from banan.formats.passage import Passage
from banan.messages import Notice, Say
from banan.settings import Settings
from banan.text import assamese
from banan.text.directives import apply_directives
from banan.text.patterns import IgnorePatterns
from banan.text.quotations import quotations
from banan_lexicon import Lexicon


class Selection(NamedTuple):
    passage: Passage
    # The words that the document's own directives accept.
    words: list[str]
    # With the source's offsets.
    notices: list[Notice]


class Selector:
    def __init__(self, settings: Settings, lexicon: Lexicon, say: Say) -> None:
        self._quotations = settings.quotations
        self._patterns = IgnorePatterns(settings.ignore_patterns)
        self._lexicon = lexicon
        self._say = say

    def select(self, source: str, prose: Prose) -> Selection:
        mask, words = apply_directives(source, prose)
        # Matched in the source, so that a pattern can name markup.
        mask = covered(mask, self._patterns.spans(source), OPAQUE)
        notices = [self._slow(pattern) for pattern in self._patterns.too_slow]
        # A pattern that was left out may be the very one that protects a word.
        protected = [(0, len(source))] if notices else list(prose.protected)
        if foreign := assamese.assamese_spans(mask, self._lexicon.knows):
            mask = covered(mask, foreign, BLANK)
            notices.append(Notice("assamese", foreign[0][0], self._say(assamese.NOTICE)))
        if self._quotations == "skip":
            mask = covered(covered(mask, quotations(mask), OPAQUE), prose.quotes, BLANK)
        elif self._quotations == "no-fix":
            protected += [*quotations(mask), *prose.quotes]
        passage = Passage(source, prose._replace(mask=mask, protected=protected))
        return Selection(passage, words, notices)

    def _slow(self, pattern: str) -> Notice:
        message = self._say(
            "the ignore pattern {pattern} takes too long; it was left out, and nothing is fixed",
            pattern=repr(pattern[:60]),
        )
        return Notice("slow-pattern", 0, message)
