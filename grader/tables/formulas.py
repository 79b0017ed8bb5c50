"""The apostrophe that stops a spreadsheet from running text as a formula. Moodle writes the same one."""

import re

_RISKY = re.compile(r"'*(?:[\t\r]|\s*[-=+@])")
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')  # how registrars' exports protect leading zeros


def guard(text: str) -> str:
    return f"'{text}" if _RISKY.match(text) else text


def unguard(text: str) -> str:
    if text.startswith("'") and _RISKY.match(text):
        return text[1:]
    kept = _KEPT_AS_TEXT.fullmatch(text)
    return kept[1] if kept else text
