-- Has the server read a big file itself, and if possible while Neovim is still reading it.
local server = require("lexls.server")

local M = {}

-- A smaller text is sent whole within a few frames.
M.MIN_BYTES = 1024 * 1024

---@class lexls.Saved
---@field lines integer

---@class lexls.HeadStart
---@field buf integer
---@field item { uri: string, languageId: string, version: integer }
---@field result? lexls.Saved|false
---@field callback? fun(saved: lexls.Saved?)

---@type lexls.HeadStart? a document that is open in the server, and that no mirror has yet
local early

---Opens the file that `buf` is about to be read from, under a guess at its filetype.
---@param buf integer
function M.begin(buf)
  local name = vim.api.nvim_buf_get_name(buf)
  if vim.fn.getfsize(name) <= M.MIN_BYTES then
    return
  end
  M.abandon()
  server.start()
  -- Some of the rules for filetypes throw when there is no text to look at.
  local ok, filetype = pcall(vim.filetype.match, { filename = name })
  local own = { buf = buf, item = { uri = vim.uri_from_bufnr(buf), languageId = ok and filetype or "", version = 0 } }
  local sent = server.request("lexls/openSaved", { textDocument = own.item }, function(_, saved)
    own.result = saved or false
    if own.callback then
      own.callback(saved)
    end
  end)
  early = sent and own or nil
end

---Closes the document that was opened early, unless `wanted` says otherwise.
---@param wanted? fun(buf: integer, uri: string, filetype: string): boolean
function M.abandon(wanted)
  if early and not (wanted and wanted(early.buf, early.item.uri, early.item.languageId)) then
    server.notify("textDocument/didClose", { textDocument = { uri = early.item.uri } })
    early = nil
  end
end

---@param uri string
---@return lexls.HeadStart? # the document that was opened early under this name, which the caller now has to close
function M.claim(uri)
  if early and early.item.uri == uri then
    local claimed = early
    early = nil
    return claimed
  end
end

---@param item { uri: string, languageId: string, version: integer }
---@param callback fun(saved: lexls.Saved?) gets nil if the server could not read the file
function M.open(item, callback)
  local claimed = M.claim(item.uri)
  if not claimed then
    server.request("lexls/openSaved", { textDocument = item }, function(_, saved)
      callback(saved)
    end)
  elseif claimed.result == nil then
    claimed.callback = callback
  else
    callback(claimed.result or nil)
  end
end

return M
