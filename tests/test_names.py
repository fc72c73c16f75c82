import pytest

from banan import NameIndex
from helpers import banan, write

PUBLISHED = {
    "মরতুজা": 1,
    "মোরতুজা": 0.99,
    "মরতোজা": 0.98,
    "মুরতোজা": 0.97,
    "মুস্তোফা": 0.49,
    "মুকসিত": 0.24,
    "রশিদ": 0.24,
    "বাছেত": 0.23,
    "সুমিন": 0,
}
PEOPLE = ["করিম খান", "মোঃ রহিম উদ্দিন", "ডা. রহিমা খাতুন", "রহিম", "মাশরাফি বিন মর্তুজা"]


def test_the_published_figures():
    write("people.txt", "\n".join(reversed(PUBLISHED)))
    records = banan("names", "মরতুজা", "people.txt", "--format", "json").records
    assert {record["name"]: round(record["score"], 2) for record in records} == PUBLISHED
    assert records == sorted(records, key=lambda record: -record["score"])


@pytest.mark.parametrize(
    ("query", "best"),
    [
        ("মো. রহীম উদ্দীন", "মোঃ রহিম উদ্দিন"),
        ("উদ্দিন রহিম", "মোঃ রহিম উদ্দিন"),
        ("রহিমউদ্দিন", "মোঃ রহিম উদ্দিন"),
        ("Md. Rahim Uddin", "মোঃ রহিম উদ্দিন"),
        ("রহিম", "রহিম"),
        ("Mortaza", "মাশরাফি বিন মর্তুজা"),
        ("মো: করিম", "করিম খান"),
    ],
)
def test_full_names(query, best):
    assert NameIndex(PEOPLE).rank(query)[0].name == best


def test_abbreviations_equal_their_titles():
    index = NameIndex(["মোঃ আলী", "মো. আলী", "মো:আলী"])
    assert [match.score for match in index.rank("মোহাম্মদ আলী")] == [1, 1, 1]


def test_limit_threshold_and_empty_input():
    names = "\n".join(PUBLISHED)
    assert banan("names", "মরতুজা", "--limit", "1", stdin=names).out == "1.00\tমরতুজা\n"
    assert banan("names", "মরতুজা", "--threshold", "0.9", stdin=names).out.count("\n") == 4
    assert banan("names", "মরতুজা") == (0, "", "")
    assert banan("names", "", stdin=names).code == 2


@pytest.mark.parametrize(
    ("content", "args"),
    [
        ('\ufeffid,নাম\r\n1,"রহিম, মোঃ"\r\n\r\n2,করিম\r\n'.encode(), []),
        ('তালিকা\n\nid;Person\n1;"রহিম, মোঃ"\n2;করিম\n'.encode(), ["--column", "person"]),
        ("1\tরহিম, মোঃ\r\n2\tকরিম\r\n".encode("utf-16"), ["--column", "2"]),
        ("sep=|\nid|name\n1|রহিম, মোঃ\n2|করিম".encode(), []),
    ],
)
def test_csv_as_spreadsheets_save_it(content, args):
    write("a.CSV", content)
    records = banan("names", "রহিম", "a.CSV", "--format", "json", *args).records
    assert [record["name"] for record in records] == ["রহিম, মোঃ", "করিম"]


def test_a_missing_column_lists_the_real_ones():
    write("a.csv", "id,person\n1,রহিম\n")
    result = banan("names", "রহিম", "a.csv", "--column", "who")
    assert result.code == 2 and "id, person" in result.err
