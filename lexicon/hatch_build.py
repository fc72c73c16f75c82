"""The build hook that compiles the lexicon into each wheel, editable ones too."""

import os
import subprocess
import sys
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CompileLexicon(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        folders = [os.path.join(self.root, name) for name in ("encoder", "lexicon")]
        # pip finds the build dependencies through PYTHONPATH, so it is extended, not replaced.
        path = os.pathsep.join([*folders, *filter(None, [os.environ.get("PYTHONPATH")])])
        environment = {**os.environ, "PYTHONPATH": path}
        subprocess.run([sys.executable, "-m", "banan_lexicon.builder"], env=environment, check=True)
