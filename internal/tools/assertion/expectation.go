package assertion

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/lexer"
)

// An expectation is one word of an assertion.
type expectation struct {
	negated bool
	holds   func(*lexer.Type) bool
}

func (e expectation) metBy(t *lexer.Type) bool { return e.holds(t) != e.negated }

// parseExpectations reads "string !invalid", or as Sublime Text has it,
// "string - invalid". It refuses a name that no token could have, since its
// negation could never fail.
func parseExpectations(text string, known *vocabulary) ([]expectation, error) {
	var all []expectation
	afterMinus := false
	for word := range strings.FieldsSeq(text) {
		if word == "-" || word == "!" {
			afterMinus = true
			continue
		}
		negated := word[0] == '!' || word[0] == '-'
		if negated {
			word = word[1:]
		}
		holds, err := parseSelector(word, known)
		if err != nil {
			return nil, err
		}
		all = append(all, expectation{negated || afterMinus, holds})
	}
	if len(all) == 0 {
		return nil, fmt.Errorf("the assertion expects nothing: name a class or a kind after it")
	}
	return all, nil
}

func parseSelector(word string, known *vocabulary) (func(*lexer.Type) bool, error) {
	field, name, qualified := strings.Cut(word, ":")
	typ, _, dotted := strings.Cut(word, ".")
	switch {
	case word == "invalid":
		return func(t *lexer.Type) bool { return t.Invalid }, nil
	case word == "none":
		return func(t *lexer.Type) bool { return t.Class == "" }, nil
	case qualified && field == "kind":
		return func(t *lexer.Type) bool { return t.Kind == name }, require(known.kinds, "kind", name)
	case qualified && field == "mode":
		return func(t *lexer.Type) bool { return t.Mode == name }, require(known.modes, "mode", name)
	case qualified && field == "language":
		known.add(name)
		return func(t *lexer.Type) bool { return t.Language == name }, require(known.languages, "language", name)
	case qualified:
		return nil, fmt.Errorf("in %q, only kind, mode or language can stand before the colon", word)
	case dotted || isStandardType(typ):
		return parseClass(word, known)
	case grammar.Shorthands[word] != "" && !known.kinds[word]:
		return parseClass(word, known)
	}
	return func(t *lexer.Type) bool { return t.Kind == word }, require(known.kinds, "class or kind", word)
}

// parseClass reads TYPE.MODIFIER..., in which the type may be left out. A token
// may have more modifiers than are named.
func parseClass(class string, known *vocabulary) (func(*lexer.Type) bool, error) {
	want := strings.Split(grammar.ExpandClass(class), ".")
	if want[0] != "" && !isStandardType(want[0]) {
		return nil, fmt.Errorf("in %q, %q is not a standard token type", class, want[0])
	}
	for _, modifier := range want[1:] {
		if err := require(known.modifiers, "modifier", modifier); err != nil {
			return nil, err
		}
	}
	return func(t *lexer.Type) bool {
		have := strings.Split(t.Class, ".")
		lacks := func(modifier string) bool { return !slices.Contains(have[1:], modifier) }
		return (want[0] == "" || want[0] == have[0]) && !slices.ContainsFunc(want[1:], lacks)
	}, nil
}

func isStandardType(name string) bool { return slices.Contains(grammar.TokenTypes, name) }

func require(names map[string]bool, what, name string) error {
	if !names[name] {
		return fmt.Errorf("the grammar has no %s %q", what, name)
	}
	return nil
}

// A vocabulary holds the names that some grammars use.
type vocabulary struct {
	resolve lexer.Resolver

	files, languages, kinds, modes, modifiers map[string]bool
}

func newVocabulary(resolve lexer.Resolver) *vocabulary {
	return &vocabulary{
		resolve:   resolve,
		files:     map[string]bool{},
		languages: map[string]bool{},
		kinds:     map[string]bool{"error": true},
		modes:     map[string]bool{},
		modifiers: map[string]bool{},
	}
}

// add adds the names of a language, and of those that it builds on.
func (v *vocabulary) add(language string) { v.addFile(language, "") }

func (v *vocabulary) addFile(name, from string) {
	file, source, ok := v.resolve(name, from)
	if !ok || v.files[file] {
		return
	}
	v.files[file] = true
	tree, _ := syntax.Parse(file, source)
	v.languages[tree.Language.Text] = true
	for _, mode := range tree.Modes {
		v.modes[mode.Name.Text] = true
	}
	for _, library := range tree.Uses {
		v.modes[library.Text] = true
	}
	for _, rule := range tree.Rules() {
		v.addType(rule.Kind.Text, grammar.ExpandClass(rule.Class.Text))
	}
	for _, base := range tree.Bases() {
		v.addFile(base, file)
	}
}

func (v *vocabulary) addType(kind, class string) {
	v.kinds[kind] = true
	for _, modifier := range strings.Split(class, ".")[1:] {
		v.modifiers[modifier] = true
	}
}
