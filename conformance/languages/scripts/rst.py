"""Labels reStructuredText with the parser of Docutils.

Its nodes have their source but no offsets, so each is sought after the last.
"""

import importlib
import re
import sys
from collections.abc import Iterator
from typing import Any

Mark = tuple[str, int, int]

nodes, utils, frontend, rst = (
    importlib.import_module("docutils." + name)
    for name in ("nodes", "utils", "frontend", "parsers.rst")
)

# Directives, most of them Sphinx's, whose content is no reStructuredText.
CODE = """code code-block sourcecode raw math doctest testcode testoutput
    testsetup testcleanup graphviz digraph productionlist ipython""".split()

BLOCKS = {
    "literal_block": "code", "doctest_block": "doctest", "title": "heading",
    "rubric": "unjudged", "target": "unjudged",
    "substitution_definition": "unjudged",
}
SPANS = {"literal": "code", "emphasis": "styled", "strong": "styled"}

# A grid, or a simple table up to the border that has a blank line after it.
TABLE = (r"\+-[-+]+\+\s*?(\n[ \t]*[+|].*)+"
         r"|=+ +=[= ]*\r?\n(.*\n)*?[ \t]*=+ +=[= ]*\s*?(\n\s*?\n|\Z)")


def directive(name: str, *_: Any) -> tuple[type, list[Any]]:
    """Stands in for every directive, so that none has an effect."""
    def run(self: Any) -> list[Any]:
        if isinstance(self.state, rst.states.SubstitutionDef):
            return [nodes.inline()]
        # The arguments and options last up to the first blank line.
        head, _, body = self.block_text.partition("\n\n")
        parent = nodes.container("", nodes.rubric(head))
        if name in CODE:
            return [parent, nodes.literal_block(body)]
        skipped = self.lineno + head.count("\n") - self.content_offset
        content = self.content[max(skipped, 0):]
        self.state.nested_parse(content, self.content_offset, parent)
        return [parent]

    members = {"has_content": True, "run": run}
    return type(name, (rst.Directive,), members), []


def role(*_: Any) -> tuple[Any, list[Any]]:
    """Stands in for every role."""
    return lambda _, source, *__: ([nodes.inline(source, source)], []), []


class Finder:
    """Finds each node's source in the text."""

    def __init__(self, text: str) -> None:
        self.text, self.at = text, 0

    def search(self, pattern: str) -> tuple[int, int]:
        """Moves past the next match."""
        found = re.compile(pattern, re.M).search(self.text, self.at)
        if not found:
            raise ValueError(f"a node is not found after offset {self.at}")
        self.at = found.end()
        return found.span()

    def find(self, node: Any) -> tuple[int, int]:
        """Moves past a node's words, whatever the blanks between them."""
        words = [re.escape(word) for word in node.rawsource.split()]
        return self.search(r"\s+".join(words))

    def block(self, node: Any) -> Iterator[Mark]:
        """Yields the marks of a block and of all that it holds."""
        if node.tagname == "table":
            yield "unjudged", *self.search(TABLE)
        elif node.tagname == "comment":
            self.search(r"^[ \t]*\.\.(?=\s)")
            yield "comment", *self.find(node)
        elif node.tagname in BLOCKS:
            yield BLOCKS[node.tagname], *self.find(node)
        elif node.tagname in ("paragraph", "term", "line", "attribution"):
            yield from self.spans(node)
        elif node.tagname != "system_message":
            for child in node.children:
                yield from self.block(child)

    def spans(self, node: Any) -> Iterator[Mark]:
        """Yields the marks of a paragraph."""
        self.at, end = self.find(node)
        for child in node.children:
            hidden = child.tagname == "target" and not child.children
            if not hidden and child.tagname not in ("#text", "problematic"):
                previous = self.at
                start, stop = self.find(child)
                yield from self.prose(previous, start)
                yield SPANS.get(child.tagname, "link"), start, stop
        yield from self.prose(self.at, end)
        self.at = max(self.at, end)

    def prose(self, start: int, end: int) -> Iterator[Mark]:
        """Yields the marks of text, in which a backslash escapes."""
        for piece in re.finditer(r"(\\.?)|[^\\]+", self.text[start:end]):
            label = "unjudged" if piece[1] else "text"
            yield label, start + piece.start(), start + piece.end()


def answer(path: str) -> str:
    """Returns the line that the runner expects for a file."""
    settings = frontend.get_default_settings(rst.Parser)
    settings.report_level, settings.halt_level = 5, 3
    document = utils.new_document(path, settings)
    try:
        with open(path, encoding="utf-8", newline="") as file:
            text = file.read()
        rst.Parser().parse(text, document)
        marks = Finder(text).block(document)
        return " ".join(f"{label} {a} {b}" for label, a, b in marks)
    except (ValueError, utils.SystemMessage) as error:
        return "! " + " ".join(str(error).split())[:200]


if __name__ == "__main__":
    rst.directives.directive, rst.roles.role = directive, role
    for line in sys.stdin:
        print(answer(line.rstrip("\n")))
