#!/usr/bin/env zsh
ls *.c(#q.) # note
#     ^^^^^ none language:zsh
#           ^^^^^^ comment
