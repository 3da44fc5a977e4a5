match command.split():
# <- keyword
#^^^^ keyword
    case [go, *rest] if rest: pass
#   ^^^^ keyword
    case -1: pass
#   ^^^^ keyword
    case("a" | "b"):  # no space
#   ^^^^ keyword
match = pattern.match(text)
# <- none
#^^^^ none
#               ^^^^^ method
match(text)
# <- function
#^^^^ function
match[0] = case
# <- none
#^^^^      ^^^^ none
found = [
    match for match in matches
#   ^^^^^ none
]
type Pair[T] = tuple[T, T]
# <- keyword
#^^^ keyword
#    ^^^^ class.declaration
type = type(value)
# <- none
#^^^ none
#      ^^^^ function.defaultLibrary
