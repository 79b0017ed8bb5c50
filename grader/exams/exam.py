"""What an exam file may say. docs/exams.md explains each setting."""

from datetime import datetime
from decimal import Decimal
from typing import Annotated, Any, Literal, Self
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from grader.answers.rules import DecimalMark
from grader.base import limits
from grader.base.schemas import Schema
from grader.problems.notation import NotationName
from grader.problems.schema import Difficulty


def _known_zone(name: str) -> str:
    try:
        ZoneInfo(name)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise ValueError(f"'{name}' is unknown; write a name such as Europe/Paris or Asia/Kolkata") from None
    return name


def _date_and_time(text: str) -> str:
    try:
        datetime.fromisoformat(text)
    except ValueError:
        raise ValueError(f"cannot read '{text}'; write it as 2027-03-15 09:00") from None
    if ":" not in text:
        raise ValueError(f"'{text}' has no time of day; write it as 2027-03-15 09:00")
    return text


Time = Annotated[str, AfterValidator(_date_and_time)]


class Portal(Schema):
    """How the portal runs this exam. Unlike the rest of an exam, this may change later."""

    address: str | None = Field(
        None, pattern=r"^https?://[^\s?#]+$", description="The portal's public address, for the QR codes."
    )
    timezone: Annotated[str, AfterValidator(_known_zone)] | None = Field(
        None, description="The zone of `opens` and `closes`, such as Europe/Paris."
    )
    opens: Time | None = Field(None, description="When students may start, as 2027-03-15 09:00.")
    closes: Time | None = Field(None, description="When submissions stop.")
    attempts: int = Field(1, ge=1, le=1000, description="How many times a student may submit.")
    extensions: dict[str, Time] = Field({}, description="Later closing times, by student id or email.")
    release: Literal["instructor", "closing", "immediately"] = Field(
        "instructor", description="When students see marks and solutions."
    )
    practice: bool = Field(False, description="Offer practice problems while the exam is served.")

    @model_validator(mode="after")
    def _times_are_certain(self) -> Self:
        opens, closes = self.moment(self.opens), self.moment(self.closes)
        moments = [opens, closes, *map(self.moment, self.extensions.values())]
        if any(moment and moment.tzinfo is None for moment in moments):
            raise ValueError("the times need a zone; add a line such as 'timezone: Europe/Paris'")
        if opens and closes and closes <= opens:
            raise ValueError("'closes' must be later than 'opens'")
        return self

    def moment(self, text: str | None) -> datetime | None:
        """A time as the exam file writes it, in the exam's zone unless it names its own offset."""
        if text is None:
            return None
        moment = datetime.fromisoformat(text)
        return (
            moment if moment.tzinfo or not self.timezone else moment.replace(tzinfo=ZoneInfo(self.timezone))
        )


class Question(Schema):
    """One template, or a `pick` of several."""

    template: str | None = Field(None, description="An id from the bank, or a path from the exam file.")
    pick: int | None = Field(None, ge=1, le=limits.QUESTIONS, description="How many different templates.")
    pool: str | list[str] | None = Field(None, alias="from", description="A topic, or a list of templates.")
    points: Annotated[Decimal, Field(gt=0, le=10_000, decimal_places=4)] | None = Field(
        None, description="For the question; in a `pick`, for each of its questions."
    )
    difficulty: Difficulty | None = Field(
        None, description="Of a random mechanism; in a `pick` from a topic, of the templates."
    )
    fixed: dict[str, Any] = Field({}, alias="set", description="Givens that are the same for everyone.")

    @model_validator(mode="after")
    def _is_one_kind(self) -> Self:
        if (self.template is None) == (self.pick is None) or (self.pick is None) != (self.pool is None):
            raise ValueError("write either 'template: NAME', or both 'pick: NUMBER' and 'from: TOPIC'")
        if self.pick and self.fixed:
            raise ValueError("'set' needs a single template, not a 'pick'")
        return self


def _as_question(written: Any) -> Any:
    return {"template": written} if isinstance(written, str) else written


def _as_list(written: Any) -> Any:
    return [written] if isinstance(written, str) else written


def _as_paper(written: Any) -> Any:
    return written.capitalize() if isinstance(written, str) else written


class Exam(Schema):
    """An exam."""

    format: Literal[1] = 1
    title: str = Field(min_length=1, max_length=300)
    course: str = Field("", max_length=300)
    date: str = Field("", max_length=100, description="Printed as written.")
    duration: str = Field("", max_length=100, description="Printed as written, such as '90 minutes'.")
    instructions: str = Field("", max_length=limits.TEXT_CHARACTERS, description="Markdown.")
    paper: Annotated[Literal["A4", "Letter"], BeforeValidator(_as_paper)] = "A4"
    notation: NotationName = Field("default", description="Whose symbols the mobility formula uses.")
    decimal: DecimalMark = Field("auto", description="How to read an answer such as 1,710.")
    rubric: str = Field("standard", description="standard, strict, lenient, or a path from the exam file.")
    difficulty: Difficulty | None = Field(None, description="Of every random mechanism.")
    shuffle: bool = Field(False, description="Give each student the questions in a different order.")
    banks: Annotated[list[str], BeforeValidator(_as_list, json_schema_input_type=str | list[str])] = Field(
        [], description="Folders of your own templates, laid out as topic/name.yaml."
    )
    pages: str | None = Field(None, description="A folder of your own page templates and styles.")
    portal: Portal = Portal()
    questions: list[
        Annotated[Question, BeforeValidator(_as_question, json_schema_input_type=str | Question)]
    ] = Field(min_length=1, max_length=limits.QUESTIONS)

    @property
    def address(self) -> str | None:
        return self.portal.address

    def as_data(self) -> dict[str, Any]:
        return self.model_dump(mode="json", by_alias=True)
