/* The scanner of a small calculator. */
%{
#include "calc.tab.h"
static int depth;
%}
%option noyywrap
%x COMMENT STR

DIGIT [0-9]
/* Names may hold digits, but not start with one. */
ID    [a-zA-Z_][a-zA-Z0-9_]*

%%

"let"    return LET;
"if"     return IF;
"then"   return THEN;
"else"   return ELSE;
"true"   return TRUE;

{DIGIT}+("."{DIGIT}+)?  { yylval.number = atof(yytext); return NUMBER; }
{ID}                    { yylval.name = strdup(yytext); return IDENT; }
"$"{ID}                 return PARAM;
"."{ID}                 return FIELD;

  /* Comments nest. */
"(*"           { depth = 1; BEGIN(COMMENT); }
<COMMENT>"(*"  depth++;
<COMMENT>"*)"  if (--depth == 0) BEGIN(INITIAL);
<COMMENT>.|\n  ;

\"             { start_string(); BEGIN(STR); }
<STR>{
  [^"\\\n]+    append(yytext);
  \\.          append_escape(yytext[1]);
  \"           { BEGIN(INITIAL); return STRING; }
}

"<="      return LE;
[(),]     return yytext[0];
"#".*     /* to the end of the line */
[ \t\n]+  ;
<*>.      return yytext[0];
