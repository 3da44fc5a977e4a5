a = "-- no" .. 'it\'s\x41\065\u{1F600}\\' .. after
--  ^^^^^^^    ^^^ string
--                ^^ ^^^^^^^^^^^^^^^^^^^ string.escape
--                                           ^^^^^ none
b = [==[ ]] ]=] \n -- text
--  ^^^^^^^^^^^^^^^^^^^^^^ string !.escape
  end ]==] .. t[ [[key]] ] .. t[u[1]]
--^^^^^^^^       ^^^^^^^ string
--                                 ^^ none
c = "one \z

     two \
--   ^^^ string
     three" .. after
--   ^^^^^^ string !invalid
--             ^^^^^ none
d = "open
--  ^^^^^ string invalid
e = 'a\tb open
--      ^^^^^^ string invalid
return after
-- <- keyword
--^^^^ keyword
