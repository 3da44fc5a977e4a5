grammar Tiny;

program : ('print' value)* EOF ;
value   : NUMBER | '(' value ')' ;

NUMBER  : [0-9]+ ;
COMMENT : '//' ~[\r\n]* -> skip ;
WS      : [ \t\r\n]+ -> skip ;
