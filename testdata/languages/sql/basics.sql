Select count(*), left(name, 2), t.order, price::money, x::my_type FROM t LEFT JOIN u
-- <- keyword
--^^^^                                                            ^^^^   ^^^^ ^^^^ keyword
--     ^^^^^     ^^^^ function.defaultLibrary
--                    ^^^^ none
--                                ^^^^^ property
--                                              ^^^^^ type.defaultLibrary
--                                                        ^^^^^^^ type
 WHERE id = $1 OR id = :id OR id = @id OR "from ""x""" IS NULL OR `a'b` = ?;
--          ^^          ^^          ^^ parameter
--                                        ^^^^^^^^^^^^            ^^^^^ variable
--                                                        ^^^^ variable.readonly.defaultLibrary
CREATE TABLE items(key text PRIMARY KEY, made timestamp with time zone, cost$ numeric(9));
--           ^^^^^ ^^^                                                  ^^^^^ none
--                          ^^^^^^^ ^^^                           ^^^^ keyword
--                     ^^^^                                                   ^^^^^^^ type.defaultLibrary
CREATE FUNCTION tidy (a int) RETURNS int LANGUAGE sql RETURN util.clean(a);
--              ^^^^                                              ^^^^^ function
--                                       ^^^^^^^^ keyword
SELECT 1_000, 0x1F, 0b1_0, .5e-3, 4., 6.e2, 7..9;
--     ^^^^^  ^^^^  ^^^^^  ^^^^^  ^^  ^^^^  ^  ^ number
--                                           ^^ operator
SELECT a->>b, c<@/* one */d, e#-f, g-|-h, i*-- two
--      ^^^    ^^             ^^    ^^^    ^ operator
--               ^^^^^^^^^                  ^^^^^^ comment
  2 /* outer /* inner **/ still 'outer' /*/ again */ */ + 3;
--  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ comment
--^                                                       ^ number
\echo it's psql
-- <- macro
--^^^^^^^^^^^^^ macro
COPY people (name) FROM stdin;
-- <- keyword
--^^                    ^^^^^ keyword
  O'Brien -- select
--^^^^^^^^^^^^^^^^^ string
\.
SELECT 4 /* never /* closed */ at all
-- <- keyword
--^^^^ keyword
--                             ^^^^^^ comment invalid
