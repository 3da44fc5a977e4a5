package flex_test

import (
	"fmt"
	"os"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/lexls/lexls/internal/tools/check"
	"github.com/lexls/lexls/internal/tools/importer"
	"github.com/lexls/lexls/lexer"
)

// lines lets a test write a file on one line.
var lines = strings.NewReplacer(" ¶ ", "\n", "¶ ", "\n", " ¶", "\n").Replace

func load(source string) ([]byte, []importer.Warning, error) {
	return importer.Import("t.l", []byte(lines(source)), nil)
}

func tokens(t *testing.T, grammar []byte, text string) string {
	t.Helper()
	lx, err := lexer.Compile("t.lexls", grammar)
	if err != nil {
		t.Fatal(err)
	}
	var list []string
	for token := range lx.Tokens([]byte(text)) {
		list = append(list, fmt.Sprint(token.Kind, ":", text[token.Start:token.End]))
	}
	return strings.Join(list, " ")
}

var exactCases = []struct{ name, source, text, want string }{
	{"definitions", `D [0-9] ¶ E a|b ¶ %% ¶ {D}+{E}? return N;`, "12b3!", "N:12b N:3 text:!"},
	{"classes", `%% ¶ [[:alpha:]]{-}[x-z] return A; ¶ [^]a-z] return B; ¶ . return C;`, "ax]1", "A:a C:x C:] B:1"},
	{"counts and escapes", `%% ¶ \x61{2,3} return A; ¶ "\142\n" return B;`, "aaaab\n", "A:aaa text:a B:b\n"},
	{"flags", `%% ¶ (?i:a)(?s:.)(?x: b c ) return A;`, "A\nbc", "A:A\nbc"},
	{"case", `%option case-insensitive ¶ %% ¶ ab[x-z] return A; ¶ (?-i:c) return C;`, "AbZcC", "A:AbZ C:c text:C"},
	{"no default rule", `%option nodefault ¶ %% ¶ a return A;`, "ab", "A:a error:b"},
	{"a shared action", `%% ¶ a+ | ¶ b+ { return A; }`, "aab", "A:aa A:b"},
	{"kinds", `%% ¶ a+ return token::A; ¶ b+ return yy::parser::make_B(loc); ¶ c+ return keyword(yytext, C);`, "abc", "A:a B:b C:c"},
	{"exclusive", `%x S ¶ %% ¶ q { BEGIN(S); return Q; } ¶ a return A; ¶ <S>q { BEGIN 0; return E; }`, "qaqa", "Q:q text:a E:q A:a"},
	{"inclusive", `%s S ¶ %% ¶ q { BEGIN S; return Q; } ¶ <S>a return B; ¶ a|c return A;`, "aqac", "A:a Q:q B:a A:c"},
	{"scopes and the stack", `%x S ¶ %% ¶ <*>"(" { yy_push_state(S); return L; } ¶ <S>{ ¶ ")" { yy_pop_state(); return R; } ¶ }`, "(()))", "L:( L:( R:) R:) text:)"},
	{"macros and functions", `%x S ¶ %{ ¶ #define GO(s) enter(s) ¶ %} ¶ %% ¶ q { GO(S); return Q; } ¶ <S>q return E; ¶ %% ¶ void enter(int s) { BEGIN(s); }`, "qq", "Q:q E:q"},
	{"a branch that ends the scan", `%x S ¶ %% ¶ q { if (bad()) yyterminate(); BEGIN(S); return Q; } ¶ <S>q return E;`, "qq", "Q:q E:q"},
	{"the first byte", `%x S ¶ %% ¶ [a-c]x* { if (*yytext == 'b') BEGIN(S); return A; } ¶ <S>a return B;`, "axbxa", "A:ax A:bx B:a"},
	{"the last byte", `%x S ¶ %% ¶ [ab]+ { BEGIN(yytext[yyleng-1] == 'b' ? S : 0); return A; } ¶ <S>c return B;`, "bacabc", "A:ba text:c A:ab B:c"},
	{"the start condition", `%s S ¶ %% ¶ q { switch (YY_START) { case S: BEGIN(0); return E; default: BEGIN(S); } return Q; }`, "qqq", "Q:q E:q Q:q"},
	{"a saved condition", `%s S ¶ %x C ¶ %% ¶ s { BEGIN(S); return S; } ¶ <S>a return A; ¶ "<" { x->back = YY_START; BEGIN(C); return L; } ¶ <C>">" { BEGIN(x->back); return R; }`,
		"<>as<>a", "L:< R:> text:a S:s L:< R:> A:a"},
	{"a counter", `%x C ¶ %% ¶ "<" { n = 1; BEGIN(C); return L; } ¶ <C>"<" { n++; log(n); return L; } ¶ <C>">" { if (!--n) BEGIN(0); return R; }`, "<<>>>", "L:< L:< R:> R:> text:>"},
	{"a branch that ends the text", `%x S ¶ %% ¶ q { if (bad()) return END; BEGIN(S); return Q; } ¶ <S>q return E; ¶ <<EOF>> return END;`, "qq", "Q:q E:q"},
	{"#if within a statement", `%x S ¶ %% ¶ q { ¶ #ifdef W ¶ if (a) ¶ #else ¶ if (b) ¶ #endif ¶ { f(); } ¶ #if 0 ¶ REJECT; ¶ #endif ¶ BEGIN(S); return Q; } ¶ <S>q return E;`, "qq", "Q:q E:q"},
	{"a macro that calls nothing", `%x S ¶ %{ ¶ #if 0 ¶ #define LOG(s) puts(s) ¶ #else ¶ #define LOG(s) ¶ #endif ¶ %} ¶ %% ¶ q { n = 1; LOG("q"); if (n) BEGIN(S); return Q; } ¶ <S>q return E;`, "qq", "Q:q E:q"},
	{"resets from outside", `%% ¶ a return A; ¶ %% ¶ void yybegin(int n) { BEGIN(0); } ¶ void reset() { yybegin(x); BEGIN(YY_START); }`, "a", "A:a"},
	{"a line start after a line end", `%% ¶ ^a return A; ¶ [\r\n]+ { yy_set_bol(true); return N; }`, "\ra", "N:\r A:a"},
	{"C that is wrong", `%% ¶ a { ''; return A; }`, "a", "A:a"},
	{"names", `%% ¶ 1+ { if (fits()) return N; return INVALID_N; } ¶ #.* count();`, "11# a", "N:11 comment:# a"},
	{"anchors", `%% ¶ ^a return F; ¶ a$ return L; ¶ a|\n return O;`, "aaa\na", "F:a O:a L:a O:\n F:a"},
	{"trailing context", `%% ¶ [a-z] return N; ¶ [a-z]/"(" return F; ¶ . return O;`, "ab(", "N:a F:b O:("},
	{"yyless", `%% ¶ a+b { yyless(yyleng-1); return A; } ¶ b return B;`, "aab", "A:aa B:b"},
	{"giving back", `%x S ¶ %% ¶ q { BEGIN(S); return Q; } ¶ b return B; ¶ <S>a return A; ¶ <S>.|\n { yyless(0); BEGIN(INITIAL); }`, "qab", "Q:q A:a B:b"},
	{"bytes of characters", `%% ¶ \xC3[\x80-\xBF] return L; ¶ "→" return A; ¶ [a-z\x80-\xff]+! return W;`, "é→a€!", "W:é→a€!"},
	{"a character of its own", `%% ¶ \xC3[\x80-\xBF] return L; ¶ "→" return A; ¶ . return O;`, "é→€", "L:é A:→ O:€"},
	{"one byte", `%% ¶ '.' return C;`, "'a''é'", "C:'a' text:' text:é text:'"},
}

func TestExactImportsGiveTheseTokens(t *testing.T) {
	for _, c := range exactCases {
		grammar, warnings, err := load(c.source)
		if err != nil || len(warnings) > 0 {
			t.Errorf("%s: %v %v", c.name, err, warnings)
		} else if got := tokens(t, grammar, c.text); got != c.want {
			t.Errorf("%s: got %q, want %q, from\n%s", c.name, got, c.want, grammar)
		}
	}
}

var warningCases = []struct{ source, want string }{
	{`%% ¶ a REJECT;`, "2: REJECT is left out"},
	{`%% ¶ a yymore();`, "2: yymore is left out"},
	{`%% ¶ a unput('b');`, "2: unput is left out"},
	{`%% ¶ a+ yyless(n);`, "2: yyless is left out"},
	{`%% ¶ ^a yy_set_bol(1);`, "2: yy_set_bol is left out"},
	{`%% ¶ a skip(); ¶ %% ¶ void skip() { while (input() != 'b'); }`, "2: the action reads on with input()"},
	{`%x S ¶ %% ¶ a if (ready) BEGIN(S);`, "3: the action changes the start condition only in some cases"},
	{`%x S ¶ %% ¶ a { errno = 0; convert(); if (errno) BEGIN(S); }`, "3: the action changes the start condition only in some cases"},
	{`%x S ¶ %% ¶ a { int n = 0; while (more()) n++; if (n) BEGIN(S); }`, "3: the action changes the start condition only in some cases"},
	{`%x S ¶ %% ¶ a { static int n = 0; if (n) BEGIN(S); n = 1; }`, "3: the action changes the start condition only in some cases"},
	{`%x S ¶ %% ¶ a { if (bad()) return END; BEGIN(S); }`, "3: the action changes the start condition only in some cases"},
	{`%x S ¶ %% ¶ a { ¶ #ifdef W ¶ BEGIN(S); ¶ #endif ¶ }`, "3: the action changes the start condition only in some cases"},
	{`%x C ¶ %% ¶ a { n = 1; BEGIN(C); } ¶ <C>a n += 2; ¶ <C>b if (!--n) BEGIN(0);`, "5: the action changes the start condition only in some cases"},
	{`%x C ¶ %% ¶ a { n = 1; BEGIN(C); } ¶ <C>a f(); ¶ <C>b if (!--n) BEGIN(0); ¶ %% ¶ void f() { n++; }`, "5: the action changes the start condition only in some cases"},
	{`%x C ¶ %% ¶ a { back = YY_START; BEGIN(C); } ¶ b BEGIN(C); ¶ <C>c BEGIN(back);`, `5: the start condition "back" is computed`},
	{`%x S ¶ %% ¶ a ; ¶ <S>a ;`, "4: no code of this file enters S"},
	{`%x S ¶ %% ¶ \\. ; ¶ [^\\] BEGIN(S);`, "4: flex can start this rule inside a character"},
	{`%% ¶ . ; ¶ [^a]+ ;`, `2: flex counts bytes, so it gives "é" to the rule on line 3`},
	{`%x S ¶ %% ¶ ^a BEGIN(S); ¶ <S>b ; ¶ <S>.|\n { yyless(0); BEGIN(0); }`, "5: after this rule puts a character back"},
	{`%% ¶ ./[\x80-\xff] ;`, "2: flex can start the trailing context inside a character"},
	{`%% ¶ a[\x80-\xff]/b* ;`, "2: flex can start the trailing context inside a character"},
	{`%% ¶ a BEGIN(next());`, `2: the start condition "next" is computed`},
	{`%% ¶ ab ; ¶ a/bc ;`, `3: flex counts the trailing context, so this rule wins in "abc"`},
	{`%% ¶ a*/b ;`, "2: this rule can match no text before its trailing context"},
	{`%% ¶ '..' ;`, `2: flex matches bytes and lexls characters, so only one of them matches "'é'"`},
	{`%% ¶ ^\n ;`, `2: in lexls ^ also holds after \r`},
	{`%x S ¶ %% ¶  BEGIN(S); ¶ a ;`, "3: the code before the first rule steers the scanner"},
	{`%x S ¶ %% ¶ a ; ¶ %% ¶ void raw() { BEGIN(S); }`, "5: raw steers the scanner from outside the rules"},
}

func TestWhatIsNotCarriedOverGetsAWarningAndAComment(t *testing.T) {
	for _, c := range warningCases {
		grammar, warnings, err := load(c.source)
		if err != nil || len(warnings) != 1 || !strings.HasPrefix(warnings[0].String(), "t.l:"+c.want) {
			t.Errorf("%s: got %v %v, want %s", c.source, err, warnings, c.want)
		} else if comment := fmt.Sprintf("# WARNING (t.l:%d): %s", warnings[0].Line, warnings[0].Message); !strings.Contains(string(grammar), comment) {
			t.Errorf("%s: no comment in\n%s", c.source, grammar)
		}
	}
}

func TestReadingOnIsGuessedFromTheMark(t *testing.T) {
	grammar, warnings, err := load(`%% ¶ "/*" skip(); ¶ "//" skip(); ¶ ["'] skip(); ¶ %% ¶ void skip() { while (input() != end); }`)
	const want = "comment:/*a*/ string:'\\'' comment://b text:\n"
	if err != nil || len(warnings) != 3 || tokens(t, grammar, "/*a*/'\\''//b\n") != want {
		t.Errorf("%v %v\n%s", err, warnings, grammar)
	}
}

func TestTheOutputReadsWellAndPassesCheck(t *testing.T) {
	source, err := os.ReadFile("testdata/calc.l")
	if err != nil {
		t.Fatal(err)
	}
	got, warnings, err := importer.Import("calc.l", source, nil)
	if want, _ := os.ReadFile("testdata/calc.lexls"); err != nil || warnings != nil || string(got) != string(want) {
		t.Errorf("%v %v\n%s", err, warnings, got)
	}
	if report := check.Grammar("calc.lexls", got, nil); len(report.Diagnostics) > 0 {
		t.Error(report.Text())
	}
}

func TestTheLanguageIsNamedByTheFileOrThePrefix(t *testing.T) {
	for _, c := range [][3]string{{"src/calc_lexer.ll", "x", "calc"}, {"scan.l", "calc_yy", "calc"}, {"<stdin>", "yy", "imported"}} {
		got, _, err := importer.Import(c[0], []byte("%option prefix=\""+c[1]+"\"\n%%\na ;"), nil)
		if !strings.HasPrefix(string(got), "language "+c[2]+"\n") {
			t.Errorf("%s: %v\n%s", c, err, got)
		}
	}
}

var errorCases = []struct{ source, want string }{
	{`D [0-9]`, "1: the file has no %% line"},
	{`%% ¶ %%`, "1: the file has no rules"},
	{`%{ ¶ int x; ¶ %%`, "1: %{ is never closed by %}"},
	{`%token A ¶ %%`, `1: flex has no directive "%token"`},
	{`D a ¶ D b ¶ %%`, "2: D is defined twice"},
	{`%% ¶ {D} ;`, "2: {D} is not defined"},
	{`D a{D} ¶ %% ¶ {D} ;`, "1: {D} refers to itself"},
	{`%% ¶ <S>a ;`, `2: the start condition "S" is not declared`},
	{`%% ¶ [z-a] ;`, "2: the range 'z'-'a' runs backwards"},
	{`%% ¶ "a ;`, `2: a closing " is missing`},
	{`%% ¶ a/b/c ;`, "2: a pattern can have one trailing context"},
	{`%% ¶ a { f();`, "2: a brace or a comment in this code is never closed"},
	{`%% ¶ a |`, "2: the action | needs a rule after it"},
}

func TestMistakesAreNamedWithTheirLine(t *testing.T) {
	for _, c := range errorCases {
		if _, _, err := load(c.source); err == nil || !strings.HasPrefix(err.Error(), "t.l:"+c.want) {
			t.Errorf("%s: got %v, want %s", c.source, err, c.want)
		}
	}
}

// series writes a line for each number below n, in which %[1]d is the number and %[2]d the next.
func series(n int, format string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format+"%.0[3]s\n", i, i+1, "")
	}
	return text.String()
}

func TestLimits(t *testing.T) {
	for want, source := range map[string]string{
		"the file is larger than the limit":             "%%\na ;" + strings.Repeat("\n", importer.MaxSourceBytes),
		"the count 1001 is above the limit":             "%%\na{1001} ;",
		"the pattern is nested deeper than the limit":   "%%\n" + strings.Repeat("(", 100_000),
		"the action is nested deeper than the limit":    "%%\na " + strings.Repeat("if (x) ", 100_000) + ";",
		"the pattern is larger than the limit":          series(40, "D%[1]d {D%[2]d}{D%[2]d}") + "D40 [ab]\n%%\n{D0} ;",
		"the definitions expand past the limit":         "D ^{D}\n%option lex-compat\n%%\n{D} ;",
		"the actions are longer than the limit":         "%{\n" + series(40, "#define M%[1]d M%[2]d M%[2]d") + "#define M40 REJECT;\n%}\n%%\na M0",
		"more start conditions than the limit":          series(300, "%%x S%[1]d") + "%%\na ;",
		"the imported grammar would be larger than the": "%%\n" + series(15_000, "[ab]+%[1]d return T%[1]d;"),
	} {
		if _, _, err := load(source); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	_, warnings, err := load(`%% ¶ [ab]*a[ab]{30}/c ;`)
	if err != nil || len(warnings) != 1 || !strings.Contains(warnings[0].Message, "too complex to compare") {
		t.Errorf("an exponential automaton gives %v %v", err, warnings)
	}
}

func TestEncodingsAndNamesDoNotMatter(t *testing.T) {
	const source = "/* Größe */\nD [0-9]\n%%\n{D}+ |\n\"é\" {\n  return N;\n}\n"
	want, _, err := importer.Import("t.l", []byte(source), nil)
	if err != nil || tokens(t, want, "1é") != "N:1 N:é" {
		t.Fatalf("%v\n%s", err, want)
	}
	wide := []byte{0xff, 0xfe}
	for _, unit := range utf16.Encode([]rune(source)) {
		wide = append(wide, byte(unit), byte(unit>>8))
	}
	for _, variant := range []string{"\ufeff" + source, strings.ReplaceAll(source, "\n", "\r\n"), strings.TrimSpace(source), string(wide)} {
		for _, name := range []string{"t.LL", "t.txt", "t"} {
			if got, _, err := importer.Import(name, []byte(variant), nil); string(got) != string(want) {
				t.Errorf("%s, %q: %v\n%s", name, variant, err, got)
			}
		}
	}
}

func FuzzImport(f *testing.F) {
	for _, c := range exactCases {
		f.Add(lines(c.source))
	}
	for _, c := range append(warningCases, errorCases...) {
		f.Add(lines(c.source))
	}
	f.Fuzz(func(t *testing.T, source string) {
		grammar, warnings, err := importer.Import("t.l", []byte(source), nil)
		if text := fmt.Sprint(string(grammar), warnings, err); strings.ContainsAny(text, "\x1b\r\x00") {
			t.Errorf("a control character in %q", text)
		}
		if err == nil {
			tokens(t, grammar, source)
		} else if strings.Contains(err.Error(), "would be refused") && !strings.Contains(err.Error(), "limit") {
			t.Error(err)
		}
	})
}
