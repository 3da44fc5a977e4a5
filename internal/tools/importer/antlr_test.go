package importer

import (
	"fmt"
	"io/fs"
	"strings"
	"testing"

	"github.com/lexls/lexls/lexer"
)

func openG4(name string) ([]byte, error) {
	text, ok := map[string]string{
		"Base.g4":   "lexer grammar Base; import G; A: 'x'; B: 'b'+;",
		"Broken.g4": "lexer grammar Broken;\nA: 'x",
	}[name]
	if !ok {
		return nil, fs.ErrNotExist
	}
	return []byte(text), nil
}

var antlrCases = []struct{ name, grammar, text, want string }{
	{"fragments", `lexer grammar G; N: D+ ('.' D+)?; fragment D: '0'..'9'; Dot: '.';`, "1.5.2.", "N:1.5 Dot:. N:2 Dot:."},
	{"properties", `lexer grammar G; U: [\p{Lu}_]+; G: [\p{Script=Greek}]; O: ~[\p{ID_Start}];`, "É_λ1", "U:É_ G:λ O:1"},
	{"parser literals", `grammar G; s[int[] a]: <assoc=right> 'if' '+' {f("'x'");} ID; ID: [a-z]+; Plus: '+';`, "if+x", "keyword:if Plus:+ ID:x"},
	{"modes", `lexer grammar G; Q: '"' -> pushMode(S); X: .; mode S; E: '"' -> type(Q), popMode; T: ~'"'+;`, `a"bc"d`, `X:a Q:" T:bc Q:" X:d`},
	{"an empty match", `lexer grammar G; A: 'a' -> pushMode(M); C: 'c'; mode M; B: 'b'; Out: -> popMode;`, "abc", "A:a B:b C:c"},
	{"case", `lexer grammar G; options { caseInsensitive = true; } A: 'a' [x-z]; B options { caseInsensitive = false; }: 'b'; O: .;`, "AZbB", "A:AZ B:b O:B"},
	{"imports", `lexer grammar G; import Base; A: 'a';`, "abbx", "A:a B:bb error:x"},
	{"a parser grammar", `parser grammar P; options { tokenVocab = Plain; }`, "p", "P:p"},
	{"until", `lexer grammar G; C: '/*' .*? '*/'; O: .;`, "/*a*/b*/", "C:/*a*/ O:b O:* O:/"},
	{"priority in a loop", `lexer grammar G; S: '"' ('\\"' | .)*? '"'; O: .;`, `"a\"b"c"d\"`, `S:"a\"b" O:c S:"d\"`},
	{"nesting", `lexer grammar G; C: '(*' (C | .)*? '*)'; O: .;`, "(*a(*)*)**)b", "C:(*a(*)*)**) O:b"},
}

func TestANTLRGrammarsGiveTheseTokens(t *testing.T) {
	open := func(name string) ([]byte, error) {
		if name == "Plain.g4" {
			return []byte("lexer grammar Plain; P: 'p';"), nil
		}
		return openG4(name)
	}
	for _, c := range antlrCases {
		grammar, warnings, err := Import("pasted", []byte(c.grammar), open)
		if err != nil || len(warnings) > 0 {
			t.Errorf("%s: %v %v", c.name, err, warnings)
			continue
		}
		lx, err := lexer.Compile("g.lexls", grammar)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for token := range lx.Tokens([]byte(c.text)) {
			got = append(got, fmt.Sprint(token.Kind, ":", c.text[token.Start:token.End]))
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%s: got %s, want %s, from\n%s", c.name, got, c.want, grammar)
		}
	}
}
