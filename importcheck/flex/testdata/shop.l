/* A small query language: definitions, case, anchors, trailing context and text beyond ASCII. */
%option case-insensitive
%{
enum { SELECT = 258, FROM, WHERE, NAME, CALL, NUMBER, STRING, RANGE, LABEL, ARROW, LAST };
%}

digit    [0-9]
letter   [[:alpha:]_\x80-\xff]
name     {letter}({letter}|{digit})*
exponent e[-+]?{digit}{1,3}

%%

select               return SELECT;
from                 return FROM;
where                return WHERE;
"→"                  return ARROW;

^{name}:             return LABEL;
{name}/"("           return CALL;
{name}               return NAME;

0x[[:xdigit:]]+                   |
{digit}+("."{digit}+)?{exponent}? { return NUMBER; }
".."                    |
{digit}+("."{digit}*)?{exponent}? { return NUMBER; }
".."                 return RANGE;
'([^'\n]|'')*'       return STRING;
;$                   return LAST;

"--".*               /* a comment */
[ \t\n]+             ;
.                    return yytext[0];
