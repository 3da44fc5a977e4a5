# SYNTAX TEST "mysql"
/*M!999999\- enable the sandbox mode */
#            ^^^^^^^^^^^^^^^^^^^^^^^^^^ comment
-- MariaDB dump 10.19
#  ^^^^^^^^^^^^ comment
/*!40014 SET @OLD_CHECKS=@@session.unique_checks */;
#^^^^^^^ macro
#        ^^^ keyword
#            ^^^^^^^^^^^ parameter
#                        ^^^^^^^^^^^^^^^^^^^^^^^ variable.defaultLibrary
#                                                ^^ macro
CREATE TABLE `it's``ours` ( # a cook's note
#            ^^^^^^^^^^^^ variable
#                           ^^^^^^^^^^^^^^^ comment
  2nd_try MEDIUMINT UNSIGNED COMMENT "the \"second\"",
# ^^^^^^^ identifier !number
#         ^^^^^^^^^ type
#                   ^^^^^^^^ keyword
#                            ^^^^^^^ keyword
#                                    ^^^^ string
#                                         ^^ string.escape
#                                                    ^ none
  KEY (`a`)
# ^^^ keyword
) ENGINE=Aria;
# ^^^^^^ keyword
INSERT INTO t VALUES ('o\'clock','c:\\',7,'a''b',_utf8mb4'\n',x'0F',0x1F,1e3,.5,\N);
#                     ^^ string
#                       ^^ string.escape
#                         ^^^^^^ string
#                                   ^^ string.escape
#                                       ^ number
#                                         ^^^^^^ string
#                                                ^^^^^^^^^ string
#                                                             ^^^^^ string
#                                                                   ^^^^ number
#                                                                        ^^^ number
#                                                                            ^^ number
#                                                                               ^^ macro
#                                                                                 ^^ none
SELECT 3--1, 4 /* no /* nesting */ + 5 /**/, 6 /*** a ***/ * 2*/*b*/8, a=#c
#       ^^ operator
#         ^ number
#                       ^^^^^^^^^^ comment
#                                    ^ number
#                                      ^^^^ comment
#                                            ^ number
#                                                            ^ number
#                                                              ^^^^^ comment
#                                                                        ^^ comment
--client's comment
# ^^^^^^^^^^^^^^^^ comment
GRANT USAGE ON *.* TO 'cook'@'%';
#                           ^ operator
#                            ^^^ string
SELECT * FROM stdin; SELECT 9;
#                           ^ number
delimiter $$
#^^^^^^^^^^^ macro
CREATE FUNCTION twice(n INT) RETURNS INT DETERMINISTIC BEGIN
#               ^^^^^ function
#                                        ^^^^^^^^^^^^^ keyword
  SET @end := IFNULL(a$b, 0);
#     ^^^^ parameter
#             ^^^^^^ function.defaultLibrary
#                    ^^^ identifier
END$$
#^^ keyword
#  ^^ !string !invalid
DELIMITER ;
#^^^^^^^^^^ macro
SELECT 'never\' closed
#               ^^^^^^ string invalid
