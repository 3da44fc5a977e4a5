x = 1 --[[ short ]] + 2 --[= line ]] 3
--    ^^^^^^^^^^^^^     ^^^^^^^^^^^^^^ comment
--                    ^ number
--[===[ not ]] nor ]==] nor ]====]
  return ]===] return
--^^^^^^^^^^^^ comment
--             ^^^^^^ keyword
---[[ a third dash turns a block off
  live()
--^^^^ function
--]]
--- Mails a@b.
--  ^^^^^^^^^^ comment.documentation !.strong
-- @param to whom
-- ^^^^^^ comment.documentation.strong
--        ^^^^^^^ comment.documentation
--[[ ends the documentation
  here ]] send()
--^^^^^^^ comment !.documentation
--        ^^^^ function
---------- ruler
--         ^^^^^ comment !.documentation
x = 1 --[=[ never closed ]]
--          ^^^^^^^^^^^^^^^ comment invalid
