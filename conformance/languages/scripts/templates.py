"""Labels templates with the lexer of Jinja or Django, as the argument says."""

import importlib
import re
import sys
from collections.abc import Callable, Iterator
from typing import Any

Mark = tuple[str, int, int]

# Both lexers call every word a name. Their parsers take these for operators.
OPERATORS = {"and", "or", "not", "in", "is"}

WORD_OR_MARK = re.compile(r"(\w+)|[^\w\s]+")

JINJA_LABELS = {
    "string": "string", "integer": "number", "float": "number",
    "comment_begin": "comment", "comment": "comment", "comment_end": "comment",
    "block_begin": "mark", "block_end": "mark",
    "variable_begin": "mark", "variable_end": "mark",
    "data": "host", "operator": "operator",
}


def word_label(word: str, previous: str, operators: set[str]) -> str:
    """Labels a word by the token before it."""
    if previous == ".":
        return "member"
    names_tag = previous.startswith("{%")
    return "keyword" if names_tag or word in operators else "name"


def jinja(text: str) -> Iterator[Mark]:
    """Yields the marks of Environment.lex, which rewrites line ends."""
    offsets = [char.start() for char in re.finditer(r"(?s)\r\n|.|\Z", text)]
    for label, start, end in jinja_marks(re.sub(r"\r\n?", "\n", text)):
        yield label, offsets[start], offsets[end]


def jinja_marks(text: str) -> Iterator[Mark]:
    """Places the lexer's tokens, and gives trimmed space back to the host."""
    library = importlib.import_module("jinja2")
    environment = library.Environment(keep_trailing_newline=True)
    operators = OPERATORS | {"if", "else"}
    at, previous, inside = 0, "", False
    for _, kind, value in environment.lex(text):
        start = text.index(value, at)
        yield "host", at, start
        at = end = start + len(value)
        if kind == "whitespace":
            continue
        if kind.endswith(("_begin", "_end")):
            end, inside = start + len(value.rstrip()), kind.endswith("_begin")
        if kind.startswith("raw_"):
            # The whole tag is one token to the lexer.
            for part in WORD_OR_MARK.finditer(text, start, end):
                yield "keyword" if part[1] else "mark", *part.span()
        elif kind == "name":
            yield word_label(value, previous, operators), start, end
        else:
            yield JINJA_LABELS[kind], start, end
        yield "host", end, at
        previous = value
    if inside:
        raise ValueError("the text ends inside a mark")


def django(text: str) -> Iterator[Mark]:
    """Yields the marks of DebugLexer, and joins those of a comment block."""
    base = importlib.import_module("django.template.base")
    comment_start = None
    for token in base.DebugLexer(text).tokenize():
        start, end = token.position
        kind = token.token_type.name
        if comment_start is not None:
            if kind != "BLOCK" or token.contents != "endcomment":
                continue
            yield "comment", comment_start, start
            comment_start = None
        if kind in ("TEXT", "COMMENT"):
            yield "host" if kind == "TEXT" else "comment", start, end
            continue
        if not token.contents:
            raise ValueError("a tag is empty")
        yield "mark", start, start + 2
        yield from django_tag(base, text, start, end)
        yield "mark", end - 2, end
        if kind == "BLOCK" and token.contents.split()[0] == "comment":
            comment_start = end
    if comment_start is not None:
        raise ValueError("the text ends in a comment")


def django_tag(base: Any, text: str, start: int, end: int) -> Iterator[Mark]:
    """Splits a tag. Django's pattern finds strings, and Variable numbers."""
    word = r"(?:(?<!\w)[-+](?=\d))?[\w.]+"
    pieces = re.compile(f"({base.constant_string})|{word}|(['\"])")
    previous = text[start:start + 2]
    operators = OPERATORS if previous == "{%" else set()
    for piece in pieces.finditer(text, start + 2, end - 2):
        first, last = piece.span()
        if piece[2]:
            raise ValueError("a string is not closed")
        if piece[0].startswith("_("):
            yield "name", first, first + 1
            yield "string", first + 2, last - 1
        elif piece[1]:
            yield "string", first, last
        elif piece[0].lstrip("+-")[0].isdigit() and is_number(base, piece[0]):
            yield "number", first, last
        else:
            for name in re.compile(r"\w+").finditer(text, first, last):
                before = "." if name.start() > first else previous
                label = word_label(name[0], before, operators)
                yield "index" if name[0].isdigit() else label, *name.span()
        previous = piece[0]


def is_number(base: Any, word: str) -> bool:
    """Asks Django whether a word with no quotes is a literal."""
    return base.Variable(word).literal is not None


def answer(lex: Callable[[str], Iterator[Mark]], path: str) -> str:
    """Returns the line that the runner expects for a file."""
    try:
        with open(path, encoding="utf-8", newline="") as file:
            text = file.read()
        return " ".join(f"{label} {a} {b}" for label, a, b in lex(text))
    except Exception as error:
        # Each library has an exception of this name.
        rejected = type(error).__name__ == "TemplateSyntaxError"
        if rejected or isinstance(error, ValueError):
            return f"! {error!r}"
        raise


if __name__ == "__main__":
    lexer = {"jinja": jinja, "django": django}[sys.argv[1]]
    for line in sys.stdin:
        print(answer(lexer, line.rstrip("\n")))
