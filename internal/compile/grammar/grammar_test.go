package grammar_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/testgrammar"
	"github.com/lexls/lexls/lexer"
)

const base = `let word = "w"
a = word
b = "b" -> push m
mode m { c = "c" -> pop }`

func load(t *testing.T, source string) *grammar.Grammar {
	t.Helper()
	resolve := func(name, _ string) (string, []byte, bool) { return "base", []byte(base), name == "base" }
	g, mistakes := grammar.Load("dir/calc.lexls", []byte(strings.ReplaceAll(source, " ; ", "\n")), resolve)
	if len(mistakes) > 0 {
		t.Fatalf("%s: %v", source, mistakes)
	}
	return g
}

func TestTheOrderOfAModesRules(t *testing.T) {
	for source, want := range map[string]string{
		`x = "x" ; include n ; z = "z" ; mode n { y = "y" }`:                "main: x y z n: y",
		`include n ; include o ; mode n { include o } ; mode o { y = "y" }`: "main: y n: y o: y",
		`include n ; drop y ; y = "own" ; mode n { y = "y" ; z = "z" }`:     "main: z y n: y z",
		`extends base ; x = "x" ; mode m { y = "y" }`:                       "main: x a b m: y c",
		`extends base ; drop a ; a = "new"`:                                 "main: a b m: c",
		`extends base ; let gone = a | b ; drop gone ; x = "x"`:             "main: x m: c",
	} {
		var got []string
		for _, mode := range load(t, source).Modes {
			got = append(got, mode.Name+":")
			for _, rule := range mode.Rules {
				got = append(got, rule.Kind)
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %s, want %s", source, got, want)
		}
	}
}

func TestKindsThatNoAfterTellsApartShareAContext(t *testing.T) {
	g := load(t, `a = "a" ; b = "b" ; c = "c" after a | b ; d = "d" not after c`)
	var got string
	for _, rule := range g.Rules {
		got += fmt.Sprintf("%s:%d:%03b ", rule.Kind, rule.Context, rule.Contexts&7)
	}
	if want := "a:1:111 b:1:111 c:2:010 d:0:011 "; got != want || g.Contexts != 3 || g.Name != "calc" {
		t.Errorf("got %s in %d contexts of %s, want %s", got, g.Contexts, g.Name, want)
	}
}

func TestAModeKeepsOnlyTheCapturesThatItNeeds(t *testing.T) {
	g := load(t, `a = (x: /[0-9]{2}/) (y: "y"* | "z") -> push m ; mode m { b = $x -> switch n } ; mode n { c = $y -> pop }`)
	if got := fmt.Sprint(g.Modes[0].Keeps, g.Modes[1].Keeps, g.Modes[2].Keeps, g.SampleValues()[:2]); got != "0 3 2 [11 y]" {
		t.Errorf("got %s", got)
	}
}

func FuzzCompile(f *testing.F) {
	for seed := range uint64(10) {
		r := rand.New(rand.NewPCG(seed, 0))
		f.Add([]byte(testgrammar.Random(r)), testgrammar.Text(r, 40))
	}
	f.Fuzz(func(t *testing.T, source, text []byte) {
		lx, err := lexer.Compile("g", source, lexer.WithResolver(testgrammar.Resolver))
		if err != nil {
			return
		}
		end := 0
		for token := range lx.Tokens(text) {
			if token.Start != end || token.End <= end {
				t.Fatalf("a token from %d to %d follows one that ends at %d", token.Start, token.End, end)
			}
			end = token.End
		}
		if end != len(text) {
			t.Errorf("the tokens end at %d of %d", end, len(text))
		}
	})
}
