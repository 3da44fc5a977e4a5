package lexer

import (
	"bytes"
	"flag"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"testing/iotest"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/testgrammar"
	"github.com/lexls/lexls/internal/scan"
	"github.com/lexls/lexls/internal/scan/yang"
)

var rounds = flag.Int("rounds", 1, "multiplies the number of random grammars")

// A subject is a grammar, with a Lexer for each way of running it.
type subject struct {
	source    string
	grammar   *grammar.Grammar
	resolve   Resolver
	tabulated *Lexer
	tuned     map[string]*Lexer
}

var tunings = map[string]scan.Tuning{
	"default":    {},
	"table":      {Tuning: yang.Tuning{EagerLanes: true}},
	"portable":   {Tuning: yang.Tuning{EagerLanes: true, Portable: true}},
	"tiny table": {Tuning: yang.Tuning{EagerLanes: true}, MaxRows: 12},
	"skimming":   {TabulateOnly: true},
}

// plain is Reps' scanner with no shortcut.
var plain = scan.Tuning{TabulateOnly: true, NoSkimming: true}

func tuned(tuning scan.Tuning) Option { return func(c *config) { c.tuning = tuning } }

func compile(t testing.TB, source string, options ...Option) *Lexer {
	t.Helper()
	lx, err := Compile("test.lexls", []byte(source), options...)
	if err != nil {
		t.Fatalf("%v\n%s", err, source)
	}
	return lx
}

func newSubject(t testing.TB, source string, resolve Resolver) *subject {
	s := &subject{source: source, resolve: resolve, tuned: map[string]*Lexer{}}
	s.tabulated = compile(t, source, WithResolver(resolve), tuned(plain))
	s.grammar = s.tabulated.engine.Programs.Root.Grammar
	for name, tuning := range tunings {
		s.tuned[name] = compile(t, source, WithResolver(resolve), tuned(tuning))
	}
	return s
}

func resolveBuiltIn(name, _ string) (string, []byte, bool) {
	file := filepath.Join("..", "grammars", filepath.Base(name)+".lexls")
	source, err := os.ReadFile(file)
	return file, source, err == nil
}

// forEachSubject calls check with random grammars and with the built-in ones, and a source of texts for each.
func forEachSubject(t *testing.T, grammars int, check func(s *subject, r *rand.Rand, text func(n int) []byte)) {
	for seed := range uint64(grammars * *rounds) {
		r := rand.New(rand.NewPCG(seed, 1))
		check(newSubject(t, testgrammar.Random(r), testgrammar.Resolver), r, func(n int) []byte { return testgrammar.Text(r, n) })
	}
	files, _ := filepath.Glob("../grammars/*.lexls")
	if len(files) == 0 {
		t.Fatal("no built-in grammars")
	}
	for _, file := range files {
		name := filepath.Base(file[:len(file)-len(".lexls")])
		_, source, _ := resolveBuiltIn(name, "")
		samples, _ := filepath.Glob(filepath.Join("../testdata/languages", name, "*"))
		material := slices.Clone(source)
		for _, sample := range samples {
			text, _ := os.ReadFile(sample)
			material = append(text, material[:min(len(material), 20_000)]...)
		}
		r := rand.New(rand.NewPCG(2, 2))
		check(newSubject(t, string(source), resolveBuiltIn), r, func(n int) []byte { return collage(r, material, n) })
	}
}

// collage joins random slices of a text, which leaves strings, comments and modes open.
func collage(r *rand.Rand, material []byte, n int) (text []byte) {
	for len(text) < n {
		rest := material[r.IntN(len(material)):]
		text = append(text, rest[:min(len(rest), 1+r.IntN(n/2+1), 2000)]...)
	}
	return text[:n]
}

func described(lx *Lexer, text []byte) (tokens []string) {
	for token := range lx.Tokens(text) {
		tokens = append(tokens, describe(token))
	}
	return tokens
}

// A fact is a token in a form that compares across Lexers.
type fact struct {
	Start, End, Lookahead int
	Type                  Type
}

func factOf(token Token) fact {
	f := fact{token.Start, token.End, token.Lookahead, *token.Type}
	f.Type.id = 0
	return f
}

func facts(lx *Lexer, text []byte) (list []fact) {
	for token := range lx.Tokens(text) {
		list = append(list, factOf(token))
	}
	return list
}

func same[T comparable](t testing.TB, what string, s *subject, text []byte, got, want []T) {
	t.Helper()
	if slices.Equal(got, want) {
		return
	}
	i := 0
	for i < len(got) && i < len(want) && got[i] == want[i] {
		i++
	}
	t.Fatalf("%s: token %d differs\ngot  %v\nwant %v\ntext %.400q\n%.3000s",
		what, i, got[i:min(i+2, len(got))], want[i:min(i+2, len(want))], text, s.source)
}

func (s *subject) checkAllAgree(t testing.TB, text []byte) {
	t.Helper()
	want := facts(s.tabulated, text)
	for name, lx := range s.tuned {
		same(t, name, s, text, facts(lx, text), want)
	}
}

func TestAllScannersAgreeWithBacktracking(t *testing.T) {
	forEachSubject(t, 150, func(s *subject, r *rand.Rand, text func(int) []byte) {
		for range 4 {
			text := text(r.IntN(150))
			same(t, "tabulating", s, text, described(s.tabulated, text), naiveTokens(s.grammar, s.resolve, text))
			s.checkAllAgree(t, text)
		}
	})
}

func TestLanesAgreeWithTabulating(t *testing.T) {
	subjects := 0
	forEachSubject(t, 30, func(s *subject, r *rand.Rand, text func(int) []byte) {
		// Repeating a text fills the table, so that lanes run far and not only into unknown entries.
		long, names := bytes.Repeat(text(300+r.IntN(400)), 4), []string{"table", "portable", "tiny table"}
		if subjects++; subjects%8 == 0 {
			// Lanes of full length, and default scans, which take up lanes on the way.
			long, names = bytes.Repeat(long, 1+18_500/len(long)), []string{"table", "portable", "default", "default"}
		}
		want := facts(s.tabulated, long)
		for _, name := range names {
			facts(s.tuned[name], long[:1000])
			same(t, name, s, long, facts(s.tuned[name], long), want)
		}
	})
}

func TestTokensTileTheTextAndAreWhatTheirTypeSays(t *testing.T) {
	forEachSubject(t, 60, func(s *subject, _ *rand.Rand, text func(int) []byte) {
		input, end := text(400), 0
		for token := range s.tuned["table"].Tokens(input) {
			if token.Start != end || token.End <= token.Start || token.Lookahead <= token.End || token.Lookahead > len(input)+1 {
				t.Fatalf("%v with lookahead %d follows %d\n%s", token, token.Lookahead, end, s.source)
			}
			if !token.Multiline && bytes.ContainsAny(input[token.Start:token.End], "\r\n") {
				t.Fatalf("%v holds a line end\n%s", token, s.source)
			}
			end = token.End
		}
		if end != len(input) {
			t.Fatalf("tokens end at %d of %d\n%s", end, len(input), s.source)
		}
	})
}

func TestNoLookaheadIsUnderstated(t *testing.T) {
	forEachSubject(t, 100, func(s *subject, r *rand.Rand, text func(int) []byte) {
		lx, before := s.tuned["table"], text(200)
		tokens := facts(lx, before)
		for range 12 {
			cut := r.IntN(len(before) + 1)
			after := append(slices.Clone(before[:cut]), text(r.IntN(20))...)
			safe := slices.IndexFunc(tokens, func(f fact) bool { return f.Lookahead > cut })
			got := facts(lx, after)
			same(t, fmt.Sprintf("changed from byte %d", cut), s, after, got[:min(safe, len(got))], tokens[:safe])
		}
	})
}

func TestStreamEqualsTokens(t *testing.T) {
	forEachSubject(t, 40, func(s *subject, _ *rand.Rand, text func(int) []byte) {
		input := text(600)
		want := facts(s.tabulated, input)
		for i, wrap := range []func(io.Reader) io.Reader{iotest.OneByteReader, iotest.DataErrReader, iotest.HalfReader} {
			var got []fact
			err := s.tuned[[]string{"table", "table", "default"}[i]].Stream(wrap(bytes.NewReader(input)), func(token Token, text []byte) error {
				if got = append(got, factOf(token)); !bytes.Equal(text, input[token.Start:token.End]) {
					return fmt.Errorf("%v has the text %q", token, text)
				}
				return nil
			})
			if err != nil {
				t.Fatal(err)
			}
			same(t, "stream", s, input, got, want)
		}
	})
}

// Pieces are cut at any byte: inside comments, strings, pushed modes and characters.
func TestPiecesEqualOneScan(t *testing.T) {
	forEachSubject(t, 20, func(s *subject, r *rand.Rand, text func(int) []byte) {
		lx, input := s.tuned[[]string{"table", "default"}[r.IntN(2)]], bytes.Repeat(text(1500), 12)
		var want []Span
		for token := range lx.Tokens(input) {
			want = append(want, Span{uint32(token.End), token.id})
		}
		bounds := []int{0, len(input)}
		for range 4 {
			bounds = append(bounds, r.IntN(len(input)))
		}
		slices.Sort(bounds)
		same(t, fmt.Sprint("pieces at ", bounds), s, input, lx.scanPieces(nil, input, bounds, 2+r.IntN(2)), want)
	})
}

// A record says all that a rescan needs, whichever gear made it.
func TestRescanFromAnyTokenGivesTheSameRecords(t *testing.T) {
	forEachSubject(t, 60, func(s *subject, r *rand.Rand, text func(int) []byte) {
		lx, input := s.tuned["table"], text(300)
		lx.engine.Tuning.TabulateOnly = true
		var records []Record
		for batch := range lx.Records(input) {
			records = append(records, batch...)
		}
		lx.engine.Tuning.TabulateOnly = false
		for range 6 {
			i, from := r.IntN(len(records)), Restart{}
			if i > 0 {
				from = Restart{Start: records[i-1].End, State: records[i-1].Shape.Next}
			}
			if r.IntN(2) == 0 {
				from.Resume = records[i]
			}
			for batch := range lx.Rescan(bytes.NewReader(input), from) {
				for _, got := range batch {
					if want := records[i]; got.End != want.End || got.Lookahead != want.Lookahead || !got.Shape.Equal(want.Shape) {
						t.Fatalf("record %d is %v %v, want %v %v\ntext %q\n%s", i, got, got.Shape, want, want.Shape, input, s.source)
					}
					i++
				}
			}
			if i != len(records) {
				t.Fatalf("the rescan gave %d records of %d", i, len(records))
			}
		}
	})
}
