"""Which legacy code page a text is in.

General detectors want paragraphs of prose. A class list has a few accented names, and a table of answers
perhaps one degree sign, so each reading is judged here by how odd its words would look.
"""

import re

_WESTERN = "àáâãäåæçèéêëíîïñòóôõöøùúüßšžœ"
_ALPHABETS = {  # the letters that are usual in each; a tie goes to the earlier
    "cp1252": _WESTERN,
    "cp1254": "çğıöşüâİ",
    "cp1250": "áäéíóôöúüýąćčďęěłńňőřśšşťţůűźżžăâîđľ",
    "mac-roman": _WESTERN,
    "cp850": _WESTERN,
    "cp1251": "абвгдеёжзийклмнопрстуфхцчшщыьэюяіїє",
    "cp1253": "αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώ",
    "cp1255": "אבגדהוזחטיכךלמםנןסעפףצץקרשת",
    "cp1256": "ابتثجحخدذرزسشصضطظعغفقكلمنهويىةءأإآئ",
}
_EVERYDAY_CODES = {  # where each double-byte page keeps its everyday characters
    "cp949": ((0xA1A1, 0xA1FE), (0xB0A1, 0xC8FE)),
    "gb18030": ((0xA1A1, 0xA3FE), (0xB0A1, 0xD7FE)),
    "cp932": ((0x8140, 0x8396), (0x889F, 0x9872)),
    "cp950": ((0xA140, 0xA2FE), (0xA440, 0xC67E)),
}
_SIGNS = "°²³µ×÷±·½¼¾–—‘’“”…€£§«»≤≥π√∞\xa0"
_WORD = re.compile(r"[A-Za-z\x80-\U0010ffff]+")
_UNLIKELY = re.compile(  # spellings that only a wrong reading gives
    r"[a-z]ß[a-df-hjkm-su-z]|\bß|[a-z][²³¼½¾][a-z]|[a-zа-я][×÷][a-zа-я]|\b[ьыςךםןףץ]|[ςךםןףץ]\w"
    r"|[bcdfgjklmnpqrstvwxz]ń|ń[aeiou]|ő[rn]\b|è[kn][aeoy]|iæ\b|ø[íá]|[бвгджзклмнпрстфхцчшщ]й|[аеиоуюя][ьыъ]|\w[‘“]|[^a-z][²³]\w",
)


def likeliest_code_page(data: bytes) -> str:
    return min([*_ALPHABETS, *_EVERYDAY_CODES], key=lambda page: _oddness(data.decode(page, "replace"), page))


def _oddness(text: str, page: str) -> float:
    words = [word for word in _WORD.findall(text) if not word.isascii()]
    judge = _odd_spelling if page in _ALPHABETS else _odd_characters
    return 10 * text.count("\ufffd") + sum(judge(word, page) for word in words)


def _odd_spelling(word: str, page: str) -> float:
    usual = _ALPHABETS[page]
    foreign = [letter for letter in word if not letter.isascii() and letter not in _SIGNS]
    cost = sum(
        0 if letter in usual or letter.lower() in usual else 1 if letter.isalpha() else 3
        for letter in foreign
    )
    cost += 2 * len(_UNLIKELY.findall(word.lower()))
    cost += 2 * sum(
        a.islower() and b.isupper() and not (a + b).isascii() for a, b in zip(word, word[1:], strict=False)
    )
    signs = [place for place, letter in enumerate(word) if letter in _SIGNS and letter not in "’\xa0"]
    cost += sum(2 * (0 < place < len(word) - 1) + (len(word) > 3) for place in signs)
    if len(word) > 2 and word[:2].isupper() and not word.isupper():
        cost += 2
    if usual[0] < "ͱ":  # Latin words are mostly plain letters; the others have none
        return (
            cost
            + sum(len(run) - 1.5 for run in re.findall(r"[^A-Za-z]{3,}", word))
            + (len(word) == len(foreign))
        )
    return (
        cost
        + 5 * bool(re.search("[A-Za-z]", word))
        + 0.4 * (len(word) < 3 or word.isupper() or word.islower())
    )


def _odd_characters(word: str, page: str) -> float:
    codes = [int.from_bytes(letter.encode(page, "replace")) for letter in word if not letter.isascii()]
    rare = sum(not any(low <= code <= high for low, high in _EVERYDAY_CODES[page]) for code in codes)
    # Most Chinese is also valid Korean, but then few of its names have Korean's three syllables.
    return 2 * rare + 3 * bool(re.search("[A-Za-z]", word)) + 0.2 + 0.1 * (page == "cp949" and len(word) < 3)
