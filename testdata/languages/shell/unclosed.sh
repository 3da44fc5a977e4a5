# What is still being typed does not reach the lines below.
( ( { [
pwd
# <- mode:main
#^^ mode:main
(( a
pwd
# <- function mode:main
#^^ function mode:main
[[ -f a
pwd
# <- function mode:main
#^^ function mode:main
echo ${a
pwd
# <- function mode:main
#^^ function mode:main
case $a
pwd
# <- function mode:main
#^^ function mode:main
a=$(ls (b)
pwd
# <- function mode:main
#^^ function mode:main
f() {
  a=$(ls
}
pwd
# <- function mode:main
#^^ function mode:main
a=$(expr[ "$b" : c)/
pwd
# <- function mode:main
#^^ function mode:main
echo "$(ls | (sort) more" "$((a * (2))s" "${1:$(((a - 1))}"
pwd
# <- function mode:main
#^^ function mode:main
echo "$(sed ${2(#-} b)" "${(k)map}"
pwd
# <- function mode:main
#^^ function mode:main
a=$((uname)

cd
pwd
# <- function mode:main
#^^ function mode:main
a=$(uname()

# a comment
cd
pwd
# <- function mode:main
#^^ function mode:main
a=$(
  (ls
)

cd
pwd
# <- function mode:main
#^^ function mode:main
ls >(/dev/null

pwd
# <- function mode:main
#^^ function mode:main
PATH=(/bin:$PATH

pwd
# <- function mode:main
#^^ function mode:main
