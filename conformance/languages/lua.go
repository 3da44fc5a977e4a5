package languages

import "github.com/lexls/lexls/corpus"

var lua = &Language{
	Name:   "lua",
	Chroma: "lua",
	Oracle: nodeOracle("lua.cjs", inUTF16, []string{"luaparse@0.3.1"}),
	Sources: []corpus.Source{
		corpus.Debian("nmap-common", `/nselib/[^/]*\.lua$`),
		corpus.Debian("lua-penlight", `\.lua$`),
	},
	Builtin:  "true false nil",
	Brackets: "([{",
	Quotes:   `"'`,
}
