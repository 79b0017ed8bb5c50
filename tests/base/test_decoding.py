import pytest

from grader.base.decoding import decode
from grader.base.errors import GraderError
from grader.base.yaml_files import read_yaml

TEXT = "id,name\r\n1,Zoë 小明 132.8°\r\n"
CLASS_LISTS = {
    "cp1252": "Zoë Müller\nJosé Núñez\nRenée Groß",
    "mac-roman": "Zoë Müller\nJosé Núñez\nRenée Françoise",
    "cp850": "Zoë Müller\nJosé Núñez\nBjörn Jäger",
    "cp1250": "Łukasz Wiśniewski\nJiří Dvořák",
    "cp1254": "Ayşe Yılmaz\nÇağrı Öztürk",
    "cp1251": "Иван Петров\nАнна Смирнова",
    "cp1253": "Γιώργος Παπαδόπουλος\nΜαρία Νικολάου",
    "gb18030": "王小明\n李华\n张伟",
    "cp932": "山田太郎\n佐藤さくら",
    "cp949": "김민준\n이서연\n박지훈",
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode_needs_no_guess(encoding):
    decoded = decode(TEXT.encode(encoding), "a.csv")
    assert (decoded.text, decoded.notice) == (TEXT, "")


@pytest.mark.parametrize(("page", "names"), CLASS_LISTS.items())
def test_a_legacy_code_page_is_guessed_and_the_guess_is_owned_up_to(page, names):
    decoded = decode(names.encode(page), "a.csv")
    assert decoded.text == names
    assert page in decoded.notice and "--encoding" in decoded.notice


@pytest.mark.parametrize("answer", ["132.8°", "48 N/mm²", "5 µm", "±3", "1½"])
def test_one_sign_among_numbers_is_western(answer):
    assert decode(f"1,{answer},3\n".encode("cp1252"), "a.csv").text == f"1,{answer},3\n"


def test_one_stray_byte_does_not_spoil_the_rest():
    decoded = decode("id\nZoë Núñez Gémä Ren".encode() + b"\xe9e\n", "a.csv")
    assert decoded.text == "id\nZoë Núñez Gémä Renée\n"
    assert decoded.notice.startswith("a.csv, line 2")


def test_rows_added_by_an_older_program():
    assert decode("Zoë\n".encode() + "José\n".encode("cp1252"), "a.csv").text == "Zoë\nJosé\n"


def test_a_named_encoding_is_believed_unless_the_file_is_marked():
    assert decode("Иван".encode("koi8-r"), "a.csv", "koi8-r").text == "Иван"
    assert decode("Иван".encode("utf-16"), "a.csv", "koi8-r").text == "Иван"


@pytest.mark.parametrize(
    ("encoding", "said"), [("klingon", "no encoding called"), ("utf-8", "a.csv, line 2")]
)
def test_a_wrong_encoding_is_refused(encoding, said):
    with pytest.raises(GraderError, match=said):
        decode(b"id\nZo\xeb\n", "a.csv", encoding)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252", "mac-roman"])
def test_yaml_as_editors_save_it(tmp_path, encoding):
    (tmp_path / "exam.yaml").write_bytes("title: Mécanismes à barres\r\npoints: 4\r\n".encode(encoding))
    assert read_yaml(tmp_path / "exam.yaml").data == {"title": "Mécanismes à barres", "points": 4}
