-- lexls under Neovim's stock client, without the plugin: copy this file to ~/.config/nvim/lsp/ and
-- call vim.lsp.enable("lexls"). It needs Neovim 0.11. With no `filetypes` it attaches to every file.

-- Neovim has no colours for these types and modifiers.
local links = {
  ["type.label"] = "@label",
  ["type.modifier"] = "@keyword.modifier",
  ["mod.escape"] = "@string.escape",
  ["mod.heading"] = "@markup.heading",
  ["mod.strong"] = "@markup.strong",
  ["mod.emphasis"] = "@markup.italic",
  ["mod.link"] = "@markup.link",
  ["mod.error"] = "DiagnosticError",
  ["mod.warning"] = "DiagnosticWarn",
  ["mod.info"] = "DiagnosticInfo",
  ["mod.debug"] = "DiagnosticHint",
  ["mod.conflict"] = "DiagnosticError",
  ["mod.tag"] = "@tag",
  ["mod.attribute"] = "@tag.attribute",
  ["mod.punctuation"] = "@punctuation.delimiter",
  ["mod.constant"] = "@constant",
  ["mod.inserted"] = "@diff.plus",
  ["mod.deleted"] = "@diff.minus",
}

---Given a bare name, Windows would try the opened folder first.
---@return string
local function program()
  for _, folder in ipairs(vim.split(vim.env.PATH or "", vim.fn.has("win32") == 1 and ";" or ":")) do
    if vim.fn.isabsolutepath(folder) == 1 and vim.fn.executable(folder .. "/lexls") == 1 then
      return vim.fn.exepath(folder .. "/lexls")
    end
  end
  return vim.fs.normalize("~/go/bin/lexls") -- where `go install` leaves it
end

---@type vim.lsp.Config
return {
  cmd = { program(), "serve" },
  on_init = function()
    for group, target in pairs(links) do
      vim.api.nvim_set_hl(0, "@lsp." .. group, { link = target, default = true })
    end
  end,
}
