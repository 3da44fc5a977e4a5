package semtok

import (
	"slices"
	"strings"

	"github.com/lexls/lexls/internal/compile/grammar"
)

// MaxModifiers is the number of bits in LSP's uinteger.
const MaxModifiers = 31

var standardModifiers = []string{
	"declaration", "definition", "readonly", "static", "deprecated",
	"abstract", "async", "modification", "documentation", "defaultLibrary",
}

// usualModifiers are those that the plugins colour, and the only others that built-in grammars have. They are in
// the legend even if no grammar has them yet, so that a grammar can gain one while it is in use. New ones go last.
var usualModifiers = []string{
	"strong", "escape", "link", "error", "warning", "info", "debug", "heading", "emphasis",
	"conflict", "tag", "attribute", "punctuation", "constant", "inserted", "deleted",
}

// A Legend numbers the types and the modifiers of classes.
type Legend struct{ Types, Modifiers []string }

// NewLegend returns a legend with as many of these classes' modifiers as fit.
func NewLegend(classes []string) Legend {
	modifiers := slices.Clone(standardModifiers)
	add := func(names []string) {
		for _, name := range names {
			if len(modifiers) < MaxModifiers && !slices.Contains(modifiers, name) {
				modifiers = append(modifiers, name)
			}
		}
	}
	for _, class := range classes {
		add(strings.Split(class, ".")[1:])
	}
	add(usualModifiers)
	return Legend{Types: grammar.TokenTypes, Modifiers: modifiers}
}

// Lacks returns the modifiers of these classes that cannot be sent.
func (l Legend) Lacks(classes []string) []string {
	var lacking []string
	for _, class := range classes {
		for _, name := range strings.Split(class, ".")[1:] {
			if !slices.Contains(l.Modifiers, name) && !slices.Contains(lacking, name) {
				lacking = append(lacking, name)
			}
		}
	}
	return lacking
}

// numbers returns a class's type and its set of modifiers. The compiler has
// checked the type.
func (l Legend) numbers(class string) (tokenType, modifiers int) {
	name, rest, _ := strings.Cut(class, ".")
	for modifier := range strings.SplitSeq(rest, ".") {
		if bit := slices.Index(l.Modifiers, modifier); bit >= 0 {
			modifiers |= 1 << bit
		}
	}
	return slices.Index(l.Types, name), modifiers
}
