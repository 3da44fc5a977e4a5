<# Counts.
  .SYNOPSIS
# ^^^^^^^^^ comment.documentation.strong
  It's # > text ##> function global:Get-Count {
# ^^^^^^^^^^^^^ comment !.strong
#                   ^^^^^^^^ keyword
#                            ^^^^^^^^^^^^^^^^ function.declaration
    [CmdletBinding(SupportsShouldProcess, Position=0)]
#    ^^^^^^^^^^^^^ type
#                  ^^^^^^^^^^^^^^^^^^^^^ property
#                                         ^^^^^^^^ property
#                                                  ^ number
    param([Collections.Generic.Dictionary[string, int[]]] $Map, ${odd name})
#   ^^^^^ keyword
#          ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ type
#                                         ^^^^^^ type
#                                                 ^^^ type
#                                                         ^^^^ variable
#                                                               ^^^^^^^^^^^ variable
    :outer ForEach ($i in 1..0x1F) { break outer }
#   ^^^^^^ label
#          ^^^^^^^ keyword
#                      ^^ keyword
#                         ^ number
#                          ^^ operator
#                            ^^^^ number
#                                    ^^^^^ keyword
    $x = if (-not $a -cnotlike 1.5kb) { $null } else { $a/2 }
#        ^^ keyword
#            ^^^^ operator
#                    ^^^^^^^^^ operator
#                              ^^^^^ number
#                                       ^^^^^ variable.readonly
#                                               ^^^^ keyword
#                                                        ^ operator
#                                                         ^ number
    switch ($x) { 1 { return Get-Date } default { $script:n++ } }
#   ^^^^^^ keyword
#                     ^^^^^^ keyword
#                            ^^^^^^^^ function
#                                       ^^^^^^^ keyword
#                                                 ^^^^^^^^^ variable
#                                                          ^^ operator
    @{ end = 1; Content-Type=2 }.end
#      ^^^ property
#               ^^^^^^^^^^^^ property
#                            ^ number
#                                ^^^ property
    [Math]::Max($a.b.c, ${a}?.d).
#    ^^^^ type
#           ^^^ method
#                  ^ property
#                    ^ property
#                             ^ property
        ToString()
#       ^^^^^^^^ method
}
class Cat : Animal { hidden static [int] $Lives }
# <- keyword
#     ^^^ type.declaration
#           ^^^^^^ type
#                    ^^^^^^ keyword
#                           ^^^^^^ keyword
