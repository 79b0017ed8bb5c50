"""Exercise generator and grader for courses on the theory of machines.

The names in `__all__` are the public API, described in docs/python.md. The subpackages are internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from grader.base.version import __version__ as __version__

if TYPE_CHECKING:
    from grader.api.authoring import check as check
    from grader.api.corrections import override as override
    from grader.api.corrections import regrade as regrade
    from grader.api.exporting import export as export
    from grader.api.feedback import feedback as feedback
    from grader.api.generating import generate as generate
    from grader.api.generating import reissue as reissue
    from grader.api.gradebook import gradebook as gradebook
    from grader.api.grading import grade as grade
    from grader.api.keys import key as key
    from grader.api.listing import list_templates as list_templates
    from grader.api.mechanisms import analyse as analyse
    from grader.api.mechanisms import chains as chains
    from grader.api.report import report as report
    from grader.api.solving import solve as solve
    from grader.base.errors import GraderError as GraderError

# Each is imported when first used, so that a command loads only the libraries that it needs.
_HOMES = {
    "GraderError": "base.errors",
    "analyse": "api.mechanisms",
    "chains": "api.mechanisms",
    "check": "api.authoring",
    "export": "api.exporting",
    "feedback": "api.feedback",
    "generate": "api.generating",
    "grade": "api.grading",
    "gradebook": "api.gradebook",
    "key": "api.keys",
    "list_templates": "api.listing",
    "override": "api.corrections",
    "regrade": "api.corrections",
    "reissue": "api.generating",
    "report": "api.report",
    "solve": "api.solving",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'grader' has no attribute '{name}'")
    return getattr(import_module(f"grader.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
