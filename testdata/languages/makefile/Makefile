# A comment that goes on \
#^^^^^^^^^^^^^^^^^^^^^^^^^ comment
here: too
#^^^^^^^^ comment
CC ?= cc "a: b # note
#^ variable.declaration
#  ^^ operator
#     ^^^^^^^^ none
#              ^^^^^^ comment
c++flags+=-I$(dir) \#1 \
#^^^^^^^ variable.declaration
#       ^^ operator
#           ^^^^^^ variable
#                  ^^ string.escape
#                    ^ none
	include ${X} $YZ
#^^^^^^^ none
#        ^^^^ variable
#             ^^ variable
#               ^ none
obj-$(CONFIG_X) ::= a.o
#^^^ variable.declaration
#   ^^^^^^^^^^^ variable
#               ^^^ operator
NOW != date '+%F'
#   ^^ operator
#      ^^^^ function
#           ^^^^^ string
override export A = export
#^^^^^^^ keyword
#        ^^^^^^ keyword
#               ^ variable.declaration
#                   ^^^^^^ none
unexport B
#^^^^^^^ keyword
#        ^ variable.declaration
-include a:b.mk
#^^^^^^^ keyword
#        ^^^^^^ none
include = 1
#^^^^^^ variable.declaration
export: all
#^^^^^ function.declaration
#     ^ operator
#       ^^^ none
.PHONY: all
#^^^^^ keyword
%.o include &: %.c | out # note
#^^ function.declaration
#   ^^^^^^^ function.declaration
#           ^^ operator
#                  ^ operator
#                        ^^^^^^ comment
debug: private CFLAGS += -g; a
#      ^^^^^^^ keyword
#              ^^^^^^ variable.declaration
#                     ^^ operator
#                        ^^^^^ none
late: $$(sources:.c=.o) ; ls
#     ^^^^^^^^^^ variable
#               ^^^^^^ none
#                         ^^ function
ifeq (a,$(B))
#^^^ keyword
#       ^^^^ variable
X = $(patsubst %.c,(#),$(wildcard \
#     ^^^^^^^^ function
#                  ^^^ none
#                        ^^^^^^^^ function
  *.c)) ) $(dir) ${if (,b} # note
#    ^^ variable
#       ^ none
#         ^^^^^^ variable
#                  ^^ function
#                     ^ none
#                        ^ variable
#                          ^^^^^^ comment
else ifneq "a" '$(B)'
#^^^ keyword
#    ^^^^^ keyword
#          ^^^ string
#              ^ string
#               ^^^^ variable
#                   ^ string
	INDENTED = it's no recipe
#^^^^^^^^ variable.declaration
#           ^^^^^^^^^^^^^^ none
endif
#^^^^ keyword
define rule :=
#^^^^^ keyword
#      ^^^^ variable.declaration
#           ^^ operator
$(1): # text
#^^^ variable
#   ^^^^^^^^ none
define inner
	endef
#^^^^^ none
endef
#^^^^ keyword
A = 1
#^^^^ none
endef # note
#^^^^ keyword
#     ^^^^^^ comment
export define two
#      ^^^^^^ keyword
B = 2
#^^^^ none
endef
OPEN = $(subst a,(
NEXT = 1
#^^^ variable.declaration
.if ${A} == "b:c"
#^^ keyword
#   ^^^^ variable
#           ^^^^^ string
.  endif
#^^^^^^^ keyword
