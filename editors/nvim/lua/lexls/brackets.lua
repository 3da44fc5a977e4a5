-- Matches and closes brackets by the server's tokens, so that those in strings and comments do not count.
local server = require("lexls.server")

local M = {}

local api = vim.api
local namespace = api.nvim_create_namespace("lexls.brackets")

-- The longest that a key waits for the server.
local KEY_WAIT_MS = 1000

---@class lexls.Bracket
---@field range lsp.Range
---@field partner lsp.Range

---@param mirror lexls.Mirror
---@param method string
---@param params table
---@return any # nil if the answer is late
local function ask_now(mirror, method, params)
  local done, answer = false, nil
  mirror:flush_all()
  params.textDocument = { uri = mirror.uri }
  local id = server.request(method, params, function(_, result)
    done, answer = true, result
  end)
  if id and not vim.wait(KEY_WAIT_MS, function() return done end, 1) then
    server.notify("$/cancelRequest", { id = id })
  end
  return answer
end

---@param columns? integer from the cursor
---@return lsp.Position
local function cursor(columns)
  local row, column = unpack(api.nvim_win_get_cursor(0))
  return { line = row - 1, character = math.max(0, column + (columns or 0)) }
end

---Does what % does: goes to the partner of the line's next bracket.
---@param mirror lexls.Mirror
function M.jump(mirror)
  local from = cursor()
  local range = { start = from, ["end"] = { line = from.line + 1, character = 0 } }
  local bracket = (ask_now(mirror, "lexls/brackets", { range = range }) or {})[1] ---@type lexls.Bracket?
  if not bracket then
    return
  end
  local to, is_operator = bracket.partner.start, vim.startswith(vim.fn.mode(true), "no")
  if is_operator and vim.fn.mode(true) == "no" then
    vim.cmd("normal! v") -- the motion is inclusive
  end
  local forward = to.line > from.line or to.line == from.line and to.character > from.character
  vim.cmd("normal! m'")
  local column = is_operator and forward and bracket.partner["end"].character - 1 or to.character
  api.nvim_win_set_cursor(0, { to.line + 1, column })
  if not is_operator then
    vim.cmd("normal! zv")
  end
end

---@param buf integer
function M.clear(buf)
  api.nvim_buf_clear_namespace(buf, namespace, 0, -1)
end

---@type table<lexls.Mirror, "asking"|"outdated">
local showing = setmetatable({}, { __mode = "k" })

---Does what the matchparen plugin does, with one request out at a time.
---@param mirror lexls.Mirror
function M.show(mirror)
  if showing[mirror] then
    showing[mirror] = "outdated"
    return
  elseif mirror.closed or mirror.opening or api.nvim_get_current_buf() ~= mirror.buf or not vim.g.loaded_matchparen then
    return
  end
  mirror:flush()
  local range = { start = cursor(vim.fn.mode() == "i" and -1 or 0), ["end"] = cursor(1) }
  local edits = mirror.edits
  showing[mirror] = "asking"
  server.request("lexls/brackets", { textDocument = { uri = mirror.uri }, range = range }, function(_, found)
    local outdated = showing[mirror] == "outdated" or edits ~= mirror.edits
    showing[mirror] = nil
    if outdated or mirror.closed then
      return M.show(mirror)
    end
    M.clear(mirror.buf)
    local bracket = api.nvim_get_current_buf() == mirror.buf and found and found[#found]
    for _, at in ipairs(bracket and { bracket.range, bracket.partner } or {}) do
      local mark = { end_col = at["end"].character, hl_group = "MatchParen", strict = false }
      api.nvim_buf_set_extmark(mirror.buf, namespace, at.start.line, at.start.character, mark)
    end
  end)
end

---@type string[] the closers that were added in this insertion and are still ahead, the nearest last
local added = {}

function M.forget_closers()
  added = {}
end

---@return string
local function rest_of_line()
  return api.nvim_get_current_line():sub(cursor().character + 1)
end

---Many grammars have no token for a string that is not closed yet, and call its quote invalid.
---@param mirror lexls.Mirror
---@return boolean
local function follows_open_quote(mirror)
  local at = cursor()
  local quote = api.nvim_get_current_line():sub(1, at.character):match("^.*()[\"'`]")
  local token = quote and ask_now(mirror, "lexls/inspect", { position = { line = at.line, character = quote - 1 } })
  return token ~= nil and token.invalid
end

---Adds the closer of the bracket that was just typed, unless that is in a literal or stands before a word.
---@param mirror lexls.Mirror
---@param closer string
function M.close(mirror, closer)
  if vim.fn.mode() ~= "i" or not (rest_of_line() .. " "):find("^[%s)%]}>,;]") then
    return
  end
  local token = ask_now(mirror, "lexls/inspect", { position = cursor(-1) })
  local is_code = token and not vim.list_contains({ "comment", "string", "regexp" }, token.class:match("^%a*"))
  if is_code and not follows_open_quote(mirror) then
    table.insert(added, closer)
    api.nvim_feedkeys(closer .. vim.keycode("<C-G>U<Left>"), "in", false)
  end
end

---@param closer string
---@return string keys that step over it if it was added, and else type it
function M.type_closer(closer)
  if added[#added] == closer and vim.startswith(rest_of_line(), closer) then
    table.remove(added)
    return vim.keycode("<C-G>U<Right>")
  end
  return closer
end

---@param closers table<string, string> by opener
---@return string keys that take an added closer away with its opener
function M.backspace(closers)
  local column = cursor().character
  local closer = closers[api.nvim_get_current_line():sub(column, column)]
  if closer and added[#added] == closer and vim.startswith(rest_of_line(), closer) then
    table.remove(added)
    return "<Del><BS>"
  end
  return "<BS>"
end

return M
