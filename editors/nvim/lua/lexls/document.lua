-- One buffer's life with the server: find its language, mirror its text, paint what is visible.
local Mirror = require("lexls.mirror")
local config = require("lexls.config")
local diagnostics = require("lexls.diagnostics")
local editing = require("lexls.editing")
local filetype = require("lexls.filetype")
local marks = require("lexls.marks")
local navigation = require("lexls.navigation")
local server = require("lexls.server")
local text = require("lexls.text")
local view = require("lexls.view")

local api = vim.api

-- Tree-sitter paints at 100 and language servers from 125, and both know more than a built-in
-- grammar. A grammar that the user or the project wrote is meant to be seen, and goes between them.
local BUILT_IN_PRIORITY, OWN_PRIORITY = 90, 110

-- Copying a slice holds Neovim up for about 10 ms, so new colours and a next key get this long to go first.
local REST_MS = 50

---@class lexls.Language
---@field name string
---@field origin "flag"|"project"|"user"|"built-in"
---@field file? string
---@field error? string why the saved grammar is not in use

---@class lexls.Document
---@field buf integer
---@field uri string
---@field name string the buffer's
---@field filetype string
---@field language? lexls.Language
---@field mirror? lexls.Mirror while the server has the buffer open
---@field busy boolean whether a reply is awaited
---@field private asked boolean whether `language` is current, or will be with the awaited reply
---@field private wants_traits? boolean
---@field private painted? table what the colours on the screen were asked for
---@field private awaited? { ranges: lsp.Range[], ids: integer[], failed?: boolean } requests for tokens
---@field private resting? table the requests after whose colours no slice is confirmed yet
---@field private ended? boolean it is closed, or its buffer was unloaded or read again
---@field private wake fun() asks for `update` to be called soon
local Document = {}
Document.__index = Document

---@param buf integer
---@param wake fun()
---@return lexls.Document
function Document.new(buf, wake)
  local name = api.nvim_buf_get_name(buf)
  local self = setmetatable({ buf = buf, name = name, filetype = vim.bo[buf].filetype, wake = wake }, Document)
  self.uri, self.busy, self.asked = name == "" and "untitled:" .. buf or vim.uri_from_bufnr(buf), false, false
  local function on_end()
    self.ended = true
    wake()
  end
  -- Unlike autocommands, these are called under :noautocmd and inside other autocommands too.
  api.nvim_buf_attach(buf, false, {
    on_lines = function()
      return self.ended
    end,
    on_reload = on_end,
    on_detach = on_end,
  })
  return self
end

---@return boolean # whether the buffer has gone, been read again, or changed its name or filetype
function Document:outdated()
  return self.ended or self.name ~= api.nvim_buf_get_name(self.buf) or self.filetype ~= vim.bo[self.buf].filetype
end

---Leaves the colours in place for whichever document takes the buffer next.
function Document:close()
  self.ended, self.busy = true, false
  self:close_mirror()
end

---@private
function Document:close_mirror()
  if self.mirror then
    self.mirror:close()
    self.mirror = nil
    diagnostics.clear(self.buf)
    editing.detach(self.buf)
  end
end

---Makes the next update ask for the language and the colours again.
function Document:invalidate()
  self.asked, self.painted = false, nil
end

---@param buf integer
---@param painted boolean
local function set_syntax(buf, painted)
  local silence = painted and not config.options.syntax
  if silence or vim.b[buf].lexls_silenced_syntax then
    vim.b[buf].lexls_silenced_syntax = silence or nil
    vim.bo[buf].syntax = silence and "OFF" or vim.bo[buf].filetype
  end
end

---A built-in language is left to Neovim, and so is one that has an ftplugin.
---@private
function Document:set_filetype()
  local buf, language = self.buf, self.language
  local is_own = config.options.editing and language and language.origin ~= "built-in"
  editing.detach(buf)
  filetype.give(buf, is_own and language.name or nil)
  if api.nvim_buf_is_loaded(buf) then
    self.filetype, self.wants_traits = vim.bo[buf].filetype, is_own and not vim.b[buf].did_ftplugin
  end
end

---@param language lexls.Language? nil gives the buffer back as it was
function Document:set_language(language)
  local attach = config.options.attach
  self.language = language and (not attach or attach(self.buf, language)) and language or nil
  if not api.nvim_buf_is_loaded(self.buf) then
    return -- `attach` may do anything
  end
  vim.b[self.buf].lexls_language = self.language and self.language.name
  self:set_filetype()
  if not api.nvim_buf_is_loaded(self.buf) then
    return -- and so may a FileType autocommand
  end
  if not self.language then
    marks.clear(self.buf)
    self:close_mirror()
  elseif not self.mirror then
    self.mirror = Mirror.open(self.buf, self.uri, self.wake)
    if self.language.name == "lexls" then
      navigation.attach(self.mirror)
    end
  end
  if api.nvim_buf_is_loaded(self.buf) then
    set_syntax(self.buf, self.language ~= nil)
  end
end

---@private
function Document:ask_language()
  local head = text.head(self.buf)
  local params = { textDocument = { uri = self.uri }, languageId = filetype.original(self.buf), text = head }
  params.firstLine = head:match("[^\n]*") -- all that an older server knows
  self.asked, self.busy = true, true
  server.request("lexls/language", params, function(_, language)
    self.busy = false
    if not self:outdated() then
      self:set_language(language)
    end
    self.wake()
  end)
end

---@private
---@param mirror lexls.Mirror
function Document:ask_traits(mirror)
  local language = self.language
  self.wants_traits = nil
  server.request("lexls/traits", { textDocument = { uri = self.uri } }, function(_, traits)
    if traits and not mirror.closed and language == self.language and not self:outdated() then
      editing.attach(mirror, traits)
    end
  end)
end

---@private
---@param mirror lexls.Mirror
---@param ranges lsp.Range[]
function Document:ask_tokens(mirror, ranges)
  local edits, replies, awaited = mirror.edits, {}, { ranges = ranges, ids = {} }
  local priority = config.options.priority or (self.language.origin == "built-in" and BUILT_IN_PRIORITY or OWN_PRIORITY)
  self.busy, self.awaited = true, awaited
  for i, range in ipairs(ranges) do
    local params = { textDocument = { uri = self.uri }, range = range }
    awaited.ids[i] = server.request("textDocument/semanticTokens/range", params, function(err, result)
      replies[#replies + 1], awaited.failed = result and result.data or {}, awaited.failed or err ~= nil
      if #replies < #ranges or self.awaited ~= awaited then
        return
      end
      self.busy, self.awaited = false, nil
      if edits == mirror.edits and not self.ended and not awaited.failed then
        marks.paint(self.buf, replies, server.legend, priority)
      end
      if not mirror:exact() then
        self:rest(awaited)
      end
      self.wake()
    end)
  end
end

---@private
---@param after table
function Document:rest(after)
  self.resting = after
  vim.defer_fn(function()
    if self.resting == after then
      self.resting = nil
      self.wake()
    end
  end, REST_MS)
end

---The server may have far to scan for lines that have since left the screen.
---@private
---@param windows integer[]
function Document:drop_unwanted_requests(windows)
  if self.awaited and not view.share_lines(self.awaited.ranges, view.ranges(windows)) then
    for _, id in pairs(self.awaited.ids) do
      server.notify("$/cancelRequest", { id = id })
    end
    self.busy, self.awaited, self.painted = false, nil, nil
  end
end

---Any answer shows that the server has taken in the last slice. Waiting for one keeps slices from
---piling up ahead of a key.
---@private
function Document:await_slice()
  local nowhere = { line = 0, character = 0 }
  local params = { textDocument = { uri = self.uri }, range = { start = nowhere, ["end"] = nowhere } }
  self.busy = true
  server.request("textDocument/semanticTokens/range", params, function()
    self.busy = false
    self.wake()
  end)
end

---Takes the next step toward right colours in these windows. With one request out at a time, a slow
---server is asked only about the latest text.
---@param windows integer[]
function Document:update(windows)
  self:drop_unwanted_requests(windows)
  if self.busy then
    return
  elseif not self.asked then
    return self:ask_language()
  end
  local mirror = self.mirror
  if not mirror or mirror.opening then
    return
  end
  if self.wants_traits then
    self:ask_traits(mirror)
  end
  mirror:flush()
  local ranges = vim.tbl_filter(function(range)
    return range.start.line < mirror.held
  end, view.ranges(windows))
  local wanted = { mirror.edits, mirror:exact(), ranges }
  if #ranges > 0 and not vim.deep_equal(wanted, self.painted) then
    self.painted = wanted
    self:ask_tokens(mirror, ranges)
  elseif mirror.dirty or not mirror:exact() and not self.resting then
    mirror:confirm_slice()
    self:await_slice()
  end
end

return Document
