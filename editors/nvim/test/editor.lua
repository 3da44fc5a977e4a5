-- A real Neovim in a folder of its own, driven as a terminal drives it: keys go in, and a grid of
-- coloured cells comes back.
local Editor = {}
Editor.__index = Editor

local TIMEOUT_MS = tonumber(vim.env.LEXLS_TEST_TIMEOUT_MS) or 60 * 1000

Editor.root = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h:h:h:h")

-- Each of these groups gets a colour of its own, so that a cell's colour names its group.
local palette = {
  "@keyword", "@string", "@number", "@comment", "@function", "@property", "@operator", "@variable", "@type",
  "@string.escape", "@comment.documentation", "@function.builtin", "@constant", "@constant.builtin",
  "@type.definition", "@markup.heading", "@markup.link", "@label", "@keyword.modifier",
  "@tag", "@tag.attribute", "@punctuation.delimiter", "@diff.plus", "@diff.minus",
  "DiagnosticError", "DiagnosticWarn", "DiagnosticInfo", "DiagnosticHint", "Todo",
}

local function palette_script()
  local lines = { "vim.cmd('syntax off')", "vim.cmd('set noswapfile nohlsearch noincsearch shortmess+=IFW')" }
  for i, group in ipairs(palette) do
    table.insert(lines, ("vim.api.nvim_set_hl(0, %q, { fg = %d })"):format(group, i))
  end
  return table.concat(lines, "\n") .. "\n"
end

function Editor.read(path)
  local file = assert(io.open(path, "rb"))
  local text = file:read("*a")
  file:close()
  return text
end

-- The Lua block after <!-- marker --> in the README, as a user with this checkout would write it.
function Editor.readme(marker)
  local pattern = "<!%-%- " .. vim.pesc(marker) .. " %-%->%s*```lua\n(.-)```"
  local block = assert(Editor.read(Editor.root .. "/README.md"):match(pattern), "the README has no block " .. marker)
  return (block:gsub('"[^"\n]*/editors/nvim"', function()
    return ("%q"):format(Editor.root .. "/editors/nvim")
  end))
end

-- The plugin's configuration, with these options written out in Lua.
function Editor.plugin(options)
  return ("vim.opt.runtimepath:append(%q) require('lexls').setup(%s)"):format(Editor.root .. "/editors/nvim", options)
end

Editor.running = {}

function Editor.start(options)
  local self = setmetatable({ replies = {}, last_id = 0, messages = {}, attributes = {}, grid = {} }, Editor)
  self.home = vim.fn.tempname()
  self.folder = self.home .. "/project"
  vim.fn.mkdir(self.folder, "p")
  for path, text in pairs(options.files or {}) do
    self:write(path, text)
  end
  self:write("../init.lua", palette_script() .. (options.init or Editor.readme("nvim-plugin")))
  self:spawn(options.open)
  table.insert(Editor.running, self)
  self:call("nvim_ui_attach", options.width or 80, options.height or 24, { ext_linegrid = true, ext_messages = true })
  return self
end

function Editor:spawn(file)
  local env = {}
  local own = { HOME = self.home, XDG_CONFIG_HOME = self.home .. "/config", XDG_STATE_HOME = self.home .. "/state" }
  for name, value in pairs(vim.tbl_extend("force", vim.uv.os_environ(), own)) do
    table.insert(env, name .. "=" .. value)
  end
  self.stdin, self.stdout = vim.uv.new_pipe(), vim.uv.new_pipe()
  self.process = assert(vim.uv.spawn(vim.v.progpath, {
    args = { "--embed", "-i", "NONE", "-u", self.home .. "/init.lua", file },
    cwd = self.folder,
    env = env,
    stdio = { self.stdin, self.stdout, 2 },
  }, function()
    self.exited = true
  end))
  local unpacker = vim.mpack.Unpacker()
  self.stdout:read_start(function(_, chunk)
    local at = 1
    while chunk and at <= #chunk do
      local message
      message, at = unpacker(chunk, at)
      if message and message[1] == 1 then
        self.replies[message[2]] = message
      elseif message and message[2] == "redraw" then
        self:redraw(message[3])
      end
    end
  end)
end

function Editor:stop()
  self.stdin:close()
  if not vim.wait(5000, function() return self.exited end, 5) then
    self.process:kill("sigkill")
  end
  self.stdout:close()
  self.process:close()
  vim.fn.delete(self.home, "rf")
end

local events = {}

function events:grid_resize(_, width, height)
  self.width, self.height = width, height
  events.grid_clear(self)
end

function events:grid_clear()
  for row = 1, self.height do
    self.grid[row] = {}
    for column = 1, self.width do
      self.grid[row][column] = { " ", 0 }
    end
  end
end

function events:hl_attr_define(id, attributes)
  self.attributes[id] = attributes
end

function events:grid_line(_, row, column, cells)
  local id
  for _, cell in ipairs(cells) do
    id = cell[2] or id
    for _ = 1, cell[3] or 1 do
      column = column + 1
      self.grid[row + 1][column] = { cell[1], id }
    end
  end
end

function events:grid_scroll(_, top, bottom, left, right, rows)
  local first, last, step = top + 1, bottom - rows, 1
  if rows < 0 then
    first, last, step = bottom, top + 1 - rows, -1
  end
  for row = first, last, step do
    for column = left + 1, right do
      self.grid[row][column] = self.grid[row + rows][column]
    end
  end
end

function events:msg_show(_, chunks)
  local text = table.concat(vim.tbl_map(function(chunk) return chunk[2] end, chunks))
  if text:find("lexls:") or text:find("rror") or text:find("Client ") then
    table.insert(self.messages, text)
  end
end

-- A terminal shows the grid at each flush, and at no other time.
function events:flush()
  if self.on_frame then
    self.on_frame()
  end
end

function Editor:redraw(batches)
  for _, batch in ipairs(batches) do
    for i = 2, events[batch[1]] and #batch or 0 do
      events[batch[1]](self, unpack(batch[i]))
    end
  end
end

function Editor:write(path, text)
  path = self.folder .. "/" .. path
  vim.fn.mkdir(vim.fs.dirname(path), "p")
  local file = assert(io.open(path, "wb"))
  file:write(text)
  file:close()
end

function Editor:wait(what, condition)
  if not vim.wait(TIMEOUT_MS, condition, 2) then
    error(("timed out waiting for %s\n%s\nmessages: %s"):format(what, self:screen(), vim.inspect(self.messages)), 2)
  end
end

function Editor:call(method, ...)
  self.last_id = self.last_id + 1
  local id = self.last_id
  self.stdin:write(vim.mpack.encode({ 0, id, method, { ... } }))
  self:wait("an answer to " .. method, function() return self.replies[id] end)
  local _, _, failure, result = unpack(self.replies[id])
  assert(failure == vim.NIL, failure ~= vim.NIL and failure[2])
  return result ~= vim.NIL and result or nil
end

function Editor:lua(code, ...)
  return self:call("nvim_exec_lua", code, { ... })
end

function Editor:keys(keys)
  self.stdin:write(vim.mpack.encode({ 2, "nvim_input", { keys } }))
end

function Editor:row_text(row)
  local characters = {}
  for column, cell in ipairs(self.grid[row]) do
    characters[column] = cell[1]
  end
  return table.concat(characters)
end

function Editor:screen()
  local rows = {}
  for row = 1, #self.grid do
    rows[row] = (self:row_text(row):gsub("%s+$", ""))
  end
  return table.concat(rows, "\n")
end

-- The attributes of each cell of the first `text` on the screen.
function Editor:cells(text)
  for row = 1, #self.grid do
    local from, to = self:row_text(row):find(text, 1, true)
    if from then
      local found, at = {}, 1
      for _, cell in ipairs(self.grid[row]) do
        if at >= from and at <= to then
          table.insert(found, self.attributes[cell[2]] or {})
        end
        at = at + #cell[1]
      end
      return found
    end
  end
end

-- The group whose colour `text` has: "plain" for none, "mixed" for several, nil if it is not shown.
function Editor:colour(text)
  local colour
  for _, cell in ipairs(self:cells(text) or {}) do
    local own = palette[cell.foreground] or cell.foreground or "plain"
    colour = (colour == nil or colour == own) and own or "mixed"
  end
  return colour
end

function Editor:expect(text, colour)
  local ok, failure = pcall(self.wait, self, text, function() return self:colour(text) == colour end)
  assert(ok, ("%q is %s, not %s: %s"):format(text, self:colour(text), colour, failure))
end

function Editor:expect_shown(text)
  self:wait(text, function() return self:cells(text) end)
end

-- Waits for a message, and checks that it is the only one so far.
function Editor:expect_message(pattern)
  self:wait("a message", function() return #self.messages > 0 end)
  assert(#self.messages == 1 and self.messages[1]:find(pattern), vim.inspect(self.messages))
  self.messages = {}
end

-- The server is this Neovim's only child process.
function Editor:server_pid()
  local children = self:lua("return vim.api.nvim_get_proc_children(vim.uv.os_getpid())")
  assert(#children == 1, "expected one server, found " .. #children)
  return children[1]
end

-- On a busy machine a thread may go on answering for a while after the signal is sent.
---@return integer # the server's process id
function Editor:pause_server()
  local pid = self:server_pid()
  vim.uv.kill(pid, "sigstop")
  self:wait("the server to stop", function()
    return vim.iter(vim.fn.glob(("/proc/%d/task/*/stat"):format(pid), true, true)):all(function(path)
      local exists, stat = pcall(Editor.read, path)
      return not exists or stat:find("%) T ") ~= nil
    end)
  end)
  return pid
end

return Editor
