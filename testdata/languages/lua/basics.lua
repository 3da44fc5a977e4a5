#!/usr/bin/env lua
-- <- comment
--^^^^^^^^^^^^^^^^ comment
local function area(self, width, ...) return #width // 2 end
-- <- keyword
--^^^ ^^^^^^^^                        ^^^^^^             ^^^ keyword
--             ^^^^ function.declaration
--                  ^^^^ variable.defaultLibrary
--                        ^^^^^ parameter
--                                            ^^^^^ none
--                               ^^^         ^      ^^ operator
function shapes.Box:grow(by) print(self.size, math.floor(by), nil) end
--                  ^^^^ function.declaration
--                           ^^^^^ function.defaultLibrary
--                                      ^^^^ property
--                                            ^^^^ namespace.defaultLibrary
--                                                 ^^^^^ method
--                                                            ^^^ variable.readonly.defaultLibrary
local first, second = require "lib", build { x = a, y = LIMIT, run = function() end }
--    ^^^^^  ^^^^^^ none
--                    ^^^^^^^        ^^^^^ function
--                                           ^      ^ property
--                                                      ^^^^^ variable.readonly
--                                                             ^^^ method
sizes = { 0xA.8p-1, 3., .5e+2, 0xffULL, 12i, 1 .. 2 }
--        ^^^^^^^^  ^^  ^^^^^  ^^^^^^^  ^^^ number
--                                             ^^ operator
local file <close>, max <const> = open(), a < close
--          ^^^^^        ^^^^^ keyword
--                                            ^^^^^ none
  ::again:: retry() goto again
--  ^^^^^                ^^^^^ label
--          ^^^^^ function
--                  ^^^^ keyword
global counter
-- <- keyword
--^^^^ keyword
if global then goto = t.goto end
-- ^^^^^^      ^^^^ none
--                      ^^^^ property
