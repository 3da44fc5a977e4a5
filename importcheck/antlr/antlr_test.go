package antlr

import (
	"errors"
	"flag"
	"log"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"
)

var seeds = flag.Int("seeds", 250, "how many random ANTLR grammars to compare")

var oracle *Oracle

func TestMain(m *testing.M) {
	var err error
	if oracle, err = Start(); err != nil {
		log.Fatal(err)
	}
	m.Run()
	if err := oracle.Close(); err != nil {
		log.Fatal(err)
	}
}

// compare reports whether ANTLR took all of the text.
func compare(t *testing.T, g Imported, text string) (whole bool) {
	t.Helper()
	want, err := oracle.Scan(text)
	if err != nil {
		t.Fatal(err)
	}
	difference, rejected := Difference(g.Lexer, text, want, true)
	if difference != "" {
		t.Fatalf("%q: %s\n%s", text, difference, g.Source)
	}
	return !rejected
}

func load(t *testing.T, path string, warnings int) Imported {
	t.Helper()
	g, err := Import(path)
	if err = errors.Join(err, oracle.Load(path)); err != nil || len(g.Warnings) != warnings {
		t.Fatal(err, g.Warnings)
	}
	return g
}

func write(t *testing.T, source string) string {
	path := filepath.Join(t.TempDir(), "G.g4")
	if err := os.WriteFile(path, []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestOwnGrammarsOnEachEndOfTheirSamples(t *testing.T) {
	samples, _ := filepath.Glob("testdata/*.txt")
	if len(samples) == 0 {
		t.Fatal("no samples")
	}
	for _, sample := range samples {
		g := load(t, strings.TrimSuffix(sample, ".txt")+".g4", 0)
		text, err := os.ReadFile(sample)
		if err != nil {
			t.Fatal(err)
		}
		if !compare(t, g, string(text)) {
			t.Errorf("ANTLR rejects part of %s", sample)
		}
		for at := range string(text) {
			compare(t, g, string(text[:at]))
			compare(t, g, string(text[at:]))
		}
	}
}

func TestRandomGrammars(t *testing.T) {
	texts, whole := 0, 0
	for seed := range *seeds {
		t.Run("", func(t *testing.T) {
			random := &generator{Rand: rand.New(rand.NewPCG(uint64(seed), 0))}
			root, base := random.grammar()
			t.Log(root, base)
			path := write(t, root)
			if err := os.WriteFile(filepath.Join(filepath.Dir(path), "Base.g4"), []byte(base), 0o600); err != nil {
				t.Fatal(err)
			}
			g, err := Import(path)
			if refusal := oracle.Load(path); errors.As(refusal, new(Refusal)) || len(g.Warnings) > 0 {
				t.Skip(refusal, g.Warnings)
			} else if err = errors.Join(err, refusal); err != nil {
				t.Fatal(err)
			}
			for range 25 {
				if texts++; compare(t, g, random.text(16)) {
					whole++
				}
			}
		})
	}
	t.Logf("%d grammars compared, on %d texts; ANTLR took %d whole", texts/25, texts, whole)
	if whole < *seeds*25/2 {
		t.Error("too few were compared")
	}
}

func TestNestedCommentsThatAreBalanced(t *testing.T) {
	random := &generator{Rand: rand.New(rand.NewPCG(1, 0))}
	for _, pair := range [][2]string{{"/*", "*/"}, {"(*", "*)"}, {"{", "}"}, {"--[[", "]]"}, {"#|", "|#"}} {
		g := load(t, write(t, "lexer grammar G; C: '"+pair[0]+"' (C | .)*? '"+pair[1]+"'; O: .;"), 1)
		pieces := append(strings.Split(pair[0]+pair[1]+"x", ""), pair[0], pair[1], pair[1])
		for range 300 {
			text := pair[0]
			for at, depth := len(text), 1; depth > 0 && depth <= 6; {
				switch {
				case len(text) < at+4:
					text += random.pick(pieces...)
				case strings.HasPrefix(text[at:], pair[0]):
					at, depth = at+len(pair[0]), depth+1
				case strings.HasPrefix(text[at:], pair[1]):
					if at, depth = at+len(pair[1]), depth-1; depth == 0 {
						compare(t, g, text[:at]+"x"+pair[1])
					}
				default:
					at++
				}
			}
		}
	}
}

// charactersBelow holds each character once.
func charactersBelow(end rune) string {
	var text strings.Builder
	for r := range end {
		if utf8.ValidRune(r) {
			text.WriteRune(r)
		}
	}
	return text.String()
}

func TestRangesThatIgnoreCase(t *testing.T) {
	for set := range strings.FieldsSeq(`[a-z] [A-z] [0-Z] [a-~] [\u0080-\uFFFF] [À-ÿ] [à-þ] [а-я] [ßµİıſςσǅ] ~[a-f] 'σ' 'ǅ' 'i' 'é'..'ü'`) {
		t.Run(set, func(t *testing.T) {
			g := load(t, write(t, "lexer grammar G; options { caseInsensitive = true; } In: "+set+"; Out: .;"), 0)
			compare(t, g, charactersBelow(0x2200))
		})
	}
}

func TestUnicodeProperties(t *testing.T) {
	text := charactersBelow(0x20000)
	for name := range strings.FieldsSeq("L Nonspacing_Mark General_Category=Nd Script=Greek Han Alphabetic Uppercase Lowercase Math White_Space ID_Start ID_Continue XID_Start XID_Continue") {
		t.Run(name, func(t *testing.T) {
			compare(t, load(t, write(t, `lexer grammar G; In: [\p{`+name+`}]+; Out: [\P{`+name+`}]+;`), 0), text)
		})
	}
}

func TestADifferenceIsFound(t *testing.T) {
	g := load(t, write(t, "lexer grammar G; A: 'a'+;"), 0)
	for _, want := range [][]Token{{{0, 1, "A"}, {1, 2, "A"}}, {{0, 2, "B"}}, nil} {
		if difference, _ := Difference(g.Lexer, "aa", want, true); difference == "" {
			t.Errorf("%v passes", want)
		}
	}
}
