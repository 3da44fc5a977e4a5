-- :checkhealth lexls
local M = {}

local health = vim.health

-- `lexls version` ends at once; a program that takes this long is some other program.
local VERSION_TIMEOUT_MS = 5000

local function check_program()
  local config = require("lexls.config")
  local program, command = config.program(), config.command({ "version" })
  if not command then
    return health.error(("cannot find the program %q"):format(program), {
      "Run `go install ./cmd/lexls` in the checkout, and put Go's bin folder on $PATH.",
      "Or name the program in the option `cmd`; see :help lexls-options.",
    })
  end
  local ok, result = pcall(function()
    return vim.system(command, { text = true }):wait(VERSION_TIMEOUT_MS)
  end)
  if ok and result.code == 0 then
    health.ok(("%s: %s"):format(command[1], vim.split(result.stdout, "\n")[1]))
  else
    health.error(("`%s version` failed: %s"):format(program, ok and vim.trim(result.stderr or "") or result))
  end
end

local function check_server()
  local server = require("lexls.server")
  if vim.fn.exists(":LexlsRestart") == 0 then
    health.warn("the plugin is not set up", { 'Call require("lexls").setup().' })
  elseif server.problem then
    health.error(server.problem, { "Its error output is in " .. vim.lsp.log.get_filename(), "Run :LexlsRestart." })
  else
    health.ok(server.state == "stopped" and "the server starts with the first file" or "the server is " .. server.state)
  end
  if #vim.lsp.get_clients({ name = "lexls" }) > 0 and server.state == "running" then
    health.warn("the stock client runs lexls too", { 'Use either setup() or vim.lsp.enable("lexls").' })
  end
end

local function check_buffers()
  for _, document in vim.spairs(require("lexls.buffers").documents) do
    local name, language = vim.fn.fnamemodify(document.name, ":~:."), document.language
    if not language then
      health.info(name .. ": no grammar")
    elseif language.error then
      health.warn(("%s: the saved grammar of %s is not in use: %s"):format(name, language.name, language.error))
    else
      health.ok(("%s: %s (%s)"):format(name, language.name, language.file or language.origin))
    end
  end
end

function M.check()
  health.start("Installation")
  if vim.fn.has("nvim-0.10") == 0 then
    return health.error("the plugin needs Neovim 0.10 or later")
  end
  check_program()
  check_server()
  health.start("Buffers")
  check_buffers()
end

return M
