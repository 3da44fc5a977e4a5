# escape=`
#^^^^^^^^^ macro
FROM --platform=windows base AS build
#    ^^^^^^^^^^ parameter
#                            ^^ keyword
WORKDIR C:\app\
#       ^^^^^^^ none
RUN copy "C:\a\" %TEMP% $env:PATH `
#^^ keyword
#        ^^^^^^^ string
#                ^^^^^^ variable
#                       ^^^^^^^^^ variable
# left out
#^^^^^^^^^ comment
  run it
# ^^^ none
USER app
#^^^ keyword
