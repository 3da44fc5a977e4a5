package render

import (
	"errors"
	"html"
	"math"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/tools/printable"
	"github.com/lexls/lexls/lexer"
)

type piece struct {
	*lexer.Type
	text string
}

var (
	space    = &lexer.Type{Kind: "space", Mode: "main", Language: "calc"}
	keyword  = &lexer.Type{Kind: "keyword", Class: "keyword", Mode: "main", Language: "calc"}
	escape   = &lexer.Type{Kind: "escape", Class: "string.escape", Mode: "text", Language: "inner"}
	unclosed = &lexer.Type{Kind: "comment", Class: "comment", Mode: "main", Language: "calc", Invalid: true, Problem: "not closed by \x1b"}
)

func feed(w Writer, name string, pieces ...piece) {
	w.StartFile(name, "calc")
	at := 0
	for _, p := range pieces {
		end := at + len(p.text)
		w.Token(lexer.Token{Start: at, End: end, Lookahead: end + 1, Type: p.Type}, []byte(p.text))
		at = end
	}
}

var sample = []piece{{keyword, "é"}, {keyword, "<"}, {space, " \r"}, {space, "\n"}, {escape, `\n`}, {unclosed, "/*\x1b\r&"}}

func expect(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("got:\n%q\nwant:\n%q", got, want)
	}
}

func TestTerminal(t *testing.T) {
	var out strings.Builder
	w := NewTerminal(&out, TerminalOptions{Color: true, Theme: ANSI})
	feed(w, "a", sample...)
	w.Close()
	expect(t, strings.ReplaceAll(out.String(), "\x1b", "~"), "~[35mé<~[0m \n~[31m\\n~[0m~[3;4;90m/*~[0m~[1;4;31m\\x1b~[0m\n~[3;4;90m&~[0m")
}

func TestTerminalHeadings(t *testing.T) {
	var out strings.Builder
	w := NewTerminal(&out, TerminalOptions{Headings: true, FinalLine: true})
	feed(w, "a\n\x1b", piece{keyword, "x\r"})
	feed(w, "b", piece{keyword, "\ny"})
	feed(w, "c", piece{keyword, "z"})
	w.Close()
	expect(t, out.String(), "==> a\\x0a\\x1b <==\nx\n\n==> b <==\n\ny\n\n==> c <==\nz\n")
}

func TestPage(t *testing.T) {
	var out strings.Builder
	w := NewPage(&out, PageOptions{Title: "</title>\x1b", Headings: true})
	feed(w, "<b>", sample...)
	w.Close()
	head, body, _ := strings.Cut(out.String(), "<body>\n")
	if !strings.Contains(head, "<title>&lt;/title&gt;\\x1b</title>") {
		t.Errorf("the title is not escaped in %s", head)
	}
	expect(t, body, `<h2>&lt;b&gt;</h2>
<pre class="lexls"><code class="language-calc"><span class="keyword">é&lt;</span> 
<span class="string escape">\n</span><span class="comment invalid">/*</span><span class="error invalid">\x1b</span>
<span class="comment invalid">&amp;</span></code></pre>
</body>
</html>
`)
}

func TestTable(t *testing.T) {
	var out strings.Builder
	w := NewTable(&out)
	feed(w, "a", sample...)
	w.Close()
	expect(t, out.String(), `LINE:COL  START   END     LOOKAHEAD KIND           CLASS                  MODE         TEXT
1:1       0       2       3         keyword        keyword                main         "é"
1:2       2       3       4         keyword        keyword                main         "<"
1:3       3       5       6         space          -                      main         " \r"
2:1       5       6       7         space          -                      main         "\n"
2:1       6       8       9         escape         string.escape          inner/text   "\\n"
2:3       8       13      14        comment        comment                main         "/*\x1b\r&"  invalid: not closed by \x1b
`)
}

func TestJSON(t *testing.T) {
	var out strings.Builder
	w := NewJSON(&out)
	feed(w, "a", piece{space, " "}, piece{unclosed, "/*"})
	w.Close()
	expect(t, out.String(), `{"start":0,"end":1,"lookahead":2,"kind":"space","class":"","mode":"main","invalid":false}
{"start":1,"end":3,"lookahead":4,"kind":"comment","class":"comment","mode":"main","invalid":true}
`)
}

// Without their markup, both painters must give what the plain functions do.
func TestPaintersKeepTheText(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	alphabet := []string{"a", "word", " ", "\t", "\r", "\n", "<", "&", "amp;", "\x1b", "\x00", "\xff", "é", "\u009b", "\u202e"}
	pieces := []piece{{keyword, strings.Repeat("long", flushSize)}}
	whole := []string{pieces[0].text}
	for range 20000 {
		text := alphabet[random.IntN(len(alphabet))] + alphabet[random.IntN(len(alphabet))]
		pieces, whole = append(pieces, piece{sample[random.IntN(len(sample))].Type, text}), append(whole, text)
	}
	want := printable.Text(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.Join(whole, "")))

	var screen, page strings.Builder
	for _, w := range []Writer{NewTerminal(&screen, TerminalOptions{Color: true}), NewPage(&page, PageOptions{})} {
		feed(w, "a", pieces...)
		w.Close()
	}
	if regexp.MustCompile("\x1b\\[[0-9;]+m").ReplaceAllString(screen.String(), "") != want {
		t.Error("the terminal's text differs")
	}
	_, code, _ := strings.Cut(page.String(), `"language-calc">`)
	code, _, _ = strings.Cut(code, "</code>")
	if html.UnescapeString(regexp.MustCompile(`<span class="[a-z ]+">|</span>`).ReplaceAllString(code, "")) != want {
		t.Error("the page's text differs")
	}
}

type fullDisk struct{ writes int }

var errFull = errors.New("full")

func (d *fullDisk) Write([]byte) (int, error) { d.writes++; return 0, errFull }

func TestAWriteErrorStopsTheOutput(t *testing.T) {
	var disk fullDisk
	writers := []Writer{NewTerminal(&disk, TerminalOptions{}), NewPage(&disk, PageOptions{}), NewTable(&disk), NewJSON(&disk)}
	for i, w := range writers {
		w.StartFile("a", "calc")
		var err error
		for range 2 * flushSize {
			err = w.Token(lexer.Token{Type: keyword}, []byte("x"))
		}
		if err != errFull || w.Close() != errFull || disk.writes != i+1 {
			t.Errorf("%T: got %v after %d writes", w, err, disk.writes-i)
		}
	}
}

func TestEveryClassHasALook(t *testing.T) {
	look := func(class string) string { return escapeSequence(styleWords(&lexer.Type{Class: class}), Auto) }
	for _, typ := range grammar.TokenTypes {
		if look(typ) == "" {
			t.Errorf("type %s looks like %q", typ, look(typ))
		}
	}
	for class := range strings.FieldsSeq(`string.escape comment.documentation function.defaultLibrary variable.defaultLibrary
		function.declaration variable.readonly keyword.heading string.strong string.emphasis string.link function.deprecated
		keyword.error keyword.warning keyword.info keyword.debug macro.conflict`) {
		if typ, _, _ := strings.Cut(class, "."); look(class) == look(typ) {
			t.Errorf("%s looks like %s", class, typ)
		}
	}
}

func TestShorthandsHaveColours(t *testing.T) {
	for word, want := range map[string]*hue{
		"tag": blue, "attribute": yellow, "punctuation": grey, "constant": orange, "inserted": green, "deleted": red,
	} {
		// The modifier chooses the colour on any type.
		for _, class := range []string{grammar.ExpandClass(word), "type." + word} {
			got := escapeSequence(styleWords(&lexer.Type{Class: class}), Dark)
			if !strings.HasSuffix(got, foreground(int(want.dark))+"m") {
				t.Errorf("%s is %q, and not %s", class, got, want.name)
			}
		}
		if rule := ":where(." + word + ") { color: var(--" + want.name + ")"; !strings.Contains(rulesCSS(), rule) {
			t.Errorf("a page lacks %q", rule)
		}
	}
}

func TestForTerminal(t *testing.T) {
	for value, want := range map[string]Theme{"": Auto, "15;0": Dark, "0;default;15": Light, "7;default": Auto, "0;10": Auto} {
		if got := Auto.ForTerminal(value); got != want || ANSI.ForTerminal(value) != ANSI {
			t.Errorf("%q: got %s, want %s", value, got, want)
		}
	}
}

// contrast is WCAG 2's ratio for two colours written #rrggbb.
func contrast(a, b string) float64 {
	luminance := func(color string) (sum float64) {
		for i, weight := range []float64{0.2126, 0.7152, 0.0722} {
			level, _ := strconv.ParseUint(color[1+2*i:3+2*i], 16, 8)
			if v := float64(level) / 255; v <= 0.04045 {
				sum += weight * v / 12.92
			} else {
				sum += weight * math.Pow((v+0.055)/1.055, 2.4)
			}
		}
		return sum + 0.05
	}
	return max(luminance(a), luminance(b)) / min(luminance(a), luminance(b))
}

func TestColoursCanBeRead(t *testing.T) {
	for _, c := range []struct {
		theme      Theme
		background string
		least      float64
	}{{Dark, darkPage, 4.5}, {Light, lightPage, 4.5}, {Auto, darkPage, 3.3}, {Auto, lightPage, 3.3}} {
		for _, h := range hues {
			if ratio := contrast(rgb(h.shade(c.theme)), c.background); ratio < c.least {
				t.Errorf("%s %s on %s has contrast %.2f", c.theme, h.name, c.background, ratio)
			}
		}
	}
}
