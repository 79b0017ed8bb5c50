"""Finding the printed options that a text names, by letter or by their own words."""

import re
from functools import lru_cache
from string import ascii_uppercase

from grader.answers.answer_type import Unreadable, quoted
from grader.answers.key import Key, Option
from grader.answers.text import bare, tidy
from grader.base.errors import GraderError, suggest

LOOKALIKES = str.maketrans("АВСЕНаесΑΒΕΗ", "ABCEHaecABEH")  # Cyrillic and Greek keyboards

_WORD = r"(?:(?:options?|choices?|letters?)\b:? ?)?"
_LETTER = re.compile(rf"{_WORD}[(\[{{]? ?([a-z])\.? ?[)\]}}]?", re.IGNORECASE)
_LETTER_AND_WORDS = re.compile(rf"{_WORD}[(\[]?([a-z])(?:[)\].:,]| ?[-=]| )+(.+)", re.IGNORECASE)
_WORDS_AND_LETTER = re.compile(rf"(.+?) ?[(\[]{_WORD}([a-z])[)\]]", re.IGNORECASE)
_LETTERS = re.compile(r"[A-Za-z](?:, ?[A-Za-z])+")
_SEPARATOR = re.compile(r"( ?(?:[,;&+/|]|\band\b)(?: and\b)? ?)", re.IGNORECASE)
_GENERIC = re.compile(r"(?<=\w{3})(?:'s|(?:'s)? (?:chain|mechanism|linkage|dyad|group))$", re.IGNORECASE)
_CLASS = re.compile(r"^class ?([1-5])$", re.IGNORECASE)
_ROMAN = dict(enumerate(["I", "II", "III", "IV", "V"], 1))


def check_options(options: tuple[Option, ...], name: str = "options") -> None:
    if not options or len(options) > len(ascii_uppercase):
        raise GraderError(f"there are {len(options)} {name}", "Give from 1 to 26, or use 'show'.")
    if len({option.key for option in options}) < len(options):
        raise GraderError(f"two {name} are the same", "Remove one, or rule out this case under 'require'.")


def checked_key(value: object, options: tuple[Option, ...], name: str = "options") -> str:
    text = str(value).lower() if isinstance(value, bool) else str(value)
    keys = [option.key for option in options]
    if isinstance(value, float) and text not in keys:
        text = f"{value:.12g}"
    if text not in keys:
        raise GraderError(f"the answer '{text[:60]}' is not one of the {name}", suggest(text, keys))
    return text


def letter_of(key: Key, option_key: str) -> str:
    return ascii_uppercase[[option.key for option in key.options].index(option_key)]


def lettered(key: Key, option_key: str) -> str:
    """Markdown such as '(B) Crank-rocker'."""
    text = next(option.text for option in key.options if option.key == option_key)
    return f"({letter_of(key, option_key)}) {text}"


def by_letter(letter: str, options: tuple[Option, ...]) -> str | None:
    place = ascii_uppercase.find(letter.upper())
    return options[place].key if 0 <= place < len(options) else None


def one_option(text: str, options: tuple[Option, ...]) -> str | None:
    """The key of the one option that tidy text names. A letter comes before an option's own words."""
    for form in dict.fromkeys([text, bare(text)]):
        letter = _LETTER.fullmatch(form.translate(LOOKALIKES))
        if found := (letter and by_letter(letter[1], options)) or by_words(form, options):
            return found
    text = bare(text)
    if (both := _LETTER_AND_WORDS.fullmatch(text)) and _agree(both[1], both[2], options):
        return by_letter(both[1], options)
    if (both := _WORDS_AND_LETTER.fullmatch(text)) and _agree(both[2], both[1], options):
        return by_letter(both[2], options)
    return None


def several_options(text: str, options: tuple[Option, ...]) -> list[str]:
    """The keys of the options in a list. An option's own words may hold commas."""
    if found := one_option(text, options):
        return [found]
    text = bare(text)
    if _LETTERS.fullmatch(text) and None not in (
        named := [by_letter(c, options) for c in text if c.isalpha()]
    ):
        return [key for key in named if key is not None]
    pieces = _SEPARATOR.split(text)
    longest = 2 * max(len(_SEPARATOR.findall(option.text)) for option in options) + 3
    keys, start = [], 0
    while start < len(pieces):
        for end in range(min(len(pieces), start + longest), start, -2):
            if found := one_option("".join(pieces[start:end]), options):
                keys.append(found)
                break
        else:
            keys += _run_of_letters(pieces[start], options)
        start = end + 1
    return keys


def by_words(text: str, options: tuple[Option, ...]) -> str | None:
    words = _gist(text)
    for closeness in range(2):
        found = [option.key for option in options if words in _spellings(option)[closeness]]
        if words and found:
            return found[0] if len(found) == 1 else _by_exact_words(text, options)
    if found_alone := _by_own_words(options).get(words):
        return found_alone
    plainer = _CLASS.sub(lambda named: f"class {_ROMAN[int(named[1])]}", _GENERIC.sub("", text))
    return by_words(plainer, options) if plainer != text else None


@lru_cache(maxsize=1024)
def _by_own_words(options: tuple[Option, ...]) -> dict[str, str]:
    """Keys by what is left without the words that all options have: III for 'Class III'."""
    texts = [re.sub(r"'s\b", "", tidy(option.text)).casefold().split() for option in options]
    shared = {word for word in texts[0] if word.isalpha() and all(word in text for text in texts)}
    rests = [_gist(" ".join(word for word in text if word not in shared)) for text in texts]
    pairs = zip(rests, options, strict=True)
    return {rest: option.key for rest, option in pairs if rest and rests.count(rest) == 1}


def _by_exact_words(text: str, options: tuple[Option, ...]) -> str | None:
    found = [option.key for option in options if tidy(option.text).rstrip(".") == text.rstrip(".")]
    return found[0] if len(found) == 1 else None


def _agree(letter: str, words: str, options: tuple[Option, ...]) -> bool:
    named = by_letter(letter, options)
    if named is None or _LETTER.fullmatch(words) and by_letter(words.strip("([{}]). ")[-1:], options):
        return False
    return named in (by_words(words, options), by_words(words.strip("()"), options))


def _run_of_letters(text: str, options: tuple[Option, ...]) -> list[str]:
    """'AC' or '(a) (c)'. A word with a repeated letter is no list."""
    letters = re.sub(
        rf"^{_WORD}|[ ().\[\]{{}}'\"]", "", text.translate(LOOKALIKES), flags=re.IGNORECASE
    ).upper()
    keys = [by_letter(letter, options) for letter in letters]
    if None in keys or len(set(keys)) < len(keys):
        last = ascii_uppercase[len(options) - 1]
        raise Unreadable(f"{quoted(text)} is not one of the options A to {last}.")
    return [key for key in keys if key is not None]


@lru_cache(maxsize=4096)
def _spellings(option: Option) -> tuple[set[str], set[str]]:
    """The whole text; then its name alone. A key such as 'right' must never pass as an answer."""
    text = tidy(option.text)
    short = {_gist(name) for name in (re.split(r" \(|: ", text)[0], *re.findall(r"\(or ([^()]+)\)", text))}
    if len(option.key) > 3 and _gist(option.key) in _gist(text) and "-" in option.key:
        short.add(_gist(option.key))
    return {_gist(text)}, short


def _gist(text: str) -> str:
    text = re.sub(r"^(?:an?|the) (?=\w\w)", "", text.casefold().rstrip(" .!?"))
    text = re.sub(r"(?<=[^\W\d]{2})-(?=[^\W\d]{2})|(?<!\d)\*|\*(?! ?\d)|, ", "", text)
    return re.sub(r"[ _'\"{}]", "", re.sub(r"(?<=\d),(?=\d)", ".", text))
