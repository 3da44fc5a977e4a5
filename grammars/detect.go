package grammars

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lexls/lexls/internal/hint"
)

// Detect returns the grammar for a file, or nil. It takes an editor's language
// id, the file's path and its text; any of them may be empty. Of the text, only
// the first 8 KB and the last five lines count, and its start alone will do.
//
// Each origin in turn is tried by id and then by file name, so a project's
// grammar that claims the name comes before a built-in one that has the id.
// The text decides where a name is ambiguous or unknown. Case does not matter.
// A template language gets the host that [Grammar.ForFile] finds, or else the
// one that the id names.
func (c *Catalog) Detect(languageID, path string, text []byte) *Grammar {
	g, _ := c.Guess(languageID, path, text)
	return g
}

// Guess is [Catalog.Detect], and also says whether the grammar is surely the
// file's. If it is not, an invalid token may be no mistake. A built-in grammar
// is in doubt if it was chosen by a look at the text, by a name such as
// "x.json.in", or although the id names some other language.
func (c *Catalog) Guess(languageID, path string, text []byte) (g *Grammar, sure bool) {
	if g, sure = c.detect(languageID, baseName(path), text); g == nil {
		return nil, false
	}
	sure = sure || g.Origin != BuiltIn
	if hosted := g.ForFile(path); hosted != g || c.language(languageID) != g {
		return hosted, sure
	}
	return c.hostedByAlias(g, languageID), sure
}

// noLanguage lists the ids by which editors say that they do not know.
var noLanguage = []string{"", "plaintext", "text", "plain", "conf", "fundamental"}

// anyConfiguration is VS Code's id for all kinds of settings, from x.properties to nginx.conf.
const anyConfiguration = "properties"

func (c *Catalog) detect(id, name string, text []byte) (g *Grammar, sure bool) {
	byID := c.named[strings.ToLower(id)]
	if pair := c.lookupPair(id); pair != nil && byID == nil {
		return pair, true
	}
	index := c.patterns()
	stem := index.stem(name)
	byName, signs := index.strongest(stem, everyPattern), index.signsFor(stem)
	sure = byID != nil || slices.Contains(noLanguage, id)
	if byID != nil && (byName == nil || !byName.Origin.precedes(byID.Origin)) && !c.yields(id, byID, byName, stem) {
		if id != anyConfiguration {
			signs = slices.DeleteFunc(signs, func(s *sign) bool { return !s.grammar.Origin.precedes(byID.Origin) })
		}
		g := cmp.Or(c.bySigns(signs, text), byID.visible)
		return g, g == byID.visible
	}
	if byName != nil {
		byName = byName.visible
		signs = slices.DeleteFunc(signs, func(s *sign) bool { return byName.Origin.precedes(s.grammar.Origin) })
	}
	if len(signs) > 0 {
		// Many a modeline only borrows another language's indentation, so it merely chooses among the name's.
		g := c.forModeline(text)
		if g != nil && (g == byName || hasSign(signs, g)) {
			return g, sure
		}
		if g := c.bySigns(signs, text); g != nil {
			return g, false
		}
	}
	if byName != nil {
		return byName, sure && stem == name
	}
	if g := cmp.Or(c.forInterpreter(hint.Interpreter(text)), c.forModeline(text)); g != nil {
		return g, sure
	}
	if !sure {
		return nil, false // the editor knows the language, and lexls does not
	}
	return c.bySigns(index.signs[anyName], text), false
}

// yields reports whether an id is only the editor's own look at the file's name, of which a grammar may
// know more: "sql" for any dialect, "php" for x.blade.php, "shellscript" for .zshrc.
func (c *Catalog) yields(id string, byID, byName *Grammar, name string) bool {
	if byName == nil || byName == byID || byID.Origin != BuiltIn {
		return byName == byID
	}
	claims := slices.ContainsFunc(byID.file.header.Files, func(pattern string) bool { return matches(strings.ToLower(pattern), name) })
	isAlias := !strings.EqualFold(id, byID.Name)
	return claims || isAlias && byName.file.header.Extends == byID.Name || id == anyConfiguration
}

func (c *Catalog) forInterpreter(program string) *Grammar {
	program = strings.ToLower(program)
	if g := cmp.Or(c.interpreters()[program], c.interpreters()[strings.TrimRight(program, "0123456789.-")]); g != nil && program != "" {
		return g.visible
	}
	return nil
}

func newInterpreterIndex(languages []*Grammar) map[string]*Grammar {
	index := map[string]*Grammar{}
	for _, g := range slices.Backward(languages) {
		for _, program := range g.file.header.Interpreters {
			index[strings.ToLower(program)] = g
		}
	}
	return index
}

func (c *Catalog) forModeline(text []byte) *Grammar {
	name := hint.Modeline(text)
	if name == "" {
		return nil
	}
	// Emacs has shell-script and makefile-gmake, and Vim has yaml.ansible.
	if end := strings.IndexAny(name, "-."); end > 0 && c.Lookup(name) == nil {
		name = name[:end]
	}
	return c.Lookup(name)
}
