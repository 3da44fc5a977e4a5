-- Each fault gives one message, and the colours come back in the same Neovim.
local Editor = require("editor")
local samples = require("samples")

local function health_report(editor)
  editor:call("nvim_command", "checkhealth lexls")
  local report
  editor:wait("the report", function()
    report = table.concat(editor:call("nvim_buf_get_lines", 0, 0, -1, true), "\n")
    return report:find("Buffers")
  end)
  editor:call("nvim_command", "bwipeout")
  return report
end

test("a missing program gives one message, and is used once it is installed", function()
  local editor = samples.calc("let x = 12\n", Editor.plugin("{ cmd = { './bin/lexls', 'serve' } }"))
  editor:expect_message('cannot find the program "./bin/lexls"')
  editor:keys("A + 34<Esc>:split b.calc<CR>")
  editor:expect("34", "plain")
  assert(health_report(editor):find("ERROR cannot find the program"))
  vim.fn.mkdir(editor.folder .. "/bin")
  assert(vim.uv.fs_symlink(vim.fn.exepath("lexls"), editor.folder .. "/bin/lexls"))
  editor:expect("34", "@number")
end)

test("a program that is no server gives one message", function()
  local editor = samples.calc("let x = 12\n", Editor.plugin("{ cmd = { 'sh', '-c', 'read header; exit 3' } }"))
  editor:expect_message("did not start %(exit status 3%)")
  editor:keys("A + 34<Esc>")
  editor:expect("34", "plain")
end)

test("a killed server gives one message, and unsaved text is painted again", function()
  local editor = samples.calc("let x = 12\n")
  editor:keys("A + 34<Esc>")
  editor:expect("34", "@number")
  vim.uv.kill(editor:server_pid(), "sigkill")
  editor:expect_message("crashed %(signal 9%)")
  editor:keys("o56<Esc>")
  editor:expect("56", "@number")
  editor:expect("34", "@number")
end)

test("a server that keeps crashing is left alone until :LexlsRestart", function()
  local editor = samples.calc("\n")
  for crash = 1, 4 do
    editor:keys(("o%d0%d<Esc>"):format(crash, crash))
    editor:expect(("%d0%d"):format(crash, crash), "@number")
    vim.uv.kill(editor:server_pid(), "sigkill")
    if crash == 1 then
      editor:expect_message("crashed")
    end
  end
  editor:expect_message("keeps crashing")
  editor:keys("oif<Esc>:LexlsRestart<CR>")
  editor:expect("if", "@keyword")
end)

test(":LexlsRestart replaces the server, and leaving Neovim ends it", function()
  local editor = samples.calc("let x = 12\n")
  editor:expect("12", "@number")
  local old = editor:server_pid()
  editor:keys(":LexlsRestart<CR>o34<Esc>")
  editor:expect("34", "@number")
  editor:wait("the old server to end", function() return vim.uv.kill(old, 0) ~= 0 end)
  local new = editor:server_pid()
  editor:keys(":quit!<CR>")
  editor:wait("the server to end", function()
    local ok, stat = pcall(Editor.read, "/proc/" .. new .. "/stat")
    return not ok or stat:find("%) Z ")
  end)
end)

test("a broken grammar gives one message, and the last good one stays in use", function()
  local editor = samples.calc("let unless\n")
  editor:expect("let", "@keyword")
  assert(health_report(editor):find("OK a.calc: calc"))
  editor:write(".lexls/calc.lexls", samples.grammar .. "broken = nowhere\n")
  editor:expect_message("calc.lexls:%d+.*nowhere")
  editor:keys("o12<Esc>")
  editor:expect("12", "@number")
  editor:wait("a warning", function() return health_report(editor):find("WARNING a.calc: the saved grammar") end)
  editor:write(".lexls/calc.lexls", (samples.grammar:gsub('"if"', '"if" | "unless"')))
  editor:expect("unless", "@keyword")
end)

test("a program in the opened folder is not run for a bare name", function()
  -- An empty entry in $PATH has Unix search as Windows does.
  local path = "vim.env.PATH = ':' .. vim.env.PATH vim.filetype.add({ extension = { calc = 'calc' } })"
  local setups = { Editor.plugin("{}"), Editor.plugin("{ cmd = { 'lexls', 'serve' } }") }
  setups[3] = vim.lsp.enable and samples.enable_stock
  for _, setup in ipairs(setups) do
    local files = { [".lexls/calc.lexls"] = samples.grammar, ["a.calc"] = "12\n", lexls = "#!/bin/sh\nexit 3\n" }
    local editor = Editor.start({ files = files, init = path .. setup })
    assert(vim.uv.fs_chmod(editor.folder .. "/lexls", tonumber("755", 8)))
    editor:keys(":edit a.calc<CR>")
    editor:expect("12", "@number")
  end
end)

test("a cmd through another program is given no process id, and serves every command", function()
  local cmd = [[{ "sh", "-c", '[ $1 = serve ] || exec lexls "$@"; tee sent | lexls "$@"', "sh", "serve" }]]
  local editor = samples.calc("let x = 12\n", Editor.plugin("{ cmd = " .. cmd .. " }"))
  editor:expect("12", "@number")
  assert(Editor.read(editor.folder .. "/sent"):find('"processId":%s*null'))
  assert(health_report(editor):find("OK [^\n]*sh: lexls"))
  editor:keys(":LexlsNew demo<CR>")
  editor:wait("the grammar", function() return editor:lua("return vim.b.lexls_language") == "lexls" end)
end)

test("a grammar that is too slow gives one message, and holds up no other buffer", function()
  local slow, lines = [[
language slow
files "*.slow"
keyword = "<" (tag: /[0-9]+/) -> push inner
mode inner {
  comment = /[^!]*/ "!" $tag -> pop
  keyword = ">\n" -> pop
}]], {}
  for i = 1, 100000 do
    lines[i] = ("<%d>\n"):format(i)
  end
  local editor = samples.calc("let x = 12\n")
  editor:write(".lexls/slow.lexls", slow)
  editor:write("a.slow", table.concat(lines))
  editor:keys(":split a.slow<CR>G")
  editor:wait("the grammar", function() return editor:lua("return vim.b.lexls_language") == "slow" end)
  editor:keys("<C-w>wA if<Esc>")
  editor:expect("if", "@keyword")
  equal(editor.messages, {})
  editor:expect_message("a%.slow is not highlighted")
end)
