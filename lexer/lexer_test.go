package lexer

import (
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/iotest"

	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/compile/testgrammar"
	"github.com/lexls/lexls/internal/scan"
	"github.com/lexls/lexls/internal/scan/state"
)

// dump writes tokens as kind:text, with ! before an invalid one.
func dump(lx *Lexer, text string) string {
	var list []string
	for token := range lx.Tokens([]byte(text)) {
		mark := ""
		if token.Invalid {
			mark = "!"
		}
		list = append(list, mark+token.Kind+":"+text[token.Start:token.End])
	}
	return strings.Join(list, " ")
}

func TestTokens(t *testing.T) {
	for _, c := range []struct{ name, source, text, want string }{
		{"no text", `a = "a"`, "", ""},
		{"longest, then earliest", "k = \"if\"\nn = /[a-z]+/\no = \",\"", "if,iff", "k:if o:, n:iff"},
		{"Yang's figure 4", "b = \"b\"\nd = \"d\" | \"bc\"\na = \"a\"\nlong = /(ab|b[ad])cd/", "bdabcabcd", "b:b d:d a:a d:bc long:abcd"},
		{"a condition has no length", "k = \"if\"\nf = /[a-z]+/ followed by \"(\"\no = \"(\"", "if(g(", "k:if o:( f:g o:("},
		{"a shorter match where the longer fails its condition", "x = /a+/ followed by \"ab\"\ny = /[ab]/", "aaab", "x:aa y:a y:b"},
		{"not followed by holds at the end", `x = "a" not followed by "b"`, "aba", "!error:a !error:b x:a"},
		{"an error is one character", `a = "a"`, "é\xff\xe2\x82a", "!error:é !error:\xff !error:\xe2 !error:\x82 a:a"},
		{"a negated class takes invalid bytes", `s = /"[^"]*"/`, "\"\xff\"", "s:\"\xff\""},
		{"U+FFFD is not an invalid byte", `r = "\ufffd"`, "\xff\ufffd", "!error:\xff r:\ufffd"},
		{"case folding", `k = "straße"i`, "STRAẞE", "k:STRAẞE"},
		{"a cut holds past a match", "n = \"x\" ! /[0-9]+(\\.[0-9])?/\no = /[.a]/", "x1.a", "!n:x1. o:a"},
		{"a cut beats a shorter rule", "s = \"'\" ! /[a-z]*'/\no = /./", "'a ' ", "!s:'a o:  o:' o: "},
		{"a cut after eof counts", "x = \"ab\" eof ! \"c\" | \"a\"", "ab", "!x:ab"},
		{"a cut before a failing ^ counts", "x = /a[b\\n]/ ! ^ \"c\" | \"a\"", "ab", "!x:ab"},
		{"an invalid token takes no action", "s = \"<\" ! \">\" -> push m\nx = \"x\"\nmode m { y = \"x\" }", "<x<>x", "!s:< x:x s:<> y:x"},
		{"popping the last mode leaves main", "a = \"a\" -> switch m\nmode m { b = \"a\" -> pop }", "aaa", "a:a b:a a:a"},
		{"until is the shortest match", `c = "<" until ">>"`, "<a>>><>>", "c:<a>> !error:> c:<>>"},
		{"until repeats", `c = (until ";")+`, "a;b;c", "c:a;b; !error:c"},
		{"all line ends start a line", "first = ^ \"a\"\nx = /[a\\r\\n]/", "aa\ra\r\na", "first:a x:a x:\r first:a x:\r x:\n first:a"},
		{"a list of kinds names another", "let one = a\nlet both = one | b\nafter = \"c\" after both\na = \"a\"\nb = \"b\"\nc = \"c\"", "acbcc", "a:a after:c b:b after:c c:c"},
		{"a queued mode waits for a line end", "q = \"q\" -> queue m\nx = /[a\\n]/\nmode m { y = \"a\" -> pop }", "qa\naa", "q:q x:a x:\n y:a x:a"},
		{"a grammar embeds itself", "language me\no = \"(\" -> embed me up to \")\"\nc = \"#\" /.*/\nx = \")\"", "(#a)#b)", "o:( c:#a x:) c:#b)"},
		{"an unknown language is left to the host", "o = (l: \"z\") -> embed $l up to \")\"\nx = /./", "zq", "o:z x:q"},
	} {
		if got := dump(compile(t, c.source), c.text); got != c.want {
			t.Errorf("%s:\ngot  %q\nwant %q", c.name, got, c.want)
		}
	}
}

func TestAGrammarErrorNamesPlaceAndCause(t *testing.T) {
	_, err := Compile("calc.lexls", []byte("let digits = /[0-9]+/\né = digit\nspace = \" \"*\n"))
	var mistakes *GrammarError
	want := "calc.lexls:2:5: unknown name `digit`\ncalc.lexls:3:9: rule `space` can match the empty string"
	if !errors.As(err, &mistakes) || err.Error() != want || mistakes.Mistakes[0].Remedy != "did you mean `digits`?" {
		t.Errorf("got %#v", err)
	}
}

func problems(lx *Lexer, text string) (list []string) {
	for token := range lx.Tokens([]byte(text)) {
		if token.Invalid {
			list = append(list, token.Problem)
		}
	}
	return list
}

func TestLimitsOfTheState(t *testing.T) {
	const full = "this open nests deeper than the limit of 1000 modes"
	for _, verb := range []string{"push", "queue"} {
		lx := compile(t, `open = "(" -> `+verb+` main`)
		if got := problems(lx, strings.Repeat("(", state.MaxDepth+2)); !slices.Equal(got, []string{full, full}) {
			t.Errorf("%s: %q", verb, got)
		}
	}

	lx := compile(t, "open = (tag: \"#\"+) \" \" -> push m\nmode m { close = $tag -> pop }")
	longest := strings.Repeat("#", pattern.MaxCaptureBytes)
	want := []string{"the delimiter of this open is longer than the limit of 256 bytes"}
	if got := problems(lx, longest+" "+longest+longest+"# "); !slices.Equal(got, want) {
		t.Errorf("capture: %q", got)
	}

	lx, depth := compile(t, "language me\nopen = \"(\" -> embed me up to \")\""), 0
	for batch := range lx.Records([]byte(strings.Repeat("(", 100))) {
		var m state.Machine
		m.Load(lx.engine.Programs, batch[len(batch)-1].Shape.Next.saved)
		depth = m.Current().Embeddings()
	}
	if depth != state.MaxEmbeddings {
		t.Errorf("embeddings nest %d deep", depth)
	}
}

const smallWindow = 256 << 10

func TestAStreamKeepsLittleOfItsInput(t *testing.T) {
	text := goSource(t)
	s := builtIn(t, "go").acquire()
	for s.OpenStream(bytes.NewReader(text)); len(s.Next()) > 0; {
	}
	if s.Pos() != len(text) || s.Window.Capacity() > smallWindow {
		t.Errorf("read %d of %d bytes into a window of %d", s.Pos(), len(text), s.Window.Capacity())
	}
}

func TestStreamErrors(t *testing.T) {
	lx, broken, got := compile(t, "word = /[a-z]+/\nspace = \" \""), errors.New("broken"), ""
	err := lx.Stream(io.MultiReader(strings.NewReader("one two"), iotest.ErrReader(broken)), func(_ Token, text []byte) error {
		got += string(text) + "|"
		return nil
	})
	if err != broken || got != "one| |two|" {
		t.Errorf("a failing reader gave %q and %v", got, err)
	}
	if err := lx.Stream(strings.NewReader("one two"), func(Token, []byte) error { return broken }); err != broken {
		t.Errorf("a failing callback gave %v", err)
	}
}

func TestAStreamGivesItsTokensBeforeItWaits(t *testing.T) {
	for _, tabulateOnly := range []bool{false, true} {
		lx := compile(t, "word = /[a-z]+/\nspace = /[ \\n]+/", tuned(scan.Tuning{TabulateOnly: tabulateOnly}))
		seen, seenWhenAsked := 0, -1
		wait := readerFunc(func([]byte) (int, error) {
			seenWhenAsked = seen
			return 0, io.EOF
		})
		_ = lx.Stream(io.MultiReader(strings.NewReader("one two\n"), wait), func(Token, []byte) error { seen++; return nil })
		if seenWhenAsked != 3 {
			t.Errorf("tabulating only: %t: %d tokens came before the next read, want 3", tabulateOnly, seenWhenAsked)
		}
	}
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }

func TestResumingDoesNotReadTheTokenAgain(t *testing.T) {
	lx, text := compile(t, "word = /a+/\nspace = \" \""), strings.Repeat("a", 10_000)
	var old Record
	for batch := range lx.Records([]byte(text + " ")) {
		old = batch[0]
		break
	}
	s := lx.rescan(strings.NewReader(text+"a "), Restart{Resume: old})
	before := s.Effort().Steps
	if got := s.Next()[0]; got.End != len(text)+1 || s.Effort().Steps-before > 10 {
		t.Errorf("the token ends at %d after %d steps", got.End, s.Effort().Steps-before)
	}
}

func TestRescanRefusesWhatIsNotItsOwn(t *testing.T) {
	const source = "word = /a+/\nopen = \"(\" -> push main"
	var foreign []Record
	for batch := range compile(t, source).Records([]byte("aa(")) {
		foreign = append(foreign, batch...)
	}
	lx := compile(t, `word = "a"`)
	if got := lx.rescan(strings.NewReader("aa"), Restart{Resume: foreign[0]}).Next()[0]; got.End != 1 {
		t.Errorf("another Lexer's record gave a token that ends at %d", got.End)
	}
	defer func() {
		if got := recover(); got != "lexer: Rescan was given the state of another Lexer" {
			t.Errorf("another Lexer's state gave %v", got)
		}
	}()
	lx.rescan(strings.NewReader("aa"), Restart{State: foreign[1].Shape.Next})
}

func TestARescanHoldsLittleOfAHugeTokenAndCanGoBack(t *testing.T) {
	text := "<" + strings.Repeat("a", 1<<20)
	for source, wantEnd := range map[string]int{`x = "<" ! until ">"`: len(text), `x = "<" until ">"`: 1} {
		s := compile(t, source).rescan(strings.NewReader(text), Restart{})
		if got := s.Next()[0]; got.End != wantEnd || got.Lookahead != len(text)+1 || wantEnd > 1 && s.Window.Capacity() > smallWindow {
			t.Errorf("%s: got %v with a window of %d bytes", source, got, s.Window.Capacity())
		}
	}
}

func TestLanesJoinWithinAFewTokens(t *testing.T) {
	lx, text := builtIn(t, "go"), goSource(t)
	count(lx, text) // fills the table
	if walked := count(lx, text).Walked; walked > len(text)/10 {
		t.Errorf("%d of %d bytes were walked again", walked, len(text))
	}
}

func TestScanningAllocatesNothingForAToken(t *testing.T) {
	lx, text := builtIn(t, "go"), goSource(t)[:200_000]
	spans, _ := lx.AppendSpans(nil, text)
	if allocations := testing.AllocsPerRun(2, func() {
		for range lx.Tokens(text) {
		}
		_, _ = lx.AppendSpans(spans[:0], text)
	}); allocations > 8 {
		t.Errorf("%v allocations for %d tokens", allocations, len(spans))
	}
}

func TestParallelSpansEqualTokens(t *testing.T) {
	lx, text := builtIn(t, "go"), goSource(t)
	spans, err := lx.AppendSpansParallel([]Span{{}}, text, 5)
	if err != nil {
		t.Fatal(err)
	}
	for token := range lx.Tokens(text) {
		if spans = spans[1:]; int(spans[0].End) != token.End || lx.Type(spans[0].Type) != token.Type {
			t.Fatalf("%v is %v", token, spans[0])
		}
	}
	if len(spans) != 1 {
		t.Errorf("%d spans too many", len(spans)-1)
	}
}

func TestALexerIsSafeToShare(t *testing.T) {
	for seed := range uint64(10) {
		r := rand.New(rand.NewPCG(seed, 5))
		s, text := newSubject(t, testgrammar.Random(r), testgrammar.Resolver), testgrammar.Text(r, 1000)
		want := facts(s.tabulated, text)
		var group sync.WaitGroup
		for range 3 {
			for name, lx := range s.tuned {
				group.Go(func() {
					if !slices.Equal(facts(lx, text), want) {
						t.Errorf("%s differs\n%s", name, s.source)
					}
				})
			}
		}
		group.Wait()
	}
}
