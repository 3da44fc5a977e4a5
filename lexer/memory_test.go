package lexer

import (
	"bytes"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"

	"github.com/lexls/lexls/internal/scan"
)

func liveBytes() int {
	var stats runtime.MemStats
	runtime.GC()
	runtime.GC() // the first only queues the clean-ups of package unique
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}

func randomLetters(n int) []byte {
	r, text := rand.New(rand.NewPCG(1, 1)), make([]byte, n)
	for i := range text {
		text[i] = "ab"[r.IntN(2)]
	}
	return text
}

// Each of these makes several times the limit in states, automata or verdicts.
func TestWhatAScanKeepsIsBounded(t *testing.T) {
	// The DFAs' cache holds 8 MiB. Its first contents stay for their numbers, and a table may hold others.
	const limit = (3*8 + 4) << 20
	for _, c := range []struct {
		name, source string
		text         []byte
	}{
		{"a new delimiter each time", "x = \"<\" (tag: /[0-9]+/) \">\" -> switch m\nmode m {\nx = $tag /[ab]{200}/\nelse -> switch main\n}", []byte(delimiters(100_000))},
		{"a new state at each byte", "x = /[ab]*a[ab]{24}/", randomLetters(200_000)},
		{"large states", "let ten = " + strings.Repeat("/[ab]*/ ", 40) + "\nx = /[ab]*a[ab]{24}c/ | " + strings.Repeat("ten ", 100) + `"c"` + "\ny = /[ab]+/", randomLetters(4000)},
		{"large states of a condition", "let ten = " + strings.Repeat("/[ab]*/ ", 40) + "\nx = \"<\" followed by /[ab]*a[ab]{24}c/ | " + strings.Repeat("ten ", 100) + `"c"` + "\ny = /<|[ab]+/", append([]byte("<"), randomLetters(4000)...)},
	} {
		before := liveBytes()
		s := compile(t, c.source).acquire()
		for s.OpenBytes(c.text, 0); len(s.Next()) > 0; {
		}
		if kept := liveBytes() - before; kept > limit {
			t.Errorf("%s: %d MiB are kept", c.name, kept>>20)
		}
		runtime.KeepAlive(s)
	}
}

func TestATableStaysWithinItsRows(t *testing.T) {
	const most = 50
	lx := builtIn(t, "go", tuned(scan.Tuning{MaxRows: most}))
	table, s := lx.engine.Table(lx.engine.Programs.Root), lx.acquire()
	startedAgain, last := false, 0
	for s.OpenBytes(goSource(t)[:100_000], 0); len(s.Next()) > 0; last = table.Rows() {
		if startedAgain = startedAgain || table.Rows() < last; table.Rows() > most {
			t.Fatalf("%d rows", table.Rows())
		}
	}
	if !startedAgain {
		t.Error("a table that is far too small never started again")
	}
}

func rowsAfter(lx *Lexer, text string) int {
	count(lx, []byte(text))
	return lx.engine.Table(lx.engine.Programs.Root).Rows()
}

func TestRowsDependOnlyOnTheTopOfTheStack(t *testing.T) {
	const source = "open = (tag: /[0-9]*/) \"(\" -> push main\nclose = \")\" -> pop\nword = /[a-z]+/ | \"!\" $tag"
	nested := func(size int) string {
		return strings.NewReplacer("<", "ab", ">", "(").Replace(delimiters(size)) + strings.Repeat(")ab", size/6)
	}
	if shallow, deep := rowsAfter(compile(t, source), nested(300)), rowsAfter(compile(t, source), nested(3000)); deep != shallow {
		t.Errorf("%d rows for many stacks, and %d for a few", deep, shallow)
	}
}

func TestAGuestHasOneTableForAllItsHosts(t *testing.T) {
	lx := compile(t, "open = (end: /[0-9]/) -> embed go up to $end", WithResolver(resolveBuiltIn))
	const code = "func f() { return x }\n"
	if first, other := count(lx, []byte("1"+code+"1")).Filled, count(lx, []byte("2"+code+"2")).Filled; first == 0 || other > 0 {
		t.Errorf("some code filled %d entries, and %d more with another end", first, other)
	}
}

func TestScannersShareWhatIsFilled(t *testing.T) {
	lx, text := builtIn(t, "go"), goSource(t)[:50_000]
	if first, second := count(lx, text).Filled, count(lx, text).Filled; first == 0 || second > 0 {
		t.Errorf("one scanner filled %d entries, and the next %d", first, second)
	}
}

func TestLexersShareAGrammarOnlyIfAllOfItIsTheSame(t *testing.T) {
	base := func(source string) Option {
		return WithResolver(func(name, _ string) (string, []byte, bool) { return name, []byte(source), true })
	}
	source := []byte("extends base")
	first, _ := Compile("shared.lexls", source, base(`a = "a"`))
	same, _ := Compile("shared.lexls", bytes.Clone(source), base(`a = "a"`))
	if first.engine.Programs.Root.Compiled != same.engine.Programs.Root.Compiled {
		t.Error("one grammar was compiled twice")
	}
	otherBase, _ := Compile("shared.lexls", source, base(`b = "a"`))
	otherSource, _ := Compile("shared.lexls", []byte("extends base\nc = \"a\""), base(`b = "a"`))
	if got := dump(first, "a") + dump(otherBase, "a") + dump(otherSource, "a"); got != "a:ab:ac:a" {
		t.Errorf("got %s", got)
	}
	if _, err := Compile("shared.lexls", []byte("extends base\nc = \"a\"")); err == nil {
		t.Error("a grammar whose base is gone still compiles")
	}
}
