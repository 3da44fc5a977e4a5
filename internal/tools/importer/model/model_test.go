package model

import (
	"testing"

	"github.com/lexls/lexls/lexer"
)

func text(s string) *Pattern   { return Literal(s, false) }
func star(p *Pattern) *Pattern { return Repeat(p, 0, Unbounded) }

var (
	digit  = Chars(NewSet('0', '9'))
	letter = Chars(NewSet('a', 'z', '_', '_'))
)

func TestPrintReadsAsWrittenByHand(t *testing.T) {
	digits := &Let{Name: "eof", Pattern: Repeat(digit, 1, Unbounded), Comment: CommentLines("/**\n * Decimal.\n */")}
	g := &Grammar{Name: "My Calc", Lets: []*Let{{Name: "unused", Pattern: digit}}, Modes: []*Mode{
		{Name: MainMode, Rules: []*Rule{
			{Kind: "IF", Class: "keyword", Pattern: Literal("if", true)},
			{Kind: "KW_THEN", Class: "keyword", Pattern: Literal("then", true)},
			{Kind: "ELSE", Class: "keyword", Pattern: Literal("else", true)},
			{Kind: "REAL", Class: "number", Pattern: Sequence(Use(digits), Choice(Empty, Sequence(text("."), Repeat(Use(digits), 2, 3)))), Trailing: "odd"},
			{Kind: "ID", Pattern: Sequence(letter, NonEmpty(star(digit))), FollowedBy: Choice(text("("), EOF), Paragraph: true},
			{Kind: "'\"'", Pattern: text(`"`), Actions: []Action{{"push", "S"}}},
		}},
		{Name: "S", Else: &Action{Verb: "pop"}, Rules: []*Rule{{Kind: "string", Class: "string", Pattern: Chars(NewSet('"', '"', ']', '^').Not())}}},
	}}
	const want = `language my_calc
files "*.my_calc"   # a guess

# Decimal.
let eof-2 = /[0-9]+/

keyword        = words { if then else }i
REAL as number = eof-2 ("." eof-2 eof-2 eof-2?)?   # odd

ID  = /[_a-z][0-9]+/ followed by ("(" | eof)
___ = "\"" -> push S

mode S {
  string = /[^"\]\^]/
  else -> pop
}
`
	got, err := g.Print()
	if err != nil || string(got) != want {
		t.Fatalf("%v\n%s", err, got)
	}
	if _, err := lexer.Compile("calc.lexls", got); err != nil {
		t.Error(err)
	}
}

func TestGuessClass(t *testing.T) {
	line := star(Chars(NewSet('\n', '\n').Not()))
	for _, c := range []struct {
		name    string
		pattern *Pattern
		hidden  bool
		want    string
	}{
		{"STRING", text("string"), false, "keyword"},
		{"COMMENT", text("comment"), false, "keyword"},
		{"T", Choice(text("true"), text("false")), false, "constant"},
		{"LineComment", Sequence(text(";"), line), false, "comment"},
		{"X", Sequence(text("%"), line), true, "comment"},
		{"X", Sequence(text("//"), line), false, "comment"},
		{"X", Sequence(text("'"), Until(text("'"))), false, "string"},
		{"X", Repeat(digit, 1, Unbounded), false, "number"},
		{"X", Sequence(letter, star(digit)), false, "variable"},
		{"X", text("("), false, "punctuation"},
		{"X", text("<="), false, "operator"},
		{"LONGSTRING", Sequence(text("[["), line), false, "string"},
		{"UNQUOTED_KEY", Sequence(letter, star(digit)), false, "property"},
		{"BLOB", Sequence(text("x"), Use(&Let{Name: "STRING", Pattern: Sequence(text("'"), line)})), false, "string"},
		{"TRASH", Choice(text(" "), Sequence(text(";"), line)), true, "comment"},
		{"REGULAR_ID", Sequence(letter, star(digit)), false, "variable"},
		{"ESC_IDENTIFIER", Sequence(text("`"), line), false, "variable"},
		{"LABEL", Sequence(letter, text(":")), false, "label"},
		{"IMM", Sequence(text("#"), digit), false, "number"},
		{"CMT", nil, false, "comment"},
		{"COMMENT_GAP", text(" "), true, ""},
	} {
		if got := GuessClass(c.name, c.pattern, c.hidden); got != c.want {
			t.Errorf("%s %+v: got %q, want %q", c.name, c.pattern, got, c.want)
		}
	}
}
