# Valid code that lies close to the signs of a missing bracket.
closer[)]=a total[(1 + 2) * b[3]]=c pwd
#                                   ^^^ function mode:main
a="$( (ls) 2>&1; (ls) | sort; { (ls)}; if (ls) then pwd; fi ) b"
#                                                   ^^^ function
#                                                             ^^ string
a="$(f() { ls; }; g() if ls; then pwd; fi; f) b"
#                                             ^^ string
a="$((cd b; make) 2>&1) c"
#                       ^^ string
a="$(
ls

pwd
) b"
# ^^ string
a="$(ls

  pwd

# a comment
) b"
# ^^ string
a="$(cat <<EOF

text
EOF
) b"
# ^^ string
list=( # a comment
one

three
#^^^^ word
)
list=(one

  two
# ^^^ word

)
