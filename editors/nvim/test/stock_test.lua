-- The server under Neovim's own client, with no plugin.
local Editor = require("editor")
local samples = require("samples")

local function paints_and_follows_typing(init)
  local editor = Editor.start({ files = { ["main.go"] = samples.go }, open = "main.go", init = init })
  editor:expect("package", "@keyword")
  editor:expect("// greet is polite.", "@comment")
  editor:expect('"hello"', "@string")
  editor:keys('Govar face, n = "é😀", 1234<Esc>')
  editor:expect("var", "@keyword")
  editor:expect("1234", "@number")
  editor:keys("gg^i// <Esc>")
  editor:expect("// package main", "@comment")
  editor:keys("u")
  editor:expect("package", "@keyword")
  equal(editor:lua("return package.loaded.lexls"), nil)
end

test("stock: the README's lines paint a Go file and follow typing", function()
  paints_and_follows_typing(Editor.readme("nvim-stock"))
end)

test("stock: a shorthand has the colour of its standard type", function()
  local filetype = "vim.filetype.add({ extension = { calc = 'go' } })"
  local editor = samples.calc("TAG ATTRIBUTE PUNCTUATION INSERTED DELETED\n", filetype .. Editor.readme("nvim-stock"))
  for word, colour in pairs({
    TAG = "@keyword", ATTRIBUTE = "@property", PUNCTUATION = "@operator", INSERTED = "@string", DELETED = "@comment",
  }) do
    editor:expect(word, colour)
  end
end)

test("stock: in a CRLF file a block comment ends where it should", function()
  local files = { ["a.go"] = "/* a\r\nb\r\nc\r\nd\r\nend */ x := 12\r\n" }
  local editor = Editor.start({ files = files, open = "a.go", init = Editor.readme("nvim-stock") })
  editor:expect("end */", "@comment")
  editor:expect("12", "@number")
  editor:expect(":=", "@operator")
  assert(editor:colour("x") ~= "@comment")
end)

if vim.lsp.enable then
  test("stock: a big file is painted after each jump, and nothing is logged", function()
    local files = { ["a.go"] = "x := 111\n" .. ("x := 1234\n"):rep(300000) .. "x := 999\n" }
    local editor = Editor.start({ files = files, open = "a.go", init = samples.enable_stock })
    editor:expect("111", "@number")
    editor:keys("G")
    editor:expect("999", "@number")
    editor:keys("gg")
    editor:expect("111", "@number")
    local log = editor:lua("return vim.lsp.log.get_filename()")
    equal(vim.uv.fs_stat(log) and Editor.read(log):match("%[ERROR%][^\n]*"), nil)
  end)

  test("stock: lsp/lexls.lua paints a Go file and follows typing", function()
    paints_and_follows_typing(samples.enable_stock)
  end)

  test("stock: lsp/lexls.lua colours modifiers, and a saved grammar recolours", function()
    local filetype = "vim.filetype.add({ extension = { calc = 'calc' } })"
    local editor = samples.calc("ESCAPE FAILURE TAG DELETED unless\n", filetype .. samples.enable_stock)
    editor:expect("ESCAPE", "@string.escape")
    editor:expect("FAILURE", "DiagnosticError")
    editor:expect("TAG", "@tag")
    editor:expect("DELETED", "@diff.minus")
    editor:write(".lexls/calc.lexls", (samples.grammar:gsub('"if"', '"if" | "unless"')))
    editor:expect("unless", "@keyword")
  end)
end
