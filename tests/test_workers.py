"""A folder shared among several processes gives what one process gives."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from helpers import write

# Workers are hired after the first file, however quick it was. Each leaves its number behind.
EAGER = """
import os, sys
from banan.cli import workers
workers._TRIAL_SECONDS = workers._WORTHWHILE_SECONDS = -1
os.sched_getaffinity = lambda pid: {0, 1, 2}
os.register_at_fork(after_in_child=lambda: open(f"../worker-{os.getpid()}", "w").close())
"""


def start(setup, *args):
    command = [sys.executable, "-c", f"{EAGER}{setup}\nimport banan.__main__", "check", *args]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.Popen(command, start_new_session=True, **pipes)


def workers():
    return [int(path.name.partition("-")[2]) for path in Path("..").glob("worker-*")]


def run(setup, *args):
    files = [write(f"{n:02}.md", "এই কন্ঠ ও কলমম।\n" * (n * 7 % 11)) for n in range(30)]
    write("10.txt", b"abc \xff")
    process = start(setup, ".", *args)
    return *process.communicate(), process.returncode, [file.read_text() for file in files]


@pytest.mark.parametrize("option", ["--format=json", "--fix", "--diff", "--list-unknown"])
def test_the_result_is_that_of_a_system_without_fork(option):
    alone = run("del os.fork", option)
    assert alone[0] and not workers()
    assert run("", option) == alone and len(workers()) == 3


def test_one_large_file_is_shared_too():
    write("a.txt", "".join(f"{n} এই কন্ঠ ও কলমম। {'আমি বই পড়ি। ' * 60}\n" for n in range(400)))
    alone = start("del os.fork", "a.txt").communicate()
    assert alone[0].count(b"a.txt:") == 800 and not workers()
    # One crew reads the blocks, and another works out the suggestions.
    assert start("", "a.txt").communicate() == alone and len(workers()) == 6


@pytest.mark.parametrize(
    "fault",
    [
        "os.fork = lambda: os.close(-1)",
        "import multiprocessing.connection as c; send, parent = c.Connection.send, os.getpid()\n"
        "c.Connection.send = lambda s, x: send(s, x) if os.getpid() == parent else os._exit(1)",
    ],
)
def test_workers_that_cannot_start_or_that_die_lose_nothing(fault):
    assert run(fault) == run("del os.fork")


@pytest.mark.parametrize(("way", "code"), [("interrupt", 130), ("close", 141)])
def test_an_early_end_is_silent_and_leaves_no_worker(way, code):
    for number in range(40):
        write(f"{number:02}.md", "কলমম।\n" * 300 * number)
    process = start("", ".")
    process.stdout.read(1)
    while len(workers()) < 3:
        time.sleep(0.01)
    os.killpg(process.pid, signal.SIGINT) if way == "interrupt" else process.stdout.close()
    assert (process.stderr.read(), process.wait()) == (b"", code)
    assert not any(os.path.exists(f"/proc/{pid}") for pid in workers())
