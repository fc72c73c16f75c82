"""`banan export`: the lexicon as a dictionary for Hunspell, LibreOffice or Firefox."""

import os
from argparse import Namespace

from banan import __version__
from banan.cli.inputs import Inputs
from banan.cli.output import CLEAN, FAILED
from banan.cli.progress import Progress
from banan.errors import visible
from banan.export.notices import notices
from banan.export.packages import TARGETS, Contents
from banan.project.folders import make_writable_folder
from banan.project.projects import Overrides
from banan.project.replacing import replace_file
from banan.settings import Settings
from banan_lexicon import hunspell_dictionary

_PERCENT = 100


def export(args: Namespace) -> int:
    settings = Settings()
    if args.with_words:
        inputs = Inputs(Overrides(words_only=True))
        settings = inputs.project().checker.settings
        # A list that cannot be read must not quietly cost a dictionary its words.
        if inputs.status(CLEAN) == FAILED:
            return FAILED
    texts = notices()
    make_writable_folder(args.output)
    progress = Progress(_PERCENT, unit="%")
    progress.begin(_PERCENT)
    try:
        aff, dic = hunspell_dictionary(settings.words, settings.forbidden, progress.reach)
    finally:
        progress.close()
    for target in dict.fromkeys(args.targets):
        for name, data in TARGETS[target](Contents(aff, dic, __version__, texts)).items():
            replace_file(path := os.path.join(args.output, name), data)
            print(visible(path))
    return CLEAN
