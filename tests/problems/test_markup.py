import random
from html.parser import HTMLParser

import pytest

from grader.base.errors import GraderError
from grader.documents.maths import typeset
from grader.problems.markup import markup_faults, to_html, to_inline_html, to_plain
from grader.problems.maths_text import as_mathml


@pytest.mark.parametrize(
    ("markdown", "plain"),
    [
        (r"$\alpha_1 = 30^\circ$ is **acute**", "α₁ = 30° is acute"),
        (r"$F = 3(n-1) - 2j$", "F = 3(n − 1) − 2j"),
        (r"$\frac{360-\alpha}{\alpha}$", "(360 − α)/α"),
        (r"$\frac{a}{2b}$", "a/(2b)"),
        (r"$2\frac{a}{b}$", "2(a/b)"),
        (r"$\sqrt{a^2+b^2}$", "√(a² + b²)"),
        (r"$-w^2$", "−w²"),
        (r"$\cos^{-1} x$", "cos⁻¹ x"),
        (r"$5%$ of \$3", "5% of $3"),
        ("1. one\n2. two", "1. one\n2. two"),
        ("| a | b |\n|---|---|\n| 1 | 2 |", "a | b\n1 | 2"),
    ],
)
def test_plain_text_reads_as_the_formula_does(markdown, plain):
    assert to_plain(markdown) == plain


def test_maths_is_mathml_and_markdown_leaves_it_alone():
    html = to_inline_html("$a_1 * b_2 * c$ *so*")
    assert html.count("<msub>") == 2 and html.count("<em>") == 1 and "<p>" not in html
    assert 'display="block"' in to_html(r"$$\frac{1}{2}$$")


@pytest.mark.parametrize(
    ("markdown", "fault"),
    [
        (r"$\alpah$", r"unknown command \alpah"),
        (r"$\frac{1}{2$", "braces do not balance"),
        (r"$\frac{1}$", "lacks its argument"),
        ("costs $5", "has no partner"),
        (r"angle \alpha", "outside a formula"),
        ("$\theta$ and $\frac12$", "backslash was lost"),
        (r"$\def\a{\a\a}\a$", "not allowed"),
        ("$" + "{" * 300 + "x" + "}" * 300 + "$", "cannot be typeset"),
    ],
)
def test_what_would_print_wrongly_is_a_fault(markdown, fault):
    assert fault in " ".join(markup_faults(markdown))


def test_sound_text_has_no_faults():
    assert markup_faults(r"For \$5, $\theta = \left(\frac{a}{b}\right)^2$ and $$\text{stroke} = 2\,L$$") == []


def test_a_text_has_a_limit():
    with pytest.raises(GraderError, match="limit"):
        to_html("x" * 100_001)


class Elements(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.found = []
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        self.found.append((tag, dict(attrs)))


def assert_harmless(markdown):
    for maths in (as_mathml, typeset):
        for tag, attributes in Elements(to_html(markdown, maths)).found:
            assert tag not in ("script", "img", "iframe", "style", "link", "object", "embed"), markdown
            assert not any(name.startswith("on") or name == "src" for name in attributes), markdown
            assert "url" not in attributes.get("style", ""), markdown
            assert attributes.get("href", "https://").startswith("https://"), markdown


HOSTILE = [
    "<script>alert(1)</script>",
    '<img src="x" onerror="alert(1)">',
    "![x](https://example.edu/x.png)",
    "[x](javascript:alert(1))",
    "[x](JaVa&#83;cript:alert(1))",
    "<file:///secret.txt>",
    "[x](data:text/html,x)",
    '[x](https://example.edu "a\\" onclick=\\"x")',
    '```"><script>\nx\n```',
    r"$\text{<script>alert(1)</script>}$",
    r"$\text{&lt;script&gt;}$",
    r"$\href{javascript:alert(1)}{x}$",
    r"$\style{background:url(x)}{x}$",
    r'$\color{" onclick="x}{x}$',
    r'$\hspace{1em" onclick="x}$',
    r"$\operatorname{<img src=x>}$",
    r"$\unknown <script>$",
]


@pytest.mark.parametrize("markdown", HOSTILE)
def test_text_cannot_put_a_script_or_a_file_in_a_page(markdown):
    assert_harmless(markdown)


TEX = r"""\frac \sqrt \left( \right) \bigl( \right. \left\{ { } { } ^ _ & \\ x 2 - ' [ ] \hat \overline \sum
\begin{matrix} \end{matrix} \begin{cases} \end{cases} \text \mathbf \binom \, \quad \! \hspace{1em} \over
\boxed \underbrace \limits <script> " \phantom \dfrac \Big| \stackrel"""


def test_any_jumble_of_tex_gives_a_harmless_page():
    pieces = TEX.split()
    chance = random.Random(1)
    for _ in range(1500):
        markdown = f"${' '.join(chance.choices(pieces, k=chance.randint(1, 7)))}$"
        assert_harmless(markdown)
        assert isinstance(to_plain(markdown), str)
