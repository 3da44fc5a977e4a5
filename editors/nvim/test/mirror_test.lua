-- The changes that the plugin sends, applied to a plain list of lines, give the buffer's text.
local Mirror = require("lexls.mirror")
local server = require("lexls.server")
local text = require("lexls.text")

local copy, bytes_sent, saved

local function offset(position)
  local at = 0
  for line = 1, position.line do
    at = copy:find("\n", at + 1, true)
    if not at then
      assert(saved and line >= position.line - 1, "a line past the end")
      return #copy
    end
  end
  return at + position.character
end

function server.notify(method, params)
  if method == "textDocument/didOpen" then
    copy = params.textDocument.text
  elseif method == "textDocument/didChange" then
    local change = params.contentChanges[1]
    equal(text.sanitise(change.text), change.text)
    copy = copy:sub(1, offset(change.range.start)) .. change.text .. copy:sub(offset(change.range["end"]) + 1)
    bytes_sent = #change.text
  end
end

function server.request(method, _, callback)
  equal(method, "lexls/openSaved")
  copy = saved
  callback(nil, { lines = #vim.split(saved, "\n") })
end

-- With `stale`, the server reads a saved file that has other text in as many lines, and no last line end.
local function open(lines, stale)
  vim.cmd("enew!")
  vim.api.nvim_buf_set_lines(0, 0, -1, true, lines)
  vim.bo.modified, saved = not stale, stale and ("stale\n"):rep(#lines - 1) .. "stale"
  return Mirror.open(vim.api.nvim_get_current_buf(), "file:///a", function() end)
end

local function type_keys(keys)
  vim.cmd("silent! normal! " .. vim.keycode(keys))
  vim.cmd("let &undolevels = &undolevels") -- ends the undo step, as a pause would
end

local edits = {
  "x", "rè", "ré", "a😀", "iab<CR>cd", "A é", "oone two", "Othree", "dd", "3dd", "J", "3J", "yyp", "y2jP", "ddp", "u",
  "u", "<C-R>", "cwnew", "D", ">j", "~", "I<BS><BS>", "<C-V>jIb<Esc>", "<C-V>jld", "vjd", "gg", "G", "j", "k", "w", "$",
  ":m0<CR>", ":m$<CR>", ":t.<CR>", ":s/e/\\r/g<CR>", ":s/\\n//<CR>", ":earlier 3<CR>",
}
local whole_buffer_edits = { "ggdG", ":%s/o/0\\r/<CR>", ":%s/e\\n/E/<CR>", ":g/t/d<CR>", ":sort<CR>", "ggVGJ" }

for _, case in ipairs({
  { lines = 5, steps = 6000, edits = vim.list_extend(vim.list_slice(edits), whole_buffer_edits) },
  { lines = 35000, steps = 300, edits = vim.list_extend({ "50%", ":1,12000t$<CR>", ":9000,21000d<CR>" }, edits) },
}) do
  test(("mirror: random edits of %d lines keep the copy equal"):format(case.lines), function()
    math.randomseed(case.lines)
    vim.o.backspace = "indent,eol,start"
    local lines = {}
    for i = 1, case.lines do
      lines[i] = "one é and a few more words " .. i
    end
    local mirror, recent = open(lines), {}
    for step = 1, case.steps do
      recent[step] = case.edits[math.random(#case.edits)]
      type_keys(recent[step])
      if math.random(3) > 1 then
        mirror:flush()
        assert(mirror.dirty or mirror.held == vim.api.nvim_buf_line_count(0))
        local expected = table.concat(vim.api.nvim_buf_get_lines(0, 0, mirror.held, true), "\n") .. "\n"
        assert(copy == expected, "differs after " .. vim.inspect(vim.list_slice(recent, step - 3)))
      end
    end
    mirror:close()
  end)
end

test("mirror: random edits while a stale saved file is overwritten end in an equal copy", function()
  math.randomseed(1)
  local moves = { "20%", "50%", "G", ":.,+30d<CR>", ":1,12000t.<CR>", ":9000,21000d<CR>" }
  vim.list_extend(moves, edits, 1, 20)
  for _ = 1, 30 do
    local mirror = open(vim.fn["repeat"]({ ("one two "):rep(4) }, 40000), true)
    assert(copy:find("stale") and not mirror:exact())
    while not mirror:exact() do
      type_keys(moves[math.random(#moves)])
      mirror:flush()
      if math.random(3) == 1 then
        mirror:confirm_slice()
      end
    end
    assert(copy == table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n") .. "\n", "the copy differs")
    mirror:close()
  end
end)

test("mirror: a key in a long line sends one byte", function()
  local mirror = open({ ("é "):rep(100000) })
  type_keys("5000|ix")
  mirror:flush()
  equal(bytes_sent, 1)
  mirror:close()
end)

test("mirror: what JSON or LSP would misread is replaced, and no column moves", function()
  for input, expected in pairs({
    ["aé漢😀\u{10FFFF}"] = "aé漢😀\u{10FFFF}",
    ["a\rb\r\rc"] = "a b  c",
    ["a\r\n\r\r\n"] = "a\n\n",
    ["\x80a\xFF"] = "?a?",
    ["\xC0\x80 \xE0\x80\x80"] = "?? ???",
    ["\xED\xA0\x80 \xF4\x90\x80\x80"] = "??? ????",
    ["é\xF0\x9F\x98"] = "é???",
  }) do
    equal(text.sanitise(input), expected)
  end
end)
