// Package traits finds what an editor needs to know of a language beside its
// colours: how it writes comments, brackets and quotes.
//
// Header lines have the last word. Without them the rules only suggest marks,
// and a mark counts if the lexer then treats a trial text as it should.
package traits

import (
	"slices"
	"strings"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/lexer"
)

// A Pair is an opening mark and its closing one.
type Pair [2]string

// Traits are a language's marks.
type Traits struct {
	LineComment  string   `json:"lineComment,omitzero"`
	BlockComment Pair     `json:"blockComment,omitzero"`
	Brackets     []Pair   `json:"brackets"`
	Quotes       []string `json:"quotes"`
}

// usualComments are tried after the rules' own, for comments that only another mode or a guest has.
var usualComments = []string{"#", "//", "--", ";", "%", "/**/", "(**)", "<!---->"}

// Of returns the traits of g, whose lexer is lx.
func Of(g *grammar.Grammar, lx *lexer.Lexer) Traits {
	t, try := Traits{Brackets: []Pair{}, Quotes: []string{}}, trial{lx}
	if comments := declared(g, func(f *syntax.File) [][]string { return f.Comments }); comments == nil {
		samples := append(commentSamples(g), usualComments...)
		t.LineComment, t.BlockComment = try.lineComment(samples), try.blockComment(samples)
	} else {
		for _, marks := range slices.Backward(comments) {
			if len(marks) == 1 {
				t.LineComment = marks[0]
			} else {
				t.BlockComment = Pair(marks)
			}
		}
	}
	for _, marks := range declared(g, func(f *syntax.File) [][]string { return f.Brackets }) {
		t.Brackets = append(t.Brackets, Pair(marks))
	}
	if len(t.Brackets) == 0 {
		t.Brackets = slices.DeleteFunc([]Pair{{"(", ")"}, {"[", "]"}, {"{", "}"}}, func(p Pair) bool { return !try.isBracket(p) })
	}
	for _, quote := range []string{`"`, "'", "`"} {
		if try.covers("string", quote+"x"+quote, " 1") {
			t.Quotes = append(t.Quotes, quote)
		}
	}
	return t
}

// declared returns the lines of the nearest file that has any.
func declared(g *grammar.Grammar, lines func(*syntax.File) [][]string) [][]string {
	for _, f := range g.Files {
		if found := lines(f); found != nil {
			return found
		}
	}
	return nil
}

// A trial runs the lexer on short texts.
type trial struct{ lx *lexer.Lexer }

// typeOf gives none for deleted text, which only borrows the type of comments.
func typeOf(class string) string {
	words := strings.Split(class, ".")
	if slices.Contains(words, "deleted") {
		return ""
	}
	return words[0]
}

// covers reports whether text is all valid tokens of one type, and the last character after it is of another.
func (t trial) covers(tokenType, text, after string) bool {
	for tok := range t.lx.Tokens([]byte(text + after)) {
		has := typeOf(tok.Class) == tokenType
		if tok.Start < len(text) && (!has || tok.Invalid) || tok.End == len(text)+len(after) && has {
			return false
		}
	}
	return true
}

func (t trial) isBracket(p Pair) bool {
	text := p[0] + "x" + p[1]
	for tok := range t.lx.Tokens([]byte(text)) {
		isMark := tok.Start == 0 || tok.End == len(text)
		if isMark && (tok.Invalid || slices.Contains([]string{"comment", "string", "regexp"}, typeOf(tok.Class))) {
			return false
		}
	}
	return true
}

// lineComment finds the mark among the beginnings of some shortest comments. The earliest
// rule wins, unless a later mark is the start of its own, as // is of ///.
func (t trial) lineComment(samples []string) (best string) {
	for _, sample := range samples {
		if mark := t.lineMark(sample); mark != "" && (best == "" || strings.HasPrefix(best, mark)) {
			best = mark
		}
	}
	return best
}

func (t trial) lineMark(sample string) string {
	for end := range sample + " " {
		if mark := sample[:end]; syntax.IsMark(mark) && mark != "#!" && t.covers("comment", mark+" x = 1", "\n1") {
			return mark
		}
	}
	return ""
}

// blockComment is the like of lineComment. It prefers a comment that can hold brackets: <!-- --> to <! >.
func (t trial) blockComment(samples []string) (best Pair) {
	for _, body := range []string{" (x) > [1] {2} ", " x = 1 "} {
		for _, sample := range samples {
			p := t.blockMarks(sample, body)
			if best[0] == "" || p[0] != "" && strings.Contains(best[0], p[0]) && strings.HasPrefix(best[1], p[1]) {
				best = p
			}
		}
		if best[0] != "" {
			break
		}
	}
	return best
}

// blockMarks takes the most even division that works, less any of the sample's own text before the closing mark.
func (t trial) blockMarks(sample, body string) (best Pair) {
	encloses := func(p Pair) bool {
		return syntax.IsMark(p[0]) && syntax.IsMark(p[1]) && t.covers("comment", p[0]+body+p[1], " 1")
	}
	for at := range sample {
		if p := (Pair{sample[:at], sample[at:]}); min(len(p[0]), len(p[1])) > min(len(best[0]), len(best[1])) && encloses(p) {
			best = p
		}
	}
	closer := best[1]
	for at := range closer {
		if p := (Pair{best[0], closer[at:]}); encloses(p) {
			best = p
		}
	}
	return best
}
