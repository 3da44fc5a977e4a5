package languages

import "github.com/lexls/lexls/corpus"

const svelteFiles = `\.svelte$`

var svelte = &Language{
	Name:    "svelte",
	Invalid: `{a b}`,
	Chroma:  "svelte",
	Oracle:  componentOracle("svelte.cjs", "svelte@5.60.1"),
	Sources: []corpus.Source{
		corpus.NPM("bits-ui@2.22.0", svelteFiles),
		corpus.NPM("carbon-components-svelte@0.112.1", svelteFiles),
		corpus.NPM("layerchart@2.5.0", svelteFiles),
		corpus.NPM("m3-svelte@7.1.2", svelteFiles),
		corpus.NPM("@sveltestrap/sveltestrap@7.1.0", svelteFiles),
	},
	QuickSources: []corpus.Source{corpus.NPM("m3-svelte@7.1.2", svelteFiles)},
	Rules:        componentRules,
	Contextual:   typescriptContextual,
	Builtin:      typescriptBuiltin,
	Prefixes:     "@.:!$%",
	Brackets:     "<([{",
	Quotes:       `"'`,
	Openers:      []string{"{{", "{#if "},
}
