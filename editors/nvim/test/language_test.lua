-- A language that only lexls knows: its filetype, comments, brackets, outline and package.
local Editor = require("editor")

local grammar = Editor.read(Editor.root .. "/testdata/editors/blocks.lexls")
local sample = Editor.read(Editor.root .. "/testdata/editors/a.blocks")

local function expect_value(editor, expression, wanted)
  editor:wait(expression .. " to be " .. vim.inspect(wanted), function()
    return vim.deep_equal(editor:lua("return " .. expression), wanted)
  end)
end

local function open(init)
  local files = { [".lexls/blocks.lexls"] = grammar, ["a.blocks"] = sample }
  local editor = Editor.start({ files = files, open = "a.blocks", init = init })
  expect_value(editor, "vim.fn.maparg('gO', 'n', false, true).desc", "lexls: list the declarations")
  return editor
end

test("language: the filetype and the comment key follow the grammar, and go with it", function()
  local editor = open(Editor.plugin("{}") .. " vim.o.statusline = 'is %y'")
  editor:expect_shown("is [blocks]")
  editor:keys("gcc")
  editor:expect_shown("-- def first")
  editor:write(".lexls/blocks.lexls", grammar .. 'comments "(*" "*)"\n')
  expect_value(editor, "vim.bo.commentstring", "(* %s *)")
  editor:write(".lexls/blocks.lexls", (grammar:gsub("%*%.blocks", "*.other")))
  local state = "{ vim.bo.filetype, vim.bo.commentstring, vim.bo.matchpairs, vim.fn.maparg('(', 'i') }"
  expect_value(editor, state, { "", "", "(:),{:},[:]", "" })
end)

test("language: brackets match and close, but not in strings and comments", function()
  local editor = open()
  local marked = [[vim.tbl_map(function(mark) return { mark[2], mark[3] } end,
    vim.api.nvim_buf_get_extmarks(0, vim.api.nvim_get_namespaces()["lexls.brackets"], 0, -1, {}))]]
  editor:keys("%")
  expect_value(editor, "vim.api.nvim_win_get_cursor(0)", { 2, 4 })
  expect_value(editor, marked, { { 0, 9 }, { 1, 4 } })
  editor:keys('ggf"l')
  expect_value(editor, marked, {})
  editor:keys("0f(d%")
  expect_value(editor, "vim.fn.getline(1)", "def first")
  editor:keys('Sf(a[1]) g("(" x<Esc>oh(2<Esc>o-- (<Esc>')
  expect_value(editor, "vim.fn.getline(1, 3)", { 'f(a[1]) g("(" x)', "h(2)", "-- (" })
  editor:keys("k0i(<Esc>")
  expect_value(editor, "vim.fn.getline(2)", "(h(2)")
  editor:keys("A [(<BS>1]<Esc>.")
  expect_value(editor, "vim.fn.getline(2)", "(h(2) [1] [1]")
end)

test("language: gO lists the declarations, or a language server's if there is one", function()
  local editor = open()
  editor:keys("gO")
  editor:expect_shown("[Function] second")
  editor:keys("j<CR>")
  expect_value(editor, "{ vim.bo.filetype, vim.fn.line('.'), vim.fn.col('.') }", { "blocks", 3, 5 })
  editor:lua([[
    local symbol = { name = "richer", kind = 12, range = vim.lsp.util.make_range_params(0, "utf-8").range }
    symbol.selectionRange = symbol.range
    local answers = { initialize = { capabilities = { documentSymbolProvider = true } } }
    local function request(method, _, reply)
      vim.schedule(function() reply(nil, answers[method] or { symbol }) end)
      return true, 1
    end
    local function nothing() end
    local rpc = { request = request, notify = nothing, is_closing = nothing, terminate = nothing }
    vim.lsp.start({ name = "richer", cmd = function() return rpc end })]])
  expect_value(editor, "#vim.lsp.get_clients({ bufnr = 0 })", 1)
  editor:keys("gO")
  editor:expect_shown("[Function] richer")
end)

test("language: the user's settings and Neovim's own languages are left alone", function()
  local editor = open(Editor.plugin("{}") .. [[
    vim.keymap.set("i", "(", "mine")
    vim.cmd("autocmd FileType blocks setlocal commentstring=;%s")]])
  equal(editor:lua("return { vim.bo.commentstring, vim.fn.maparg('(', 'i') }"), { ";%s", "mine" })
  editor:keys(":set filetype=sh<CR>")
  expect_value(editor, "{ vim.bo.filetype, vim.bo.matchpairs, vim.fn.maparg('[', 'i') }", { "sh", "(:),{:},[:]", "" })
  editor:write(".lexls/lua.lexls", "extends lua\ncomments \"//\"\n")
  editor:keys(":edit a.lua<CR>ireturn 4321<Esc>")
  local origin = "vim.tbl_get(require('lexls.buffers').documents, vim.fn.bufnr(), 'language', 'origin')"
  expect_value(editor, origin, "project")
  editor:keys("A + (<Esc>:lua vim.treesitter.stop()<CR>")
  editor:expect("4321", "@number")
  equal(editor:lua("return { vim.bo.commentstring, vim.fn.maparg('[', 'i') }"), { "-- %s", "" })
end)

test("language: import a .g4, toggle a comment, package it, and install that in a clean profile", function()
  local g4 = Editor.read(Editor.root .. "/testdata/editors/Tiny.g4")
  local author = Editor.start({ files = { ["Tiny.g4"] = g4, ["a.tiny"] = "print 4321\n" } })
  local function lexls(...)
    local result = vim.system({ "lexls", ... }, { cwd = author.folder }):wait()
    assert(result.code == 0, result.stderr)
    return result.stdout
  end
  local function try(editor)
    editor:keys(":edit a.tiny<CR>")
    editor:expect("4321", "@number")
    expect_value(editor, "{ vim.bo.filetype, vim.bo.commentstring }", { "tiny", "// %s" })
    editor:keys("gcc")
    editor:expect("// print 4321", "@comment")
  end
  author:write(".lexls/tiny.lexls", lexls("import", "Tiny.g4"))
  try(author)
  lexls("package", "tiny", "--out", "dist")

  local user = Editor.start({ files = { ["a.tiny"] = "print 4321\n", ["a.json"] = "12" }, open = "a.json" })
  user:expect("12", "@number")
  user:lua("vim.opt.runtimepath:append(...)", author.folder .. "/dist/lexls-tiny.nvim") -- as a lazy plugin manager does
  try(user)
end)
