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
