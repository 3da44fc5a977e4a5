package lexer

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/lexls/lexls/internal/compile/testgrammar"
	"github.com/lexls/lexls/internal/scan"
)

func count(lx *Lexer, text []byte) scan.Effort {
	s := lx.engine.NewScanner()
	for s.OpenBytes(text, 0); len(s.Next()) > 0; {
	}
	return s.Effort()
}

func steps(lx *Lexer, text string) int { return count(lx, []byte(text)).Steps }

func repeated(unit string) func(int) string {
	return func(n int) string { return strings.Repeat(unit, n/len(unit)) }
}

// A scanner that backs up naively is quadratic on each of these.
func TestStepsGrowLinearly(t *testing.T) {
	for _, c := range []struct {
		name, source string
		text         func(n int) string
	}{
		{"Reps' example", "a = \"abc\"\nb = /(abc)*d/", repeated("abc")},
		{"Reps' footnote", "a = \"a\"\nb = /a*b/", repeated("a")},
		{"errors only", "b = /a*b/", repeated("a")},
		{"wide characters", "b = /😀*b/", repeated("😀")},
		{"invalid bytes", "b = /[^b]*b/", repeated("\xff")},
		{"unclosed comments", "comment = \"/*\" until \"*/\"\nother = /./", repeated("/* ")},
		{"a condition that fails late", "x = \"a\" followed by /a*b/\ny = \"a\"", repeated("a")},
		{"a condition that holds late", "x = \"a\" followed by (/a*/ eof)", repeated("a")},
		{"a condition with a cut", "x = \"a\" followed by (\"a\" ! /a*b/)", repeated("a")},
		{"matches that all fail their condition", "x = /a+/ followed by \"b\"", repeated("a")},
		{"else", "x = \"a\" -> push m\nmode m {\nx = /a*b/\nelse -> pop\n}", repeated("a")},
		{"the end of an embedding", "x = \"<\" -> embed a up to /a*!/", func(n int) string { return "<" + repeated("a")(n) }},
		{"ends that are looked for far ahead", "x = \"<\" -> embed ab up to /b[ab]*!/", func(n int) string { return "<" + repeated("ab")(n) }},
		{"many embeddings in a failed search", "x = \"<\" -> embed a up to \">\"\ny = /[<>a]*!/\nz = \">\"", repeated("<a>")},
		{"balanced ends under one limit", "language me\nx = \"<\" -> embed me balanced to \">\" up to \"!\"\nx = /[a>]/\ny = /a[<>a]*b/", repeated("<a>")},
		{"balanced ends of two kinds", "language me\nx = \"<\" -> embed me balanced to \">\" up to \"!\"\nx = \"[\" -> embed me balanced to \"]\" up to \"?\"\nx = /[a>\\]]/\ny = /a[^b]*b/", repeated("<a>[a]")},
		{"a balanced end that fails late", "language me\nx = \"<\" -> embed me balanced to /a*!/ up to \"?\"\nx = \"a\"", func(n int) string { return "<" + repeated("a")(n) }},
		{"a rule that fails late between takes", "x = /a[^b]*b/\nelse -> take y", repeated("a\n")},
		{"a rule that fails late around a guest", "x = /a[^b]*b/\nx = \"<\"\nelse -> embed a", repeated("aac<")},
		{"a token that stays open", "language me\nx = \"(\" -> push m\nx = /a+b/\nmode m {\nx = \"<\"\nelse -> embed me\n}", func(n int) string { return "(" + repeated("aa<")(n) }},
		{"a second condition that fails late", "x = \"a\" followed by \"a\" followed by /a*b/\ny = \"a\"", repeated("a")},
		{"pops that the table cannot foresee", "x = \"(\" -> push m\ny = \"[\" -> push n\nmode m {\ninclude main\nz = \")\" -> pop\n}\nmode n { include m }", repeated("(())[())")},
		{"a state past the DFA budget", "x = /(a|b)*a(a|b){24}c/", repeated("aab")},
		{"a new delimiter each time", "x = \"<\" (tag: /[0-9]+/) \">\" -> push m\nmode m {\nx = until (\"/\" $tag) -> pop\nelse -> pop\n}", delimiters},
	} {
		for _, way := range []scan.Tuning{{}, tunings["table"], tunings["tiny table"], tunings["skimming"], plain} {
			lx := compile(t, c.source, WithResolver(testgrammar.Resolver), tuned(way))
			const n = 3000
			small, large := steps(lx, c.text(n)), steps(lx, c.text(4*n))
			if small < n/4 || large > 4*small+small/4 {
				t.Errorf("%s (%+v): %d steps for %d bytes, %d for four times as many", c.name, way, small, n, large)
			}
		}
	}
}

func delimiters(n int) string {
	var text strings.Builder
	for i := 0; text.Len() < n; i++ {
		fmt.Fprintf(&text, "<%d>", i)
	}
	return text.String()
}

func TestRandomGrammarsAreLinearOnRepetitions(t *testing.T) {
	for seed := range uint64(40 * *rounds) {
		r := rand.New(rand.NewPCG(seed, 4))
		source := testgrammar.Random(r)
		lx, text := compile(t, source, WithResolver(testgrammar.Resolver)), repeated(string(testgrammar.Text(r, 1+r.IntN(5))))
		// Both sizes are past the depth at which the stack is full, where the cost of a token changes.
		if small, large := steps(lx, text(6000)), steps(lx, text(12000)); large > 3*small {
			t.Errorf("%d steps, then %d for twice as much of %q\n%s", small, large, text(20), source)
		}
	}
}

func TestTheTableScansEveryToken(t *testing.T) {
	for _, c := range []struct{ name, source, unit string }{
		{"finite lookahead", "integer = /[0-9]+/\nreal = /[0-9]+\\.[0-9]+/\nrange = \"..\"\nspace = \" \"", "10..20 1.5 "},
		{"conditions", "call = /[a-z]+/ followed by (\" \"* \"(\")\nname = /[a-z]+/\nother = /[ (]/", "f  (x y "},
		{"modes", "q = \"'\" -> push s\nx = \" \"\nmode s {\nq = \"'\" -> pop\nx = /[a-zé]+/\nelse -> pop\n}", "'é' 'b "},
		{"captures", "o = (n: \"#\"+) \"'\" -> push s\nx = \" \"\nmode s {\nx = \"!\" $n\nx = /[a-z]/\nx = \"'\" -> pop\n}", "##'ab' #'' "},
		{"an embedding", "language me\no = \"<\" -> embed me up to \">\"\nx = /[a-z]+|>/", "a<bc>"},
		{"many conditions", "x = \"a\" followed by \"1\"\nx = \"a\" followed by \"2\"\nx = \"a\" followed by \"3\"\nx = \"a\" followed by \"4\"\ny = /./", "a1a4a5"},
		{"a DFA past its budget", "x = /(a|b)*a(a|b){24}/ | /[ab]+/\ny = \" \"", "abba "},
		{"a condition of eight tokens", "x = \"a\" followed by \"1234567!\"\ny = /./", "a1234567!a1234567?"},
		{"errors", "x = \"a\"", "a?"},
		{"parts and a preferred rule", "x = (y = \"a\") \"b\"\nprefer z = \"c\"\nx = \"cd\" | \"d\"", "abcd"},
		{"a balanced end", "language me\no = \"<\" -> embed me balanced to \")\" up to \"!\"\nx = /[a-z]+|[()]/", "a<b(c))"},
		{"a token that pauses", "language me\no = \"(\" -> push t\nx = /[a-z]+/\nmode t {\nm = \"%\" -> stand for \"x\"\nc = \")\" -> pop\nelse -> embed me\n}", "(ab%cd%)"},
	} {
		if got := count(compile(t, c.source), []byte(strings.Repeat(c.unit, 100))).Tabulated; got > 0 {
			t.Errorf("%s: the tabulating scanner took %d tokens", c.name, got)
		}
	}
	if got := count(builtIn(t, "go"), goSource(t)).Tabulated; got > 0 {
		t.Errorf("Go: the tabulating scanner took %d tokens", got)
	}
}

func TestTheTablesOwnLoopChangesTheStack(t *testing.T) {
	for _, c := range []struct{ name, source, unit string }{
		{"push and pop", "o = \"(\" -> push a\nmode a {\no = \"[\" -> push b\nc = \")\" -> pop\n}\nmode b {\nc = \"]\" -> pop\n}", "([][])"},
		{"switch, and two at once", "o = \"(\" -> switch a, push b\nmode a {\nc = \")\" -> switch main\n}\nmode b {\nc = \"]\" -> pop\n}", "(])"},
		{"pop all", "o = \"(\" -> push main\nc = \";\" -> pop all", "(((;"},
		{"else", "o = \"(\" -> push a\nx = \"x\"\nmode a {\ny = \"y\"\nelse -> pop\n}", "(yyx"},
		{"above a capture", "o = (n: \"#\") -> push a\nmode a {\nx = \"!\" $n\no = \"(\" -> push b\n}\nmode b {\nc = \")\" -> pop\n}", "#" + strings.Repeat("()", 500)},
		{"in a balanced guest", "language me\no = \"<\" -> embed me balanced to \">\" up to \"!\"\nx = /[a-z>]/", "<" + strings.Repeat("a", 1000)},
	} {
		lx, text := compile(t, c.source), []byte(repeated(c.unit)(1001))
		count(lx, text)
		if got := count(lx, text); got.Singly+got.Tabulated > len(text)/20 { // a few come singly where a batch ends
			t.Errorf("%s: %d outputs were taken singly, and %d tokens tabulated", c.name, got.Singly, got.Tabulated)
		}
	}
}

func TestTheTableTakesOverAgainAfterAFailure(t *testing.T) {
	lx := compile(t, "a = \"a\"\nb = /a*b/\nc = \"c\"")
	if got := count(lx, []byte(strings.Repeat("a", 100)+strings.Repeat("c", 1000))).Tabulated; got == 0 || got > 100 {
		t.Errorf("the tabulating scanner took %d tokens, want no more than the hundred a's", got)
	}
}

func TestAGuessThatFailsIsReplaced(t *testing.T) {
	lx := compile(t, "open = \"(\" -> push inside\nmode inside {\nword = /[a-z]+/\nspace = \" \"\n}")
	text := []byte("(" + repeated("some words ")(650_000))
	if walked := count(lx, text).Walked; walked > len(text)/5 {
		t.Errorf("%d of %d bytes were walked outside the lanes", walked, len(text))
	}
}

func TestAFailureInOneTokenDoesNotCostTheTableThoseItHasRead(t *testing.T) {
	lx := compile(t, "open = \"<\"\ntag = /<[a-z ]*>/\nword = /[a-z]+/\nspace = /[ \\n]/")
	line := "<" + strings.Repeat("some words ", 20) + "\n"
	if got := count(lx, []byte(strings.Repeat(line, 50))).Tabulated; got != 50 {
		t.Errorf("the tabulating scanner took %d tokens, want one a line", got)
	}
}
