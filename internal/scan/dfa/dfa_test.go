package dfa

import (
	"math/rand/v2"
	"slices"
	"sync"
	"testing"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/compile/testgrammar"
)

func load(t *testing.T, source string) *grammar.Grammar {
	t.Helper()
	g, mistakes := grammar.Load("test.lexls", []byte(source), testgrammar.Resolver)
	if len(mistakes) > 0 {
		t.Fatal(mistakes)
	}
	return g
}

// agree reports whether two states say the same of a token that ends in them.
func agree(mode *grammar.Mode, lazy *State, whole *automaton.State) bool {
	if lazy == nil || whole == nil {
		return lazy == nil && whole == nil
	}
	n := len(lazy.Accepts)
	cutCounts := lazy.Cut != nil && (n == 0 || lazy.Accepts[n-1].Condition != nil)
	return lazy.Final == whole.Final && (!cutCounts || whole.Cut != automaton.NoCut && lazy.Cut.Rule == mode.Rules[whole.Cut]) &&
		slices.EqualFunc(lazy.Accepts, whole.Accepts, func(r *Rule, i int) bool { return r.Rule == mode.Rules[i] })
}

func TestALazyAutomatonEqualsTheWholeOne(t *testing.T) {
	chars := []rune{'a', 'a', 'b', 'b', 'c', '(', ')', ' ', '\n', '\r', 'A', 'é', 'É', 'ü', '😀', pattern.InvalidByte, automaton.EndOfInput}
	for seed := range uint64(200) {
		r := rand.New(rand.NewPCG(seed, 6))
		source := testgrammar.Random(r)
		g := load(t, source)
		cache := NewCache(g)
		for _, mode := range g.Modes {
			values := pattern.Values{[]string{"", "a", "ab", "ü("}[r.IntN(4)]}
			lazy, whole := cache.Mode(mode, &values), g.Build(mode, &values)
			for try := 0; try < 60 && !whole.TooLarge(); try++ {
				context, lineStart, start := r.IntN(g.Contexts), r.IntN(2) == 0, lazy.Start
				if try%10 == 0 {
					start = lazy.MinimalStart
				}
				at, want, text := start(uint8(context), lineStart), whole.Start(context, lineStart), []rune{}
				for at != nil && len(text) < 20 && !slices.Contains(text, automaton.EndOfInput) {
					char := chars[r.IntN(len(chars))]
					edge := at.Step(char)
					if other := byte(r.IntN(utf8.RuneSelf)); edge.On.Has(other) && (!agree(mode, edge.To, whole.Step(want, rune(other))) || at.Next(other) != edge.To) {
						t.Fatalf("after %q, %q is not like %q\n%s", string(text), other, char, source)
					}
					if at, want, text = edge.To, whole.Step(want, char), append(text, char); !agree(mode, at, want) {
						t.Fatalf("mode %s differs after %q\n%s", mode.Name, string(text), source)
					}
				}
			}
		}
	}
}

func TestLettersWithACaseBeyondASCII(t *testing.T) {
	g := load(t, `x = "ks"i`)
	start := NewCache(g).Mode(g.Modes[0], nil).Start(0, false)
	if start.Step('€').To != nil || start.Step('\u212a').To.Step('é').To != nil || !start.Step('\u212a').To.Step('ſ').To.Final {
		t.Error("the Kelvin sign and the long s are not told from their like")
	}
}

func TestModesShareStatesOnceTheirOwnRulesHaveDied(t *testing.T) {
	g := load(t, "word = /[a-z]+/\nmode inner {\nclose = \")\" -> pop\ninclude main\n}")
	cache := NewCache(g)
	if cache.Mode(g.Modes[0], nil).Start(0, false).Next('a') != cache.Mode(g.Modes[1], nil).Start(0, false).Next('a') {
		t.Error("a word has other states in each mode")
	}
}

func TestAnAutomatonThatOverflowsTheCacheIsRight(t *testing.T) {
	g := load(t, "x = /(a|b)*a(a|b){24}/")
	cache := NewCache(g)
	a := cache.Mode(g.Modes[0], nil)
	first := a.Start(0, true).Next('a').Key
	var walkers sync.WaitGroup
	for seed := range uint64(2) { // one reads edges while the other empties the cache
		walkers.Go(func() {
			r, at := rand.New(rand.NewPCG(seed, 1)), a.Start(0, true)
			var text []byte
			for i := range 30_000 {
				text = append(text, byte('a'+r.IntN(2)))
				at = at.Next(text[i])
				if want := i >= 24 && text[i-24] == 'a'; at.Final != want || at.Number != 0 && cache.Numbered(at.Number) != at {
					t.Errorf("after %d characters Final is %t, and the number %d", i+1, at.Final, at.Number)
					return
				}
			}
		})
	}
	walkers.Wait()
	if cache.Epoch() < 2 || a.Start(0, true).Next('a').Key != first {
		t.Errorf("after starting again %d times, a state has another key", cache.Epoch())
	}
}
