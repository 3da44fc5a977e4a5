#!/usr/bin/env zsh
ls *(#q.) # note
#   ^^^^^ none language:zsh
#         ^^^^^^ comment
