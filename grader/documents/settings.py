"""What all the documents of one exam have in common."""

from dataclasses import dataclass

from grader.answers import Rules


@dataclass(frozen=True, slots=True)
class PrintSettings:
    title: str
    rules: Rules
    course: str = ""
    date: str = ""
    duration: str = ""
    instructions: str = ""  # Markdown
    marking: str = ""  # the rubric, in a sentence or two for students
    paper: str = "A4"
    address: str | None = None  # the portal's public address
    own_pages: tuple[tuple[str, str], ...] = ()  # the instructor's page templates: file name and text
    marking_without_follow: str | None = None  # for a sheet on which no part follows from another

    def link_to(self, code: str) -> str | None:
        return f"{self.address.rstrip('/')}/s/{code}" if self.address else None
