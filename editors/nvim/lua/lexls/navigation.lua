-- Hover and go to definition in grammar files. A vim.lsp client with no process of its own passes
-- the requests to the running server, so the user's usual LSP keys work there.
local server = require("lexls.server")

local M = {}

---@type table<string, lexls.Mirror> by URI
local mirrors = setmetatable({}, { __mode = "v" })

local capabilities = { positionEncoding = "utf-8", hoverProvider = true, definitionProvider = true }

---@param method string
---@param params any
---@param reply fun(err: lsp.ResponseError?, result: any)
local function answer(method, params, reply)
  local mirror = mirrors[vim.tbl_get(params or {}, "textDocument", "uri") or ""]
  if method == "initialize" then
    reply(nil, { capabilities = vim.deepcopy(capabilities) })
  elseif mirror and not mirror.closed then
    mirror:flush_all()
    server.request(method, params, reply)
  else
    reply(nil, nil)
  end
end

---@param dispatchers vim.lsp.rpc.Dispatchers
---@return vim.lsp.rpc.PublicClient
local function connect(dispatchers)
  local last_id, closed = 0, false
  local function close()
    if not closed then
      closed = true
      dispatchers.on_exit(0, 0)
    end
  end
  return {
    request = function(method, params, callback, on_reply)
      last_id = last_id + 1
      local id = last_id
      answer(method, params, vim.schedule_wrap(function(err, result)
        if on_reply then
          on_reply(id)
        end
        callback(err, result, id)
      end))
      return true, id
    end,
    notify = function(method)
      if method == "exit" then
        close()
      end
      return true
    end,
    is_closing = function()
      return closed
    end,
    terminate = close,
  }
end

---@param mirror lexls.Mirror
function M.attach(mirror)
  mirrors[mirror.uri] = mirror
  vim.lsp.start({ name = "lexls-grammar", cmd = connect }, {
    bufnr = mirror.buf,
    reuse_client = function(client, config)
      return client.name == config.name and not client.rpc.is_closing()
    end,
  })
end

return M
