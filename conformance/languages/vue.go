package languages

import "github.com/lexls/lexls/corpus"

const (
	vueVersion = "3.5.45"
	vueFiles   = `\.vue$`
)

var vue = &Language{
	Name:    "vue",
	Invalid: `<template>{{ a b }}</template>`,
	Chroma:  "vue",
	Oracle: componentOracle("vue.cjs", "@vue/compiler-dom@"+vueVersion,
		// What the parser requires.
		"@vue/compiler-core@"+vueVersion, "@vue/shared@"+vueVersion,
		"@babel/parser@7.29.21", "entities@7.0.1", "estree-walker@2.0.2", "source-map-js@1.3.0"),
	Sources: []corpus.Source{
		corpus.NPM("@nuxt/ui@4.12.2", vueFiles),
		corpus.NPM("@slidev/client@53.0.0", vueFiles),
		corpus.NPM("buefy@3.1.0", vueFiles),
		corpus.NPM("element-ui@2.15.14", vueFiles),
		corpus.NPM("wave-ui@4.0.2", vueFiles),
	},
	QuickSources: []corpus.Source{corpus.NPM("@slidev/client@53.0.0", vueFiles)},
	Rules:        componentRules,
	Contextual:   typescriptContextual,
	Builtin:      typescriptBuiltin,
	Prefixes:     "@.:!$%",
	Brackets:     "<([{",
	Quotes:       `"'`,
	Openers:      []string{"{{"},
}
