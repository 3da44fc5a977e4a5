-- What an ftplugin would do, for a buffer whose language only lexls knows.
local brackets = require("lexls.brackets")
local config = require("lexls.config")
local server = require("lexls.server")

local M = {}

local api = vim.api

---@class lexls.Traits
---@field lineComment? string
---@field blockComment? string[]
---@field brackets string[][]

---@type table<integer, fun()[]> by buffer: what takes each change back
local undo = {}

---Fills the location list with the buffer's declarations.
---@param mirror lexls.Mirror
function M.outline(mirror)
  local window = api.nvim_get_current_win()
  mirror:flush_all()
  server.request("textDocument/documentSymbol", { textDocument = { uri = mirror.uri } }, function(err, symbols)
    if not symbols then
      return vim.notify("lexls: " .. (err and err.message or "no outline; see :h :LexlsOutline"), vim.log.levels.WARN)
    elseif mirror.closed or api.nvim_get_current_win() ~= window then
      return
    end
    local items = vim.tbl_map(function(symbol)
      local at, kind = symbol.location.range.start, vim.lsp.protocol.SymbolKind[symbol.kind]
      local text = ("[%s] %s"):format(kind, symbol.name)
      return { bufnr = mirror.buf, lnum = at.line + 1, col = at.character + 1, text = text }
    end, symbols)
    vim.fn.setloclist(window, {}, " ", { title = "Outline", items = items })
    vim.cmd.lopen()
  end)
end

---A language server's outline knows more.
local function best_outline()
  if #vim.lsp.get_clients({ bufnr = 0, method = "textDocument/documentSymbol" }) > 0 then
    vim.lsp.buf.document_symbol()
  else
    vim.cmd.LexlsOutline()
  end
end

---Sets an option, unless an ftplugin or the user has.
---@param buf integer
---@param name string
---@param value string
local function set_option(buf, name, value)
  local old = vim.bo[buf][name]
  if old == vim.go[name] then
    vim.bo[buf][name] = value
    table.insert(undo[buf], function()
      if vim.bo[buf][name] == value then
        vim.bo[buf][name] = old
      end
    end)
  end
end

---Maps a key, unless the user or a plugin has. Neovim's own matchit and gO give way.
---@param buf integer
---@param mode string
---@param key string
---@param action string|fun(): string?
---@param options vim.keymap.set.Opts
local function map(buf, mode, key, action, options)
  local function mapping()
    return api.nvim_buf_call(buf, function()
      return vim.fn.maparg(key, mode, false, true).desc or vim.fn.maparg(key, mode)
    end)
  end
  local old = mapping()
  if old == "" or old:find("^<Plug>%(Matchit") or old == "vim.lsp.buf.document_symbol()" then
    vim.keymap.set(mode, key, action, vim.tbl_extend("error", options, { buffer = buf }))
    table.insert(undo[buf], function()
      if mapping() == options.desc then
        vim.keymap.del(mode, key, { buffer = buf })
      end
    end)
  end
end

---@param buf integer
---@param traits lexls.Traits
local function set_comments(buf, traits)
  local line, block = traits.lineComment, traits.blockComment
  if line or block then
    set_option(buf, "commentstring", line and line .. " %s" or block[1] .. " %s " .. block[2])
  end
  set_option(buf, "comments", line and (line:find("%w$") and "b:" or ":") .. vim.fn.escape(line, ",\\") or "")
end

---@param mirror lexls.Mirror
local function match_brackets(mirror)
  local buf, group = mirror.buf, api.nvim_create_augroup("lexls.editing." .. mirror.buf, { clear = true })
  ---@param events string[]
  ---@param action fun()
  local function on(events, action)
    api.nvim_create_autocmd(events, { group = group, buffer = buf, callback = function() action() end })
  end
  set_option(buf, "matchpairs", "") -- or matchparen would count the brackets in strings
  on({ "CursorMoved", "CursorMovedI", "TextChanged", "TextChangedI", "WinEnter" }, function() brackets.show(mirror) end)
  on({ "BufLeave" }, function() brackets.clear(buf) end)
  on({ "InsertEnter" }, brackets.forget_closers)
  table.insert(undo[buf], function()
    api.nvim_del_augroup_by_id(group)
    brackets.clear(buf)
  end)
  for _, mode in ipairs({ "n", "x", "o" }) do
    map(buf, mode, "%", function()
      return vim.v.count > 0 and "%" or "<Cmd>lua require('lexls.editing').jump()<CR>"
    end, { expr = true, desc = "lexls: go to the matching bracket" })
  end
  brackets.show(mirror)
end

---@param buf integer
---@param traits lexls.Traits
local function close_brackets(buf, traits)
  local closers = {} ---@type table<string, string> by opener
  for _, pair in ipairs(traits.brackets) do
    local opener, closer = unpack(pair)
    if (opener .. closer):find("^%p%p$") and opener ~= closer then
      closers[opener] = closer
      local keys = ("%s<Cmd>lua require('lexls.editing').close(%d)<CR>"):format(opener:gsub("<", "<lt>"), closer:byte())
      map(buf, "i", opener, keys, { desc = "lexls: close the bracket" })
      map(buf, "i", closer, function()
        return brackets.type_closer(closer)
      end, { expr = true, replace_keycodes = false, desc = "lexls: step over the closing bracket" })
    end
  end
  if next(closers) then
    map(buf, "i", "<BS>", function()
      return brackets.backspace(closers)
    end, { expr = true, desc = "lexls: delete both brackets of an empty pair" })
  end
end

---@type table<integer, lexls.Mirror> by buffer
local mirrors = {}

function M.jump()
  local mirror = mirrors[api.nvim_get_current_buf()]
  return mirror and brackets.jump(mirror)
end

---@param closer integer its byte
function M.close(closer)
  local mirror = mirrors[api.nvim_get_current_buf()]
  return mirror and brackets.close(mirror, string.char(closer))
end

---@param buf integer
function M.detach(buf)
  local steps = api.nvim_buf_is_valid(buf) and undo[buf] or {}
  undo[buf], mirrors[buf] = nil, nil
  for _, step in ipairs(steps) do
    step()
  end
end

---@param mirror lexls.Mirror
---@param traits lexls.Traits
function M.attach(mirror, traits)
  local buf = mirror.buf
  M.detach(buf)
  undo[buf], mirrors[buf] = {}, mirror
  -- So that the next filetype's ftplugin finds the options as they were.
  vim.b[buf].undo_ftplugin = vim.b[buf].undo_ftplugin or ("call v:lua.require'lexls.editing'.detach(%d)"):format(buf)
  set_comments(buf, traits)
  map(buf, "n", "gO", best_outline, { desc = "lexls: list the declarations" })
  if #traits.brackets > 0 and not vim.b[buf].match_words then
    match_brackets(mirror)
  end
  if config.options.close_brackets then
    close_brackets(buf, traits)
  end
end

return M
