"""Loading WeasyPrint, and saying what to install when this computer lacks something."""

import contextlib
import io
import platform
import sys
import unicodedata
import warnings
from collections.abc import Iterable
from functools import cache
from types import ModuleType

from grader.base.errors import GraderError

# The releases whose inner workings `shortcuts` and `drawings` have been tested with.
KNOWN_RELEASES = ("70.0",)

_LISTED = 12
_PANGO = {
    "apt": "sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-liberation",
    "dnf": "sudo dnf install pango liberation-serif-fonts",
    "pacman": "sudo pacman -S pango ttf-liberation",
    "zypper": "sudo zypper install libpango-1_0-0 libharfbuzz-subset0 liberation-fonts",
    "apk": "apk add pango harfbuzz-subset font-liberation",
    "brew": "brew install pango",
    "msys2": "pacman -S mingw-w64-ucrt-x86_64-pango",
}
_AFTERWARDS = {
    "brew": " (and, if it is still not found: export DYLD_FALLBACK_LIBRARY_PATH=$(brew --prefix)/lib)",
    "msys2": " (in the shell of MSYS2, from https://www.msys2.org)",
}
_FONTS = {  # most scripts; Chinese, Japanese and Korean; emoji
    "apt": ("sudo apt install", "fonts-noto-core", "fonts-noto-cjk", "fonts-noto-color-emoji"),
    "dnf": (
        "sudo dnf install",
        "'google-noto-sans-*'",
        "google-noto-sans-cjk-fonts",
        "google-noto-emoji-fonts",
    ),
    "pacman": ("sudo pacman -S", "noto-fonts", "noto-fonts-cjk", "noto-fonts-emoji"),
}
_FAMILIES = {
    "debian": "apt",
    "ubuntu": "apt",
    "fedora": "dnf",
    "rhel": "dnf",
    "arch": "pacman",
    "suse": "zypper",
    "alpine": "apk",
}
_CJK_SCRIPTS = ("CJK", "HANGUL", "HIRAGANA", "KATAKANA", "IDEOGRAPHIC", "BOPOMOFO", "FULLWIDTH", "HALFWIDTH")


def package_manager() -> str:
    if sys.platform in ("darwin", "win32"):
        return "brew" if sys.platform == "darwin" else "msys2"
    try:
        release = platform.freedesktop_os_release()
    except OSError:
        return "apt"
    names = f"{release.get('ID', '')} {release.get('ID_LIKE', '')}".split()
    return next((_FAMILIES[name] for name in names if name in _FAMILIES), "apt")


@cache
def load_weasyprint() -> ModuleType:
    try:
        # On failure WeasyPrint prints advice of its own, which would spoil JSON on standard output.
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings():
            warnings.simplefilter("ignore")
            import weasyprint
    except OSError:
        manager = package_manager()
        raise GraderError(
            "making PDFs needs the Pango library, which is not installed",
            f"Install it, then run this command again: {_PANGO[manager]}{_AFTERWARDS.get(manager, '')}",
        ) from None
    return weasyprint


def is_known_release() -> bool:
    return load_weasyprint().__version__ in KNOWN_RELEASES


class MissingFonts:
    """Characters that were printed as empty boxes, gathered into one notice for each font."""

    def __init__(self) -> None:
        self._found: dict[str, tuple[set[str], dict[str, None]]] = {}

    def note(self, characters: Iterable[str], file: str) -> None:
        for character in characters:
            seen, files = self._found.setdefault(_font_advice(character), (set(), {}))
            seen.add(character)
            files[file] = None

    def notices(self, afterwards: str) -> list[str]:
        return [
            f"No font on this computer has {_some(sorted(seen), ' ')}, printed as empty boxes in "
            f"{_some(list(files), ', ')}. {advice}, {afterwards}."
            for advice, (seen, files) in sorted(self._found.items())
        ]


def _some(items: list[str], separator: str) -> str:
    more = f" and {len(items) - _LISTED} more" if len(items) > _LISTED else ""
    return separator.join(items[:_LISTED]) + more


def _font_advice(character: str) -> str:
    """Which font would print this character, and how to get it on this system."""
    font, package = _font_for(character)
    commands = _FONTS.get(package_manager())
    source = f"{commands[0]} {commands[package]}" if commands else "from https://fonts.google.com/noto"
    return f"Install the font {font} ({source})"


def _font_for(character: str) -> tuple[str, int]:
    script = unicodedata.name(character, "").partition(" ")[0]
    if script.startswith(_CJK_SCRIPTS):
        return "Noto Sans CJK", 2
    if "\U0001f000" <= character <= "\U0001faff":
        return "Noto Emoji", 3
    if unicodedata.category(character)[0] not in "LM":
        return "Noto Sans Symbols", 1
    if script in ("", "LATIN", "GREEK", "CYRILLIC", "COMBINING", "MODIFIER"):
        return "Noto Sans", 1
    return f"Noto Sans {script.title()}", 1
