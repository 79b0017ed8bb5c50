"""Whether a key looks wrong.

Behind a wrong key and a popular slip alike, many students agree on another answer. The difference is in
who they are: a slip leaves the strongest students with the key, and a wrong key does not.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from grader.marking.statistics.chance import lead, sign_test
from grader.marking.statistics.kinds import kinds_of_sheet
from grader.marking.statistics.records import Item, Response
from grader.marking.statistics.rivals import Rival, rivals, said

Level = Literal["likely", "possible", "slip"]
_LEVELS = ("slip", "possible", "likely")
_FEWEST = 4  # students who agree
_POPULAR = 0.25
_CLEAR_LEAD = 2.0  # standard errors


@dataclass(frozen=True)
class Sides:
    """How many students answered, how many gave the key, and how many the other answer."""

    answered: int
    key: int
    other: int


@dataclass(frozen=True)
class KeyDoubt:
    item: Item
    level: Level  # "slip" is a popular wrong answer to a question that looks sound
    instead: str  # to follow "their answer is"; empty if no agreement was found
    where: str  # to follow "sheets where"; empty for all
    everyone: Sides
    strongest: Sides  # the top third on the other questions
    key_is_stronger: bool  # those who gave the key did clearly better elsewhere
    agreeing: tuple[Response, ...]  # the strongest first
    is_named: bool = False

    @property
    def answered(self) -> int:
        """On all sheets, also those where the other answer is the key as well."""
        return sum(response.value is not None for response in self.item.marked)


def key_doubt(item: Item, abilities: np.ndarray) -> KeyDoubt | None:
    responses = [response for response in item.marked if response.value is not None]
    if sum(not response.on_key for response in responses) < max(_FEWEST, 0.02 * len(responses)):
        return None
    ability = abilities[[response.student for response in responses]]
    on_key = np.array([response.on_key for response in responses])
    whole = rivals(item, responses, thorough=on_key.mean() <= 1 - _POPULAR)
    doubt = _gravest([_judged(item, responses, ability, rival) for rival in whole])
    if doubt and doubt.level == "likely":
        return doubt
    some = _on_some_sheets(item, responses, ability, on_key)
    doubt = _gravest([doubt, *some, *_never_the_key(item, responses, ability)])
    return doubt if doubt and doubt.level != "slip" else _unexplained(item, responses, ability) or doubt


def only_follows(doubt: KeyDoubt, earlier: Sequence[KeyDoubt]) -> bool:
    """Whether an earlier part's slip or mild doubt is the cause, carried forward by the same students."""
    causes = [one for one in earlier if one.item.question == doubt.item.question and one.level != "likely"]
    theirs = {own.student for one in causes for own in one.agreeing}
    carried = sum(own.verdict == "follow-through" and own.student in theirs for own in doubt.agreeing)
    return 2 * carried > len(doubt.agreeing)


def _gravest(doubts: Sequence[KeyDoubt | None]) -> KeyDoubt | None:
    def weight(doubt: KeyDoubt) -> tuple[int, float]:
        margin = doubt.everyone.other - (doubt.everyone.key if doubt.level != "slip" else 0)
        return _LEVELS.index(doubt.level), margin * (1.15 if doubt.is_named else 1)

    return max(filter(None, doubts), key=weight, default=None)


def _on_some_sheets(
    item: Item, responses: Sequence[Response], ability: np.ndarray, on_key: np.ndarray
) -> list[KeyDoubt | None]:
    """A key can be wrong for one kind of sheet alone."""
    found = []
    for words, members in kinds_of_sheet(item, responses, _FEWEST):
        here, elsewhere = on_key[members].mean(), on_key[~members].mean()
        if here < 0.35 and lead(on_key[~members] * 1.0, on_key[members] * 1.0) > 3:
            own = [response for response, is_in in zip(responses, members, strict=True) if is_in]
            thorough = here < 0.2 < 0.4 < elsewhere
            found += [_judged(item, own, ability[members], one, words) for one in rivals(item, own, thorough)]
    return found


def _never_the_key(item: Item, responses: Sequence[Response], ability: np.ndarray) -> Iterator[KeyDoubt]:
    """A key that runs two cases together leaves one option out, though able students choose it."""
    keys = {response.key for response in responses}
    if item.type != "choice" or len(keys) < 2:
        return
    pairs = Counter((own.key, own.value) for own in responses if own.value not in keys)
    for (key, value), count in pairs.most_common(1):
        here = np.array([response.key == key for response in responses])
        chose = np.array([response.value == value for response in responses])
        rival = Rival(f"{said(item, value)}, which is the key on no sheet", here & chose, here)
        doubt, _ = _counted(item, responses, ability, rival)
        stands_out = lead(chose[here] * 1.0, chose[~here] * 1.0) > 4
        if count >= max(10, _POPULAR * here.sum()) and stands_out and not doubt.key_is_stronger:
            yield replace(doubt, level="possible", where=f"the key is {said(item, key)}")


def _judged(
    item: Item, responses: Sequence[Response], ability: np.ndarray, rival: Rival, where: str = ""
) -> KeyDoubt | None:
    if rival.agree.sum() < _FEWEST:
        return None
    doubt, key_lead = _counted(item, responses, ability, rival)
    everyone, strongest = doubt.everyone, doubt.strongest
    key, other = everyone.key, everyone.other
    # Chance has many tries among kinds of sheet, and among a few options.
    strictness = (5 if where or everyone.answered < len(responses) else 1) * (
        3 if item.type == "choice" else 1
    )
    chance = sign_test(other, key) * strictness if other > key else 1.0
    is_most = other >= everyone.answered / 2
    is_lopsided = other >= 4 * key and strongest.other >= 4 * strongest.key
    level: Level = "slip"
    if doubt.key_is_stronger:
        if strongest.other > 3 * strongest.key and is_most:
            level = "possible"
    elif chance < 0.002 and ((is_lopsided and other >= 0.4 * everyone.answered) or key_lead < -2.5):
        level = "likely"
    elif (chance < 0.07 and other >= 2 * key and is_most) or (
        key_lead < -3.5 and strongest.other > strongest.key
    ):
        level = "possible"
    if level == "slip" and (where or other < max(8, _POPULAR * len(responses))):
        return None
    return replace(doubt, level=level, where=where)


def _unexplained(item: Item, responses: Sequence[Response], ability: np.ndarray) -> KeyDoubt | None:
    """No agreement was found, but hardly anybody has the key, or the weaker students have it."""
    off_key = np.array([not response.on_key for response in responses])
    doubt, key_lead = _counted(item, responses, ability, Rival("", off_key, np.ones_like(off_key)))
    everyone, strongest = doubt.everyone, doubt.strongest
    share = everyone.key / everyone.answered
    is_missed = (everyone.answered >= 8 and not everyone.key) or (
        everyone.answered >= 20
        and strongest.key <= 0.15 * strongest.answered
        and share <= (0.03 if doubt.key_is_stronger else 0.12)
    )
    return replace(doubt, level="possible") if is_missed or key_lead < -3.5 else None


def _counted(
    item: Item, responses: Sequence[Response], ability: np.ndarray, rival: Rival
) -> tuple[KeyDoubt, float]:
    """Also gives how far those with the key lead the others in ability."""
    on_key = rival.differs & np.array([response.on_key for response in responses])
    strong = rival.differs & (ability >= np.quantile(ability[rival.differs], 2 / 3))
    everyone, strongest = (
        Sides(int(among.sum()), int((among & on_key).sum()), int((among & rival.agree).sum()))
        for among in (rival.differs, strong)
    )
    key_lead = lead(ability[on_key], ability[rival.agree])
    order = np.argsort(-ability, kind="stable")
    agreeing = tuple(responses[place] for place in order[rival.agree[order]])
    is_stronger = key_lead > _CLEAR_LEAD
    doubt = KeyDoubt(
        item, "slip", rival.words, "", everyone, strongest, is_stronger, agreeing, rival.is_named
    )
    return doubt, key_lead
