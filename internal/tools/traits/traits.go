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

// Of returns the traits of g, whose lexer is lx.
func Of(g *grammar.Grammar, lx *lexer.Lexer) Traits {
	t, try := Traits{Brackets: []Pair{}, Quotes: []string{}}, trial{lx}
	if comments := declared(g, func(f *syntax.File) [][]string { return f.Comments }); comments == nil {
		t.LineComment, t.BlockComment = try.comments(commentSamples(g))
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

func typeOf(class string) string {
	name, _, _ := strings.Cut(class, ".")
	return name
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

// comments finds the marks among the beginnings and ends of some shortest comments. The earliest
// rule wins, unless a later mark is the start of its own, as // is of ///.
func (t trial) comments(samples []string) (line string, block Pair) {
	for _, sample := range samples {
		if mark := t.lineMark(sample); mark != "" {
			if line == "" || strings.HasPrefix(line, mark) {
				line = mark
			}
		}
		if marks := t.blockMarks(sample); marks[0] != "" && (block[0] == "" || marks[0] != block[0] && strings.HasPrefix(block[0], marks[0])) {
			block = marks
		}
	}
	return line, block
}

func (t trial) lineMark(sample string) string {
	for end := range sample + " " {
		if mark := sample[:end]; syntax.IsMark(mark) && mark != "#!" && t.covers("comment", mark+" x = 1", "\n1") {
			return mark
		}
	}
	return ""
}

// blockMarks takes the most even division that works, since "<!" and "---->" may do so too.
func (t trial) blockMarks(sample string) (best Pair) {
	for at := range sample {
		p := Pair{sample[:at], sample[at:]}
		if min(len(p[0]), len(p[1])) > min(len(best[0]), len(best[1])) && syntax.IsMark(p[0]) && syntax.IsMark(p[1]) &&
			t.covers("comment", p[0]+" x = 1 "+p[1], " 1") {
			best = p
		}
	}
	return best
}
