-- What a window shows of its buffer, as LSP ranges in bytes.
local M = {}

local api, fn = vim.api, vim.fn

-- Of a longer line only the columns on the screen are painted. A shorter one costs less to paint
-- whole than to measure.
local LONG_LINE_BYTES = 1000

---@param first_row integer
---@param first_column integer
---@param last_row integer
---@param last_column integer
---@return lsp.Range
local function range(first_row, first_column, last_row, last_column)
  return {
    start = { line = first_row, character = first_column },
    ["end"] = { line = last_row, character = last_column },
  }
end

---@param line integer from 1, in the current window
---@param bytes integer its length
---@return lsp.Range
local function visible_columns(line, bytes)
  local view, cells = fn.winsaveview(), api.nvim_win_get_width(0)
  local hidden = view.leftcol
  if vim.wo.wrap then
    hidden, cells = line == view.topline and view.skipcol or 0, cells * api.nvim_win_get_height(0)
  end
  -- Concealed text takes no room, so more columns than cells may show.
  cells = vim.wo.conceallevel > 0 and 2 * cells or cells
  local from = math.max(0, fn.virtcol2col(0, line, hidden + 1) - 1)
  -- Measuring walks the line from its start. ASCII takes a cell or more a byte, and needs no second walk.
  local to = math.min(from + cells + 1, bytes)
  if api.nvim_buf_get_text(0, line - 1, from, line - 1, to, {})[1]:find("[\128-\255]") then
    to = fn.virtcol2col(0, line, hidden + cells + 1)
  end
  return range(line - 1, from, line - 1, to)
end

---@param ranges lsp.Range[]
local function add_current_window(ranges)
  local line, last = fn.line("w0"), fn.line("w$")
  -- A line that only partly fits at the bottom is not counted in w$.
  last = math.min(last + 1, fn.line("$"))
  local run ---@type lsp.Range?
  while line <= last do
    local fold_end = fn.foldclosedend(line)
    local bytes = fn.col({ line, "$" }) - 1
    if bytes > LONG_LINE_BYTES then
      run, ranges[#ranges + 1] = nil, visible_columns(line, bytes)
    elseif run then
      run["end"].line = line
    else
      run = range(line - 1, 0, line, 0)
      ranges[#ranges + 1] = run
    end
    if fold_end > line then
      run, line = nil, fold_end
    end
    line = line + 1
  end
end

---Of a closed fold only the first line counts as visible.
---@param windows integer[]
---@return lsp.Range[]
function M.ranges(windows)
  local ranges = {} ---@type lsp.Range[]
  for _, window in ipairs(windows) do
    api.nvim_win_call(window, function()
      add_current_window(ranges)
    end)
  end
  return ranges
end

---@param some lsp.Range[]
---@param others lsp.Range[]
---@return boolean
function M.share_lines(some, others)
  for _, one in ipairs(some) do
    for _, other in ipairs(others) do
      if one.start.line <= other["end"].line and other.start.line <= one["end"].line then
        return true
      end
    end
  end
  return false
end

---@return table<integer, integer[]> # the windows of this tab page, by buffer
function M.windows_by_buffer()
  local windows = {} ---@type table<integer, integer[]>
  for _, window in ipairs(api.nvim_tabpage_list_wins(0)) do
    local buf = api.nvim_win_get_buf(window)
    windows[buf] = windows[buf] or {}
    table.insert(windows[buf], window)
  end
  return windows
end

return M
