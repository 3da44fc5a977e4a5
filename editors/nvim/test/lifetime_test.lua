-- Buffers that are reloaded, renamed and wiped behind the plugin's back, and other plugins' loops.
local Editor = require("editor")
local samples = require("samples")

for name, reload in pairs({
  ["an autocommand"] = ":autocmd BufWritePost *.calc call writefile(['', '# 34'], 'a.calc') | silent edit<CR>:w<CR>",
  [":noautocmd"] = ":call writefile(['', '# 34'], 'a.calc')<CR>:noautocmd edit!<CR>",
}) do
  test("a buffer is followed after a reload by " .. name, function()
    local editor = samples.calc("let x = 12\n")
    editor:expect("12", "@number")
    editor:keys(reload)
    editor:expect("34", "@comment")
    editor:keys('ggi"56" if<Esc>')
    editor:expect('"56"', "@string")
    editor:expect("if", "@keyword")
  end)
end

test("a plain buffer is painted when a reload gives it a #! line", function()
  local editor = samples.calc("let x = 12\n")
  editor:write("script", "34\n")
  editor:keys(":split script<CR>")
  editor:expect("12", "@number")
  editor:expect("34", "plain")
  editor:write("script", "#!/usr/bin/env calc\n34\n")
  editor:keys(":noautocmd edit!<CR>")
  editor:expect("34", "@number")
end)

for _, command in ipairs({ "bwipeout!", "bunload!" }) do
  test(("after a silent :%s late replies do no harm, and :LexlsRestart works"):format(command), function()
    local editor = samples.calc("let x = 12\n")
    editor:expect("12", "@number")
    local server = editor:pause_server()
    editor:keys("A ?<Esc>")
    editor:expect_shown("12 ?")
    editor:write("b.calc", "34 ?\n")
    editor:call("nvim_command", "split b.calc | noautocmd " .. command .. " a.calc")
    vim.uv.kill(server, "sigcont")
    editor:wait("the later diagnostic", function() return editor:lua("return #vim.diagnostic.get(0)") == 1 end)
    equal(editor:lua("return #vim.diagnostic.get()"), 1)
    editor:keys(":LexlsRestart<CR>o56<Esc>")
    editor:expect("56", "@number")
  end)
end

test("a buffer that the option attach wipes does no harm", function()
  local attach = "function(buf, l) return l.name == 'calc' or vim.cmd.bwipeout(buf) end"
  local editor = samples.calc("let x = 12\n", Editor.plugin("{ attach = " .. attach .. " }"))
  editor:write("main.go", samples.go)
  editor:call("nvim_command", "split main.go")
  editor:wait("the wipe", function() return #editor:call("nvim_list_wins") == 1 end)
  editor:keys("o56<Esc>")
  editor:expect("56", "@number")
end)

test("a new file under a hidden buffer's old name keeps its colours", function()
  local editor = samples.calc("let x = 12\n")
  editor:expect("12", "@number")
  editor:write("a.calc", "# 34\n")
  editor:call("nvim_command", "enew")
  editor:lua("vim.api.nvim_buf_set_name(1, 'b.calc') vim.cmd.edit('a.calc')")
  editor:expect("34", "@comment")
  editor:keys(":buffer b.calc<CR>A + 56<Esc>")
  editor:expect("56", "@number")
  editor:keys(":buffer a.calc<CR>o78<Esc>")
  editor:expect("78", "@number")
end)

for name, step in pairs({
  redraws = "vim.cmd('redraw!')",
  edits = "vim.api.nvim_buf_set_lines(0, 0, 1, true, { tostring(vim.uv.hrtime()) })",
}) do
  test(("another plugin's wait loop that %s gets its job's result"):format(name), function()
    local editor = samples.calc("let x = 12\n")
    editor:expect("12", "@number")
    local script = [[
      local done
      vim.system({ "sleep", "0.1" }, {}, function() done = true end)
      return (vim.wait(20000, function() %s return done end, 10))
    ]]
    equal(editor:lua(script:format(step)), true)
  end)
end

test("leaving Neovim with work still due raises no error", function()
  local editor = samples.calc("let x = 12\n")
  editor:expect("12", "@number")
  editor:write("b.calc", "34\n")
  editor:lua([[
    vim.api.nvim_create_autocmd("VimLeave", { callback = function()
      vim.wait(200)
      vim.fn.writefile({ vim.v.errmsg }, "errors")
    end })
  ]])
  editor:keys(":split b.calc | redraw | qall!<CR>")
  editor:wait("the end", function() return editor.exited end)
  equal(Editor.read(editor.folder .. "/errors"), "\n")
end)
