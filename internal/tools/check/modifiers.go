package check

import (
	"slices"
	"strings"

	"github.com/lexls/lexls/internal/compile/syntax"
)

// knownModifiers are LSP's standard ones, and those that lexls has colours for.
var knownModifiers = strings.Fields(`
	declaration definition readonly static deprecated abstract async modification documentation defaultLibrary
	escape heading strong emphasis link error warning info debug
	tag attribute punctuation constant inserted deleted conflict`)

// checkModifiers warns of slips of the pen. A grammar may well make up modifiers, so others pass.
func (c *checker) checkModifiers() {
	for _, rule := range c.grammar.Files[0].Rules() {
		class := rule.Class
		for _, modifier := range strings.Split(class.Text, ".")[1:] {
			meant := slices.IndexFunc(knownModifiers, func(known string) bool { return isNearMiss(modifier, known) })
			if meant >= 0 && !slices.Contains(knownModifiers, modifier) {
				c.remarkf(syntax.Warning, class.Span, "no editor knows the modifier `%s`", modifier).Remedy = "did you mean `" + knownModifiers[meant] + "`?"
			}
		}
	}
}

const (
	longestShortWord = 4  // with one letter replaced, such a word is just another word: `line` for `link`
	shortestLongWord = 12 // it may have two slips
)

func isNearMiss(written, known string) bool {
	written, known = strings.ToLower(written), strings.ToLower(known)
	if len(known) >= shortestLongWord {
		return withinSlips(written, known, 2, true)
	}
	return withinSlips(written, known, 1, len(known) > longestShortWord)
}

// withinSlips reports whether so many letters added, left out, swapped or perhaps replaced turn a into b.
func withinSlips(a, b string, slips int, replacing bool) bool {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	if a == "" || b == "" || slips == 0 {
		return len(a)+len(b) <= slips
	}
	rest := func(a, b string) bool { return withinSlips(a, b, slips-1, replacing) }
	swapped := len(a) > 1 && len(b) > 1 && a[0] == b[1] && a[1] == b[0]
	return rest(a[1:], b) || rest(a, b[1:]) || replacing && rest(a[1:], b[1:]) || swapped && rest(a[2:], b[2:])
}
