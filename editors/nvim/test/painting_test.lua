-- Colours, as they reach the screen.
local Editor = require("editor")
local samples = require("samples")

local function mark_count(editor)
  return editor:lua("return #vim.api.nvim_buf_get_extmarks(0, vim.api.nvim_create_namespace('lexls'), 0, -1, {})")
end

test("the README's lines paint a Go file through typing, undo and paste", function()
  local editor = Editor.start({ files = { ["main.go"] = samples.go }, open = "main.go" })
  editor:expect("package", "@keyword")
  editor:expect('"hello"', "@string")
  editor:keys("Govar n = 1234")
  editor:expect("var", "@keyword")
  editor:expect("1234", "@number")
  editor:keys("<Esc>ggO/*<Esc>")
  editor:expect("1234", "@comment")
  editor:keys("u")
  editor:expect("1234", "@number")
  editor:call("nvim_paste", "\nconst s = `raw\ntext` + 77\n", true, -1)
  editor:expect("text`", "@string")
  editor:expect("77", "@number")
end)

test("columns are right after wide characters, stray bytes and carriage returns", function()
  local editor = samples.calc("", Editor.plugin("{ settings = { diagnostics = false } }"))
  editor:call("nvim_buf_set_lines", 0, 0, -1, true, { '"é😀漢" 11 x', '"\255\192" 22 x', "a\rb 33 x", "\0 44 x" })
  for _, number in ipairs({ "11", "22", "33", "44" }) do
    editor:expect(number, "@number")
  end
  editor:expect(" x", "plain")
  editor:keys('ggf😀ré')
  editor:expect('"éé漢"', "@string")
  editor:expect("11", "@number")
end)

test("a file with CRLF line ends is painted", function()
  local editor = samples.calc("# note\r\nlet x = 12\r\n")
  editor:expect("12", "@number")
  editor:keys("ggJ")
  editor:expect("12", "@comment")
end)

test("modifiers have colours and styles", function()
  local colours = {
    ESCAPE = "@string.escape", DOCUMENTATION = "@comment.documentation", BUILTIN = "@function.builtin",
    READONLY = "@constant", NOTHING = "@constant.builtin", DECLARATION = "@type.definition",
    HEADING = "@markup.heading", LINK = "@markup.link", LABEL = "@label", MODIFIER = "@keyword.modifier",
    FAILURE = "DiagnosticError", WARNING = "DiagnosticWarn", INFO = "DiagnosticInfo", DEBUG = "DiagnosticHint",
    TAG = "@tag", ATTRIBUTE = "@tag.attribute", PUNCTUATION = "@punctuation.delimiter", CONSTANT = "@constant",
    INSERTED = "@diff.plus", DELETED = "@diff.minus", CONFLICT = "DiagnosticError",
    STRONG = "@string", EMPHASIS = "@string", DEPRECATED = "@function",
  }
  local editor = samples.calc(table.concat(vim.tbl_keys(colours), "\n"))
  editor:call("nvim_ui_try_resize", 80, 2 * vim.tbl_count(colours))
  for word, colour in pairs(colours) do
    editor:expect(word, colour)
  end
  for word, style in pairs({ STRONG = "bold", EMPHASIS = "italic", DEPRECATED = "strikethrough" }) do
    equal(editor:cells(word)[1][style], true)
  end
end)

test("colours follow the colour scheme, and the user's own groups win", function()
  local editor = samples.calc("let x = 12\n")
  editor:expect("let", "@keyword")
  editor:keys(":colorscheme desert<CR>")
  editor:wait("the scheme", function() return editor:lua("return vim.g.colors_name") == "desert" end)
  editor:expect("let", editor:lua("return vim.api.nvim_get_hl(0, { name = 'Statement' }).fg"))
  editor:keys(":highlight @lexls.number guifg=#123456<CR>")
  editor:expect("12", 0x123456)
end)

test("only what is visible is painted, through scrolling, splits and folds", function()
  local lines = {}
  for i = 1, 30000 do
    lines[i] = ("let x = 7%05d"):format(i)
  end
  local editor = samples.calc(table.concat(lines, "\n"))
  editor:expect("700001", "@number")
  editor:keys("G")
  editor:expect("730000", "@number")
  editor:keys(":split<CR>15000G")
  editor:expect("715000", "@number")
  editor:expect("730000", "@number")
  editor:keys(":only<CR>:2,29000fold<CR>gg")
  editor:expect("729001", "@number")
  assert(mark_count(editor) <= 3 * editor.height, mark_count(editor))
  editor:keys("zR")
  editor:expect("700010", "@number")
  editor:keys("O/*<Esc>G")
  editor:expect("730000", "@comment")
end)

for _, wrap in ipairs({ "wrap", "nowrap" }) do
  test("a line of 1 MB is painted wherever the cursor is, with " .. wrap, function()
    local half = ('let é = "text"; '):rep(30000)
    local editor = samples.calc("111 " .. half .. "  555  " .. half .. " 999\n")
    editor:keys(":set " .. wrap .. "<CR>")
    editor:expect("111", "@number")
    editor:keys("$")
    editor:expect("9", "@number")
    editor:keys("?555<CR>")
    editor:expect("5", "@number")
    editor:keys("i#")
    editor:expect("#", "@comment")
    editor:expect("5", "@comment")
    editor:keys("<BS>")
    editor:expect("5", "@number")
    assert(mark_count(editor) < editor.width * editor.height, mark_count(editor))
  end)
end

test("no frame shows a key or a scroll without its colours", function()
  -- The long wait takes the machine's load out of the test.
  local editor = samples.calc("let x = 12\n" .. ("\n"):rep(100) .. "if 34\n", Editor.plugin("{ frame_wait = 20000 }"))
  editor:expect("let", "@keyword")
  local wrong = {}
  editor.on_frame = function()
    for text, colour in pairs({ let = "@keyword", ["56"] = "@number", ["34"] = "@number" }) do
      if (editor:colour(text) or colour) ~= colour then
        table.insert(wrong, text)
      end
    end
  end
  editor:keys("A + 56")
  editor:expect("56", "@number")
  editor:keys("<Esc>G")
  editor:expect("34", "@number")
  equal(wrong, {})
end)

test("old colours stay while the server is slow, and a stale reply is dropped", function()
  local editor = samples.calc("let x = 12\n")
  editor:expect("let", "@keyword")
  local wrong = {}
  editor.on_frame = function()
    if editor:colour("let") ~= "@keyword" or editor:colour("12") ~= "@number" then
      table.insert(wrong, editor:screen())
    end
  end
  local server = editor:pause_server()
  editor:keys("i#")
  editor:expect_shown("#let")
  editor:keys("<BS>if ")
  editor:expect_shown("if let")
  vim.uv.kill(server, "sigcont")
  editor:expect("if", "@keyword")
  equal(wrong, {})
end)

test("an invalid token gets a diagnostic, which goes when it is mended", function()
  local editor = samples.calc("let x = ?\n")
  local function columns()
    return editor:lua("return vim.tbl_map(function(d) return d.col end, vim.diagnostic.get(0))")
  end
  editor:wait("a diagnostic", function() return vim.deep_equal(columns(), { 8 }) end)
  editor:keys("$r1")
  editor:wait("no diagnostic", function() return #columns() == 0 end)
end)

test("mixed line ends give no false error", function()
  local text = "a = 1 + \\\r\n  22\nb = 3 + \\\r\r\nc = 4 + \\\r  5\nd = 66 $\r\n"
  local editor = Editor.start({ files = { ["a.py"] = text }, open = "a.py" })
  editor:expect("66", "@number")
  editor:wait("a diagnostic", function() return editor:lua("return #vim.diagnostic.get(0)") > 0 end)
  equal(editor:lua("return vim.tbl_map(function(d) return { d.lnum, d.col } end, vim.diagnostic.get(0))"), { { 4, 7 } })
  editor:keys("G$i if<Esc>")
  editor:expect("if", "@keyword")
end)

for _, option in ipairs({ "fixeol", "nofixeol", "binary" }) do
  test("the last token of a long line with no line end is painted, with " .. option, function()
    local editor = samples.calc(("let "):rep(300) .. "7", ("vim.cmd('set %s')"):format(option) .. Editor.plugin("{}"))
    editor:expect("7", "@number")
  end)
end
