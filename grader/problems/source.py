"""A template's text, with the mechanism files that it names: all that an exam folder keeps of it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from grader.base.errors import TemplateError
from grader.base.yaml_files import Place, read_yaml


@dataclass(frozen=True)
class TemplateSource:
    id: str
    name: str  # for messages
    text: str
    files: tuple[tuple[str, str], ...] = ()  # name as written, and text
    notice: str = field(default="", compare=False)  # says so if its encoding was guessed


def read_source(template_id: str, path: Path, name: str | None = None) -> TemplateSource:
    file = read_yaml(path, name)
    files = {
        written: _beside(path, written, file.where(place)) for written, place in _mechanism_files(file.data)
    }
    return TemplateSource(template_id, file.name, file.text, tuple(files.items()), file.notice)


def _mechanism_files(data: Any) -> Iterator[tuple[str, Place]]:
    """Those that the givens name, and those that examples put in the place of a given mechanism."""
    examples = data.get("examples") if isinstance(data, dict) else None
    for name, spec in _givens_of(data).items():
        if not isinstance(spec, dict) or {"mechanism", "random"}.isdisjoint(spec):
            continue
        if isinstance(written := spec.get("mechanism"), str):
            yield written, ("given", name)
        for index, example in enumerate(examples if isinstance(examples, list) else ()):
            if isinstance(written := _givens_of(example).get(name), str):
                yield written, ("examples", index, "given", name)


def _givens_of(section: Any) -> dict[str, Any]:
    givens = section.get("given") if isinstance(section, dict) else None
    return givens if isinstance(givens, dict) else {}


def _beside(template: Path, written: str, where: str) -> str:
    """A stranger's template must not reach other files, so only a mechanism beside it is read."""
    folder = template.resolve().parent
    path = (folder / written.replace("\0", "")).resolve()
    if not path.is_relative_to(folder) or path.suffix.lower() not in (".yaml", ".yml", ".json"):
        remedy = "Put the mechanism in a .yaml file in the template's folder, or below it."
        raise TemplateError(f"a template may not read '{written}'", remedy, where)
    if not path.is_file():
        raise TemplateError(f"there is no file '{written}' beside the template", "Check its name.", where)
    file = read_yaml(path, written)
    if not isinstance(file.data, dict) or "joints" not in file.data:
        raise TemplateError(f"'{written}' is not a mechanism file", "It needs a list of 'joints'.", where)
    return file.text
