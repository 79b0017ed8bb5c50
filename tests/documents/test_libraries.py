import builtins
import platform
import sys

import pytest

from grader.base.errors import GraderError
from grader.documents.libraries import MissingFonts, load_weasyprint


def pretend(monkeypatch, system, **release):
    monkeypatch.setattr(sys, "platform", system)
    monkeypatch.setattr(platform, "freedesktop_os_release", lambda: release)


@pytest.mark.parametrize(
    ("system", "release", "command"),
    [
        ("linux", {"ID": "linuxmint", "ID_LIKE": "ubuntu debian"}, "apt install libpango-1.0-0"),
        ("linux", {"ID": "rocky", "ID_LIKE": "rhel centos"}, "dnf install pango"),
        ("darwin", {}, "brew install pango"),
        ("win32", {}, "MSYS2"),
    ],
)
def test_a_missing_pango_gives_this_systems_command(monkeypatch, capsys, system, release, command):
    usual = builtins.__import__

    def without_pango(name, *arguments):
        if name != "weasyprint":
            return usual(name, *arguments)
        print("WeasyPrint could not import some external libraries.")
        raise OSError("cannot load library 'libpango-1.0-0'")

    pretend(monkeypatch, system, **release)
    monkeypatch.setattr(builtins, "__import__", without_pango)
    with pytest.raises(GraderError, match=command):
        load_weasyprint.__wrapped__()
    assert capsys.readouterr().out == ""


def test_there_is_one_notice_for_each_font(monkeypatch):
    pretend(monkeypatch, "linux", ID="debian")
    fonts = MissingFonts()
    for number in range(20):
        fonts.note("王김", f"{number}.pdf")
    fonts.note("प", "7.pdf")
    cjk, devanagari = fonts.notices("then try again")
    assert "Noto Sans CJK (sudo apt install fonts-noto-cjk)" in cjk and "11.pdf and 8 more" in cjk
    assert "in 7.pdf. Install the font Noto Sans Devanagari" in devanagari
