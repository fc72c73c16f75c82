"""The checker inside dist/banan.vsix, in Node, against the native one."""

import zipfile

import pytest

import test_protocol
import test_server
import test_server_features as features
from banan.formats import FORMATS
from documents import DOCUMENTS
from helpers import ROOT, need, program, write
from lspclient import Client
from officefiles import docx, odt, para, run
from samples import SAMPLES
from wasm import in_both

pytestmark = pytest.mark.wasm


@pytest.fixture(scope="module")
def extension(tmp_path_factory):
    need((vsix := ROOT / "dist/banan.vsix").exists(), "the extension (make vsix)")
    with zipfile.ZipFile(vsix) as archive:
        archive.extractall(folder := tmp_path_factory.mktemp("আমার extension"))
    return folder / "extension"


@pytest.fixture
def new_client(extension):
    with Client([program("node"), str(extension / "server.js")]) as client:
        yield client


def test_both_runtimes_find_the_same_in_every_format(extension, tmp_path):
    folder, sample = tmp_path / "documents", (ROOT / "examples/sample.md").read_text("utf-8")
    # Each rule has something to find here.
    prose = f"{sample} সে বই পরতে বসল| সকল দেশসমূহ। অামি জনাব ঝিংকুলুপকে চিনি। রাজধনী"
    for language, text in SAMPLES.items():
        write(folder / f"{language}.sample", text)
        write(folder / f"{language}.prose", text.replace("কন্ঠ", prose.splitlines()[-1]))
    for number, (language, text, _) in enumerate(DOCUMENTS):
        write(folder / f"{language}.{number}", text)
    write(folder / "markdown.example", prose)
    write(folder / "docx.sample", docx(para(run("তাঁর কন্"), run("ঠ পাসান", "<w:b/>"))))
    write(folder / "odt.sample", odt("<text:p>তাঁর কন্ঠ পাসান</text:p>"))
    native, wasm = (result["findings"] for result in in_both(extension / "runtime", folder))
    assert {name.partition(".")[0] for name, found in native.items() if found} == FORMATS.keys()
    assert wasm == native


# These use the server above. They cover what differs in WebAssembly: streams, files and the loop.
test_shutdown_and_exit = test_protocol.test_shutdown_and_exit
test_it_exits_when_stdin_ends = test_protocol.test_it_exits_when_stdin_ends
test_bad_requests = test_protocol.test_every_bad_request_is_answered
test_bad_notifications = test_protocol.test_bad_notifications_are_survived
test_word_lists = test_server.test_each_folder_has_its_own_list
test_a_read_only_list = test_server.test_a_read_only_list_gives_a_message
test_changed_files = test_server.test_files_changed_from_outside_are_noticed
test_settings = test_server.test_editor_settings_override_the_file_key_by_key
test_a_long_check = test_server.test_a_long_check_gives_way
test_a_slow_pattern = test_server.test_a_slow_pattern_is_named_and_left_out
test_formats = features.test_each_format_is_known_by_its_id_or_its_name
test_links = features.test_links_are_followed_to_read_but_not_out_of_the_project_to_write
test_a_pipe = features.test_a_word_list_that_is_a_pipe_is_named
test_hunspell = features.test_a_hunspell_dictionary_adds_words
