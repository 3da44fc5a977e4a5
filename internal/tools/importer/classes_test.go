package importer

import (
	"cmp"
	"strings"
	"testing"

	"github.com/lexls/lexls/lexer"
)

func TestCommonIdiomsGetTheirClasses(t *testing.T) {
	for _, c := range []struct{ source, text, want string }{
		{`lexer grammar G; S: (W | '#' ~[\n]* | '\\' '\n') -> skip; fragment W: ' '+;`, " \\\n#a", "- - comment"},
		{`lexer grammar G; O: '//' -> skip, pushMode(L); mode L; E: '\n' -> skip, popMode; T: ~'\n'+ -> skip;`, "//a b", "comment comment"},
		{`lexer grammar G; O: '>' -> skip, pushMode(L); mode L; E: '\n' -> skip, popMode; T: ~'\n'+;`, ">a b", "operator -"},
		{`lexer grammar G; O: 'error' -> pushMode(L); mode L; T: ~'\n'+ -> skip;`, "error a", "keyword -"},
		{"%%\n[ \\n]+|\"//\".* ;", " //a", "- comment"},
		{"%s S\n%%\n[ \\n]+|\"//\".* ;\n! BEGIN(S);", "!  //a", "operator - comment"},
		{"%%\n[Ss][Tt][Rr] return STR;\n[Ii][Nn][Tt] return INT;\n0[xX] return HEX;", "strINT0x", "keyword type number"},
		{"%%\nL?'[^']+' return CONSTANT;", "L'a'", "string"},
		{"%x A\n%%\n\"#|\" BEGIN(A);\n<A>\"|#\" BEGIN(0);\n<A>.|\\n ;", "#|a|#", "comment comment comment"},
		{"%x A\n%%\n\"<<\" BEGIN(A);\n<A>. n++;\n<A>\">>\" { BEGIN(0); return RAW; }", "<<a>>", "operator - operator"},
	} {
		grammar, _, err := Import("g", []byte(c.source+"\n"), nil)
		if err != nil {
			t.Fatal(err)
		}
		lx, err := lexer.Compile("g.lexls", grammar)
		if err != nil {
			t.Fatal(err)
		}
		var classes []string
		for token := range lx.Tokens([]byte(c.text)) {
			if token.Invalid {
				token.Class = "invalid"
			}
			classes = append(classes, cmp.Or(token.Class, "-"))
		}
		if got := strings.Join(classes, " "); got != c.want {
			t.Errorf("got %q, want %q, from\n%s", got, c.want, grammar)
		}
	}
}
