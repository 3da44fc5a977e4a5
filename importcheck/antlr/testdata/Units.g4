lexer grammar Units;

NUMBER : DIGIT+ ('.' DIGIT+ | '/' DIGIT+)? ;
UNIT   : '°' [cf] ;
NAME   : 'overridden' ;
fragment DIGIT : '0'..'9' ;
