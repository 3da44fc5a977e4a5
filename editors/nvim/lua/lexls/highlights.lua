-- The highlight groups of token classes. Each links by default to a standard tree-sitter group,
-- which colour schemes already define.
local M = {}

---@type table<string, string> a type that is not here links to the group of its own name
local type_links = {
  class = "@type",
  decorator = "@attribute",
  enum = "@type",
  enumMember = "@constant",
  event = "@type",
  interface = "@type",
  macro = "@constant.macro",
  method = "@function.method",
  modifier = "@keyword.modifier",
  namespace = "@module",
  parameter = "@variable.parameter",
  regexp = "@string.regexp",
  struct = "@type",
  typeParameter = "@type.definition",
}

---Modifiers that choose the colour. The first entry whose words are all in a class wins.
---@type { [1]: string, [2]: string }[]
local class_links = {
  { "error", "DiagnosticError" },
  { "warning", "DiagnosticWarn" },
  { "info", "DiagnosticInfo" },
  { "debug", "DiagnosticHint" },
  { "conflict", "DiagnosticError" },
  { "heading", "@markup.heading" },
  { "link", "@markup.link" },
  { "escape", "@string.escape" },
  { "comment.documentation", "@comment.documentation" },
  { "string.documentation", "@string.documentation" },
  { "variable.defaultLibrary.readonly", "@constant.builtin" },
  { "enumMember.defaultLibrary", "@constant.builtin" },
  { "variable.defaultLibrary", "@variable.builtin" },
  { "function.defaultLibrary", "@function.builtin" },
  { "namespace.defaultLibrary", "@module.builtin" },
  { "type.defaultLibrary", "@type.builtin" },
  { "class.defaultLibrary", "@type.builtin" },
  { "type.declaration", "@type.definition" },
  { "variable.readonly", "@constant" },
  { "constant", "@constant" },
  { "tag", "@tag" },
  { "attribute", "@tag.attribute" },
  { "punctuation", "@punctuation.delimiter" },
  { "inserted", "@diff.plus" },
  { "deleted", "@diff.minus" },
}

---Modifiers that add a style to whatever the colour is.
---@type table<string, string>
local style_links = {
  strong = "@markup.strong",
  emphasis = "@markup.italic",
  deprecated = "DiagnosticDeprecated",
}

---@param words string[] a type, then its modifiers
---@return string
local function default_link(words)
  for _, entry in ipairs(class_links) do
    local matches = vim.iter(vim.gsplit(entry[1], ".", { plain = true })):all(function(word)
      return vim.list_contains(words, word)
    end)
    if matches then
      return entry[2]
    end
  end
  if #words > 1 then
    return "@lexls." .. words[1]
  end
  return type_links[words[1]] or "@" .. words[1]
end

---@param group string
---@param target string
---@return string group
local function link(group, target)
  vim.api.nvim_set_hl(0, group, { link = target, default = true })
  return group
end

---@param words string[] a type, then its modifiers
---@return string[] groups from the lowest to the topmost
local function define(words)
  link("@lexls." .. words[1], default_link({ words[1] }))
  local groups = { link("@lexls." .. table.concat(words, "."), default_link(words)) }
  for _, word in ipairs(words) do
    if style_links[word] then
      table.insert(groups, link("@lexls.mod." .. word, style_links[word]))
    end
  end
  return groups
end

---@type table<lsp.SemanticTokensLegend, table<integer, string[]>>
local known = setmetatable({}, { __mode = "k" })

---@param legend lsp.SemanticTokensLegend
---@param type_index integer from 0
---@param modifier_bits integer
---@return string[]
function M.groups(legend, type_index, modifier_bits)
  known[legend] = known[legend] or {}
  local key = modifier_bits * #legend.tokenTypes + type_index
  if not known[legend][key] then
    local modifiers = {} ---@type string[]
    for i, name in ipairs(legend.tokenModifiers) do
      if math.floor(modifier_bits / 2 ^ (i - 1)) % 2 == 1 then
        table.insert(modifiers, name)
      end
    end
    table.sort(modifiers)
    known[legend][key] = define({ legend.tokenTypes[type_index + 1], unpack(modifiers) })
  end
  return known[legend][key]
end

return M
