-- Times a key, or :edit, until the frame in which a real Neovim shows the colour. Run by ../bench.
local folder = vim.fs.dirname(vim.fn.fnamemodify(arg[0], ":p"))
package.path = folder .. "/?.lua;" .. package.path
local Editor = require("editor")

-- Regex syntax colours text as it draws it. Anything else may take this long.
local PATIENCE_MS = 60 * 1000
-- After a pause this long every client is at rest.
local PAUSE_MS = 250
-- Between the keys of a fast typist.
local TYPING_MS = 100

local files = vim.fn.tempname()
vim.fn.mkdir(files, "p")
assert(vim.system({ Editor.root .. "/editors/bench-files.sh", files }):wait().code == 0)

local setups = {
  plugin = Editor.readme("nvim-plugin"),
  stock = Editor.readme("nvim-stock"),
  syntax = "vim.cmd('syntax on | highlight! link Number @number | highlight! link String @string')",
}

-- Milliseconds from the keys to the first frame that satisfies each condition; nil where none does.
local function time(editor, keys, shown, coloured)
  local start, times = vim.uv.hrtime(), {}
  editor.on_frame = function()
    local now = (vim.uv.hrtime() - start) / 1e6
    times.shown = times.shown or shown() and now or nil
    times.coloured = times.coloured or times.shown and coloured() and now or nil
  end
  editor:keys(keys)
  editor:wait(keys, function() return times.shown end)
  vim.wait(editor.setup == "syntax" and 200 or PATIENCE_MS, function() return times.coloured ~= nil end, 1)
  editor.on_frame = nil
  return times
end

-- Regex syntax may take the marker for something else; lexls has to show a number.
local function time_to_colour(editor, keys, marker)
  return time(editor, keys, function() return editor:colour(marker) end, function()
    return editor:colour(marker) == "@number" or editor.setup == "syntax" and editor:colour(marker) ~= "plain"
  end)
end

local function median(values)
  table.sort(values)
  return values[math.ceil(#values / 2)]
end

-- The median time of a key that changes what the marker is. Regex syntax is done with the first
-- frame, whatever it makes of the marker. With `typing`, the key follows another.
local function time_keys(editor, marker, key, count, typing)
  local before, samples = editor:colour(marker), {}
  editor:keys((marker == "7777" and "/" or "?") .. marker .. "<CR>i")
  editor:wait("insert mode", function() return editor:call("nvim_get_mode").mode == "i" end)
  for i = 1, count do
    vim.wait(PAUSE_MS)
    if typing then
      editor:keys(" ")
      vim.wait(TYPING_MS)
    end
    local times = time(editor, key, function() return editor:cells(key .. marker) end, function()
      return editor.setup == "syntax" or editor:colour(marker) ~= before
    end)
    samples[i] = assert(times.coloured, "the key changed no colour")
    editor:keys(typing and "<BS><BS>" or "<BS>")
    editor:wait("the key to go", function()
      return not editor:cells(key .. marker) and editor:colour(marker) == before
    end)
  end
  editor:keys("<Esc>")
  return { [before == "plain" and "shown" or "coloured"] = median(samples) }
end

local function start(setup)
  local editor = Editor.start({ init = setups[setup], width = 120, height = 50 })
  editor.setup = setup
  editor:call("nvim_get_mode")
  return editor
end

local function cell(times)
  local value = times.coloured or times.shown
  return (value < 10 and "%.1f" or "%.0f"):format(value) .. (times.coloured and "" or " (no colour)")
end

local function row(...)
  io.stdout:write("| ", table.concat({ ... }, " | "), " |\n")
  io.stdout:flush()
end

io.stdout:write("\nNeovim ", tostring(vim.version()), ", in milliseconds\n\n")
row("Open and jump to the end", "Plugin", "Syntax", "Ratio")
row("---", "---", "---", "---")
for _, name in ipairs({ "big.json", "big.log" }) do
  local samples = { plugin = {}, syntax = {} }
  for _ = 1, 5 do
    for setup, totals in pairs(samples) do
      local editor = start(setup)
      local first = time_to_colour(editor, (":edit %s/%s<CR>"):format(files, name), "7777")
      local last = time_to_colour(editor, "G$", "8888")
      assert(setup == "syntax" or first.coloured and last.coloured, "no colour came")
      table.insert(totals, (first.coloured or first.shown) + (last.coloured or last.shown))
      editor:stop()
    end
  end
  local plugin, syntax = median(samples.plugin), median(samples.syntax)
  row(name, ("%.0f"):format(plugin), ("%.0f"):format(syntax), ("%.1fx"):format(plugin / syntax))
end
if arg[1] == "open" then
  return
end

io.stdout:write("\n")
row("parser.go", "Key while typing", "Times sooner", "Key after a pause", "Times sooner")
row("---", "---", "---", "---", "---")
local stock
for _, setup in ipairs({ "stock", "plugin", "syntax" }) do
  local editor = start(setup)
  editor:keys(":edit " .. files .. "/parser.go<CR>")
  editor:expect("7777", "@number")
  local times = { time_keys(editor, "7777", "x", 7, true), time_keys(editor, "7777", "x", 7) }
  stock = stock or times
  local function sooner(i)
    return ("%.1f"):format(stock[i].coloured / times[i].coloured)
  end
  row(setup, cell(times[1]), sooner(1), cell(times[2]), sooner(2))
  editor:stop()
end

io.stdout:write("\n")
row("File", "Highlighter", "First colour", "Then the end", "Key at the end", "Key at the start")
row("---", "---", "---", "---", "---", "---")
for _, case in ipairs({ { "big.json", '"' }, { "big.log", "x" }, { "minified.js", "x" } }) do
  local name, key = unpack(case)
  for _, setup in ipairs({ "plugin", "syntax" }) do
    local editor = start(setup)
    local first = time_to_colour(editor, (":edit %s/%s<CR>"):format(files, name), "7777")
    local last = time_to_colour(editor, "G$", "8888")
    local key_at_end = time_keys(editor, "8888", key, 5)
    time_to_colour(editor, "gg0", "7777")
    row(name, setup, cell(first), cell(last), cell(key_at_end), cell(time_keys(editor, "7777", key, 5)))
    editor:stop()
  end
end
