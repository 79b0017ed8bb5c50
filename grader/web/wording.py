"""Sentences that more than one page, or the terminal, says."""

from datetime import datetime

from grader.exams.portal_access import Access
from grader.exams.portal_terms import Terms

TWO_READINGS = "Some of what you typed can be read in two ways. Say which you mean."


def when(moment: datetime, terms: Terms, seconds: bool = False) -> str:
    local = terms.local(moment)
    return f"{local:%a} {local.day} {local:%b %Y, %H:%M}{f':{local:%S}' if seconds else ''} {local:%Z}"


def exam_state(terms: Terms) -> str:
    """For the instructor."""
    if terms.released:
        return "Closed, with marks and solutions released."
    if terms.phase == "open":
        return f"Open for submissions until {when(terms.closes, terms) if terms.closes else 'you close it'}."
    if terms.phase == "waiting" and terms.opens:
        return f"Nothing can be submitted until {when(terms.opens, terms)}."
    if terms.phase == "waiting":
        return "Nothing can be submitted until you open the exam."
    if terms.closes and terms.closes <= terms.now:
        return f"Closed since {when(terms.closes, terms)}."
    return "Closed by you."


def why_barred(access: Access, terms: Terms) -> str:
    """For the student; empty if they can submit."""
    match access.bar:
        case "waiting" if terms.opens:
            return f"This exam is not open yet. It opens on {when(terms.opens, terms)}."
        case "waiting":
            return "This exam is not open for online answers."
        case "closed" if access.closes and access.closes <= terms.now:
            return f"This exam closed on {when(access.closes, terms)}."
        case "closed":
            return "This exam is closed."
        case "attempts" if access.allowed == 1:
            return "Your answers are already in, and this exam allows one attempt."
        case "attempts":
            return f"You have used all {access.allowed} attempts."
        case "solutions":
            return "Your solutions have been given out, so this sheet takes no more answers."
        case "replaced":
            return "This sheet has been replaced. Ask your instructor for your new code."
    return ""
