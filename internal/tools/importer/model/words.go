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

// gatherWords makes one rule of neighbours that are literals of one kind, and of
// those whose names only repeat their words, as in IF = "if". No rule moves.
func gatherWords(rules []*Rule) (gathered []*Rule) {
	for start, end := 0, 0; start < len(rules); start = end {
		first := rules[start]
		kind, ok := gatheredKind(first)
		patterns, sameKind := []*Pattern{first.Pattern}, true
		for end = start + 1; ok && end < len(rules); end++ {
			r := rules[end]
			if other, ok := gatheredKind(r); !ok || other != kind || r.Class != first.Class || r.Pattern.Fold != first.Pattern.Fold || len(r.Comment) > 0 {
				break
			}
			patterns, sameKind = append(patterns, r.Pattern), sameKind && r.Kind == first.Kind
		}
		if sameKind {
			kind = first.Kind
		} else if len(patterns) < minWords {
			gathered = append(gathered, rules[start:end]...)
			continue
		}
		merged := *first
		if merged.Kind = kind; len(patterns) > 1 {
			merged.Pattern = Choice(patterns...)
		}
		gathered = append(gathered, &merged)
	}
	return gathered
}

func gatheredKind(r *Rule) (kind string, ok bool) {
	if r.Pattern == nil || r.Pattern.Op != OpLiteral || r.FollowedBy != nil || r.NotFollowedBy != nil || len(r.Actions) > 0 || r.Trailing != "" {
		return "", false
	}
	if word := letters(r.Pattern.Text); word != "" && r.Class != "" && strings.Contains(letters(r.Kind), word) {
		kind, _, _ = strings.Cut(r.Class, ".")
		return kind, true
	}
	return r.Kind, true
}

func letters(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, text)
}
