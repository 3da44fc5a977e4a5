all: in.c
	$(CC) -o "out $@ file" $<
#^^^^^ variable
#      ^^ parameter
#         ^^^^^ string
#              ^^ variable
#                ^^^^^^ string
#                       ^^ variable
	if true; then echo "$$HOME done"; fi
#^^ keyword
#         ^^^^ keyword
#                    ^^ string.escape
#                      ^^^^ variable
#                          ^^^^^^ string
#                                  ^^ keyword
# tail note
#^^^^^^^^^^ comment

ifdef X
	@-for f in $^; do \
#^^ operator
#  ^^^ keyword
#           ^^ variable
#               ^^ keyword
	  echo 'a $(X) \
#          ^^^^ variable
	  b' \
#  ^^ string
done $$(basename $${f%.c}); \
#^^^ !keyword
#       ^^^^^^^^ function
#                   ^ variable
	done
#^^^^ keyword
endif
	$(Q)if test $(if $X,"a,'b); then :; fi
#^^^^ variable
#    ^^ keyword
#                    ^^ none
#                       ^^ none
#                            ^^^^ keyword
	$(RM) if a$(X)#b \
#^^^^^ variable
#      ^^ !keyword
#              ^^ none
	# note \
#^^^^^^^^ comment
	ls \\
#^^ function
next:
#^^^ function.declaration
	echo "unclosed
#     ^^^^^^^^^ string
	ls $$$$x "$$a" "$$(pwd2)" -l
#^^ function
#       ^ none
#            ^ variable
#                   ^^^^ function
#                        ^ string
#                          ^^ parameter
	A=1 env
#^ variable !.declaration
#    ^^^ function
	echo "\"$$a\`$(X) a" -n
#      ^^ string.escape
#           ^^ string.escape
#                 ^^^ string
#                     ^^ parameter
@A_TRUE@	while :; do :; done
#        ^^^^^ keyword
	case $$a in $(X)) ls ;; esac
#                  ^^ function
#                        ^^^^ keyword
B = 1
	C = 2
#^ variable.declaration
.RECIPEPREFIX = >
last:
>ls "a"
#^^ function
#   ^^^ string
