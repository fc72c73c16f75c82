"""The one checker behind the editor, the command line and the pipe: text in, findings out."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator

from banan.directives import apply_directives
from banan.findings import Finding, sure_changes
from banan.prose import find_prose
from banan.prose.mask import opaque
from banan.scanner import Scanner
from banan.settings import Settings, parse_settings
from banan.splice import splice
from banan.verdicts import Judge
from banan_encoder import canonical, written
from banan_lexicon.completion import completions
from banan_lexicon.lexicon import MAX_WORD_LENGTH, Lexicon
from banan_lexicon.vocabulary import Vocabulary, WordSet


class Checker:
    """Checks Bangla spelling. Keep one and use it again: it remembers its verdicts."""

    def __init__(self, settings: Settings | None = None) -> None:
        values, problems = parse_settings((settings or Settings())._asdict())
        if problems:
            raise ValueError(problems[0])
        self.settings = settings = Settings(**values)
        own = WordSet([*settings.words, *settings.forbidden.values()])
        extra: list[Vocabulary] = [own] if own else []
        if settings.dictionaries:
            from banan.project.dictionaries import load_dictionary

            extra += map(load_dictionary, settings.dictionaries)
        self._judge = Judge(Lexicon(extra=extra), settings)
        self._scanner = Scanner(self._judge)
        self._ignored = [re.compile(pattern, re.MULTILINE) for pattern in settings.ignore_patterns]

    def check(self, text: str, language: str = "markdown") -> list[Finding]:
        """Return the wrong words of a `markdown`, `text` or `git-commit` document, in order."""
        return list(self.findings(text, language))

    def findings(
        self,
        text: str,
        language: str = "markdown",
        *,
        on_bijoy: Callable[[int], None] = lambda offset: None,
    ) -> Iterator[Finding]:
        """Yield what `check` returns. `on_bijoy` is told where text is in that legacy encoding."""
        prose = find_prose(text, language)
        mask, allowed = apply_directives(text, prose)
        for pattern in self._ignored:
            # Matched in the source, so that a pattern can name markup.
            mask = splice(mask, ((*m.span(), opaque(m)) for m in pattern.finditer(text)))
        own = WordSet(allowed)
        labels = sorted(prose.labels)
        for start, end, verdict, _ in self._scanner.scan(mask, on_bijoy):
            if verdict and not (allowed and own.accepts(verdict.word)):
                label = bisect_right(labels, (start, len(text)))
                is_label = label > 0 and start < labels[label - 1][1]
                yield Finding(start, text[start:end], mask[start:end], verdict, is_label)

    def knows(self, word: str) -> bool:
        """Tell whether `check` passes this word on its own."""
        return next(self.findings(word, "text"), None) is None

    def suggest(self, word: str) -> list[str]:
        """Return the likely right spellings of a wrong word, best first; none for a right one."""
        word = word.strip()
        if not (findings := self.check(word, "text")):
            return []
        first, *others = findings
        # The wrong words may be parts of a longer one, as in পাসান-পুরি.
        if not all(other.suggestions for other in others):
            return []
        rest = [(other.start, other.end, other.suggestions[0]) for other in others]
        return [splice(word, [(first.start, first.end, fix), *rest]) for fix in first.suggestions]

    def complete(self, start: str, limit: int = 10) -> list[str]:
        """Return words that begin with these letters: the user's own, then the commonest."""
        if not 0 < len(start) <= MAX_WORD_LENGTH:
            return []
        start = canonical(start)
        own = (w for w in map(canonical, self.settings.words) if w.startswith(start) and w != start)
        found = dict.fromkeys([*own, *completions(self._judge.lexicon, start, limit)])
        return [written(word) for word in found if not self._judge.verdict(word)][:limit]

    def fix(self, text: str, language: str = "markdown") -> str:
        """Return the text with the sure fixes made, and nothing else changed."""
        return splice(text, sure_changes(self.findings(text, language)))
