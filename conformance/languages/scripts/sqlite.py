"""Labels SQL with SQLite's tokenizer, which Debian's library exports.

The argument is the folder of that package. Offsets count bytes.
"""

import ctypes
import glob
import re
import sys
from collections.abc import Iterator

LIBRARY = ctypes.CDLL(glob.glob(sys.argv[1] + "/usr/lib/*/libsqlite3.so.0")[0])

# A line that starts with a dot is a command of the shell.
DOT_COMMAND = re.compile(rb"(?m)^\.[a-z].*")


def token(text: bytes, start: int = 0) -> tuple[int, int]:
    """Returns the type and the end of the token that begins at start."""
    kind = ctypes.c_int()
    base = ctypes.cast(ctypes.c_char_p(text), ctypes.c_void_p).value or 0
    place = ctypes.c_void_p(base + start)
    length = LIBRARY.sqlite3GetToken(place, ctypes.byref(kind))
    return kind.value, start + length


# The numbers of the types change with the version, so examples give them.
LABELS = {
    token(example)[0]: label for example, label in {
        b"a": "name", b"'a'": "string", b"x'00'": "string", b"1": "number",
        b"1.5": "number", b"?": "parameter", b"'": "illegal",
        # These are keywords or names by the tokens around them.
        b"left": "contextual", b"indexed": "contextual", b"over": "contextual",
        b"filter": "contextual", b"window": "contextual",
    }.items()
}


def marks(text: bytes) -> Iterator[str]:
    """Yields the label, start and end of each token that has a label."""
    end = 0
    while end < len(text):
        start = end
        if command := DOT_COMMAND.match(text, start):
            end = command.end()
            yield f"unjudged {start} {end}"
            continue
        kind, end = token(text, start)
        word, label = text[start:end], LABELS.get(kind)
        if label == "illegal" or not word:
            raise ValueError(f"illegal token at byte {start}")
        if word.startswith((b"--", b"/*")):
            label, word = "comment", word.removesuffix(b"\r")
        elif word.startswith((b'"', b"`", b"[")):
            label = "quoted-name"
        elif not label and word[:1].isalpha():
            reserved = LIBRARY.sqlite3ParserFallback(kind) == 0
            label = "keyword" if reserved else "contextual"
        if label:
            yield f"{label} {start} {start + len(word)}"


if __name__ == "__main__":
    for line in sys.stdin:
        with open(line.rstrip("\n"), "rb") as file:
            try:
                print(" ".join(marks(file.read())))
            except ValueError as error:
                print("!", error)
