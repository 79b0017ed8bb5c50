"""Exercise generator and grader for courses on the theory of machines.

The names in `__all__` are the public API, described in docs/python.md. The subpackages are internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from grader.base.version import __version__ as __version__

if TYPE_CHECKING:
    from grader.api.corrections import override, regrade
    from grader.api.feedback import feedback
    from grader.api.generating import generate, reissue
    from grader.api.grading import grade
    from grader.api.keys import key
    from grader.api.listing import list_templates
    from grader.api.solving import solve
    from grader.base.errors import GraderError

# Each is imported when first used, so that a command loads only the libraries that it needs.
_HOMES = {
    "GraderError": "base.errors",
    "feedback": "api.feedback",
    "generate": "api.generating",
    "grade": "api.grading",
    "key": "api.keys",
    "list_templates": "api.listing",
    "override": "api.corrections",
    "regrade": "api.corrections",
    "reissue": "api.generating",
    "solve": "api.solving",
}

__all__ = [
    "GraderError",
    "feedback",
    "generate",
    "grade",
    "key",
    "list_templates",
    "override",
    "regrade",
    "reissue",
    "solve",
]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'grader' has no attribute '{name}'")
    return getattr(import_module(f"grader.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
