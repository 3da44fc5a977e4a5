-- Buffer text as the protocol needs it.
local M = {}

local byte = string.byte

---@param value integer?
---@return boolean
local function is_continuation(value)
  return value ~= nil and value >= 0x80 and value <= 0xBF
end

-- After these lead bytes, other second bytes would be overlong, a surrogate or past U+10FFFF.
local second_min = { [0xE0] = 0xA0, [0xF0] = 0x90 }
local second_max = { [0xED] = 0x9F, [0xF4] = 0x8F }

---@param text string
---@param at integer the index of a byte that is not ASCII
---@return integer? length of the UTF-8 sequence there, if it is valid
local function sequence_length(text, at)
  local lead, second = byte(text, at), byte(text, at + 1) or 0
  if lead < 0xC2 or lead > 0xF4 or second < (second_min[lead] or 0x80) or second > (second_max[lead] or 0xBF) then
    return nil
  end
  local length = lead < 0xE0 and 2 or lead < 0xF0 and 3 or 4
  for i = at + 2, at + length - 1 do
    if not is_continuation(byte(text, i)) then
      return nil
    end
  end
  return length
end

---Replaces what the server would read differently, so that lines and columns still agree. A carriage
---return ends a line in LSP but not in a buffer: it is dropped before a line end, as Neovim drops it
---from a DOS file, and is a space elsewhere. JSON cannot carry invalid UTF-8.
---@param text string
---@return string
function M.sanitise(text)
  if text:find("\r", 1, true) then
    text = text:gsub("(\r+)(\n?)", function(returns, line_end)
      return line_end == "" and (" "):rep(#returns) or line_end
    end)
  end
  local parts, from, at = {}, 1, 1
  while at <= #text do
    local length = byte(text, at) < 0x80 and 1 or sequence_length(text, at)
    if not length then
      parts[#parts + 1] = text:sub(from, at - 1) .. "?"
      from = at + 1
    end
    at = at + (length or 1)
  end
  return from == 1 and text or table.concat(parts) .. text:sub(from)
end

---Counts the bytes, in whole characters, that two texts share at their start and at their end.
---@param old string
---@param new string
---@return integer prefix
---@return integer suffix never overlaps the prefix
function M.common_ends(old, new)
  local most, prefix, suffix = math.min(#old, #new), 0, 0
  while prefix < most and byte(old, prefix + 1) == byte(new, prefix + 1) do
    prefix = prefix + 1
  end
  while prefix > 0 and is_continuation(byte(new, prefix + 1)) do
    prefix = prefix - 1
  end
  while suffix < most - prefix and byte(old, #old - suffix) == byte(new, #new - suffix) do
    suffix = suffix + 1
  end
  while suffix > 0 and is_continuation(byte(new, #new - suffix + 1)) do
    suffix = suffix - 1
  end
  return prefix, suffix
end

-- This much of a text's start has a say in its language.
M.HEAD_BYTES = 8192

---@param buf integer
---@return string
function M.head(buf)
  local lines, left = {}, M.HEAD_BYTES
  while left > 0 and #lines < vim.api.nvim_buf_line_count(buf) do
    lines[#lines + 1] = vim.api.nvim_buf_get_lines(buf, #lines, #lines + 1, true)[1]:sub(1, left)
    left = left - #lines[#lines] - 1
  end
  return M.sanitise(table.concat(lines, "\n"))
end

return M
