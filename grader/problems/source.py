"""A template's text, with the mechanism files that it names: all that an exam folder keeps of it."""

from dataclasses import dataclass, field
from pathlib import Path

from grader.base.errors import TemplateError
from grader.base.yaml_files import read_yaml


@dataclass(frozen=True)
class TemplateSource:
    id: str
    name: str  # for messages
    text: str
    files: tuple[tuple[str, str], ...] = ()  # name as written, and text
    notice: str = field(default="", compare=False)  # says so if its encoding was guessed


def read_source(template_id: str, path: Path, name: str | None = None) -> TemplateSource:
    file = read_yaml(path, name)
    givens = file.data.get("given") if isinstance(file.data, dict) else None
    files = {}
    for given, spec in givens.items() if isinstance(givens, dict) else ():
        if isinstance(spec, dict) and isinstance(written := spec.get("mechanism"), str):
            files[written] = _beside(path, written, file.where(("given", given)))
    return TemplateSource(template_id, file.name, file.text, tuple(files.items()), file.notice)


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
