from . import sibling
# <- keyword
#^^^   ^^^^^^ keyword
#             ^^^^^^^ none
from ..unit.case import *
#      ^^^^ ^^^^ namespace
import os.path as where
#      ^^ ^^^^ namespace
#                 ^^^^^ none
@tools.cache(size=MAX_SIZE)
# <- decorator
#^^^^^ ^^^^^ decorator
#            ^^^^ parameter
#                 ^^^^^^^^ variable.readonly
class Größe(Base):
#     ^^^^^ class.declaration
#           ^^^^ class !.declaration
    async def scale(self, by: int = f(1, two), *rest, **named) -> list[str]:
#   ^^^^^ ^^^ keyword
#             ^^^^^ function.declaration
#                   ^^^^ variable.defaultLibrary
#                         ^^                    ^^^^    ^^^^^ parameter
#                             ^^^                                 ^^^^ ^^^ type.defaultLibrary
#                                        ^^^ none
#                                                              ^^ operator
        return len(self.items.copy()) @ other.print, None
#              ^^^ function.defaultLibrary
#                       ^^^^^                 ^^^^^ property
#                             ^^^^ method
#                                     ^ operator
#                                                    ^^^^ variable.readonly.defaultLibrary
    def stub(self): ...
    @overload
#   ^^^^^^^^^ decorator
    def stub(self): pass

order = lambda left, *right: left  #: sorts
#              ^^^^   ^^^^^ parameter
#                            ^^^^ none
#                                  ^^^^^^^^ comment.documentation
sizes = 0x_ff, 0o1_7, 0B10, 1_000.5e-3j, .5, 7., 1if x else 0xfor y
#       ^^^^^  ^^^^^  ^^^^  ^^^^^^^^^^^  ^^  ^^  ^          ^^^ number
#                                                 ^^           ^^ keyword
whole = 1..real + \
#       ^^ number
#          ^^^^ property
#                 ^ !invalid
    match [0]
#   ^^^^^ none
