-- Gives a buffer the filetype of its grammar, where Neovim has none for it.
local M = {}

-- Neovim calls any unknown file "conf" if one of its first lines starts with #.
local vague = { [""] = true, conf = true, text = true }

---@param buf integer
---@return boolean
local function is_given(buf)
  local record = vim.b[buf].lexls_filetype
  return record ~= nil and record.given == vim.bo[buf].filetype
end

---The filetype that Neovim or the user chose. The server goes by this one, or its own choice would stick.
---@param buf integer
---@return string
function M.original(buf)
  return is_given(buf) and vim.b[buf].lexls_filetype.original or vim.bo[buf].filetype
end

---@param buf integer
---@param name string? the language's; nil gives the buffer its own filetype back
function M.give(buf, name)
  local original = M.original(buf)
  local wanted = name and name:lower():gsub("[^%w_-]", "_") or nil
  local given = vague[original] and wanted or nil
  vim.b[buf].lexls_filetype = given and { original = original, given = given }
  if vim.bo[buf].filetype ~= (given or original) then
    vim.bo[buf].filetype = given or original
  end
end

return M
