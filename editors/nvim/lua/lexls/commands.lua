-- :LexlsInspect, :LexlsNew, :LexlsOutline and :LexlsRestart.
local buffers = require("lexls.buffers")
local config = require("lexls.config")
local editing = require("lexls.editing")
local server = require("lexls.server")

local M = {}

local api = vim.api

---@class lexls.Token
---@field text string
---@field kind string
---@field class string
---@field mode string
---@field language string
---@field start integer
---@field end integer
---@field lookahead integer
---@field problem? string
---@field rule? { file: string, line: integer }

---@param token lexls.Token
---@return string[]
local function describe(token)
  local rule = type(token.rule) == "table" and token.rule or nil
  return {
    "text       " .. vim.inspect(token.text),
    "kind       " .. token.kind,
    "class      " .. (token.class ~= "" and token.class or "none"),
    ("mode       %s, in %s"):format(token.mode, token.language),
    "rule       " .. (rule and ("%s:%d"):format(vim.fn.fnamemodify(rule.file, ":~:."), rule.line) or "none"),
    ("bytes      %d to %d"):format(token.start, token["end"]),
    ("lookahead  %d (%d past its end)"):format(token.lookahead, token.lookahead - token["end"]),
    type(token.problem) == "string" and "invalid    " .. token.problem or nil,
  }
end

---@return lexls.Mirror? # of the current buffer; if it has none, the user is told
local function current_mirror()
  local document = buffers.documents[api.nvim_get_current_buf()]
  if not (document and document.mirror) or document:outdated() then
    vim.notify("lexls: " .. (server.problem or "no grammar is in use for this buffer"), vim.log.levels.WARN)
    return nil
  end
  return document.mirror
end

local function outline()
  local mirror = current_mirror()
  if mirror then
    editing.outline(mirror)
  end
end

local function inspect()
  local mirror = current_mirror()
  if not mirror then
    return
  end
  mirror:flush_all()
  local cursor = api.nvim_win_get_cursor(0)
  local params = { textDocument = { uri = mirror.uri }, position = { line = cursor[1] - 1, character = cursor[2] } }
  server.request("lexls/inspect", params, function(err, token)
    if not token then
      return vim.notify("lexls: " .. (err and err.message or "there is no token here"), vim.log.levels.WARN)
    end
    vim.lsp.util.open_floating_preview(describe(token), "", { border = "rounded", focus_id = "lexls" })
  end)
end

---@param name string
local function new_grammar(name)
  local command = config.command({ "new", "--format", "json", "--", name })
  local ok, process = pcall(vim.system, command, { text = true })
  if not ok then
    return vim.notify("lexls: cannot run the program; see :checkhealth lexls", vim.log.levels.ERROR)
  end
  local result = process:wait()
  if result.code ~= 0 then
    return vim.notify(vim.split(result.stderr, "\n")[1], vim.log.levels.ERROR)
  end
  local written = vim.json.decode(result.stdout)
  vim.cmd("tabedit " .. vim.fn.fnameescape(written.sample))
  vim.cmd("vsplit " .. vim.fn.fnameescape(written.grammar))
end

function M.define()
  api.nvim_create_user_command("LexlsInspect", inspect, { desc = "Describe the token under the cursor" })
  api.nvim_create_user_command("LexlsOutline", outline, { desc = "List the declarations" })
  api.nvim_create_user_command("LexlsRestart", server.restart, { desc = "Restart the lexls server" })
  api.nvim_create_user_command("LexlsNew", function(command)
    new_grammar(command.args)
  end, { nargs = 1, desc = "Write a starter grammar and a sample, and open them" })
end

return M
