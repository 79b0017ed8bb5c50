"""Undoes what keyboards, word processors, spreadsheets and LaTeX do to an answer."""

import re
import unicodedata

_SIGNS = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒―﹣－➖˗ー", "-"),
        **dict.fromkeys("×✕✖⨯∗⋅·∙•・", "*"),
        **dict.fromkeys("÷⁄∕", "/"),
        **dict.fromkeys("º˚ᵒ∘", "°"),
        **dict.fromkeys("′’‘´`ʼʹ", "'"),
        **dict.fromkeys("″“”„«»", '"'),
        **dict.fromkeys("≤⩽≦", "<="),
        **dict.fromkeys("≥⩾≧", ">="),
        **dict.fromkeys("≈≃≅≒∼〜", "~"),
        **dict.fromkeys("→⇒⟶⟹➔➜↦↔", "->"),
        **dict.fromkeys("٫،、", ","),
        **{"٬": "'", "؛": ";", "。": ".", "∶": ":", "٪": "%", "…": "...", "⋃": "∪", "⟨": "[", "⟩": "]"},
    }
)
_RAISED = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_RAISED_POINT = re.compile(r"[^\d·]*\d+·(?!10[⁰¹²³⁴⁵⁶⁷⁸⁹⁻])\d+[^\d·]*")  # British print: 1·71
_VULGAR = re.compile("[¼-¾⅐-⅞]")
_COMMANDS = {
    **dict.fromkeys(["times", "cdot", "ast"], "*"),
    **dict.fromkeys(["le", "leq", "leqslant"], "<="),
    **dict.fromkeys(["ge", "geq", "geqslant"], ">="),
    **dict.fromkeys(["approx", "sim", "simeq", "cong"], "~"),
    **dict.fromkeys(["to", "rightarrow", "Rightarrow", "implies"], "->"),
    **dict.fromkeys(["circ", "degree", "textdegree"], "°"),
    **dict.fromkeys(["emptyset", "varnothing"], "∅"),
    **dict.fromkeys(["left", "right", "displaystyle", "rm", "bf"], ""),
    **dict.fromkeys(["quad", "qquad"], " "),
    **{"div": "/", "lt": "<", "gt": ">", "pi": "π", "infty": "∞", "cup": "∪", "in": "∈", "pm": "±"},
    **{"prime": "'", "mu": "μ", "lor": " or ", "vee": " or ", "land": " and ", "wedge": " and "},
    **{"ne": "≠", "neq": "≠", "notin": "∉", "setminus": " except "},
}
_BRACED = r"\s*\{([^{}]*)\}"
_LATEX = [
    (re.compile(r"(?<=\d)\{([,.])\}"), r"\1"),
    (re.compile(r"\^\s*\{\s*(°|'+)\s*\}|\^\s*(°)"), r"\1\2"),
    (re.compile(rf"\\(?:text\w*|math\w+|operatorname|mbox|boxed|num|si|unit){_BRACED}"), r" \1 "),
    (re.compile(rf"\\(?:SI|qty){_BRACED}{_BRACED}"), r"\1 \2"),
    (re.compile(rf"\\ang{_BRACED}"), r"\1°"),
    (re.compile(rf"\^{_BRACED}"), r"^(\1)"),
    (re.compile(r"_\{ ?([^{}]*?) ?\}"), r"_\1"),
    (re.compile(rf"\\sqrt{_BRACED}"), r"√(\1)"),
    (re.compile(r"(?<![\d.,^])(\d+) ?\\[dt]?frac\{(\d+)\}\{(\d+)\}"), r"\1 \2/\3"),
    (re.compile(r"\\[dt]?frac ?(\d)(\d)"), r"(\1/\2)"),
    (re.compile(rf"\\[dt]?frac{_BRACED}{_BRACED}"), r"((\1)/(\2))"),
]
_LATEX_DEPTH = 6
DENIAL = r"not|nor|except|unless|cannot|[a-z]+n't|(?:all|anything|everything) but|other than|apart from"
_HEDGE = re.compile(
    rf"\b(?:or|either|maybe|perhaps|{DENIAL}|oder|ou|oppure|veya|lub|или|atau)\b|或|±|\+/?-|≠|[!/]=",
    re.IGNORECASE,
)
_LEAD = re.compile(
    r"(?:(?:i think|so|hence|thus|therefore|the|my|final|correct|answers?|ans|result|it's|it|is|are)"
    r"\b[ :.,=]*)+",
    re.IGNORECASE,
)
_NOTHING = re.compile(
    r"(?:(?:there (?:is|are) )?none(?: of (?:them|these|the above))?|nil|nothing|never|impossible"
    r"|not possible|empty(?: set| range)?|null set|no"
    r"|(?:there (?:is|are) )?no (?:such |possible |valid |binary |ternary )?"
    r"(?:values?|range|solutions?|lengths?|intervals?|links?|joints?|groups?)(?: exists?| possible)?"
    r"|(?:it )?does(?: not|n't) exist|dne|keine?r?|aucune?|ningun[oa]|nenhuma?|nessun[oa]|нет|无"
    r"|(?:\w+ ?[∈=] ?)?(?:[∅ø⌀φ]|\{ ?\}|\[ ?\]|\( ?\)))",
    re.IGNORECASE,
)


def tidy(text: str) -> str:
    r"""The text on one line, in plain signs and digits.

    >>> tidy("'−１２,５\u202c"), tidy(r"$1.25 \times 10^{4}$"), tidy("1½")
    ('-12,5', '1.25 * 10^(4)', '1 1/2')
    """
    if not (text.isascii() and text.isprintable()):
        text = _plain_characters(text)
    if "\\" in text or "$" in text or "{" in text:
        text = _without_latex(text)
    text = " ".join(text.split())
    if len(text) > 2 and text[0] == text[-1] and text[0] in "\"'*":
        text = text.strip(text[0] + " ")
    return text.removeprefix("'").lstrip()  # a spreadsheet's guard against formulas


def is_blank(text: str) -> bool:
    """Nothing visible, or the lone dash that an LMS writes for no answer."""
    if text[:1].isascii() and text[:1].isalnum():
        return False
    return _plain_characters(text).strip() in ("", "-", "'-", "'")


def bare(text: str) -> str:
    """Tidy text without 'The answer is' before it or a full stop after it."""
    if lead := _LEAD.match(text):
        # The point of "is .5" belongs to the number.
        text = text[lead.end() - (lead[0].endswith((" .", " ,", "=.", ":."))) :] or text
    return text.rstrip(" .,;!?")


def has_raised_point(text: str) -> bool:
    """Whether `tidy` takes the raised dot in this text for a decimal point."""
    return _RAISED_POINT.fullmatch(text) is not None


def hedges(text: str) -> bool:
    return _HEDGE.search(text) is not None


def says_nothing_fits(text: str) -> bool:
    """Whether the text is 'none' in some form."""
    return _NOTHING.fullmatch(text) is not None


def _plain_characters(text: str) -> str:
    text = "; ".join(line for line in text.splitlines() if line.strip())
    if has_raised_point(text):
        text = text.replace("·", ".")
    text = re.sub(r"(?<=\d) ?⁰(?![⁰¹²³⁴⁵⁶⁷⁸⁹])", "°", text)  # a phone's stand-in for the degree sign
    text = _RAISED.sub(r"^\g<0>", text.translate(_SIGNS))
    text = unicodedata.normalize("NFKC", _VULGAR.sub(r" \g<0>", text)).translate(_SIGNS)
    return "".join(map(_plain_character, text))


def _plain_character(character: str) -> str:
    if character.isspace():
        return " "
    category = unicodedata.category(character)
    if category == "Nd":
        return str(unicodedata.decimal(character))
    return "" if category in ("Cf", "Cc", "Cs") or "\ufe00" <= character <= "\ufe0f" else character


def _without_latex(text: str) -> str:
    text = re.sub(r"(?<=\d)\\(?=\d)|(?<=[a-z])\\(?=(?:s|sec|min)\b)", "/", text)  # 3\4 and m\s are no LaTeX
    text = re.sub(r"^R\+? ?\\ ?(?=[(\[])", "R except ", text)
    text = re.sub(r"\$|\\[()\[\]!]", "", text)
    text = re.sub(r"\\[,;: ]|(?<=\d)~(?=\\)", " ", text).replace(r"\%", "%")
    text = re.sub(r"\\([A-Za-z]+)", lambda command: _COMMANDS.get(command[1], command[0]), text)
    for _ in range(_LATEX_DEPTH):
        before = text
        for pattern, plain in _LATEX:
            text = pattern.sub(plain, text)
        if text == before:
            break
    return text.replace("\\", "")
