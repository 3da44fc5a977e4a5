/**
 * Sketch draws shapes, à la carte.
 */
lexer grammar SketchLexer;

// Reserved words.
CIRCLE : 'circle' ;
FALSE  : 'false' ;
FLOAT  : 'float' ;
LINE   : 'line' ;
NULL   : 'null' ;
PEN    : 'pen' ;
TRUE   : 'true' ;
TURN   : 'rotate' ; // once called turn
REPEAT : R E P ;

ARROW  : '->' ;
LBRACE : '{' ;
RBRACE : '}' -> popMode ;

NAME     : [\p{L}_] [\p{L}\p{Nd}_]* ;
MARK     : '@' NAME ;
LENGTH   : DIGIT+ ('.' DIGIT+)? ('millimetres' | 'centimetres' | 'metres' | 'inches' | 'feet' | 'points' | 'pixels')? ;
RAWSTRING: 'r' '`' .*? '`' ;
TICK     : '`' -> pushMode(InString) ;
ANGLE    : DEGREES | DIGIT+ 'rad' ;
DEGREES  : DIGIT+ '°' ; // of 360
VERSION  : {first()}? '%' DIGIT ;

NOTE  : '--' ~[\r\n]* -> channel(HIDDEN) ;
BLOCK : '/*' .*? '*/' -> skip ;
WS    : [ \t\r\n]+ -> skip ;

/** Decimal only. */
fragment DIGIT : '0'..'9' ;
fragment E : [eE] ;
fragment P : [pP] ;
fragment R : [rR] ;

// Between ticks.
mode InString;
END    : '`' -> popMode ;
HOLE   : '${' -> pushMode(DEFAULT_MODE) ;
ESCAPE : '\\' . ;
TEXT   : ~[`\\$]+ | '$' ;
