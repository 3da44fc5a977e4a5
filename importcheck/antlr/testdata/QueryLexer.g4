lexer grammar QueryLexer;

QUOTE  : '\'' -> more, pushMode(Text) ;
LONG   : '\'\'\'' -> more, mode(LongText) ;
HASH   : '#' ;
NOTE   : '#' ~'\n'* ('\n' | EOF) -> skip ;
PATH   : [a-z]+ ('.' PATH)? ;
NUMBER : [0-9]+ ('e' NUMBER)* ;
WS     : [ \n]+ -> skip ;

mode Text;
STRING : '\'' -> popMode ;
ESCAPE : '\\' . -> more ;
CHAR   : ~'\n' -> more ;

mode LongText;
BLOCK : '\'\'\'' -> mode(DEFAULT_MODE) ;
ANY   : . -> more ;
