-- Writing a grammar, and the commands that help.
local Editor = require("editor")
local samples = require("samples")

-- Adds the sample's word "unless" to the keywords of the starter grammar, and saves it.
local add_keyword = [[gg/^keyword<CR>f"i"unless" | <Esc>:write<CR>]]

test("lexls new, open the sample, add a keyword, save: the colour changes", function()
  local editor = Editor.start({ height = 50 })
  equal(vim.system({ "lexls", "new", "demo" }, { cwd = editor.folder }):wait().code, 0)
  editor:keys(":edit .lexls/testdata/sample.demo<CR>ggOunless 4321<Esc>")
  editor:expect("4321", "@number")
  assert(editor:colour("unless") ~= "@keyword")
  editor:keys(":botright split .lexls/demo.lexls<CR>" .. add_keyword)
  editor:expect("unless", "@keyword")
end)

test(":LexlsNew opens a grammar and its sample, and overwrites nothing", function()
  local editor = Editor.start({ width = 160, height = 50 })
  editor:keys(":LexlsNew demo<CR>")
  editor:wait("both files to be painted", function()
    return editor:lua("return vim.b.lexls_language == 'lexls' and vim.b[vim.fn.bufnr('#')].lexls_language == 'demo'")
  end)
  editor:keys(":LexlsNew demo<CR>")
  editor:expect_message("exists")
end)

test("a grammar that appears, changes or goes on disk recolours an open buffer", function()
  local editor = Editor.start({ files = { ["a.calc"] = "let unless\n", ["main.go"] = samples.go }, open = "a.calc" })
  editor:keys(":split main.go<CR>")
  editor:expect("package", "@keyword")
  editor:expect("let", "plain")
  editor:write(".lexls/calc.lexls", samples.grammar)
  editor:expect("let", "@keyword")
  editor:write(".lexls/calc.lexls", (samples.grammar:gsub('"let"', '"unless"')))
  editor:expect("unless", "@keyword")
  editor:expect("let", "plain")
  os.remove(editor.folder .. "/.lexls/calc.lexls")
  editor:expect("unless", "plain")
end)

test("a grammar file has diagnostics, hover and go to definition", function()
  local grammar = "language tiny\nlet digits = /[0-9]+/\nnumber = digits\n"
  local editor = Editor.start({ files = { ["tiny.lexls"] = grammar }, open = "tiny.lexls" })
  editor:expect("language", "@keyword")
  editor:wait("the client", function() return editor:lua("return vim.bo.tagfunc") ~= "" end)
  editor:keys("G$:lua vim.lsp.buf.definition()<CR>")
  editor:wait("the definition", function() return editor:call("nvim_win_get_cursor", 0)[1] == 2 end)
  editor:keys("G0K")
  editor:wait("the hover", function() return #editor:call("nvim_list_wins") == 2 end)
  editor:keys("Az<Esc>")
  editor:wait("a diagnostic", function()
    return editor:lua("return vim.iter(vim.diagnostic.get(0)):any(function(d) return d.message:find('digitsz') end)")
  end)
end)

test(":LexlsInspect describes the token under the cursor", function()
  local editor = samples.calc("é = 1234;\n")
  editor:expect("1234", "@number")
  editor:keys("f3:LexlsInspect<CR>")
  for _, line in ipairs({
    'text       "1234"', "kind       number", "class      number", "mode       main, in calc",
    "rule       .lexls/calc.lexls:10", "bytes      5 to 9", "lookahead  10 (1 past its end)",
  }) do
    editor:expect_shown(line)
  end
  editor:keys(":enew<CR>:LexlsInspect<CR>")
  editor:expect_message("no grammar is in use")
end)

test("the help file opens, and its tags are current", function()
  local editor = Editor.start({})
  editor:keys(":help :LexlsInspect<CR>")
  editor:expect_shown(":LexlsInspect")
  editor:write("doc/lexls.txt", Editor.read(Editor.root .. "/editors/nvim/doc/lexls.txt"))
  editor:call("nvim_command", "helptags doc")
  equal(Editor.read(Editor.root .. "/editors/nvim/doc/tags"), Editor.read(editor.folder .. "/doc/tags"))
end)

test("a built-in grammar is found whatever Neovim calls the file's type", function()
  local editor = Editor.start({})
  for _, case in ipairs(vim.json.decode(Editor.read(Editor.root .. "/testdata/editors/languages.json"))) do
    editor:write(case.file, case.text)
    editor:keys(":edit " .. case.file .. "<CR>")
    editor:wait(case.language, function() return editor:lua("return vim.b.lexls_language") == case.language end)
    editor:expect_shown(case.text:match("[^\n]*"))
    editor:expect("4321", "@" .. case.class)
  end
end)
