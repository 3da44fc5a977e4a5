/* A template language: the stack, scopes, a saved start condition, a counter, and actions that look at their match. */
%{
enum { WORD = 258, OPEN, CLOSE, NAME, TEXT, UNIT };
static int caller, depth;
static void open_bracket(int bracket);
#define GO(condition) do { BEGIN(condition); } while (0)
%}

%x CODE LIST QUOTE NOTE NESTED SUFFIX

%%

"{{"            { yy_push_state(CODE); return OPEN; }
"(*"            { depth = 1; GO(NESTED); }
[0-9]+          { BEGIN SUFFIX; return WORD; }
[a-z]+"!"       { yyless(yyleng - 1); return WORD; }
[a-z]+          return WORD;

<INITIAL,CODE,LIST>"#" { caller = YY_START; BEGIN(NOTE); }

<CODE,LIST>{
  [a-z]+        return NAME;
  \"            yy_push_state(QUOTE);
  [[{]          open_bracket(*yytext);
  []}]          {
                  if (YY_START == (yytext[0] == ']' ? LIST : CODE))
                    yy_pop_state();
                  return CLOSE;
                }
}

<QUOTE>{
  [^"\\]+       return TEXT;
  \\.           return TEXT;
  \"            yy_pop_state();
}

<NOTE>.*        ;
<NOTE>\n        BEGIN(caller);

<NESTED>"(*"    depth++;
<NESTED>"*)"    { if (--depth == 0) BEGIN(INITIAL); }
<NESTED>.|\n    ;

<SUFFIX>px|em   return UNIT;
<SUFFIX>.|\n    { yyless(0); BEGIN(INITIAL); }

%%

static void open_bracket(int bracket) {
  int next = CODE;
  switch (bracket) {
  case '[': next = LIST; break;
  }
  yy_push_state(next);
}
