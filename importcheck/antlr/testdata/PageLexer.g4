lexer grammar PageLexer;

OPEN  : '{{' -> pushMode(Code) ;
RAW   : '{!' .+? '!}' ;
TEXT  : ~'{'+ | '{' ;

mode Code;
CLOSE : '}}' -> popMode ;
IF    : I F ;
FOR   : F O R ;
FILTER: '|' -> pushMode(Filter) ;
QUOTE : '`' -> pushMode(Quoted) ;
ID    : [a-zA-Z]+ ;
SPACE : ' ' -> skip ;

mode Filter;
FUNCTION : [a-z]+ ;
DONE     : -> popMode, skip ;

mode Quoted;
INNER  : '{{' -> type(OPEN), pushMode(Code) ;
END    : '`' -> type(QUOTE), popMode ;
STRING : ~[`{]+ | '{' ;
CUT    : EOF -> popMode ;

fragment F : [fF] ;
fragment I : 'i' | 'I' ;
fragment O : [oO] ;
fragment R : [rR] ;
