package chroma

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/lexers"

	"github.com/lexls/lexls/grammars"
)

func Example() {
	tokens, _ := lexers.Get("go").Tokenise(nil, "func f() // done")
	for token := range tokens.Stdlib() {
		fmt.Printf("%s %q\n", token.Type, token.Value)
	}
	// Output:
	// KeywordDeclaration "func"
	// Text " "
	// NameFunction "f"
	// Punctuation "()"
	// Text " "
	// CommentSingle "// done"
}

func adapters() (all []*adapter) {
	for _, lexer := range lexers.GlobalLexerRegistry.Lexers {
		if a, ok := lexer.(*adapter); ok {
			all = append(all, a)
		}
	}
	return all
}

func tokenise(t *testing.T, lexer chroma.Lexer, options *chroma.TokeniseOptions, text string) []chroma.Token {
	t.Helper()
	tokens, err := chroma.Tokenise(lexer, options, text)
	if err != nil {
		t.Fatal(err)
	}
	return tokens
}

// A name alone could pair two languages that only happen to share it.
func TestEachPairClaimsTheSameFiles(t *testing.T) {
	catalog := grammars.Discover(grammars.Search{})
	for _, a := range adapters() {
		config := a.Config()
		claimed := func(pattern string) bool {
			found := catalog.Detect("", strings.ReplaceAll(pattern, "*", "x"), nil)
			return found != nil && found.Name == a.grammar.Name
		}
		named := strings.EqualFold(config.Name, a.grammar.Name) || exceptions[config.Name] != ""
		if !named && !slices.ContainsFunc(config.Filenames, claimed) && !slices.Contains(withoutFiles, config.Name) {
			t.Errorf("is chroma's %s really %s?", config.Name, a.grammar.Name)
		}
	}
	for name, grammar := range exceptions {
		if lexers.Get(name) == nil || grammar != "" && catalog.Lookup(grammar) == nil {
			t.Errorf("the exception for %s is stale", name)
		}
	}
	for name, want := range map[string]bool{"golang": true, "main.rs": true, "c++": true, "bash": true, "fortran": false, "python2": false} {
		if _, ours := lexers.Get(name).(*adapter); ours != want {
			t.Errorf("%s is lexls's: %t", name, ours)
		}
	}
}

// withoutFiles are the right pairs that no file's name shows.
var withoutFiles = []string{"PL/pgSQL", "PostgreSQL SQL dialect", "Transact-SQL"}

func TestNamesFindWhatTheyDid(t *testing.T) {
	registry := chroma.NewLexerRegistry()
	for _, name := range []string{"Go", "Other"} {
		registry.Register(chroma.MustNewLexer(&chroma.Config{Name: name, Aliases: []string{"shared"}}, lexers.PlaintextRules))
	}
	install(registry, grammars.Discover(grammars.Search{}))
	if _, ours := registry.Get("go").(*adapter); !ours || registry.Get("shared").Config().Name != "Other" || len(registry.Lexers) != 2 {
		t.Errorf("the registry has %q", registry.Names(true))
	}
	if found := lexers.Analyse("#!/bin/bash\n"); found != lexers.Get("bash") {
		t.Errorf("a script is taken for %v", found)
	}
}

func TestTokensTileAnyTextAndNoneIsAnError(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pieces := strings.Split("a|if| |\n|\r\n|\r|\"|'|`|/*|}|)|<|</|?>|#|\x00|\xff|é|\n```ada\n|\n```\n|$|@|\\", "|")
	for _, a := range adapters() {
		for range 10 {
			text := ""
			for range random.IntN(30) {
				text += pieces[random.IntN(len(pieces))]
			}
			tokens := tokenise(t, a, &chroma.TokeniseOptions{State: "root", Nested: true}, text)
			bad := func(token chroma.Token) bool { return token.Type == chroma.Error || token.Value == "" }
			if chroma.Stringify(tokens...) != string([]rune(text)) || slices.ContainsFunc(tokens, bad) {
				t.Fatalf("%s: %q gave %#v", a.Config().Name, text, tokens)
			}
		}
	}
}

func TestOptionsMeanWhatTheyDoInChroma(t *testing.T) {
	for _, name := range []string{"go", "c", "diff"} {
		a := lexers.Get(name).(*adapter)
		for _, options := range []*chroma.TokeniseOptions{nil, {State: "root"}, {State: "root", EnsureLF: true}, {State: "root", Nested: true}} {
			for _, text := range []string{"", "+a", "+a\r\n-b\r+c\n", "+\xff\xff\n"} {
				got, want := tokenise(t, a, options, text), tokenise(t, a.original, options, text)
				if chroma.Stringify(got...) != chroma.Stringify(want...) {
					t.Errorf("%s with %+v: got %#v, want %#v", name, options, got, want)
				}
			}
		}
	}
	inString := tokenise(t, lexers.Get("c"), &chroma.TokeniseOptions{State: "string"}, "if")
	if !inString[0].Type.InSubCategory(chroma.String) {
		t.Errorf("a state of chroma's gave %#v", inString)
	}
	tokenise(t, lexers.Get("phtml"), &chroma.TokeniseOptions{State: "php"}, "1")
}

func TestTypes(t *testing.T) {
	for _, c := range []struct {
		language, text, word string
		want                 chroma.TokenType
	}{
		{"go", "import x", "import", chroma.KeywordNamespace},
		{"go", "a = nil", "nil", chroma.KeywordConstant},
		{"go", "var a int", "int", chroma.KeywordType},
		{"go", "len(a)", "len", chroma.NameBuiltin},
		{"go", "0x1f", "0x1f", chroma.NumberHex},
		{"go", `"open`, `"open`, chroma.StringDouble},
		{"python", "a and b", "and", chroma.OperatorWord},
		{"python", "class A: pass", "A", chroma.NameClass},
		{"c", "#include <a.h>", "<a.h>", chroma.CommentPreprocFile},
		{"json", `{"a": 1}`, `"a"`, chroma.NameTag},
		{"yaml", "a: b", "a", chroma.NameTag},
		{"html", "<a b>", "b", chroma.NameAttribute},
		{"diff", "@@ -1 +1 @@\n-a\n+b\n", "+b\n", chroma.GenericInserted},
		{"php", "echo $a;", "$a", chroma.NameVariable},
		{"php", "<b><?php $a", "b", chroma.NameTag},
		{"tsx", "f(<div>it's</div>)", "div", chroma.NameTag},
		{"ts", "<any>a; '</'; if (a) {}", "if", chroma.Keyword},
		{"markdown", "```go\nfunc\n```", "func", chroma.KeywordDeclaration},
		{"markdown", "```scheme\n(a 12)\n```", "12", chroma.NumberInteger},                               // chroma's lexer within lexls's
		{"http", "HTTP/1.1 200 OK\nContent-Type: application/json\n\n{\"a\": 1}", `"a"`, chroma.NameTag}, // and the reverse
	} {
		if tokens := tokenise(t, lexers.Get(c.language), nil, c.text); !slices.Contains(tokens, chroma.Token{Type: c.want, Value: c.word}) {
			t.Errorf("%s: %q is no %s in %#v", c.language, c.word, c.want, tokens)
		}
	}
}

// Some of chroma's lexers build on others that they find in the registry, and might not expect an adapter there.
func TestTheOtherLexersStillStart(t *testing.T) {
	for _, lexer := range lexers.GlobalLexerRegistry.Lexers {
		if _, isRegex := lexer.(*chroma.RegexLexer); !isRegex && len(tokenise(t, lexer, nil, "a\n")) == 0 {
			t.Errorf("%s gave no tokens", lexer.Config().Name)
		}
	}
}

// Compiling even one grammar allocates more than this package may.
func TestTheImportCompilesNothing(t *testing.T) {
	cmd := exec.Command(os.Args[0], "-test.run=^$")
	cmd.Env = append(os.Environ(), "GODEBUG=inittrace=1")
	trace, _ := cmd.CombinedOutput()
	_, line, _ := strings.Cut(string(trace), "init github.com/lexls/lexls/adapters/chroma @")
	var at, clock float64
	var bytes, allocations int
	fmt.Sscanf(line, "%f ms, %f ms clock, %d bytes, %d allocs", &at, &clock, &bytes, &allocations)
	const perGrammar = 40
	if most := perGrammar * len(grammars.Discover(grammars.Search{}).Grammars()); allocations == 0 || allocations > most {
		t.Errorf("%d allocations, and at most %d are expected", allocations, most)
	}
	t.Log(clock, bytes, allocations)
}
