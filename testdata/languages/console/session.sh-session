$ grep -r "a b" . # note
; <- macro
; ^^^^ function language:shell
;      ^^ parameter
;         ^^^^^ string
;                 ^^^^^^ comment
if it's output, "nothing # counts
; <- none
(venv) ann@box:~/src$ make \
; <- macro
;                     ^^^^ function
    all
;   ^^^ none language:shell
[root@box etc]# cat a |
; <- macro
;               ^^^ function
    sort
;   ^^^^ function
# apt update
; <- macro
; ^^^ function
# Then wait
; <- comment
% echo 'open
; <- macro
plain again
; <- none
$ for f in *; do
> echo "two
; <- macro
;      ^^^^ string
> lines"; done
; ^^^^^^ string
;         ^^^^ keyword
$5 is 100% of it
; <- none
> quoted output
; <- none
$ cat <<'END' >a
;     ^^^^^^^ macro
it's text
; <- string
END
; <- macro
output
; <- none
$ cat <<END
text
; <- string
$ ls
; <- macro
; ^^ function
PS C:\Users\ann> Get-Item $a
; <- macro
;                ^^^^^^^^ function language:powershell
;                         ^^ variable
C:\Program Files>dir %TEMP%
; <- macro
;                ^^^ function language:batch
;                    ^^^^^^ variable
C:\Program Files\a.txt
; <- none
ann@box:~$
; <- macro
