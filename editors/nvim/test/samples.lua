-- Projects that the tests open.
local Editor = require("editor")

local M = {
  grammar = Editor.read(Editor.root .. "/testdata/editors/calc.lexls"),
  go = Editor.read(Editor.root .. "/testdata/editors/main.go.txt"),
  enable_stock = ("vim.opt.runtimepath:append(%q) vim.lsp.enable('lexls')"):format(Editor.root .. "/editors/nvim"),
}

-- Opens `text` as a.calc, in a project that has the grammar.
function M.calc(text, init)
  local files = { [".lexls/calc.lexls"] = M.grammar, ["a.calc"] = text }
  return Editor.start({ files = files, open = "a.calc", init = init })
end

return M
