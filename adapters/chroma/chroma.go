// Package chroma makes chroma v2 use lexls for every language that both have:
//
//	import _ "github.com/lexls/lexls/adapters/chroma"
//
// It replaces those lexers in chroma's global registry, and keeps their names, aliases, file patterns and
// analysers. The other lexers, the formatters and the styles stay chroma's own. A grammar is compiled on first use.
package chroma

import (
	"strings"
	"unicode/utf8"

	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/lexers"

	"github.com/lexls/lexls/grammars"
)

// Programs keep the lexers that they look up, so the change must come before their own initialisation.
func init() { install(lexers.GlobalLexerRegistry, grammars.Discover(grammars.Search{})) }

func install(registry *chroma.LexerRegistry, catalog *grammars.Catalog) {
	var ours []chroma.Lexer
	owners := map[string]string{} // the name of the lexer that each of their aliases finds
	for _, original := range registry.Lexers {
		if grammar := grammarFor(original.Config(), catalog); grammar != nil {
			ours = append(ours, &adapter{original: original, grammar: grammar, catalog: catalog})
			for _, alias := range original.Config().Aliases {
				owners[alias] = registry.Get(alias).Config().Name
			}
		}
	}
	for _, lexer := range ours {
		registry.Register(lexer)
	}
	// Where two lexers claim an alias, the last to register has it.
	for alias, owner := range owners {
		if registry.Get(alias).Config().Name != owner {
			registry.Register(registry.Get(owner))
		}
	}
}

// exceptions has the lexers whose names and aliases find the wrong grammar, or none. "" keeps chroma's lexer.
var exceptions = map[string]string{
	"Arduino":          "", // It knows the board's library, which C++ does not.
	"Django/Jinja":     "jinja",
	"Go HTML Template": "gohtml",
	"Go Text Template": "gotemplate",
	"properties":       "java-properties",
	"Python 2":         "", // Its strings, numbers and keywords are not those of Python 3.
}

func grammarFor(config *chroma.Config, catalog *grammars.Catalog) *grammars.Grammar {
	if name, ok := exceptions[config.Name]; ok {
		return catalog.Lookup(name)
	}
	if grammar := catalog.Lookup(config.Name); grammar != nil {
		return grammar
	}
	for _, alias := range config.Aliases {
		if grammar := catalog.Lookup(alias); grammar != nil {
			return grammar
		}
	}
	return nil
}

// An adapter is a lexer of chroma's that scans with a grammar.
type adapter struct {
	original chroma.Lexer
	grammar  *grammars.Grammar
	catalog  *grammars.Catalog
	registry *chroma.LexerRegistry
}

func (a *adapter) Config() *chroma.Config          { return a.original.Config() }
func (a *adapter) AnalyseText(text string) float32 { return a.original.AnalyseText(text) }

func (a *adapter) SetAnalyser(analyser func(text string) float32) chroma.Lexer {
	a.original.SetAnalyser(analyser)
	return a
}

func (a *adapter) SetRegistry(registry *chroma.LexerRegistry) chroma.Lexer {
	a.original.SetRegistry(registry)
	a.registry = registry
	return a
}

const rootState = "root"

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

func (a *adapter) Tokenise(options *chroma.TokeniseOptions, text string) (chroma.Iterator, error) {
	if options == nil {
		options = &chroma.TokeniseOptions{State: rootState, EnsureLF: true}
	}
	// Only the original knows its other states. PHTML's cannot run: it takes its rules from the registry's PHP.
	if options.State != rootState && options.State != "" && a.Config().Name != "PHTML" {
		return a.original.Tokenise(options, text)
	}
	if options.EnsureLF && strings.Contains(text, "\r") {
		text = lineEnds.Replace(text)
	}
	if !utf8.ValidString(text) {
		text = string([]rune(text)) // As chroma does: a formatter would pass the bad bytes on.
	}
	// As in chroma, the grammar sees the line end that is added, but no token starts there.
	end := len(text)
	if a.Config().EnsureNL && !options.Nested && !strings.HasSuffix(text, "\n") {
		text += "\n"
	}
	tokens, err := a.scan(text, end)
	return tokens.iterator(), err
}
