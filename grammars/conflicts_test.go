package grammars

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/tools/assertion"
	"github.com/lexls/lexls/lexer"
)

// looks returns how each byte of a text is shown.
func looks(lx *lexer.Lexer, text string) (each []string) {
	for token := range lx.Tokens([]byte(text)) {
		look := token.Class
		if token.Invalid {
			look += " invalid"
		}
		each = append(each, slices.Repeat([]string{look}, token.End-token.Start)...)
	}
	return each
}

// A conflict with empty sides is put between each two lines of a sample, outside its strings and comments.
func TestConflictsLeaveCodeIntact(t *testing.T) {
	const markers = "<<<<<<< HEAD\n||||||| base\n=======\n>>>>>>> 1a2b3c4 (Don't \"quote /* `twice)\n"
	for _, path := range strings.Fields(`
		c/basics.c c/directives.c cpp/basics.cpp css/basics.css css/nesting.css go/basics.sample go/names.sample
		cmake/CMakeLists.txt hcl/basics.tf nix/basics.nix protobuf/basics.proto gomod/basics.go.mod nginx/nginx.conf
		dockerfile/Dockerfile dockerfile/commands.dockerfile makefile/Makefile makefile/recipes.mk
		html/basics.html html/embedding.html ini/basics.ini ini/lines.ini java/Basics.java javascript/basics.js
		javascript/elements.jsx javascript/slashes.js json/mistakes.jsonl lexls/rules.lexls log/formats.sample
		lua/basics.lua python/basics.py python/soft-keywords.py rust/basics.rs shell/commands.sh sql/strings.sql
		elixir/basics.ex groovy/Basics.groovy haskell/Basics.hs ocaml/basics.ml scala/Soft.scala
		csharp/Basics.cs kotlin/basics.kt swift/basics.swift objective-c/basics.m dart/basics.dart zig/basics.zig
		php/names.php graphql/schema.graphqls json5/basics.json5 less/basics.less scss/basics.scss svelte/basics.svelte vue/basics.vue
		toml/basics.toml tsx/generics.tsx typescript/basics.ts xml/basics.xml yaml/flow.yaml`) {
		file, err := os.ReadFile(filepath.Join(samples, path))
		if err != nil {
			t.Fatal(err)
		}
		lx, err := Load(filepath.Dir(path))
		if err != nil {
			t.Fatal(err)
		}
		for _, lineEnd := range []string{"\n", "\r\n"} {
			lines := strings.NewReplacer("\r\n", lineEnd, "\n", lineEnd)
			text, conflict := lines.Replace(string(assertion.Parse(file).Text)), lines.Replace(markers)
			plain, marked := looks(lx, text), slices.Repeat([]string{"macro.conflict"}, len(conflict))
			for at := 1; at < len(text); at++ {
				if text[at-1] != '\n' || strings.HasPrefix(plain[at-1], "string") || strings.HasPrefix(plain[at-1], "comment") {
					continue
				}
				merged, want := text[:at]+conflict+text[at:], slices.Concat(plain[:at], marked, plain[at:])
				for i, got := range looks(lx, merged) {
					if merged[i] > ' ' && got != want[i] {
						t.Errorf("%s, with a conflict before %.20q: %.20q is %q, want %q", path, text[at:], merged[i:], got, want[i])
						break
					}
				}
			}
		}
	}
}

func TestAGrammarsOwnRuleForConflictsWins(t *testing.T) {
	for _, language := range []string{"go", "python", "xml"} {
		source := "extends " + language + "\nmine as comment = ^ \"<<<<<<<\" /[^\\r\\n]*/"
		lx, err := lexer.Compile("mine.lexls", []byte(source), lexer.WithResolver(builtInCatalog().Resolve))
		if err != nil {
			t.Fatal(err)
		}
		if got := looks(lx, "<<<<<<< HEAD\n")[0]; got != "comment" {
			t.Errorf("%s: the marker is %q", language, got)
		}
	}
}

// Grammars that were written before the built-in ones knew of conflicts may have the same names.
func TestAGrammarMayReuseTheNamesForConflicts(t *testing.T) {
	const rules = `
let conflict-start = "<<<<<<<"
let conflict-end = ">>>>>>>"
conflict-marker as keyword = "@@" | conflict-start | conflict-end
label = "x" after conflict-marker`
	for _, language := range []string{"go", "shell", "yaml", "markdown", "html"} {
		if _, err := lexer.Compile("mine.lexls", []byte("extends "+language+rules), lexer.WithResolver(builtInCatalog().Resolve)); err != nil {
			t.Errorf("%s: %v", language, err)
		}
	}
}

func TestLibrariesDoNotLengthenAChainOfExtends(t *testing.T) {
	resolve := func(name, from string) (string, []byte, bool) {
		switch {
		case len(name) == grammar.MaxExtends-1:
			return name, []byte("extends go"), true
		case strings.HasPrefix(name, "x"):
			return name, []byte("extends x" + name), true
		}
		return builtInCatalog().Resolve(name, from)
	}
	if _, err := lexer.Compile("mine.lexls", []byte("extends x"), lexer.WithResolver(resolve)); err != nil {
		t.Error(err)
	}
}
