package automaton_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/grammar"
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

const modula2 = "integer = /[0-9]+/\nname = /[A-Z][A-Z0-9]*/\n"

func TestAnalyses(t *testing.T) {
	const unbounded = automaton.Unbounded
	for _, c := range []struct {
		name, source           string
		states, lookahead, tab int
	}{
		{"Reps, figure 2", "a = \"abc\"\nb = /(abc)*d/", 8, unbounded, 3},
		{"a search that fails from the start state", "a = /a*b/", 2, 0, 1},
		{"Pascal's 10..20", "integer = /[0-9]+/\nreal = /[0-9]+\\.[0-9]+/\nrange = \"..\"", 6, 2, 0},
		{"Yang, figure 2", "a = /(ac(abbc)*abc)+/\nb = /ac(abbc)*(abcac(abbc)*)*/", 6, 4, 0},
		{"Modula-2", modula2 + `hex = /[0-9]/ (/[0-9]/ | /[A-F]/)* "H"`, 5, unbounded, 1},
		{"Modula-2 with a cut", modula2 + `hex = /[0-9]/ (/[0-9]/ | /[A-F]/ !)* "H"`, 5, 1, 0},
		{"Ada's comment", "minus = \"-\"\ncomment = \"--\" until eol", 4, unbounded, 1},
		{"Ada's comment with a cut", "minus = \"-\"\ncomment = \"--\" ! until eol", 4, 1, 0},
		{"a match that rests on a condition is not final", `a = /a+/ followed by "b"`, 2, unbounded, 1},
	} {
		g := load(t, c.source)
		a := g.Build(g.Modes[0], nil)
		if got, want := []int{len(a.States), a.Lookahead(), a.Tab()}, []int{c.states, c.lookahead, c.tab}; !slices.Equal(got, want) {
			t.Errorf("%s: states, lookahead and Tab are %v, want %v", c.name, got, want)
		}
	}
}

func cutInForce(g *grammar.Grammar, state *automaton.State) int {
	if n := len(state.Accepts); n > 0 && g.Modes[0].Rules[state.Accepts[n-1]].FollowedBy == nil {
		return automaton.NoCut
	}
	return state.Cut
}

// Marking pairs of states is the textbook way to tell them apart.
func TestNoTwoStatesAreEquivalent(t *testing.T) {
	for seed := range uint64(150) {
		source := testgrammar.Random(rand.NewPCG(seed, 3))
		g := load(t, source)
		a := g.Build(g.Modes[0], nil)
		if a.TooLarge() || len(a.States) > 80 {
			continue
		}
		apart := map[[2]*automaton.State]bool{}
		differ := func(p, q *automaton.State) bool {
			return p != q && (p == nil || q == nil || cutInForce(g, p) != cutInForce(g, q) || !slices.Equal(p.Accepts, q.Accepts) || apart[[2]*automaton.State{p, q}])
		}
		for changed := true; changed; {
			changed = false
			for _, p := range a.States {
				for _, q := range a.States {
					for class := 0; class < a.Alphabet.Size() && !differ(p, q); class++ {
						if differ(a.Next(p, class), a.Next(q, class)) {
							apart[[2]*automaton.State{p, q}], changed = true, true
						}
					}
				}
			}
		}
		for _, p := range a.States {
			for _, q := range a.States[:p.ID] {
				if !differ(p, q) {
					t.Fatalf("states %d and %d are equivalent\n%s", p.ID, q.ID, source)
				}
			}
		}
	}
}

func TestNewGivesUpPastItsBudget(t *testing.T) {
	g := load(t, "x = /(a|b)*a(a|b){24}/")
	if a := g.Build(g.Modes[0], nil); !a.TooLarge() {
		t.Fatalf("built %d states", len(a.States))
	}
}
