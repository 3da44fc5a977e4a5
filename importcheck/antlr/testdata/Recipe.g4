// A language for recipes.
grammar Recipe;
import Units;

options { caseInsensitive = true; }

recipe : 'recipe' STRING '{' step* '}' EOF ;
step   : (ADD | STIR | BAKE) amount? NAME ('->' NAME)? ';' # Plain ;
amount : NUMBER UNIT ;

ADD  : 'add' ;
STIR : 'stir' ;
BAKE : 'bake' ;

NAME    : [\p{L}_] [\p{L}\p{Nd}_]* ;
STRING  : '"' ('\\"' | .)*? '"' ;
NOTE    : '"""' .*? '"""' '"'* ;
COMMENT : '#' .*? ('\r'? '\n' | EOF) -> channel(HIDDEN) ;
BLOCK   : '/*' .*? '*/' -> skip ;
WS      : [ \t\r\n]+ -> skip ;
