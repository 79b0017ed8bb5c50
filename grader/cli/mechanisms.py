"""analyse and chains."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from grader.base.wording import counted
from grader.cli.console import finish, print_json, print_table, say
from grader.cli.options import Json

if TYPE_CHECKING:
    from grader.mechanics.analysis import Analysis
    from grader.mechanics.assur import Decomposition
    from grader.mechanics.chains import Atlas

FigureFile = Annotated[Path | None, typer.Option(metavar="FILE", help="Write a drawing as SVG.")]


def analyse(
    mechanism: Annotated[Path, typer.Argument(metavar="MECHANISM", help="A mechanism file.")],
    figure: FigureFile = None,
    as_json: Json = False,
) -> None:
    """Find a mechanism's counts, true mobility and Assur groups."""
    from grader.api import mechanisms

    found = mechanisms.analyse(mechanism, figure=figure)
    if as_json:
        print_json(found.as_json())
    else:
        _show_analysis(found)


def chains(
    links: Annotated[int, typer.Option(metavar="N", help="Links, counting the frame; up to 10.")],
    dof: Annotated[int, typer.Option(metavar="F", help="Mobility, from 1.")] = 1,
    figure: FigureFile = None,
    as_json: Json = False,
) -> None:
    """List all kinematic chains with simple pins, and count their inversions."""
    from grader.api import mechanisms

    atlas = mechanisms.chains(links, dof, figure=figure)
    if as_json:
        print_json(atlas.as_json())
    else:
        _show_atlas(atlas)
    if figure and not atlas.chains:
        finish(["there are no chains, so no figure was written."])


def _show_analysis(found: "Analysis") -> None:
    formula = f"3({found.links} - 1) - 2({found.lower_pairs}) - {found.higher_pairs} = {found.kutzbach}"
    mobility = "not known" if found.mobility is None else str(found.mobility)
    klein = found.klein
    print_table(
        [
            ("Links, with the frame", found.links),
            ("Lower pairs", found.lower_pairs),
            ("Higher pairs", found.higher_pairs),
            ("Mobility by the formula", formula),
            ("Klein's test", f"{klein.left:g} {klein.relation} {klein.right:g}, {klein.verdict}"),
            (
                "True mobility",
                mobility + (f", of which {found.useful_mobility} useful" if found.idle else ""),
            ),
            *(("Idle freedom", idle.text) for idle in found.idle),
            *((counted(r.constraints, "redundant constraint"), r.text) for r in found.redundant),
        ]
    )
    say()
    if found.assur:
        _show_groups(found.assur)
    elif reason := found.why_no_groups:
        say(f"{reason[0].upper()}{reason[1:].rstrip('.')}.")
    if found.notes:
        say("\n" + "\n".join(found.notes))


def _show_groups(assur: "Decomposition") -> None:
    from grader.mechanics.values import listed

    for link in assur.dropped_links:
        say(f"Link {link} is left out of the groups.")
    for new in assur.replacements:
        say(f"The {new.kind} {new.name} is replaced by link{'s' * (len(new.links) > 1)} {listed(new.links)}.")
    say(f"The mechanism is of class {assur.roman}. In order of attachment:")
    rows = [(listed(group.links), group.roman, group.order, group.type or "") for group in assur.groups]
    driven = (f"frame {assur.frame}, driver {assur.driver}", "I", "", "")
    print_table([("links", "class", "order", "type"), driven, *rows])


def _show_atlas(atlas: "Atlas") -> None:
    found = f"{counted(atlas.count, 'chain')} and {counted(atlas.inversions, 'inversion')}"
    say(f"{counted(atlas.links, 'link')}, mobility {atlas.dof}: {found}.")
    if atlas.note:
        say(f"{atlas.note[0].upper()}{atlas.note[1:]}.")
        return
    kinds = ", ".join(f"n{2 + extra}" for extra in range(len(atlas.assortments[0].counts)))
    say("Of the links, n2 are binary, n3 ternary, and so on.\n")
    shares = zip(atlas.assortments, atlas.chains_per_assortment, strict=True)
    print_table([(kinds, "chains"), *((_commas(kind.counts), share) for kind, share in shares)])
    say()
    rows = [
        (
            f"{number} {chain.name or ''}",
            _commas(chain.assortment.counts),
            chain.inversions,
            " ".join(f"{first}-{second}" for first, second in chain.pairs)
            + (f" (splits at {_commas(chain.splits_at)})" if chain.splits_at else ""),
        )
        for number, chain in enumerate(atlas.chains, 1)
    ]
    print_table([("chain", kinds, "inversions", "pairs"), *rows])


def _commas(numbers: tuple[int, ...]) -> str:
    return ", ".join(map(str, numbers))
