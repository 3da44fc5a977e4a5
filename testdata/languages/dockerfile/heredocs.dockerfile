RUN <<EOF
#   ^^^^^ macro
for f in *; do
#^^ keyword
  echo "$f
#       ^^ variable
FROM"
#^^^ string
done 'unclosed
EOF
#^^ macro
RUN --network=none <<-"END"
#^^ keyword
#                  ^^^^^^^^ macro
#!/usr/bin/env python3
import os
#^^^^^ keyword
	END
#^^^ macro
RUN <<EOF
#!/usr/bin/klingon
if
#^ string
EOF
RUN cat <<A > a && cat <<'B' \
#       ^^^ macro
#                  ^^^ function
#                      ^^^^^ macro
  > b
#   ^ none
it's $HOME
#^^^^ string
#    ^^^^^ variable
B
# <- string
A
# <- macro
$HOME
#^^^^ string
B
# <- macro
COPY <<EOF /etc/motd
#^^^ keyword
#    ^^^^^ macro
# RUN ${NAME}
#^^^^^ string
#     ^^^^^^^ variable
EOF
RUN echo "a <<EOF" 'b <<EOF' $((1 << 2)) $((1<<n)) <<<EOF
#           ^^^^^ string
#                     ^^^^^ string
#                                 ^^ operator
#                                            ^^ operator
#                                                  ^^^ operator
USER app
#^^^ keyword
