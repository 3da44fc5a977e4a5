#!/usr/bin/env php
#^^^^^^^^^^^^^^^^^ comment
<?php
#^^^^ open-tag keyword
declare(strict_types=1);
#^^^^^^ keyword
#                    ^ number
namespace App\Shop;
#         ^^^^ namespace
use Psr\Log\{LoggerInterface, NullLogger};
#                             ^^^^^^^^^^ type
/** Totals for me@example.org. @return int */
#              ^^^^^^^^^^^^^^ comment.documentation !.strong
#                              ^^^^^^^ comment.documentation.strong
#[ORM\Entity(readOnly: true)] # a comment
#^^^^^^^^^^^ decorator
#            ^^^^^^^^ parameter
#                      ^^^^ constant.defaultLibrary
#                             ^^^^^^^^^^^ comment
final class Cart extends Base implements \Countable
#           ^^^^ class.declaration
#                        ^^^^ type
{
    public const MAX_ITEMS = 1_000 + 0x1F + 0b11 + 0o17 + 1.5e-3 + .5;
#                ^^^^^^^^^ constant
#                            ^^^^^ number
#                                    ^^^^ number
#                                           ^^^^ number
#                                                  ^^^^ number
#                                                         ^^^^^^ number
#                                                                  ^^ number
    public private(set) string $größe { get => $this->size; }
#                       ^^^^^^ type.defaultLibrary
#                              ^^^^^^ variable
#                                       ^^^ keyword
#                                              ^^^^^ variable.defaultLibrary
#                                                     ^^^^ property
    public function &total(?int ...$n): static /**/ {
#                    ^^^^^ function.declaration
#                               ^^^ operator
#                                       ^^^^^^ keyword
#                                              ^^^^ comment !.documentation
        FOREACH ($_GET as $k => $v) yield from self::rows($$k <=> __LINE__);
#       ^^^^^^^ keyword
#                ^^^^^ variable.defaultLibrary
#                                         ^^^^ keyword
#                                                    ^^^^ method
#                                                             ^^^ operator
#                                                                 ^^^^^^^^ constant.defaultLibrary
        throw new \Shop\Full(strlen($a?->b ?? NULL) |> abs(...));
#                       ^^^^ type
#                            ^^^^^^ function
#                                        ^ property
#                                                   ^^ operator
    }
}
__halt_compiler(); it's <?php "data
#^^^^^^^^^^^^^^ keyword
#                  ^^^^^^^^^^^^^^^^ none !invalid
