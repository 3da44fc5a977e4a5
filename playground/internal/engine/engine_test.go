package engine

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
	"unicode/utf16"
)

const calc = `
space    = /[ \n]+/
function = /\pL+/ followed by " "* "("
name     = /\pL+/
number   = /[0-9]+(\.[0-9]+)?/
operator = ".." | /[()]/
string   = "\"" ! /[^"]*"/
open     = "{" -> push block
mode block {
  open  = "{" -> push block
  close = "}" -> pop
  word  = /[a-z]/
}`

var everything = [][2]place{{{0, 0}, {1 << 20, 0}}}

func call[Result any](t *testing.T, e *Engine, method string, request any) Result {
	t.Helper()
	encoded, err := json.Marshal(request)
	if err != nil {
		t.Fatal(err)
	}
	var answer struct {
		Result Result
		Error  string
	}
	if err := json.Unmarshal([]byte(e.Call(method, string(encoded))), &answer); err != nil || answer.Error != "" {
		t.Fatal(err, answer.Error)
	}
	return answer.Result
}

func open(t *testing.T, grammar, text string) (*Engine, painting) {
	e := new(Engine)
	return e, call[painting](t, e, "paint", paintRequest{Text: &text, Grammar: &grammar, Visible: everything})
}

func TestAnEditListsTheTokensThatWereScannedAgain(t *testing.T) {
	for _, c := range []struct {
		name, text string
		from, to   int
		insert     string
		want       string // text+bytes ahead@column reached
	}{
		{"inside a word", "ab cd ef", 4, 4, "x", `"cxd"+2@8`},
		{"a token that only looked there", "1 10..20 3", 5, 6, "", `"10.20"+1@8`},
		{"one that stays as it was", "1 10..20 3", 5, 6, "x", `"10"+2@6 "."+1@6 "x"+1@7`},
		{"a condition", "f   x", 4, 5, "(", `"f"+4@5 "   "+1@5 "("+0@5`},
		{"only the state differs", "{a}}b}", 1, 1, "{", `"{"+1@2 "{"+1@3 "a"+1@4 "}"+1@5 "}"+1@6`},
		{"wide characters", "𝒳 𝒳", 2, 2, "é", `"𝒳é"+5@6`},
		{"no change", "ab", 0, 1, "a", ""},
		{"all is deleted", "ab", 0, 2, "", ""},
	} {
		e, _ := open(t, calc, c.text)
		got := call[painting](t, e, "paint", paintRequest{Edits: []edit{{place{0, c.from}, place{0, c.to}, c.insert}}, Visible: everything})
		var listed []string
		for _, token := range got.Rescan.Tokens {
			listed = append(listed, fmt.Sprintf("%q+%d@%d", token.Text, token.Ahead, token.Reach[1]))
		}
		marked := 0
		for _, r := range got.Runs {
			if r.Rescanned {
				marked++
			}
		}
		if list := strings.Join(listed, " "); list != c.want || got.Rescan.Count != len(listed) || marked != len(listed) {
			t.Errorf("%s: %d tokens, %d marked: %s\nwant %s", c.name, got.Rescan.Count, marked, list, c.want)
		}
	}
}

func TestALongRescanIsCountedButNotListed(t *testing.T) {
	e, _ := open(t, calc, strings.Repeat("a", 200))
	got := call[painting](t, e, "paint", paintRequest{Edits: []edit{{Insert: "{"}}}).Rescan
	if got.Count != 201 || len(got.Tokens) != maxListed {
		t.Errorf("counted %d and listed %d", got.Count, len(got.Tokens))
	}
}

func TestAnExcerptKeepsWholeCharactersOfBothEnds(t *testing.T) {
	_, got := open(t, calc, "a"+strings.Repeat("語", 20)+strings.Repeat(" ", 30)+"😀")
	if c := got.Cursor; c.Text != "a語語語語…語語" || c.Seen != "            …    😀" || c.Reach != (place{0, 53}) {
		t.Errorf("got %+v", c)
	}
}

func TestEditsPaintAsAFreshScanDoes(t *testing.T) {
	random, alphabet := rand.New(rand.NewPCG(1, 2)), []rune("a1. \n\"({}é𝒳😀")
	placeIn := func(text []rune, at int) place {
		lines := strings.Split(string(text[:at]), "\n")
		return place{len(lines) - 1, len(utf16.Encode([]rune(lines[len(lines)-1])))}
	}
	var text []rune
	e, _ := open(t, calc, "")
	for range 200 {
		from := random.IntN(len(text) + 1)
		to, insert := min(from+random.IntN(2), len(text)), alphabet[random.IntN(len(alphabet))]
		call[painting](t, e, "paint", paintRequest{Edits: []edit{{placeIn(text, from), placeIn(text, to), string(insert)}}})
		text = append(text[:from:from], append([]rune{insert}, text[to:]...)...)
		e.pane.rescan = nil
		got := call[painting](t, e, "paint", paintRequest{Visible: everything})
		if _, want := open(t, calc, string(text)); !reflect.DeepEqual(got, want) {
			t.Fatalf("%q\ngot  %+v\nwant %+v", string(text), got, want)
		}
	}
}

func TestABrokenGrammarLeavesTheLastGoodOne(t *testing.T) {
	e, plain := open(t, "number = (", "1\n2")
	if !plain.Broken || len(plain.Runs) != 0 {
		t.Errorf("with no good grammar yet: %+v", plain)
	}
	good := call[painting](t, e, "paint", paintRequest{Grammar: new(calc), Visible: everything})
	broken := call[painting](t, e, "paint", paintRequest{Grammar: new("number = ("), Visible: everything})
	if good.Broken || !broken.Broken || len(good.Runs) != 2 || !reflect.DeepEqual(good.Runs, broken.Runs) {
		t.Errorf("good %+v\nbroken %+v", good, broken)
	}
}

func TestAGrammarEmbedsItselfAndBuiltInOnes(t *testing.T) {
	_, got := open(t, "language own\nnumber = \"1\"\nend = /[)\\]]/\na = \"(\" -> embed own up to \")\"\nb = \"[\" -> embed go up to \"]\"", "(1)[if]")
	if want := []run{{place{0, 1}, place{0, 2}, "number", false}, {place{0, 4}, place{0, 6}, "keyword", false}}; !reflect.DeepEqual(got.Runs, want) {
		t.Errorf("got %+v", got)
	}
}

func TestDiagnosticsCountUTF16Units(t *testing.T) {
	for grammar, from := range map[string]int{`a = "😀é" missing`: 10, "\uFEFFa = missing": 5} {
		got := call[report](t, new(Engine), "check", checkRequest{grammar})
		if d := got.Diagnostics; len(d) != 1 || d[0].From != from || d[0].To != from+7 || len(got.Modes) != 0 || got.Foreign {
			t.Errorf("%q: %+v", grammar, got)
		}
	}
}

func TestPastedLexersAreImported(t *testing.T) {
	for _, c := range []struct{ source, warning string }{
		{"lexer grammar L;\r\nNUMBER: [0-9]+;\r\nID: 'é' {ok()}?;\r\n", "line 3: "},
		{"%%\r\n[0-9]+ return NUMBER;\r\n\r\nx REJECT;\r\n", "line 4: "},
	} {
		got := call[imported](t, new(Engine), "import", importRequest{c.source})
		if len(got.Warnings) != 1 || !strings.HasPrefix(got.Warnings[0], c.warning) {
			t.Errorf("%q: warnings %q", c.source, got.Warnings)
		}
		if _, painted := open(t, got.Grammar, "12"); painted.Broken || painted.Total != 1 || painted.Cursor.Classes != "number" {
			t.Errorf("%+v\n%s", painted.Cursor, got.Grammar)
		}
		if !call[report](t, new(Engine), "check", checkRequest{c.source}).Foreign {
			t.Errorf("%q is taken for a grammar", c.source)
		}
	}
}

func TestOtherTextsAreNotOfferedForImport(t *testing.T) {
	for _, text := range []string{"", "a = (", "a = \"\x00\""} {
		if got := call[report](t, new(Engine), "check", checkRequest{text}); got.Foreign || len(got.Diagnostics) == 0 {
			t.Errorf("%q: %+v", text, got)
		}
	}
}

func TestBadRequestsGetErrors(t *testing.T) {
	for _, c := range [][3]string{
		{"paint", "{}", "must hold the text"},
		{"check", "{", "unexpected end"},
		{"other", "", "unknown method"},
		{"import", `{"source": "hello"}`, `"this is `},
		{"import", `{"source": "lexer grammar L;\nimport M;"}`, `"line 2: the grammar needs M.g4: the playground takes one file`},
	} {
		if got := new(Engine).Call(c[0], c[1]); !strings.HasPrefix(got, `{"error":`) || !strings.Contains(got, c[2]) {
			t.Errorf("%s %s: %s", c[0], c[1], got)
		}
	}
}
