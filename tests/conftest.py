import os
import signal
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from banan import Checker, Settings
from lspclient import Client

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
# A background job ignores Ctrl+C, and so would every program that the tests start.
signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    """Each test runs in an empty project, as a user with no settings."""
    folder = tmp_path / "আমার লেখা"
    (folder / ".git").mkdir(parents=True)
    monkeypatch.chdir(folder)
    for name in ("CONFIG", "DATA", "STATE"):
        monkeypatch.setenv(f"XDG_{name}_HOME", str(tmp_path / name.lower()))
    monkeypatch.setenv("LANGUAGE", "en")
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    return folder


@pytest.fixture
def user_folder(tmp_path):
    folder = tmp_path / "config" / "banan"
    folder.mkdir(parents=True)
    return folder


@pytest.fixture(scope="session")
def checker():
    return Checker(Settings(message_language="en"))


@pytest.fixture
def new_client():
    with Client() as client:
        yield client


@pytest.fixture
def client(new_client, project):
    new_client.initialize(project)
    return new_client
