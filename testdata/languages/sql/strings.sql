SELECT 'C:\' AS drive, '''/* no */''' AS quoted, '' AS blank;
--     ^^^^^           ^^^^^^^^^^^^^^ string !.escape
--              ^^^^^                    ^^^^^^        ^^^^^ none
SELECT E'it\'s''\n\u00e9\\' AS one, X'1F', b'01', N'n', U&'\0041', date'2020-01-01';
--         ^^ ^^^^^^^^^^^^ string.escape
--                             ^^^ none
--                                  ^^^^^  ^^^^^  ^^^^  ^^^^^^^^^ string
--                                                                 ^^^^ type
SELECT e'goes on'
       'with \' escapes' AS two, 'many
--           ^^ string.escape
--                          ^^^ none
  lines' AS three;
--^^^^^^ string
--          ^^^^^ none
SELECT $$it's $1$$, $body$ $$ -- $Body$ $x$body$ AS four, a$b$c;
--     ^^^^^^^^^^^  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ string
--                                                  ^^^^  ^^^^^ none
SELECT 'never closed
--     ^^^^^^^^^^^^^ string invalid
