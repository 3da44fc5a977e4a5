-- Files so big that the server reads them itself, and may take a while to scan.
local Editor = require("editor")
local samples = require("samples")

local text = "111\n" .. ("let x = y + z # and a note\n"):rep(60000) .. "if 999"

for name, case in pairs({
  ["with no last line end"] = { text },
  ["with CRLF and a byte-order mark"] = { "\u{FEFF}" .. text:gsub("\n", "\r\n") .. "\r\n" },
  ["with a lone carriage return"] = { (text:gsub(" ", "\r", 1)) },
  ["in Latin-1"] = { (text:gsub("if", "\233\233 if")) },
  ["that an autocommand rewrites"] = {
    (text:gsub("let x", "/* x", 1)),
    "vim.cmd([[autocmd BufReadPost *.calc call setline(2, 'let x') | set nomodified]])",
  },
}) do
  test("a big file " .. name .. " is painted to its end, and follows edits", function()
    local editor = samples.calc(case[1], (case[2] or "") .. Editor.plugin("{}"))
    editor:expect("111", "@number")
    editor:keys("G")
    editor:expect("999", "@number")
    editor:expect("if", "@keyword")
    editor:keys("o777 ?<Esc>")
    editor:expect("777", "@number")
    editor:wait("one diagnostic, on the last line", function()
      return vim.deep_equal(editor:lua("return vim.tbl_map(function(d) return d.lnum end, vim.diagnostic.get(0))"), {
        60002,
      })
    end)
  end)
end

-- Records what the plugin sends, and when Neovim has read a file.
local spy = [[
  _G.sent = {}
  local server = require("lexls.server")
  for _, name in ipairs({ "request", "notify" }) do
    local send = server[name]
    server[name] = function(method, ...)
      sent[#sent + 1] = method:match("openSaved") or method:match("didOpen") or method:match("didClose")
      return send(method, ...)
    end
  end
  vim.api.nvim_create_autocmd("BufReadPost", { callback = function() table.insert(sent, "read") end })
]]

local function expect_sent(editor, expected)
  pcall(editor.wait, editor, "messages", function() return vim.deep_equal(editor:lua("return sent"), expected) end)
  equal(editor:lua("return sent"), expected)
end

test("the server reads a big file while Neovim does, once", function()
  local editor = samples.calc(text, Editor.plugin("{}") .. spy)
  editor:expect("111", "@number")
  expect_sent(editor, { "openSaved", "read" })
  editor:write("a.calc", "/* 111 */" .. text)
  editor:keys(":edit!<CR>")
  editor:expect("111", "@comment")
  expect_sent(editor, { "openSaved", "read", "didClose", "openSaved", "read" })
end)

test("a big file that is not painted does not stay in the server", function()
  local editor = samples.calc(text, Editor.plugin("{ attach = function() return false end }") .. spy)
  expect_sent(editor, { "openSaved", "read", "didClose" })
end)

test("a big file has the language of its filetype, not of its name", function()
  local files = { [".lexls/calc.lexls"] = samples.grammar, ["a.json"] = text .. "\n# vim: filetype=calc\n" }
  local init = "vim.o.modeline = true " .. Editor.plugin("{}")
  Editor.start({ files = files, open = "a.json", init = init }):expect("let", "@keyword")
end)

test("a file is painted though another plugin waits before it is read", function()
  local wait = "vim.api.nvim_create_autocmd('BufReadPre', { callback = function() vim.wait(300) end })"
  samples.calc("\n\nlet x = 12\n", Editor.plugin("{}") .. wait):expect("12", "@number")
end)

test("a request for lines that have left the screen holds up no other", function()
  local editor = samples.calc("111\n" .. ("\n"):rep(500) .. "555\n" .. ("\n"):rep(500) .. "999\n")
  editor:expect("111", "@number")
  editor:lua([[
    local server = require("lexls.server")
    local request = server.request
    function server.request(method, params, callback)
      local at_end = params.range and params.range.start.line > 900
      vim.g.held_up = vim.g.held_up or at_end
      return request(method, params, at_end and function() end or callback)
    end
  ]])
  editor:keys("G")
  editor:wait("the request", function() return editor:lua("return vim.g.held_up") end)
  editor:keys("502G")
  editor:expect("555", "@number")
end)
