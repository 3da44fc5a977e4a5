-- Shows the server's diagnostics through vim.diagnostic.
local M = {}

local namespace = vim.api.nvim_create_namespace("lexls.diagnostics")

---@param mirror lexls.Mirror
---@param params lsp.PublishDiagnosticsParams
function M.show(mirror, params)
  -- A copy that is still arriving in slices may end inside a comment, which is no mistake.
  if not mirror:exact() or params.version ~= mirror.version then
    return
  end
  ---@param diagnostic lsp.Diagnostic
  ---@return vim.Diagnostic
  local function convert(diagnostic)
    local from, to = diagnostic.range.start, diagnostic.range["end"]
    return {
      lnum = from.line,
      col = from.character,
      end_lnum = to.line,
      end_col = to.character,
      severity = diagnostic.severity,
      message = diagnostic.message,
      source = diagnostic.source,
    }
  end
  -- The server has a space for a carriage return inside a line, and may be objecting to that.
  local faithful = {} ---@type table<integer, boolean> by row
  local diagnostics = vim.tbl_filter(function(diagnostic)
    local row = diagnostic.lnum
    if faithful[row] == nil then
      faithful[row] = not (vim.api.nvim_buf_get_lines(mirror.buf, row, row + 1, false)[1] or ""):find("\r[^\r]")
    end
    return faithful[row]
  end, vim.tbl_map(convert, params.diagnostics))
  vim.diagnostic.set(namespace, mirror.buf, diagnostics)
end

---@param buf integer
function M.clear(buf)
  -- It throws for a wiped buffer, unless that was wiped in silence and still has diagnostics.
  pcall(vim.diagnostic.reset, namespace, buf)
end

return M
