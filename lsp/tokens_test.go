package lsp

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/lexls/lexls/lsp/internal/semtok"
)

func TestColumnsCountInTheNegotiatedEncoding(t *testing.T) {
	for _, test := range []struct{ offered, chosen, want string }{
		{`null`, "utf-16", "0:0+3=variable.readonly 0:4+1=number"},
		{`["utf-7",7]`, "utf-16", "0:0+3=variable.readonly 0:4+1=number"},
		{`["utf-8","utf-16"]`, "utf-8", "0:0+6=variable.readonly 0:7+1=number"},
		{`["utf-7","utf-32","utf-8"]`, "utf-32", "0:0+2=variable.readonly 0:3+1=number"},
	} {
		params := `{"capabilities":{"general":{"positionEncodings":` + test.offered + `}}}`
		if m := launch(t).listen().call("initialize", params); !holds(m.raw, `"positionEncoding":"`+test.chosen+`"`) {
			t.Errorf("offered %s, want %s in %s", test.offered, test.chosen, m.raw)
		}
		e := start(t, params, withToy(t))
		e.open(toyURI, "", "😀é 1")
		e.wantPaint(e.full(toyURI), test.want)
	}
}

func TestLineEnds(t *testing.T) {
	e := start(t, `{}`, withToy(t))
	e.open(toyURI, "", "1\n2\r\n3\r4\u20285")
	e.wantPaint(e.full(toyURI), "0:0+1=number 1:0+1=number 2:0+1=number 3:0+1=number 3:2+1=number")

	lx := compile(t, toy)
	m := (&model{uri: toyURI, text: "1\rx\n2"}).open(e, "")
	m.replace(e, 2, 3, "")
	m.wantFresh(e, lx)
	e.wantPaint(e.full(toyURI), "0:0+1=number 1:0+1=number")

	// No position lies inside a "\r\n", so only a whole text can split one.
	m.open(e, "")
	m.text = "1\r \n2"
	m.send(e, `{"text":"1\r \n2"}`)
	m.update(e, e.delta(toyURI, m.resultID))
	m.wantFresh(e, lx)
	e.wantPaint(e.full(toyURI), "0:0+1=number 2:0+1=number")
}

func TestTokensAreSplitAtLineEnds(t *testing.T) {
	const text = " /*a\r\n\r\n b*/ 1 #c\r\n"
	e := start(t, `{}`, withToy(t))
	e.open(toyURI, "", text)
	e.wantResult(e.full(toyURI), `{"resultId":"1","data":[0,1,3,17,0,2,0,4,17,0,0,5,1,19,0,0,2,2,17,0]}`)
	e.wantPaint(e.ranged(toyURI, span(1, 0, 2, 1)), "2:0+4=comment")

	e = start(t, capabilities("utf-16", true, false), withToy(t))
	e.open(toyURI, "", text)
	e.wantPaint(e.full(toyURI), "0:1+11=comment 2:5+1=number 2:7+3=comment")
}

func TestDataIsNeverNull(t *testing.T) {
	e := start(t, `{}`, withToy(t))
	e.open(toyURI, "", "")
	e.wantResult(e.full(toyURI), `{"resultId":"1","data":[]}`)
	e.wantResult(e.ranged(toyURI, span(5, 0, 9, 0)), `{"data":[]}`)
}

// Empty data would blank the colours of the editor's other providers.
func TestAnUnknownLanguageAnswersNull(t *testing.T) {
	e := start(t, capabilities("utf-16", false, true))
	const uri = "file:///notes.unheard-of"
	e.open(uri, "plaintext", "a\x00?\n\"b")
	e.change(uri, 2, replace(span(0, 0, 0, 1), "z"))
	params := about(uri, `"previousResultId":"1"`, span(0, 0, 1, 0), at(0, 0), `"positions":[{"line":0,"character":0}]`)
	for _, method := range []string{
		"textDocument/semanticTokens/full", "textDocument/semanticTokens/full/delta", "textDocument/semanticTokens/range",
		"textDocument/foldingRange", "textDocument/selectionRange", "textDocument/hover", "textDocument/definition",
		"lexls/language", "lexls/inspect",
	} {
		e.wantResult(e.call(method, params), "null")
	}
	e.wantText(uri, "z\x00?\n\"b")
	e.none("window/showMessage")
	e.none("textDocument/publishDiagnostics")
}

func TestBigDocumentsMoveToRanges(t *testing.T) {
	big := strings.Repeat("1\n", 51)
	const settings = `"initializationOptions":{"maxFullBytes":100}`
	const cancels = `{"requests":{"range":true},"serverCancelSupport":true}`
	for _, test := range []struct {
		client, tokens string
		code           int // 0 for null
	}{
		{"Visual Studio Code", cancels, -32802},
		{"Neovim", cancels, 0},
		{"helix", cancels, -32803},
		{"Visual Studio Code", `{"requests":{"range":true},"serverCancelSupport":false}`, -32803},
		{"", `{"requests":{"range":{}}}`, -32803},
	} {
		e := start(t, `{`+settings+`,"clientInfo":{"name":"`+test.client+`"},"capabilities":{"textDocument":{"semanticTokens":`+test.tokens+`}}}`, withToy(t))
		e.open(toyURI, "", big)
		for _, m := range []message{e.full(toyURI), e.delta(toyURI, "1")} {
			if test.code == 0 {
				e.wantResult(m, "null")
			} else {
				e.wantError(m, test.code, "ask for ranges")
			}
		}
		e.wantPaint(e.ranged(toyURI, span(49, 0, 99, 0)), "49:0+1=number 50:0+1=number")

		// Once it has had a full result, the editor would keep those colours for ever.
		m := (&model{uri: toyURI, text: big[:100]}).open(e, "")
		m.replace(e, 0, 0, big)
		m.update(e, e.full(toyURI))
		m.wantFresh(e, compile(t, toy))
	}

	e := start(t, `{`+settings+`,"capabilities":{"textDocument":{"semanticTokens":{"requests":{"range":false}}}}}`, withToy(t))
	(&model{uri: toyURI, text: big}).open(e, "").wantFresh(e, compile(t, toy))
}

func TestALargeRangeIsWhole(t *testing.T) {
	e := start(t, `{}`, withToy(t))
	m := &model{uri: toyURI, text: strings.Repeat("if name 1234567\n", quickBytes/10)}
	e.open(toyURI, "", m.text)
	var ranged struct{ Data []int }
	e.decode(e.ranged(toyURI, span(0, 0, 1<<31-1, 1<<31-1)), &ranged)
	m.data = ranged.Data
	m.wantFresh(e, compile(t, toy))
}

func numbers(line, firstColumn, n int) string {
	words := make([]string, n)
	for i := range words {
		words[i] = fmt.Sprintf("%d:%d+1=number", line, firstColumn+2*i)
	}
	return strings.Join(words, " ")
}

func TestAnEnormousLineIsBounded(t *testing.T) {
	const most = semtok.MaxLineEntries
	text := "if\n" + strings.Repeat("1 ", 2*most) + "/*a\nb*/ if"
	want := "0:0+2=keyword " + numbers(1, 0, most) + " 2:0+3=comment 2:4+2=keyword"
	for _, multiline := range []bool{false, true} {
		e := start(t, capabilities("utf-16", multiline, false), withToy(t))
		e.open(toyURI, "", text)
		e.wantPaint(e.full(toyURI), want)
		e.wantPaint(e.ranged(toyURI, span(1, 3*most, 1, 3*most+6)), numbers(1, 3*most, 3))
		e.wantPaint(e.ranged(toyURI, span(1, most, 2, 0)), numbers(1, most, most))
	}

	e := start(t, capabilities("utf-16", false, true), withToy(t))
	e.open(toyURI, "", text)
	e.wantError(e.full(toyURI), -32803, "ask for ranges")
}

func TestAHugeLineHasALowerBoundInFullResults(t *testing.T) {
	const most = semtok.MaxHugeLineEntries
	e := start(t, capabilities("utf-8", false, false), withToy(t))
	for _, rest := range []string{"", "\nif"} {
		line := strings.Repeat("1 ", most+5)
		line += strings.Repeat(" ", semtok.HugeLineBytes-len(line))
		m := (&model{uri: toyURI, encoding: "utf-8", text: line + rest}).open(e, "")
		m.wantFresh(e, compile(t, toy))

		m.replace(e, len(line), len(line), " ")
		if got := len(m.data)/5 - strings.Count(rest, "if"); got != most {
			t.Errorf("a key that made the line huge left %d entries on it", got)
		}
		e.wantPaint(e.ranged(toyURI, span(0, 0, 1, 0)), numbers(0, 0, most+5))

		m.replace(e, len(line), len(line)+1, "")
		m.wantFresh(e, compile(t, toy))
	}
}

func TestDeltasWhileALineCrossesTheBound(t *testing.T) {
	half := strings.Repeat("1 ", semtok.MaxLineEntries/2+1)
	e := start(t, capabilities("utf-8", false, false), withToy(t))
	m := (&model{uri: toyURI, encoding: "utf-8", text: "if\n" + half + "\n" + half + "\nif"}).open(e, "")
	joint := len("if\n" + half)
	for _, step := range []struct {
		what       string
		start, end int
		text       string
		whole      bool
	}{
		{"a key in a long line", 3, 4, "2", false},
		{"joining two long lines", joint, joint + 1, "", true},
		{"a key on another line", 0, 1, "i", true},
		{"parting them", joint, joint, "\n", true},
		{"a key after that", 3, 4, "1", false},
		{"pasting an enormous line", 2, 2, "\n" + half + half + "\nif", true},
	} {
		if whole := m.replace(e, step.start, step.end, step.text) < 0; whole != step.whole {
			t.Errorf("%s: a whole result is %t", step.what, whole)
		}
		twin := (&model{uri: "file:///b.toy", text: m.text}).open(e, "")
		if !slices.Equal(m.data, twin.data) {
			t.Fatalf("%s: the tokens differ from a fresh full", step.what)
		}
	}
}

func TestShorthandsAreSentAsStandardTypes(t *testing.T) {
	project := t.TempDir()
	save(t, filepath.Join(project, ".lexls", "mine.lexls"), `files "*.mine"
		a as tag.static = "a"
		b as attribute = "b"
		c as punctuation = "c"
		d as constant = "d"
		e as inserted = "e"
		f as deleted = "f"
		tag = "g"
		punctuation = "h"`)
	e := start(t, `{"rootUri":`+quote(fileURI(project))+`}`)
	uri := fileURI(project, "x.mine")
	e.open(uri, "", "abcdefgh")
	e.wantPaint(e.full(uri), "0:0+1=keyword.static.tag 0:1+1=property.attribute 0:2+1=operator.punctuation "+
		"0:3+1=variable.readonly.constant 0:4+1=string.inserted 0:5+1=comment.deleted")
}

func TestAUsersModifiersComeFirst(t *testing.T) {
	project := t.TempDir()
	own := strings.Fields("a b c d e f g h i j k l m n o p q r s t")
	save(t, filepath.Join(project, ".lexls", "first.lexls"), "extends html\n"+`a as deleted = "a"`)
	save(t, filepath.Join(project, ".lexls", "second.lexls"), "a as keyword."+strings.Join(own, ".")+` = "a"`)
	e := start(t, `{"rootUri":`+quote(fileURI(project))+`}`)
	if got := e.legend.TokenModifiers[10:]; !slices.Equal(got, append([]string{"deleted"}, own...)) {
		t.Errorf("the modifiers after the standard ones are %q", got)
	}
}

func TestTheLegend(t *testing.T) {
	project := t.TempDir()
	const header = "language mine\nfiles \"*.mine\"\n"
	path := save(t, filepath.Join(project, ".lexls", "mine.lexls"), header+`a as keyword.loud.static = "a"`)
	e := start(t, `{"rootUri":`+quote(fileURI(project))+`}`)
	if got := strings.Join(e.legend.TokenModifiers, " "); !strings.HasPrefix(got, "declaration definition readonly static deprecated "+
		"abstract async modification documentation defaultLibrary loud ") || !holds(got, " escape", " debug") {
		t.Errorf("the modifiers are %s", got)
	}
	uri := fileURI(project, "x.mine")
	e.open(uri, "", "a")
	e.wantPaint(e.full(uri), "0:0+1=keyword.static.loud")

	save(t, path, header+`a as keyword.late.loud = "a"`)
	e.next("window/logMessage", "not in the legend", "late")
	e.wantPaint(e.full(uri), "0:0+1=keyword.loud")
}

func TestNeovimGetsSingleLineTokens(t *testing.T) {
	e := start(t, `{"clientInfo":{"name":"Neovim"},"capabilities":{"textDocument":{"semanticTokens":{"multilineTokenSupport":true}}}}`, withToy(t))
	e.open(toyURI, "", "/*\r\n*/ 1")
	e.wantPaint(e.full(toyURI), "0:0+2=comment 1:0+2=comment 1:3+1=number")
}

func TestALineThatIsCutShortIsMarked(t *testing.T) {
	const most = semtok.MaxLineEntries
	e := start(t, `{}`, withToy(t))
	line := strings.Repeat("1 ", most+1)
	e.open(toyURI, "", "if\n"+line+"\n "+line)
	for _, m := range []message{e.ranged(toyURI, span(0, 0, 3, 0)), e.full(toyURI)} {
		if want := fmt.Sprintf(`,"cutAt":[{"line":1,"character":%d},{"line":2,"character":%d}]}`, 2*most, 2*most+1); !strings.HasSuffix(string(m.Result), want) {
			t.Errorf("the answer ends with %s", m.Result[len(m.Result)-100:])
		}
	}
	e.wantResult(e.ranged(toyURI, span(1, 2*most, 2, 0)), fmt.Sprintf(`{"data":[1,%d,1,19,0]}`, 2*most))
	e.next("window/showMessage", "line 2 of a.toy is too long")
	e.none("window/showMessage")
}
