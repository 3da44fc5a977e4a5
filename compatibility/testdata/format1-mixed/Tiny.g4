lexer grammar Tiny;
IF : 'if' ;
ID : [a-z]+ ;
WS : [ \n]+ -> skip ;
