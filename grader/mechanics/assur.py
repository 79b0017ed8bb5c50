"""Assur groups: a mechanism as its frame and driver, plus groups of zero mobility attached in turn."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import combinations, islice
from typing import Any

from grader.base.errors import MechanismError
from grader.mechanics.checks import check_mechanism
from grader.mechanics.equivalents import Replacement, lower_pairs_only
from grader.mechanics.model import Joint, Mechanism, grounded_links
from grader.mechanics.reduction import Reduction, reduced
from grader.mechanics.values import count, listed

_MOST_GROUP_LINKS = 12
_MOST_ORDERS = 5040
_ROMAN = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII")

Order = tuple[tuple[int, ...], ...]  # the links of each group
_Node = int | str  # a link's number or a joint's name


@dataclass(frozen=True)
class Group:
    links: tuple[int, ...]
    group_class: int
    type: str | None  # RRR, RRP, RPR, PRP or RPP; class II only
    inner: tuple[str, ...]  # the joints of its inner pairs
    outer: tuple[str, ...]  # of its outer pairs; a multiple pin is named once for each pair
    needs: tuple[int, ...]  # links of other groups that must be in place first

    @property
    def order(self) -> int:
        return len(self.outer)

    @property
    def roman(self) -> str:
        return _ROMAN[self.group_class]


@dataclass(frozen=True)
class Decomposition:
    mechanism: Mechanism  # with lower pairs only, and nothing idle or redundant
    groups: tuple[Group, ...]  # in order of attachment; where there is a choice, the lowest link first
    replacements: tuple[Replacement, ...]  # of higher pairs and belts
    dropped_links: tuple[int, ...]  # idle or redundant

    @property
    def frame(self) -> int:
        return self.mechanism.frame

    @property
    def driver(self) -> int | None:
        return self.mechanism.driver

    @property
    def group_count(self) -> int:
        return len(self.groups)

    @property
    def mechanism_class(self) -> int:
        return max((group.group_class for group in self.groups), default=1)

    @property
    def roman(self) -> str:
        return _ROMAN[self.mechanism_class]

    @property
    def types(self) -> tuple[str | None, ...]:
        return tuple(group.type for group in self.groups)

    @property
    def link_sets(self) -> Order:
        """The answer to a `groups` question."""
        return tuple(group.links for group in self.groups)

    @property
    def orders(self) -> tuple[Order, ...]:
        """Every valid order of attachment, starting with `link_sets`."""
        orders = tuple(islice(_orders(self.groups), _MOST_ORDERS + 1))
        if len(orders) > _MOST_ORDERS:
            raise MechanismError(f"its groups can be attached in more than {_MOST_ORDERS} orders")
        return orders

    @property
    def alternatives(self) -> tuple[Order, ...]:
        """The valid orders other than `link_sets`."""
        return self.orders[1:]

    @property
    def formula(self) -> str:
        """Such as 'I(1, 2) → II(3, 4)'."""
        parts = [("I", (self.frame, self.driver)), *((group.roman, group.links) for group in self.groups)]
        return " → ".join(f"{roman}({', '.join(map(str, links))})" for roman, links in parts)


def assur_groups(mechanism: Mechanism, driver: int | None = None) -> Decomposition:
    """A mechanism's Assur groups in order of attachment, for its own driver or another."""
    mechanism = check_mechanism(mechanism)
    if driver is not None:
        mechanism = check_mechanism(replace(mechanism, driver=count("the driver", driver)))
    return decomposed(mechanism, reduced(mechanism))


def decomposed(mechanism: Mechanism, reduction: Reduction) -> Decomposition:
    """Raises a MechanismError that says why, if there is no decomposition."""
    _check_mobility(mechanism, reduction)
    linkage = lower_pairs_only(reduction.mechanism, after=max(mechanism.links))
    needs = _needs(linkage.mechanism)
    placed: set[_Node] = {node for node, needed in needs.items() if not _links_in(needed)}
    groups = []
    while waiting := [link for link in linkage.mechanism.links if link not in placed]:
        link = next(n for n in waiting if all(n in needs[other] for other in _links_in(needs[n] - placed)))
        links = _links_in(needs[link] - placed)
        groups.append(_group(links, _links_in(needs[link] & placed), placed, linkage.mechanism))
        placed |= set(links)
    dropped = tuple(link for link in mechanism.links if link not in reduction.mechanism.links)
    return Decomposition(linkage.mechanism, tuple(groups), linkage.replacements, dropped)


def _check_mobility(mechanism: Mechanism, reduction: Reduction) -> None:
    left, driver = reduction.mechanism, mechanism.driver
    mobility = left.kutzbach if reduction.mobility is None else reduction.mobility
    what = "its useful mobility" if reduction.idle else "its mobility"
    what += " by the formula" if reduction.mobility is None else ""
    if mobility < 1:
        raise MechanismError(f"there are no Assur groups: {what} is {mobility}, so nothing can be driven")
    if driver is None:
        raise MechanismError("Assur groups depend on the driver, and none is named", "Add 'driver: ...'.")
    if mobility > 1:
        raise MechanismError(f"there are no Assur groups: {what} is {mobility}, so one driver is not enough")
    if left.kutzbach != mobility:
        reason = reduction.redundant[-1].text if reduction.redundant else "it is locked as drawn"
        raise MechanismError(f"there are no Assur groups, since {reason}")
    grounded = grounded_links(left)
    if driver not in grounded:
        raise MechanismError(
            f"there are no Assur groups: the driver, link {driver}, has no lower pair with the frame",
            f"Links that have one: {listed(sorted(grounded)) or 'none'}.",
        )


def _needs(mechanism: Mechanism) -> dict[_Node, set[_Node]]:
    """For each link, the least set that is held still together with it once the driver is.

    A link has three freedoms and a joint two. Each of a joint's links brings two constraints, and each
    constraint takes a freedom of that link or that joint, which then depends on the other.
    """
    fixed = (mechanism.frame, mechanism.driver)
    free: dict[_Node, int] = {link: 0 if link in fixed else 3 for link in mechanism.links}
    free |= {joint.name: 2 for joint in mechanism.joints}
    depends: dict[_Node, list[_Node]] = {node: [] for node in free}
    drive = next(joint for joint in mechanism.joints if set(fixed) <= set(joint.links))
    for joint in mechanism.joints:
        for link in 2 * [n for n in joint.links if joint is not drive or n != mechanism.driver]:
            came_from = _reached([joint.name, link], depends)
            node = next((node for node in came_from if free[node]), None)
            if node is None:
                links = [n for n in _links_in(set(came_from)) if n != mechanism.frame]
                raise MechanismError(
                    f"there are no Assur groups: the part with link{'s' * (len(links) > 1)} {listed(links)} "
                    "has too many pairs to follow the driver, while another part has too few"
                )
            free[node] -= 1
            while (before := came_from[node]) is not None:
                depends[before].remove(node)
                depends[node].append(before)
                node = before
            depends[node].append(link if node == joint.name else joint.name)
    return {link: set(_reached([link], depends)) - set(fixed) for link in mechanism.links}


def _reached(starts: list[_Node], depends: dict[_Node, list[_Node]]) -> dict[_Node, _Node | None]:
    came_from: dict[_Node, _Node | None] = dict.fromkeys(starts)
    queue = list(starts)
    for node in queue:
        for other in depends[node]:
            if other not in came_from:
                came_from[other] = node
                queue.append(other)
    return came_from


def _links_in(nodes: set[_Node]) -> tuple[int, ...]:
    return tuple(sorted(node for node in nodes if isinstance(node, int)))


def _group(links: tuple[int, ...], needs: tuple[int, ...], placed: set[_Node], mechanism: Mechanism) -> Group:
    own = {joint: [n for n in joint.links if n in links] for joint in mechanism.joints}
    _check_nowhere_rigid(links, list(own.values()))
    outer = [joint for joint, members in own.items() if placed & set(joint.links) for _ in members]
    inner = {joint: members for joint, members in own.items() if len(members) > 1 and joint not in outer}
    names = tuple(joint.name for joint in inner), tuple(joint.name for joint in outer)
    if len(links) > 2:
        return Group(links, max(3, _largest_loop(inner)), None, *names, needs)
    letters = "".join("P" if joint.kind == "prismatic" else "R" for joint in (outer[0], *inner, outer[1]))
    if letters == "PPP":
        raise MechanismError(
            f"there are no Assur groups: links {listed(links)} have three sliding pairs, which let them slide"
        )
    inner_names, outer_names = names
    if letters < letters[::-1]:  # so that the joints read in the order of the type
        letters, outer_names = letters[::-1], outer_names[::-1]
    return Group(links, 2, letters, inner_names, outer_names, needs)


def _check_nowhere_rigid(links: tuple[int, ...], joints: list[list[int]]) -> None:
    if len(links) > _MOST_GROUP_LINKS:
        raise MechanismError(
            f"links {listed(links)} form one group, over the limit of {_MOST_GROUP_LINKS} links in a group"
        )
    shared = Counter(frozenset(members) for members in joints if len(members) > 1)
    for size in range(2, len(links) + 1):
        for part in combinations(links, size):
            pairs = sum(n * max(len(members.intersection(part)) - 1, 0) for members, n in shared.items())
            if 2 * pairs >= 3 * (size - 1):
                raise MechanismError(
                    f"there are no Assur groups as it is written: links {listed(part)} are rigid together",
                    "Give them one number, as a single link.",
                )


def _largest_loop(inner: dict[Joint, list[int]]) -> int:
    """The number of pairs in the largest of the loops that cannot be made up from smaller ones."""
    import networkx

    graph: Any = networkx.Graph((joint.name, link) for joint, links in inner.items() for link in links)
    return max((len(loop) // 2 for loop in networkx.minimum_cycle_basis(graph)), default=0)


def _orders(groups: tuple[Group, ...]) -> Iterator[Order]:
    if not groups:
        yield ()
    waiting = {link for group in groups for link in group.links}
    for group in groups:
        if waiting.isdisjoint(group.needs):
            for rest in _orders(tuple(other for other in groups if other is not group)):
                yield (group.links, *rest)
