package grammar

import (
	"fmt"
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/lexls/lexls/internal/compile/syntax"
)

// TokenTypes lists the standard LSP token types, with which a class begins.
var TokenTypes = []string{
	"namespace", "type", "class", "enum", "interface", "struct", "typeParameter", "parameter",
	"variable", "property", "enumMember", "event", "function", "method", "macro", "keyword",
	"modifier", "comment", "string", "number", "regexp", "operator", "decorator", "label",
}

// Shorthands lists the words that may begin a class in place of a type. LSP has no type for them, so each
// stands for the nearest standard class, which any client can show, and a modifier of its own name.
var Shorthands = map[string]string{
	"tag":         "keyword.tag",
	"attribute":   "property.attribute",
	"punctuation": "operator.punctuation",
	"constant":    "variable.readonly.constant",
	"inserted":    "string.inserted",
	"deleted":     "comment.deleted",
}

// ExpandClass spells out the shorthand that a class may begin with.
func ExpandClass(written string) string {
	first, _, _ := strings.Cut(written, ".")
	if class, ok := Shorthands[first]; ok {
		return class + written[len(first):]
	}
	return written
}

// class takes only a type from a kind's name: a kind named like a shorthand has no class unless it asks for one.
func (l *loader) class(rule *syntax.Rule) string {
	if rule.Class.Text == "" {
		if slices.Contains(TokenTypes, rule.Kind.Text) {
			return rule.Kind.Text
		}
		return ""
	}
	class := ExpandClass(rule.Class.Text)
	if tokenType, _, _ := strings.Cut(class, "."); !slices.Contains(TokenTypes, tokenType) {
		known := slices.Concat(TokenTypes, slices.Sorted(maps.Keys(Shorthands)))
		l.unknown("class", syntax.Word{Text: tokenType, Span: rule.Class.Span}, slices.Values(known),
			"a class begins with one of "+strings.Join(known, ", "))
	}
	return class
}

type unknownName struct {
	what string
	at   syntax.Span
}

// unknown reports a name, with the nearest known one as its remedy if one is near.
func (l *loader) unknown(what string, name syntax.Word, known iter.Seq[string], remedy string) {
	// A list of kinds is read at each use, and the search for a near name is costly.
	if l.log.Full() || l.unknowns[unknownName{what, name.Span}] {
		return
	}
	l.unknowns[unknownName{what, name.Span}] = true
	if near := nearest(name.Text, known); near != "" {
		remedy = fmt.Sprintf("did you mean `%s`?", near)
		l.Doubtful[near] = true
	}
	l.log.Errorf(name.Span, "unknown %s `%s`", what, name.Text).Remedy = remedy
}

// undefined is unknown for a name that the grammar should define, unless another mistake may have cost the definition.
func (l *loader) undefined(what string, name syntax.Word, known iter.Seq[string], remedy string) {
	if !l.partial && !slices.ContainsFunc(l.Files, func(f *syntax.File) bool { return f.Skipped[name.Text] }) {
		l.unknown(what, name, known, remedy)
	}
}

// longestGuess keeps the quadratic edit distance cheap.
const longestGuess = 32

func nearest(name string, known iter.Seq[string]) string {
	best, least := "", 1+max(2, len(name)/3)
	for candidate := range known {
		if len(name) > longestGuess || len(candidate) > longestGuess {
			continue
		}
		d := editDistance(strings.ToLower(name), strings.ToLower(candidate))
		if d < len(name) && (d < least || d == least && candidate < best) {
			best, least = candidate, d
		}
	}
	return best
}

func editDistance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0] = i + 1
		for j := range len(b) {
			replace := diagonal
			if a[i] != b[j] {
				replace++
			}
			diagonal, row[j+1] = row[j+1], min(replace, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
