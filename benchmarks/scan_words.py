"""Print words of the corpus, spoil the page, scan it, and list what the scanner misreads.

usage: python benchmarks/scan_words.py CORPUS_DIR > scans.tsv      (about ten minutes)

It needs Debian's tesseract-ocr-ben, fonts-beng and fonts-noto-core. fit_ranking.py fits on the
pairs, as real scanned mistakes are too few to show which shapes get confused.
"""

import io
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from random import Random

import numpy as np
from PIL import Image, ImageDraw, ImageFilter, ImageFont
from rapidfuzz.distance import Levenshtein

from banan_encoder import canonical, written
from banan_lexicon import Lexicon
from corpus import lines
from evaldata import WORD, Pair

FONTS = ("Noto Serif Bengali", "Mukti", "Lohit Bengali", "Noto Serif Bengali", "Likhan")
PAGES, LINES, WORDS = 700, 25, 8
_SIZE = 40
_MAX_EDITS = 4


def page(rows: list[list[str]], random: Random) -> bytes:
    """Return a PNG of the rows, with ink that has spread or faded as in an old book."""
    match = ["fc-match", "--format=%{file}", random.choice(FONTS)]
    font = ImageFont.truetype(subprocess.check_output(match, text=True), _SIZE)
    image = Image.new("L", (48 * _SIZE, (2 * len(rows) + 2) * _SIZE), 255)
    for at, row in enumerate(rows):
        ImageDraw.Draw(image).text((_SIZE, (2 * at + 1) * _SIZE), written(" ".join(row)), 0, font)
    scale = random.uniform(0.6, 0.95)
    image = image.filter(ImageFilter.GaussianBlur(random.uniform(0.6, 1.5)))
    image = image.resize((int(image.width * scale), int(image.height * scale)))
    noise = np.random.default_rng(random.getrandbits(32)).normal(0, 12, image.size[::-1])
    file = io.BytesIO()
    Image.fromarray(np.asarray(image) + noise > random.uniform(125, 190)).save(file, "PNG")
    return file.getvalue()


def misread(rows: list[list[str]], picture: bytes) -> Iterator[Pair]:
    scan = ["tesseract", "-", "-", "-l", "ben", "--psm", "6"]
    text = subprocess.run(scan, input=picture, capture_output=True, check=True).stdout.decode()
    printed, read = [word for row in rows for word in row], canonical(text).split()
    for tag, start, end, first, last in Levenshtein.opcodes(printed, read).as_list():
        if tag == "replace":
            for right, typed in zip(printed[start:end], read[first:last], strict=True):
                edits = Levenshtein.distance(right, typed)
                if WORD.fullmatch(typed) and edits <= min(_MAX_EDITS, len(right) // 2):
                    yield typed, right


def main(corpus: Path) -> None:
    texts = ("wikipedia", "literature", "laws")
    counts = Counter(word for name in texts for line in lines(corpus, name) for word in line)
    lexicon, random = Lexicon(), Random(0)
    words = [word for word in counts if len(word) > 2 and lexicon.zipf(word) >= 2.5]
    drawn = iter(random.choices(words, [counts[w] ** 0.5 for w in words], k=PAGES * LINES * WORDS))
    for _ in range(PAGES):
        rows = [[next(drawn) for _ in range(WORDS)] for _ in range(LINES)]
        for pair in misread(rows, page(rows, random)):
            print(*pair, sep="\t", flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
