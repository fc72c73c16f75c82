from helpers import banan, check, write


def replies(stdin, *args):
    banner, _, rest = banan("-a", "-m", *args, stdin=stdin).out.partition("\n")
    assert banner.startswith("@(#) ")
    return rest


def test_the_banner_names_no_other_checker():
    for flag in ("-v", "-vv"):
        result = banan(flag)
        assert result.code == 0 and "Ispell Version 3.2" in result.out
        assert "hunspell" not in result.out.lower()


def test_replies_and_offsets():
    lines = replies("^😀 আমি পাসান " + "ঝ" * 50 + "\n", "-i", "UTF-8", "-d", "bn_BD").split("\n")
    assert lines[0] == "*"
    assert lines[1].startswith("& পাসান 7 7: পাষাণ, ")
    assert lines[2:] == [f"# {'ঝ' * 50} 13", "", ""]


def test_commands_get_no_reply():
    assert replies("!\n+\n-\n~tex\n^আমি\n%\n@ভুলপ\nভুলপ\n") == "\n*\n\n"


def test_the_personal_list():
    path = write("own.txt", "ভুলপ\n")
    assert replies("*কলমম\n@জিলপিক\n#\n^ভুলপ কলমম\n", "-p", "own.txt") == "*\n*\n\n"
    assert path.read_text() == "ভুলপ\nকলমম\n"


def test_listing_with_a_dictionary():
    write("own.aff", "SET UTF-8")
    write("own.dic", "1\nভুলপ")
    assert banan("-l", "-d", "own", stdin="আমি ভুলপ কলমম বই গুলো") == (0, "কলমম\n", "")
    assert banan("-a", "-d", "gone").code == 2


def test_named_files_are_answered_in_place_of_stdin():
    write("a.txt", "কলম\r\n@ভুলপ\r\n".encode("utf-16"))
    write("b.txt", "^ভুলপ বই")
    assert replies("কলমম\n", "a.txt", "b.txt") == "*\n\n*\n*\n\n"
    assert banan("-a", "gone.txt").code == 2


def test_a_starred_word_in_the_personal_list_is_forbidden_until_it_is_added():
    write("own.txt", "*কলম\nভুলপ\n")
    assert banan("-l", "-p", "own.txt", stdin="কলম ভুলপ বই").out == "কলম\n"
    assert replies("^কলম\n*কলম\n^কলম\n#\n", "-p", "own.txt") == "# কলম 1\n\n*\n\n"
    assert banan("-l", "-p", "own.txt", stdin="কলম").out == ""


def test_a_dictionary_that_ignores_joiners():
    write("own.aff", "SET UTF-8\nIGNORE \u200c\u200d\nICONV 1\nICONV \u200c 0\nWORDCHARS \u200d\n")
    write("own.dic", "1\nভুল\u200cপ")
    assert banan("-l", "-d", "own", stdin="ভুলপ ভুল\u200dপ কলমম") == (0, "কলমম\n", "")


def test_a_possible_name_is_a_wrong_word_here_and_punctuation_is_not():
    text = "মি. ক্রজিস্টফ আসবেন, আমি যাব|"
    assert "punctuation" in {record["rule"] for record in check(stdin=text).records}
    assert banan("-l", stdin=text).out == "ক্রজিস্টফ\n"
    assert banan("check", "--list-unknown", stdin=text).out == "ক্রজিস্টফ  # 1\n"
    assert banan("suggest", "--format", "json", "ক্রজিস্টফ").records[0]["correct"] is False
