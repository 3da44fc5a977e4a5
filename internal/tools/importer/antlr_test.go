package importer

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/lexls/lexls/internal/tools/check"
	"github.com/lexls/lexls/internal/tools/importer/model"
	"github.com/lexls/lexls/lexer"
)

func openG4(name string) ([]byte, error) {
	text, ok := map[string]string{
		"Base.g4":   "lexer grammar Base; import G; A: 'x'; B: 'b'+;",
		"Plain.g4":  "lexer grammar Plain; P: 'p';",
		"Broken.g4": "lexer grammar Broken;\nA: 'x",
	}[name]
	if next, endless := strings.CutPrefix(name, "Chain"); endless {
		text, ok = "lexer grammar Chain; import ChainX"+strings.TrimSuffix(next, ".g4")+";", true
	}
	if !ok {
		return nil, fs.ErrNotExist
	}
	return []byte(text), nil
}

var antlrCases = []struct{ name, grammar, text, want string }{
	{"fragments", `lexer grammar G; N: D+ ('.' D+)?; fragment D: '0'..'9'; Dot: '.';`, "1.5.2.", "N:1.5 Dot:. N:2 Dot:."},
	{"properties", `lexer grammar G; U: [\p{Lu}_]+; G: [\p{Script=Greek}]; O: ~[\p{ID_Start}];`, "É_λ1", "U:É_ G:λ O:1"},
	{"parser literals", `grammar G; s[int[] a]: <assoc=right> 'if' '+' {f("'x'");} ID; ID: [a-z]+; Plus: '+';`, "if+x", "keyword:if Plus:+ ID:x"},
	{"a literal in parentheses is no alias", `grammar G; s: 'if'; ID: [a-z]+; IF: ('if');`, "if", "keyword:if"},
	{"modes", `lexer grammar G; Q: '"' -> pushMode(S); X: .; mode S; E: '"' -> type(Q), popMode; T: ~'"'+;`, `a"bc"d`, `X:a Q:" T:bc Q:" X:d`},
	{"more", `lexer grammar G; Q: '<' -> more, mode(S); X: .; mode S; T: '>>>' -> mode(DEFAULT_MODE); C: . -> more;`, "a<b>>c>>>><d", "X:a T:<b>>c>>> X:> Q:< C:d"},
	{"more and a longer rule", `lexer grammar G; M: '-' -> more; D: '--'; N: [0-9];`, "-1--2", "N:-1 D:-- N:2"},
	{"an empty match", `lexer grammar G; A: 'a' -> pushMode(M); C: 'c'; mode M; B: 'b'; Out: -> popMode;`, "abc", "A:a B:b C:c"},
	{"case", `lexer grammar G; options { caseInsensitive = true; } A: 'a' [x-z]; B options { caseInsensitive = false; }: 'b'; O: .;`, "AZbB", "A:AZ B:b O:B"},
	{"imports", `lexer grammar G; import Base; A: 'a';`, "abbx", "A:a B:bb error:x"},
	{"a parser grammar", `parser grammar P; options { tokenVocab = Plain; }`, "p", "P:p"},
	{"until", `lexer grammar G; C: '/*' .*? '*/'; O: .;`, "/*a*/b*/", "C:/*a*/ O:b O:* O:/"},
	{"priority in a loop", `lexer grammar G; S: '"' ('\\"' | .)*? '"'; O: .;`, `"a\"b"c"d\"`, `S:"a\"b" O:c S:"d\"`},
	{"EOF counts", `lexer grammar G; H: '#'; C: '#' .*? ('\n' | EOF);`, "#\n#", "C:#\n C:#"},
	{"only through EOF", `lexer grammar G; A: 'a'; B: 'a' EOF;`, "aa", "A:a B:a"},
	{"tail recursion", `lexer grammar G; A: [a-z] (A | '!')?;`, strings.Repeat("a", 40) + "!b", "A:" + strings.Repeat("a", 40) + "! A:b"},
	{"recursion that settles", `lexer grammar G; N: [0-9]+ ('e' N)*;`, strings.Repeat("1e", 40) + "1", "N:" + strings.Repeat("1e", 40) + "1"},
	{"a command with a capital", `lexer grammar G; A: 'a' -> Type(B); B: 'b';`, "a", "B:a"},
	{"words that tie", `lexer grammar G; A: 'a'; X: 'c'; B: 'b'; C: 'c'; D: 'd';`, "abcd", "A:a B:b X:c D:d"},
}

func tokensOf(t *testing.T, grammar []byte, text string) string {
	t.Helper()
	lx, err := lexer.Compile("g.lexls", grammar)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for token := range lx.Tokens([]byte(text)) {
		got = append(got, fmt.Sprint(token.Kind, ":", text[token.Start:token.End]))
	}
	return strings.Join(got, " ")
}

func TestANTLRGrammarsGiveTheseTokens(t *testing.T) {
	for _, c := range antlrCases {
		grammar, warnings, err := Import("pasted", []byte(c.grammar), openG4)
		if err != nil || len(warnings) > 0 {
			t.Errorf("%s: %v %v", c.name, err, warnings)
		} else if got := tokensOf(t, grammar, c.text); got != c.want {
			t.Errorf("%s: got %s, want %s, from\n%s", c.name, got, c.want, grammar)
		}
	}
}

// Each of these follows a first line of its own.
var antlrWarnings = []struct{ rules, warning, text, want string }{
	{`A: 'a' {ok()}?;`, "the predicate {ok()}? is taken to be true", "a", "A:a"},
	{`A: F; fragment F: {ok()}? 'a';`, "the predicate {ok()}?", "a", "A:a"},
	{`A: 'a' {setType(B);};`, "the action {setType(B);} is left out", "a", "A:a"},
	{`options { superClass = Base; } A: 'a';`, "the superClass Base", "a", "A:a"},
	{`@members { Token nextToken() {} } A: 'a';`, "this code may change", "a", "A:a"},
	{`A: '(' -> more, pushMode(M); mode M; B: '(' -> more, pushMode(M); C: ')' -> popMode;`, "`more` joins the text of A", "()", "A:( C:)"},
	{`A: '(' -> more, popMode; Q: '<' -> more, mode(M); mode M; E: '>' -> mode(DEFAULT_MODE);`, "`more` joins the text of A", "(<>", "A:( E:<>"},
	{`A: 'a' -> jump;`, "the command jump is unknown", "a", "A:a"},
	{`A: 'a' -> mode(M);`, "there is no mode M", "a", "A:a"},
	{`A: [a\p{Emoji}];`, `no table for \p{Emoji}`, "a", "A:a"},
	{`A: 'a'* -> pushMode(M); mode M; B: 'b' -> popMode;`, "where A matches no text", "ab", "A:a B:b"},
	{`A: '(' A* ')';`, "A is recursive, and is written out for 16 calls", "(()())", "A:(()())"},
	{`C: '(*' (C | .)*? '*)'; O: .;`, "only where its nesting is closed", "(*a(*)*)**)b(*(**)", "C:(*a(*)*)**) O:b C:(* C:(* C:*)"},
	{`C: '{' (C | T)*? ('}' | EOF); fragment T: ~[\u0000];`, "at most 6 deep", "{{{{{{a}}}}}}", "C:{{{{{{a}}}}}}"},
	{`W: (' ' | C)+; fragment C: '{' (C | .)*? '}'; O: .;`, "at most 6 deep", " {{}} }", "W: {{}}  O:}"},
	{`S: '[' N ']'; fragment N: '=' N '=' | '[' .*? ']'; O: .;`, "S is recursive", "[=[]]]=]]", "S:[=[]]]=] O:]"},
	{`A: .*? 'a' . . . . . . . . . . 'b';`, "too involved to carry over exactly", "xa0123456789bb", "A:xa0123456789b error:b"},
}

func TestWhatANTLRDoesOtherwiseGetsAWarningAndAComment(t *testing.T) {
	for _, c := range antlrWarnings {
		grammar, warnings, err := Import("dir/G.g4", []byte("lexer grammar G;\n"+c.rules), nil)
		if err != nil || len(warnings) != 1 || warnings[0].Line != 2 || !strings.Contains(warnings[0].Message, c.warning) {
			t.Errorf("%s: %v %v", c.rules, err, warnings)
		} else if got := tokensOf(t, grammar, c.text); got != c.want || !strings.Contains(string(grammar), "# WARNING (G.g4:2): "+warnings[0].Message) {
			t.Errorf("%s: got %s, want %s, from\n%s", c.rules, got, c.want, grammar)
		}
	}
}

func repeat(n int, format string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format, i, i+1)
	}
	return text.String()
}

func TestANTLRMistakesAndLimitsAreNamed(t *testing.T) {
	const head = "lexer grammar G;\n"
	for _, c := range [][2]string{
		{"", "G.g4:1: expected `grammar`, but the file ends"},
		{head + "A: 'a", "G.g4:2: the literal is not closed"},
		{head + "A: [a", "G.g4:2: the set is not closed"},
		{head + "A: 'a' {", "G.g4:2: the block in braces is not closed"},
		{head + "A: 'a'\nB: 'b';", "G.g4:3: expected a literal, a set, a rule's name or `;`, but found `:`"},
		{head + `A: '\q';`, "G.g4:2: invalid escape at `\\q`"},
		{head + "A: 'a'; stray\nmode M;", "G.g4:2: the name of a lexer rule must start with a capital, and stray does not"},
		{"grammar G;\nstray\nA: 'a';", "G.g4:3: expected `:`, but found `A`"},
		{"grammar G;\ns: A\nA: 'a';", "G.g4:2: the rule s has no `;`"},
		{head + "A: B;", "G.g4:2: there is no lexer rule B"},
		{head + "A: ~'ab';", "G.g4:2: `~` applies only to"},
		{head + "A: 'a';\nA: 'b';", "G.g4:3: the rule A is already defined on line 2"},
		{head + "fragment A: 'a';", "G.g4:1: the grammar makes no tokens"},
		{head + "import Lost;", "G.g4:2: the grammar needs Lost.g4: file does not exist"},
		{head + "import Broken;", "Broken.g4:2: the literal is not closed"},
		{"parser grammar G; a: A;", "import its lexer grammar"},
		{"parser grammar G; options { tokenVocab = '../Plain'; }", "cannot hold a path"},
		{head + "A: '\xe9';", "G.g4:2: byte 0xE9 is not valid UTF-8"},
		{head + strings.Repeat(" ", MaxSourceBytes), "larger than the limit of 1024 KiB"},
		{head + "import Chain;", "more than the limit of 16 files"},
		{head + "A: " + strings.Repeat("(", 100_000), "nests deeper than the limit of 200"},
		{head + "A: F0;" + repeat(500, "fragment F%d: 'a' F%d;") + "fragment F500: 'a';", "nests deeper than the limit of 200"},
		{head + "A: F0 .*? 'x';" + repeat(500, "fragment F%d: F%d;") + "fragment F500: 'a';", "nests deeper than the limit of 200"},
		{head + "A: F0;" + repeat(60, "fragment F%d: F%d F%[2]d;") + "fragment F60: 'a';", "expands past the limit"},
		{head + repeat(5000, "R%d: R%d R%[2]d R%[2]d R%[2]d R%[2]d R%[2]d R%[2]d R%[2]d;") + "R5000: 'a';", "takes more than the limit"},
		{head + "A: 'a';" + repeat(300, "mode M%d; R%d: 'a';"), "more than the limit of 256 modes"},
		{head + "A: [" + strings.Repeat(`\p{Zl}`, 5001) + "];", "more than the limit of 5000 Unicode properties"},
		{head + "A: '" + strings.Repeat("a", 300_000) + "';", "larger than the limit of 256 KiB"},
	} {
		if _, _, err := Import("G.g4", []byte(c[0]), openG4); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%.70q: got %v, want %s", c[0], err, c[1])
		}
	}
}

func TestANTLROutputReadsAsWrittenByHand(t *testing.T) {
	source, err := os.ReadFile("testdata/Sketch.g4")
	want, wantErr := os.ReadFile("testdata/sketch.lexls")
	if err := errors.Join(err, wantErr); err != nil {
		t.Fatal(err)
	}
	inUTF16 := []byte{0xff, 0xfe}
	for _, unit := range utf16.Encode([]rune(string(source))) {
		inUTF16 = binary.LittleEndian.AppendUint16(inUTF16, unit)
	}
	for name, source := range map[string][]byte{
		"UTF-8":  source,
		"marked": append([]byte("\ufeff"), source...),
		"UTF-16": inUTF16,
		"CRLF":   bytes.ReplaceAll(source, []byte("\n"), []byte("\r\n")),
		"CR":     bytes.ReplaceAll(source, []byte("\n"), []byte("\r")),
	} {
		if got, _, err := Import("Sketch.g4", source, nil); !bytes.Equal(got, want) {
			t.Fatalf("%s: %v\n%s", name, err, got)
		}
	}
	if report := check.Grammar("sketch.lexls", want, nil).Text(); strings.Contains(report, "error") || strings.Contains(report, "warning") {
		t.Error(report)
	}
}

func FuzzANTLR(f *testing.F) {
	for _, c := range antlrCases {
		f.Add([]byte(c.grammar), c.text)
	}
	for _, c := range antlrWarnings {
		f.Add([]byte("lexer grammar G;\n"+c.rules), c.text)
	}
	f.Fuzz(func(t *testing.T, source []byte, text string) {
		grammar, warnings, err := Import("G.g4", source, openG4)
		if err != nil {
			// Only a limit may keep lexls from reading what it has written itself.
			if message := err.Error(); strings.Contains(message, "would be refused") && !strings.Contains(message, "limit") {
				t.Fatal(err)
			}
			return
		}
		if comments := bytes.Count(grammar, []byte("# WARNING (")); comments < min(len(warnings), model.MaxWarnings) {
			t.Errorf("%d comments for %v in\n%s", comments, warnings, grammar)
		}
		tokensOf(t, grammar, text)
	})
}
