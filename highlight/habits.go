package highlight

import (
	"slices"
	"strings"
)

// habits are where the lexers of Pygments and chroma for some languages depart from the usual classes.
// Style sheets are made with those lexers at hand, and look right only with the same habits.
type habits struct {
	languages string
	// classes has pairs of what and class. What is a selector, a kind in brackets, or both, as in "(key)property".
	// A kind alone applies to tokens with no class. The last pair that applies counts, and "-" is no class.
	classes string
	// words has a class and a colon, then the keywords and built-in names that have it.
	words string
}

func habitsOf(language string) *habits {
	for i := range allHabits {
		if slices.Contains(strings.Fields(allHabits[i].languages), language) {
			return &allHabits[i]
		}
	}
	return &usualHabits
}

func (h *habits) classFor(kind string, words []string) (class string, ok bool) {
	for pair := range strings.FieldsSeq(h.classes) {
		what, given, _ := strings.Cut(pair, "=")
		if only, rest, hasKind := strings.Cut(what, ")"); hasKind {
			if what = rest; only[1:] != kind {
				continue
			}
		}
		if selects(what, words) {
			class, ok = strings.TrimPrefix(given, "-"), true
		}
	}
	return class, ok
}

func (h *habits) wordClasses() map[string]string {
	table, class := map[string]string{}, ""
	for word := range strings.FieldsSeq(h.words) {
		if name, isClass := strings.CutSuffix(word, ":"); isClass {
			class = name
		} else {
			table[word] = class
		}
	}
	return table
}

var usualHabits = habits{}

var allHabits = []habits{}
