#Requires -Version 7
# <- macro
using namespace System.Text
# <- keyword
#     ^^^^^^^^^ keyword
#               ^^^^^^^^^^^ none
Get-ChildItem -Path C:\a#b\*.txt -Depth 2 -Force:$true @rest # note
# <- function
#             ^^^^^ parameter
#                   ^^^^^^^^^^^^ none
#                                ^^^^^^ parameter
#                                       ^ number
#                                         ^^^^^^^ parameter
#                                                ^^^^^ variable.readonly
#                                                      ^^^^^ variable
#                                                            ^^^^^^ comment
Write-Output if -eq 1x 2>&1 | foreach { $_.Name -eq -1 } -End { } | % { 5 % 2 }
#            ^^ none
#               ^^^ parameter
#                   ^^ none
#                      ^^^^ operator
#                           ^ operator
#                             ^^^^^^^ function
#                                       ^^ variable.defaultLibrary
#                                          ^^^^ property
#                                               ^^^ operator
#                                                   ^^ number
#                                                        ^^^^ parameter
#                                                                   ^ function
#                                                                         ^ operator
Join-Path (Get-Location) child -Resolve `
#          ^^^^^^^^^^^^ function
#                        ^^^^^ none
#                              ^^^^^^^^ parameter
    -Verbose else
#   ^^^^^^^^ parameter
#            ^^^^ none
& $tool build --out $env:TEMP\x.log; . ./lib.ps1; .\run.ps1 a; 7z x
# <- operator
#       ^^^^^ none
#             ^^^^^ parameter
#                   ^^^^^^^^^ variable
#                            ^^^^^^ none
#                                    ^ operator
#                                      ^^^^^^^^^ none
#                                                 ^^^^^^^^^ function
#                                                              ^^ function
Select-Object Name,
    Length
#   ^^^^^^ none
icacls --% $not 'parsed # here
#      ^^^ operator
#          ^^^^^^^^^^^^^^^^^^^ none
Copy-Item $a.Full $b[0] target
# <- function
#            ^^^^ property
#                    ^ number
#                       ^^^^^^ none
