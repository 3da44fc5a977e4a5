-- The user's options, over their defaults.
local M = {}

---@class lexls.Options
---@field cmd? string[] the command that starts the server
---@field attach? fun(buf: integer, language: lexls.Language): boolean whether to paint this buffer
---@field syntax? boolean false turns Vim's regex syntax off in painted buffers
---@field editing? boolean false leaves the filetype, options and keys of your own languages alone
---@field close_brackets? boolean whether typing a bracket adds its closer there
---@field priority? integer of the colours, against tree-sitter's and other servers'
---@field frame_wait? integer the most milliseconds that a redraw waits for its colours
---@field settings? table<string, any> for the server

---@type lexls.Options
local defaults = {
  syntax = true,
  editing = true,
  close_brackets = true,
  -- Several times a usual round trip, and less than one frame of a 60 Hz screen.
  frame_wait = 12,
  settings = {},
}

---@type table<string, type>
local types = {
  cmd = "table",
  attach = "function",
  syntax = "boolean",
  editing = "boolean",
  close_brackets = "boolean",
  priority = "number",
  frame_wait = "number",
  settings = "table",
}

---@type lexls.Options
M.options = defaults

---@param options lexls.Options
function M.set(options)
  for name, value in pairs(options) do
    if not types[name] then
      error(("lexls: unknown option %q; see :help lexls-options"):format(name), 0)
    elseif type(value) ~= types[name] then
      error(("lexls: option %q must be a %s, not a %s"):format(name, types[name], type(value)), 0)
    end
  end
  if options.cmd and type(options.cmd[1]) ~= "string" then
    error('lexls: option "cmd" must be a list such as { "lexls", "serve" }', 0)
  end
  M.options = vim.tbl_extend("force", defaults, options)
end

-- Where `go build ./cmd/lexls` leaves the program in the checkout that holds this plugin.
local built = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h:h:h:h:h") .. "/lexls"

-- Those that select the server, where another command of lexls can stand instead.
local serve_arguments = { serve = true, ["--stdio"] = true }

---Searches only the absolute folders of $PATH: left to itself, Windows tries the opened folder first.
---@param program string
---@return string? path
local function look_up(program)
  local candidates = { program }
  if vim.fs.basename(program) == program then
    local windows = vim.fn.has("win32") == 1
    candidates = vim.iter(vim.split(vim.env.PATH or "", windows and ";" or ":")):map(function(folder)
      local absolute = folder:find(windows and "^%a:[/\\]" or "^/") or windows and folder:find("^[/\\][/\\]")
      return absolute and folder .. "/" .. program or nil
    end):totable()
  end
  for _, path in ipairs(candidates) do
    if vim.fn.executable(path) == 1 then
      return vim.fn.exepath(path)
    end
  end
end

---@return string
function M.program()
  return M.options.cmd and M.options.cmd[1] or "lexls"
end

---The command that starts the server, or with `arguments` one that runs the same lexls otherwise.
---@param arguments? string[]
---@return string[]? command nil if the program is missing
function M.command(arguments)
  local path = look_up(M.program()) or not M.options.cmd and look_up(built)
  if not path then
    return nil
  end
  local command = { path, unpack(M.options.cmd or { "lexls", "serve" }, 2) }
  if not arguments then
    return command
  end
  local kept = 1
  for i, argument in ipairs(command) do
    kept = serve_arguments[argument] and i - 1 or kept
  end
  return vim.list_extend(vim.list_slice(command, 1, kept), arguments)
end

return M
