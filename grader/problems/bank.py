"""Finding templates in the shipped bank and in an instructor's own. Kept light: `list` must start fast."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.base import resources
from grader.base.errors import GraderError, nearest
from grader.base.yaml_files import read_yaml_head
from grader.problems.source import TemplateSource, read_source

_SUFFIXES = (".yaml", ".yml")


@dataclass(frozen=True)
class Listing:
    id: str
    title: str
    topic: str
    difficulty: str
    minutes: float


class Bank:
    """The templates of some folders of `<topic>/<name>.yaml`. Own folders win over the shipped one."""

    def __init__(self, own: Sequence[Path] = ()) -> None:
        self._paths: dict[str, Path] = {}
        for folder in (resources.BANK, *reversed(own)):
            if not folder.is_dir():
                raise GraderError("there is no such bank", "Name a folder of topic folders.", str(folder))
            for path in sorted(folder.glob("*/*")):
                if path.suffix in _SUFFIXES and not path.name.startswith("."):
                    self._paths[f"{path.parent.name}/{path.stem}"] = path

    def ids(self, folder: str | None = None) -> list[str]:
        """Of all templates, or those in one topic's folder, however broken they are."""
        names = [name for name in sorted(self._paths) if folder in (None, name.split("/")[0])]
        return [name for name in names if _is_template(self._paths[name])]

    def listings(self, topic: str | None = None) -> list[Listing]:
        found = [listing for name in sorted(self._paths) if (listing := self._listing(name))]
        topics = sorted({listing.topic for listing in found} | {name.split("/")[0] for name in self._paths})
        if topic is None:
            return found
        if topic not in topics:
            raise GraderError(f"there is no topic '{topic}'", f"The topics are {', '.join(topics)}.")
        return [listing for listing in found if topic in (listing.topic, listing.id.split("/")[0])]

    def _listing(self, template_id: str) -> Listing | None:
        head = read_yaml_head(self._paths[template_id], {"title", "topic", "difficulty", "minutes"})
        if "title" not in head:  # a mechanism file beside its template
            return None
        minutes = head.get("minutes", 5)
        return Listing(
            template_id,
            str(head["title"]).strip(),
            str(head.get("topic") or template_id.split("/")[0]),
            str(head.get("difficulty", "medium")),
            minutes if isinstance(minutes, int | float) else 5,
        )

    def source(self, name: str, folder: Path = Path()) -> TemplateSource:
        """A template by its id, or by its path from `folder`."""
        if name in self._paths:
            path = self._paths[name]
            return read_source(name, path, f"{name}.yaml" if path.is_relative_to(resources.BANK) else None)
        for suffix in ("", *_SUFFIXES):
            if (path := folder / (name.replace("\\", "/").replace("\0", "") + suffix)).is_file():
                return read_source(name, path)
        match = nearest(name, self._paths) or next(
            (known for known in self._paths if name and name in known), None
        )
        hint = f"Did you mean '{match}'? " if match else ""
        raise GraderError(f"there is no template or file '{name}'", f"{hint}'grader list' shows the bank.")


def template_files(folder: Path) -> list[Path]:
    """The templates in a folder and in its topic folders."""
    paths = sorted([*folder.glob("*"), *folder.glob("*/*")])
    shown = [path for path in paths if not any(p.startswith(".") for p in path.relative_to(folder).parts)]
    return [path for path in shown if path.suffix in _SUFFIXES and path.is_file() and _is_template(path)]


def _is_template(path: Path) -> bool:
    """Anything but the mechanisms, exams and rubrics that may lie beside templates."""
    try:
        head = read_yaml_head(path, {"parts", "text", "joints", "questions", "tolerance"})
    except GraderError:
        return True
    return not head or "parts" in head or "text" in head
