package model

import (
	"slices"
	"strings"
	"unicode"
)

// minWords is the fewest that are worth a word list.
const minWords = 3

// wordList returns the words of a literal or a choice of them, if a word list can hold them all.
func wordList(p *Pattern) (words []string, fold bool) {
	parts := []*Pattern{p}
	if p.Op == OpChoice {
		parts = p.Parts
	}
	fold = slices.ContainsFunc(parts, func(part *Pattern) bool { return part.Fold })
	for _, part := range parts {
		unfit := func(r rune) bool { return r == '{' || r == '}' || r == ' ' || !unicode.IsPrint(r) }
		if part.Op != OpLiteral || part.Text[0] == '#' || strings.ContainsFunc(part.Text, unfit) || part.Fold != fold && hasCase(part.Text) {
			return nil, false
		}
		words = append(words, part.Text)
	}
	return words, fold
}

// gatherWords makes one rule of nearby literals of one kind, and of those whose names only repeat
// their words, as in IF = "if". A literal moves only past other literals, which cannot tie with it.
func gatherWords(rules []*Rule) (gathered []*Rule) {
	for start, end := 0, 0; start < len(rules); start = end {
		seen := map[string]bool{}
		for end = start; end < len(rules) && isLiteral(rules[end]) && (end == start || len(rules[end].Comment) == 0); end++ {
			text := strings.ToLower(strings.ToUpper(rules[end].Pattern.Text))
			if seen[text] {
				break
			}
			seen[text] = true
		}
		end = max(end, start+1)
		gathered = append(gathered, gatherRun(rules[start:end])...)
	}
	return gathered
}

func isLiteral(r *Rule) bool {
	return r.Pattern != nil && r.Pattern.Op == OpLiteral && r.FollowedBy == nil && r.NotFollowedBy == nil
}

// A family is the rules of a run that may become one.
type family struct {
	kind, class string
	fold        bool
}

func familyOf(r *Rule) (f family, ok bool) {
	if !isLiteral(r) || len(r.Actions) > 0 || r.Trailing != "" {
		return f, false
	}
	f = family{r.Kind, r.Class, r.Pattern.Fold}
	if word := letters(r.Pattern.Text); word != "" && r.Class != "" && strings.Contains(letters(r.Kind), word) {
		f.kind = KindFor(r.Class)
	}
	return f, true
}

func gatherRun(run []*Rule) (gathered []*Rule) {
	families, mixed := map[family][]*Rule{}, map[family]bool{}
	for _, r := range run {
		if f, ok := familyOf(r); ok {
			families[f] = append(families[f], r)
			mixed[f] = mixed[f] || r.Kind != families[f][0].Kind
		}
	}
	for _, r := range run {
		switch f, ok := familyOf(r); {
		case !ok || mixed[f] && len(families[f]) < minWords:
			gathered = append(gathered, r)
		case r == families[f][0]:
			var patterns []*Pattern
			for _, member := range families[f] {
				patterns = append(patterns, member.Pattern)
			}
			merged := *r
			if merged.Pattern = Choice(patterns...); mixed[f] {
				merged.Kind = f.kind
			}
			gathered = append(gathered, &merged)
		}
	}
	return gathered
}

// KindFor names tokens that have only a class.
func KindFor(class string) string {
	switch kind, _, _ := strings.Cut(class, "."); kind {
	case "constant":
		return "literal"
	case "punctuation":
		return "symbol"
	default:
		return kind
	}
}

func letters(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, text)
}
