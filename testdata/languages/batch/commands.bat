@echo off
# <- operator
#^^^^ function.defaultLibrary
#     ^^^ keyword
REM it's "a & b
# <- comment
:: by custom
# <- comment
remove rem /q 2>&1 & rem note
# <- function
#      ^^^ none
#          ^^ parameter
#             ^^^^ operator
#                  ^ operator
#                    ^^^^^^^^ comment
set NAME=if a=b %PATH:;= %
# <- keyword
#   ^^^^ variable.declaration
#       ^ operator
#        ^^^^^^^ none
#               ^^^^^^^^^^ variable
set "DIR=%~dp0bin" && set /a n+=0x10
#   ^   ^ string
#    ^^^ variable.declaration
#        ^^^^^ variable
#             ^^^^ string
#                         ^^ parameter
#                            ^ variable
#                             ^^ operator
#                               ^^^^ number
if /i not "%1"=="a b" goto done
# <- keyword
#  ^^ parameter
#     ^^^ keyword
#          ^^ variable
#             ^^ operator
#               ^^^^^ string
#                     ^^^^ keyword
#                          ^^^^ function
if %n% GEQ 10 (del x) else tool.exe %*
#  ^^^ variable
#      ^^^ keyword
#          ^^ number
#              ^^^ function.defaultLibrary
#                     ^^^^ keyword
#                          ^^^^^^^^ function
#                                   ^^ variable
if exist %DIR%\for call :work !name:~0,2!
#  ^^^^^ keyword
#        ^^^^^ variable
#             ^^^^ none
#                  ^^^^ keyword
#                       ^^^^^ function
#                             ^^^^^^^^^^^ variable
for /f "tokens=*" %%a in (*.txt) do echo %%~nxa
# <- keyword
#   ^^ parameter
#      ^^^^^^^^^^ string
#                 ^^^ variable
#                     ^^ keyword
#                         ^^^^^ none
#                                ^^ keyword
#                                   ^^^^ function
#                                        ^^^^^^ variable
echo 100%% (if rem) set ^& goto!
#       ^^ string.escape
#          ^^^^^^^ none
#                   ^^^ none
#                       ^^ string.escape
#                          ^^^^^ none
if "%a:~-1%"=="\" set a=!b:%c%=!
#   ^^^^^^^ variable
#          ^ string
#                       ^^^^^^^^ variable
echo.rem
# <- function
#    ^^^ none
>log.txt echo a
# <- operator
#^^^^^^^ none
#        ^^^^ function
copy a ^
  for
# ^^^ none
echo "open & rem
#    ^^^^^^^^^^^ string !invalid
:done the end
# <- function.declaration
#     ^^^^^^^ comment
goto:eof
# <- keyword
#    ^^^ function
