-- The one server process of this Neovim, started on first use and again after a crash.
--
-- It runs on vim.lsp.rpc and is not a vim.lsp client. A client would fire LspAttach in every buffer,
-- shorten the debounce of the servers beside it, and copy a table of all the lines at each key.
local config = require("lexls.config")

local M = {}

-- A server that crashes this often within this time would only crash again.
local MAX_CRASHES, CRASH_WINDOW_MS = 4, 60 * 1000
-- How often to look for a program that is not installed yet.
local MISSING_POLL_MS = 1000
-- How long a server gets to answer `shutdown` before it is terminated.
local SHUTDOWN_MS = 1000

---@class lexls.Listener
---@field ready fun()
---@field lost fun()
---@field notifications table<string, fun(params: any)>

---@type "stopped"|"missing"|"starting"|"running"|"failed"
M.state = "stopped"
---@type string? why the server is missing or has failed
M.problem = nil
---@type lsp.SemanticTokensLegend
M.legend = { tokenTypes = {}, tokenModifiers = {} }
---@type lexls.Listener
M.listener = { ready = function() end, lost = function() end, notifications = {} }

---@type vim.lsp.rpc.PublicClient?
local current
---@type integer[] the times of recent crashes
local crashes = {}
local poll = assert(vim.uv.new_timer())

---@param state "missing"|"failed"
---@param problem string
local function give_up(state, problem)
  M.state, M.problem = state, problem
  vim.notify("lexls: " .. problem, vim.log.levels.ERROR)
end

---@param cause string
local function on_crash(cause)
  local now, was_running = vim.uv.now(), M.state == "running"
  current, M.state = nil, "stopped"
  M.listener.lost()
  crashes = vim.tbl_filter(function(time)
    return now - time < CRASH_WINDOW_MS
  end, crashes)
  table.insert(crashes, now)
  if not was_running then
    give_up("failed", ("the server did not start (%s); see :checkhealth lexls"):format(cause))
  elseif #crashes >= MAX_CRASHES then
    give_up("failed", ("the server keeps crashing (%s); :LexlsRestart tries again"):format(cause))
  else
    if #crashes == 1 then
      vim.notify(("lexls: the server crashed (%s); restarting it"):format(cause), vim.log.levels.WARN)
    end
    M.start()
  end
end

---@return table
local function initialize_params()
  local folder = vim.fn.getcwd()
  return {
    -- A server in a container or on another host cannot see this process. It ends when its input does.
    processId = vim.NIL,
    clientInfo = { name = "lexls.nvim" },
    rootUri = vim.uri_from_fname(folder),
    workspaceFolders = { { uri = vim.uri_from_fname(folder), name = folder } },
    initializationOptions = next(config.options.settings) and config.options.settings or nil,
    capabilities = {
      general = { positionEncodings = { "utf-8" } },
      textDocument = {
        semanticTokens = { requests = { range = true }, formats = { "relative" } },
        hover = { contentFormat = { "markdown" } },
      },
    },
  }
end

---@type string? the grammar path that the server was started with
local started_with

---@return string # the folders of the packages that `lexls package` wrote, after any in the environment
local function grammar_path()
  local folders = vim.tbl_map(function(folder)
    return vim.fn.fnamemodify(folder, ":p")
  end, vim.api.nvim_get_runtime_file("lexls-grammars/", true))
  if vim.env.LEXLS_GRAMMAR_PATH then
    table.insert(folders, 1, vim.env.LEXLS_GRAMMAR_PATH)
  end
  return table.concat(folders, vim.fn.has("win32") == 1 and ";" or ":")
end

---@param command string[]
---@return vim.lsp.rpc.PublicClient
local function spawn(command)
  local rpc ---@type vim.lsp.rpc.PublicClient
  started_with = grammar_path()
  -- Not through `vim.lsp`, which takes several times as long to load.
  rpc = require("vim.lsp.rpc").start(command, {
    notification = vim.schedule_wrap(function(method, params)
      local handler = M.listener.notifications[method]
      if handler and rpc == current then
        handler(params)
      end
    end),
    on_exit = vim.schedule_wrap(function(code, signal)
      if rpc == current then
        on_crash(signal ~= 0 and "signal " .. signal or "exit status " .. code)
      end
    end),
  }, { env = { LEXLS_GRAMMAR_PATH = started_with } })
  return rpc
end

local function await_install()
  give_up("missing", ("cannot find the program %q; see :help lexls-install"):format(config.program()))
  poll:start(MISSING_POLL_MS, MISSING_POLL_MS, vim.schedule_wrap(function()
    if M.state == "missing" and config.command() then
      M.restart()
    end
  end))
end

---Starts the server, unless it runs or has already failed to.
function M.start()
  if M.state ~= "stopped" or vim.v.exiting ~= vim.NIL then
    return
  end
  local command = config.command()
  if not command then
    return await_install()
  end
  local ok, rpc = pcall(spawn, command)
  if not ok then
    return give_up("failed", ("the server did not start: %s"):format(rpc))
  end
  current, M.state, M.problem = rpc, "starting", nil
  M.request("initialize", initialize_params(), function(err, result)
    local tokens = vim.tbl_get(result or {}, "capabilities", "semanticTokensProvider")
    if not tokens then
      M.stop()
      return give_up("failed", "the server did not start: " .. (err and err.message or "it offers no colours"))
    end
    M.state, M.legend = "running", tokens.legend
    M.notify("initialized", vim.empty_dict())
    M.listener.ready()
  end)
end

function M.stop()
  local rpc = current
  current, M.state, M.problem, crashes = nil, "stopped", nil, {}
  poll:stop()
  M.listener.lost()
  if rpc then
    rpc.request("shutdown", nil, function()
      rpc.notify("exit")
    end)
    vim.defer_fn(function()
      if not rpc.is_closing() then
        rpc.terminate()
      end
    end, SHUTDOWN_MS)
  end
end

function M.restart()
  M.stop()
  M.start()
end

---A plugin manager may add a package at any time.
function M.follow_packages()
  if current and started_with ~= grammar_path() then
    M.restart()
  end
end

---The callback is not called if the server is lost first. lexls takes requests right behind `initialize`.
---@param method string
---@param params table
---@param callback fun(err: lsp.ResponseError?, result: any)
---@return integer? id
function M.request(method, params, callback)
  local rpc = current
  if rpc then
    local _, id = rpc.request(method, params, function(err, result)
      if rpc == current then
        callback(err, result)
      end
    end)
    return id
  end
end

---@param method string
---@param params table
function M.notify(method, params)
  if current then
    current.notify(method, params)
  end
end

return M
