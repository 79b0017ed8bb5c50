"""Where the shipped bank, page templates, rubrics and examples are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries them inside the package; a checkout keeps them beside it.
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

BANK = _ROOT / "problem_bank"
PAGES = _ROOT / "templates"
RUBRICS = _ROOT / "rubrics"
EXAMPLES = _ROOT / "examples"
