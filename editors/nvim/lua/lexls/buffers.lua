-- Gives each visible buffer a document, and routes the editor's and the server's events to them.
local Document = require("lexls.document")
local config = require("lexls.config")
local diagnostics = require("lexls.diagnostics")
local filetype = require("lexls.filetype")
local saved = require("lexls.saved")
local server = require("lexls.server")
local view = require("lexls.view")

local M = {}

local api = vim.api

---@type table<integer, lexls.Document> by buffer
M.documents = {}

local timer = assert(vim.uv.new_timer())
local scheduled = false

---@param buf integer
local function close(buf)
  local document = M.documents[buf]
  M.documents[buf] = nil
  if document then
    document:close()
  end
end

---@param buf integer
---@return boolean
local function holds_text(buf)
  if not api.nvim_buf_is_loaded(buf) then
    return false
  end
  local kind = vim.bo[buf].buftype
  local blank = api.nvim_buf_get_name(buf) == "" and vim.bo[buf].filetype == ""
  return (kind == "" or kind == "acwrite" or kind == "nowrite") and not blank
end

local update ---@type fun()

-- Through a timer, since Neovim reads no input while anything is scheduled. Another plugin's
-- vim.wait loop that redraws or edits would otherwise never see its job end.
local function update_soon()
  if not scheduled then
    scheduled = true
    timer:start(0, 0, vim.schedule_wrap(function()
      scheduled = false
      update()
    end))
  end
end

-- Hidden buffers too, and before any is opened: another buffer may have taken over a name.
local function close_outdated()
  for buf, document in pairs(M.documents) do
    if api.nvim_buf_is_loaded(buf) and not holds_text(buf) then
      document:set_language(nil)
      close(buf)
    elseif document:outdated() then
      close(buf)
    end
  end
end

---Whether a file that the server began to read early may yet be painted under the filetype that was guessed.
---@param buf integer
---@param uri string
---@param guess string
---@return boolean
local function awaits_language(buf, uri, guess)
  local document = M.documents[buf]
  return holds_text(buf)
    and vim.fn.bufwinid(buf) ~= -1
    and vim.uri_from_bufnr(buf) == uri
    and filetype.original(buf) == guess
    and (not document or document.busy)
end

-- Safe to call at any time: it sends nothing while the screen is right.
update = function()
  if vim.v.exiting ~= vim.NIL then
    return
  end
  close_outdated()
  saved.abandon(awaits_language)
  for buf, windows in pairs(view.windows_by_buffer()) do
    if holds_text(buf) then
      server.start()
      if server.state == "running" then
        M.documents[buf] = M.documents[buf] or Document.new(buf, update_soon)
        M.documents[buf]:update(windows)
      end
    end
  end
end

---@return boolean
local function idle()
  return not vim.iter(pairs(M.documents)):any(function(_, document)
    return document.busy
  end)
end

-- Runs just before a redraw. The reply nearly always comes at once, and then a key or a scroll
-- reaches the screen in one frame with its colours.
local function update_before_redraw()
  local keeping_up = idle()
  update()
  if keeping_up and config.options.frame_wait > 0 then
    vim.wait(config.options.frame_wait, idle, 1)
  end
end

---@param buf integer
local function before_read(buf)
  close(buf)
  close_outdated()
  -- A buffer that a script loads has a window too, but one that is never shown.
  if holds_text(buf) and vim.fn.win_gettype() ~= "autocmd" then
    saved.begin(buf)
    update_soon()
  end
end

---@param buf integer
local function on_save(buf)
  local document = M.documents[buf]
  if document and document.mirror then
    server.notify("textDocument/didSave", { textDocument = { uri = document.uri } })
  elseif document then
    document:invalidate() -- its text may now tell its language
    update_soon()
  end
end

local levels = { vim.log.levels.ERROR, vim.log.levels.WARN, vim.log.levels.INFO }

---@type table<string, fun(params: any)>
local notifications = {
  ["lexls/grammarsChanged"] = function()
    for _, document in pairs(M.documents) do
      document:invalidate()
    end
    update()
  end,
  ["textDocument/publishDiagnostics"] = function(params)
    for _, document in pairs(M.documents) do
      if document.uri == params.uri and document.mirror and not document:outdated() then
        diagnostics.show(document.mirror, params)
      end
    end
  end,
  ["window/showMessage"] = function(params)
    vim.notify("lexls: " .. params.message:gsub("^lexls: ", ""), levels[params.type] or vim.log.levels.INFO)
  end,
}

function M.watch()
  server.listener = {
    ready = update,
    lost = function()
      saved.abandon()
      for buf in pairs(M.documents) do
        close(buf)
      end
    end,
    notifications = notifications,
  }
  local group = api.nvim_create_augroup("lexls", { clear = true })
  ---@param events string[]
  ---@param callback fun(buf: integer)
  local function on(events, callback)
    api.nvim_create_autocmd(events, {
      group = group,
      callback = function(event)
        callback(event.buf)
      end,
    })
  end
  on({ "TextChanged", "TextChangedI", "TextChangedP", "WinScrolled" }, update_before_redraw)
  on({ "BufWinEnter", "BufFilePost", "FileType" }, update_soon)
  on({ "BufReadPre", "BufNewFile" }, server.follow_packages)
  on({ "BufReadPre" }, before_read)
  -- Reading reports no lines, and another plugin's wait may have let a document begin before it.
  on({ "BufReadPost" }, close)
  on({ "BufWritePost" }, on_save)
  -- Opening a fold has no event, but like every change of view it ends in a redraw.
  api.nvim_set_decoration_provider(api.nvim_create_namespace("lexls"), {
    on_start = function()
      update_soon()
      return false
    end,
  })
  update_soon()
end

return M
