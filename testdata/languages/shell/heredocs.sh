cat <<END | sort # note
#   ^^^^^ heredoc-start
#           ^^^^ function
#                ^^^^^^ comment
ENDING, isn't it
# <- string
#^^^^^^^^^^^^^^^ string
 END
#^^^ string
# $a \$b $(pwd) "c
# <- string
# ^^ variable
#    ^^ string.escape
#          ^^^ function
#               ^^ string
$a END \
END
# <- string
#^^ string
END
# <- heredoc-end
#^^ heredoc-end
cat <<'A B' <<-"C" <<-D <<E\OF
$a `
# <- string
#^^^ string
A B
# <- heredoc-end
#^^ heredoc-end
	$a
#^^ string
	C
#^ heredoc-end
	$a
#^^ variable
	D
#^ heredoc-end
$a
# <- string
#^ string
EOF
# <- heredoc-end
#^^ heredoc-end
a="$(cat <<X
) "
# <- string
#^^ string
X
) b" pwd
# ^^ string
#    ^^^ function
