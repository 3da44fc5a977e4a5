-- Keeps the server's copy of a buffer equal to the buffer.
--
-- The buffer's first `head` lines and last `tail` lines have not changed since the last flush. An
-- edit only lowers those counts, whatever the buffer's size; `flush` then replaces what lies between.
-- A big text goes one slice at a time, so its top is painted while the last `unsent` lines wait.
--
-- Copying millions of lines out of Neovim takes twice as long as reading them in did. So for a big,
-- unchanged buffer the server reads the saved file itself. That is only a guess at the buffer, which
-- an autocommand may have rewritten, so the lines past `confirmed` are still sent, when nothing waits.
local filetype = require("lexls.filetype")
local saved = require("lexls.saved")
local server = require("lexls.server")
local text = require("lexls.text")

local api = vim.api

-- Sending and scanning this much takes a few milliseconds, which is all that a key waits behind it.
local SLICE_BYTES = 256 * 1024

-- Shared, so that a late diagnostic never passes for one of a later copy under the same name.
local last_version = 0

---@class lexls.Mirror
---@field buf integer
---@field uri string
---@field version integer of the server's copy
---@field edits integer counts changes to the buffer
---@field dirty boolean whether the two may differ
---@field held integer lines in the server's copy
---@field opening? boolean whether the server is reading the saved file
---@field closed? boolean
---@field private confirmed? integer lines before those that came from the saved file, if any are left
---@field private unsent integer
---@field private head integer
---@field private tail integer
---@field private last_line? { row: integer, text: string } the last change, if it was to one line
local Mirror = {}
Mirror.__index = Mirror

---@param buf integer
---@param uri string
---@param on_change fun()
---@return lexls.Mirror
function Mirror.open(buf, uri, on_change)
  local count = api.nvim_buf_line_count(buf)
  local self = setmetatable({ buf = buf, uri = uri, edits = 0, head = count, tail = count }, Mirror)
  api.nvim_buf_attach(buf, false, {
    on_lines = function(_, _, _, first, _, new_last)
      if self.closed then
        return true
      end
      self.head = math.min(self.head, first)
      -- The first line is never in the tail: deleting all lines leaves an empty one that is not reported.
      self.tail = math.max(0, math.min(self.tail, api.nvim_buf_line_count(buf) - math.max(new_last, 1)))
      self.dirty, self.edits = true, self.edits + 1
      on_change()
    end,
    -- With no `on_reload`, reading the file again detaches too.
    on_detach = function()
      self.closed = true
    end,
  })
  if self:resembles_saved() then
    self:open_saved(on_change)
  else
    self:open_head()
  end
  return self
end

---@private
---@return table # the document's identifier
function Mirror:next_version()
  last_version = last_version + 1
  self.version = last_version
  return { uri = self.uri, version = self.version }
end

---The first lines go with didOpen, since they may choose the language.
---@private
function Mirror:open_head()
  local held, count = self:slice_end(0, text.HEAD_BYTES), api.nvim_buf_line_count(self.buf)
  local lines = self:read(0, held)
  self.held, self.unsent, self.head, self.tail = held, count - held, count, count
  self.last_line, self.dirty = held == 1 and { row = 0, text = lines } or nil, count > held
  self.opening, self.confirmed = nil, nil
  saved.claim(self.uri) -- didOpen replaces it
  local item = self:next_version()
  item.languageId, item.text = filetype.original(self.buf), lines
  server.notify("textDocument/didOpen", { textDocument = item })
end

---@private
---@return boolean
function Mirror:resembles_saved()
  local options, count = vim.bo[self.buf], api.nvim_buf_line_count(self.buf)
  -- The last line is sent at once, so it does not count.
  return api.nvim_buf_get_offset(self.buf, count - 1) > saved.MIN_BYTES
    and vim.startswith(self.uri, "file:")
    and not options.modified
    and options.fileformat ~= "mac"
    and (options.fileencoding == "utf-8" or options.fileencoding == "")
end

---@private
---@param on_open fun()
function Mirror:open_saved(on_open)
  local count, item = api.nvim_buf_line_count(self.buf), self:next_version()
  item.languageId = filetype.original(self.buf)
  self.opening, self.dirty, self.held, self.unsent, self.confirmed = true, false, count, 0, 0
  saved.open(item, function(file)
    if self.closed or not self.opening then
      return
    end
    self.opening = nil
    if file and file.lines == count and self.edits == 0 then
      -- The file may lack its last line end, or start with a byte-order mark.
      self:send(self:change(count - 1, count + 1, count))
      self:send(self:change(0, 1, 1))
    else
      self:open_head()
    end
    on_open()
  end)
end

function Mirror:close()
  self.closed = true
  server.notify("textDocument/didClose", { textDocument = { uri = self.uri } })
end

---@return boolean # whether the server's copy is known to equal the buffer
function Mirror:exact()
  return not self.dirty and not self.confirmed
end

---@private
---@param change lsp.TextDocumentContentChangeEvent
function Mirror:send(change)
  server.notify("textDocument/didChange", { textDocument = self:next_version(), contentChanges = { change } })
end

---@private
---@param first integer
---@param last integer exclusive
---@return string
function Mirror:read(first, last)
  local lines = api.nvim_buf_get_lines(self.buf, first, last, true)
  lines[#lines + 1] = ""
  return text.sanitise(table.concat(lines, "\n"))
end

---Describes a replacement of whole lines. Typing on in one line sends only the bytes that differ,
---which matters when that line is a minified file.
---@private
---@param first integer
---@param old_last integer exclusive, in the server's copy
---@param new_last integer exclusive, in the buffer
---@return lsp.TextDocumentContentChangeEvent
function Mirror:change(first, old_last, new_last)
  local new, before = self:read(first, new_last), self.last_line
  local from, to = { line = first, character = 0 }, { line = old_last, character = 0 }
  self.last_line = old_last == first + 1 and new_last == old_last and { row = first, text = new } or nil
  if self.last_line and before and before.row == first then
    local prefix, suffix = text.common_ends(before.text:sub(1, -2), new:sub(1, -2))
    from.character, to.line, to.character = prefix, first, #before.text - 1 - suffix
    new = new:sub(prefix + 1, #new - 1 - suffix)
  end
  return { range = { start = from, ["end"] = to }, text = new }
end

---@private
---@param first integer
---@param bytes? integer
---@return integer # the line at which a slice from `first` ends
function Mirror:slice_end(first, bytes)
  local limit = api.nvim_buf_get_offset(self.buf, first) + (bytes or SLICE_BYTES)
  local low, high = first, api.nvim_buf_line_count(self.buf)
  while low < high do
    local middle = math.floor((low + high) / 2)
    if api.nvim_buf_get_offset(self.buf, middle) < limit then
      low = middle + 1
    else
      high = middle
    end
  end
  return low
end

---Sends what has been edited, or else the next slice.
function Mirror:flush()
  if not self.dirty then
    return
  end
  local count = api.nvim_buf_line_count(self.buf)
  local first = math.min(self.head, count, self.held)
  local tail = math.min(self.tail, count - first, self.held + self.unsent - first)
  local old_last, new_last = self.held + self.unsent - tail, count - tail
  local slice_end = self:slice_end(first)
  if first == self.held or old_last > self.held or new_last > slice_end then
    old_last, new_last, self.unsent = self.held, slice_end, count - slice_end
  end
  self:send(self:change(first, old_last, new_last))
  if self.confirmed and self.confirmed >= first then
    local confirmed = new_last + math.max(0, self.confirmed - old_last)
    self.confirmed = confirmed < count - self.unsent and confirmed or nil
  end
  self.held, self.head, self.tail, self.dirty = count - self.unsent, count, count, self.unsent > 0
end

---Overwrites the next slice of what came from the saved file, once all else is sent.
function Mirror:confirm_slice()
  local first = self.confirmed
  if first and not self.dirty then
    local last = self:slice_end(first)
    self:send(self:change(first, last, last))
    self.confirmed = last < self.held and last or nil
  end
end

function Mirror:flush_all()
  if self.opening then
    self:open_head()
  end
  while self.dirty do
    self:flush()
  end
  while self.confirmed do
    self:confirm_slice()
  end
end

return Mirror
