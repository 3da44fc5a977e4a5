package highlight

import (
	"bytes"
	"errors"
	"html"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/iotest"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/internal/tools/printable"
	"github.com/lexls/lexls/lexer"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

var calc = must(lexer.Compile("calc", []byte(`
space = /[ \r\n]/
keyword = "é" | "<" | "if"
name = /[a-z]/
escape as string.escape = "\\n"
comment = "/*" ! until "*/"`)))

const sample = "é< \r\n\\n/*\x1b\r&"

type writer = func(io.Writer, *lexer.Lexer, []byte, ...Option) error

func written(write writer, lx *lexer.Lexer, text string, options ...Option) string {
	var out strings.Builder
	return must(&out, write(&out, lx, []byte(text), options...)).String()
}

func expect(t *testing.T, got, want string) {
	t.Helper()
	if got = strings.ReplaceAll(got, "\x1b", "~"); got != want {
		t.Errorf("got:\n%q\nwant:\n%q", got, want)
	}
}

func TestTerminal(t *testing.T) {
	ansi := WithTheme(ansiTheme())
	expect(t, written(Terminal, calc, sample, ansi), "~[35mé<~[0m \n~[31m\\n~[0m~[3;4;90m/*~[0m~[1;4;31m\\x1b~[0m\n~[3;4;90m&~[0m")
	expect(t, written(Terminal, calc, "/*\x1b", ansi, WithoutErrors()), "~[3;90m/*~[0m~[1;4;31m\\x1b~[0m")
	expect(t, written(Terminal, calc, sample, WithColorDepth(NoColor)), "é< \n\\n/*\\x1b\n&")
	expect(t, written(Terminal, calc, "a\n\nif\n", ansi, WithLineNumbers(), WithMarkedLines(2, 2)),
		"  ~[90m1 ~[0m a\n> ~[90m2 ~[0m \n  ~[90m3 ~[0m ~[35mif~[0m\n")
	for depth, want := range map[Depth]string{TrueColor: "38;2;242;144;107", Colors256: "38;5;209", Colors16: "31"} {
		expect(t, written(Terminal, calc, "if", WithTheme(must(LoadTheme("ember"))), WithColorDepth(depth)), "~["+want+"mif~[0m")
	}
}

func TestHTML(t *testing.T) {
	expect(t, written(HTML, calc, sample), `<pre class="lexls"><code class="language-calc"><span class="keyword">é&lt;</span> 
<span class="string escape">\n</span><span class="comment invalid">/*</span><span class="error invalid">\x1b</span>
<span class="comment invalid">&amp;</span></code></pre>
`)
	expect(t, written(HTML, calc, "if a?/**/", WithMarkup(Pygments)), `<pre class="highlight chroma"><code class="language-calc">`+
		`<span class="k">if</span> <span class="n">a</span><span class="err">?</span><span class="cm">/**/</span></code></pre>`+"\n")
	expect(t, written(HTML, calc, "/**/", WithMarkup(Inline), WithTheme(darkTheme())), `<pre style="color: #d4d7dd; background-color: #1c1e22">`+
		`<code class="language-calc"><span style="color: #949494; font-style: italic">/**/</span></code></pre>`+"\n")
	expect(t, written(HTML, nil, "if"), `<pre class="lexls"><code class="language-plaintext">if</code></pre>`+"\n")
	if start, _ := Page("</title>\x1b"); !strings.Contains(start, `<title>&lt;/title&gt;\x1b</title>`) {
		t.Errorf("the title is not escaped in %s", start)
	}
}

func TestLinesInContext(t *testing.T) {
	text := []byte("/*" + strings.Repeat("\n", 8) + "a\r\nb*/\rif\n")
	lines := must(HTMLLines(calc, text, WithLines(9, 10), WithLineNumbers(), WithAnchors(`"L`), WithMarkedLines(10, 0), WithMarkedLines(1, 2)))
	expect(t, strings.Join(lines, "|"),
		`<span id="&#34;L9"><a href="#&#34;L9" class="lexls-number"> 9 </a><span class="comment">a</span></span>|`+
			`<span id="&#34;L10" class="lexls-marked"><a href="#&#34;L10" class="lexls-number">10 </a><span class="comment">b*/</span></span>`)
	for text, want := range map[string]int{"": 0, "a": 1, "a\n": 1, "\n\n": 2, "a\r\n\ra": 3} {
		if got := must(HTMLLines(calc, []byte(text))); len(got) != want || countLines([]byte(text)) != want {
			t.Errorf("%q has the lines %q", text, got)
		}
	}
}

func TestBadOptionsWriteNothing(t *testing.T) {
	for want, option := range map[string]Option{
		"count from 1": WithLines(0, 3), "ends before it starts": WithMarkedLines(3, 2), "unknown Markup": WithMarkup(9), "unknown Depth": WithColorDepth(9),
	} {
		var out strings.Builder
		if err := HTML(&out, calc, []byte("a"), nil, option); err == nil || !strings.Contains(err.Error(), want) || out.Len() > 0 {
			t.Errorf("got %v and %q, want %q", err, &out, want)
		}
	}
}

var awkward = []string{
	"a", "if", " ", "\t", "\r", "\n", "\r\n", "<", ">", "&", "amp;", "\x1b", "\x00", "\xff", "\xc3", "é", "世", "\u009b", "\u202e", "\ufffd", "\ufeff",
	"/*", "*/", `"`, "'", "`", `\n`, "1.5", "#", "</code>", "<script>", "<!--", "a long line of plain words, over any block's size",
}

func randomText(random *rand.Rand, pieces int) string {
	var text strings.Builder
	for range pieces {
		text.WriteString(awkward[random.IntN(len(awkward))])
	}
	return text.String()
}

// shown is the text with the documented changes.
func shown(text string) string {
	return printable.Text(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text))
}

var (
	sequence = regexp.MustCompile("\x1b\\[[0-9;]+m")
	number   = regexp.MustCompile(`<(span|a href="#L\d+") (class="(lexls-number|linenos ln)"|style="[^"]*select)[^>]*> *\d+ </(span|a)>`)
	tag      = regexp.MustCompile(`</?span( (id|class|style)="[^"<>]*")*>`)
)

func textOfLine(t *testing.T, line string) string {
	line = number.ReplaceAllString(line, "")
	depth := 0
	line = tag.ReplaceAllStringFunc(line, func(tag string) string {
		if depth++; tag[1] == '/' {
			depth -= 2
		}
		if depth < 0 {
			t.Fatalf("%q closes what it has not opened", line)
		}
		return ""
	})
	if depth != 0 || strings.ContainsAny(line, "<>") {
		t.Fatalf("%q is not well formed", line)
	}
	return html.UnescapeString(line)
}

func TestAnyBytesStayText(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	lexers := []*lexer.Lexer{nil, calc, must(grammars.Load("go")), must(grammars.Load("html"))}
	for round := range 600 {
		lx, text := lexers[round%len(lexers)], randomText(random, random.IntN(80))
		if round%7 == 0 {
			noise := make([]byte, 200)
			for i := range noise {
				noise[i] = byte(random.Uint32())
			}
			text = string(noise)
		}
		want, options := slices.Collect(strings.Lines(shown(text))), []Option{WithMarkup(Markup(random.IntN(3)))}
		if random.IntN(3) == 0 {
			first := 1 + random.IntN(6)
			last := first + random.IntN(4)
			want, options = want[min(first-1, len(want)):min(last, len(want))], append(options, WithLines(first, last))
		}
		if got := sequence.ReplaceAllString(written(Terminal, lx, text, options...), ""); got != strings.Join(want, "") {
			t.Fatalf("a terminal shows %q as %q", text, got)
		}
		for _, margin := range []Option{WithLineNumbers(), WithAnchors("L"), WithMarkedLines(2, 3)} {
			if random.IntN(3) == 0 {
				options = append(options, margin)
			}
		}
		same := func(got, want string) bool { return textOfLine(t, got) == strings.TrimSuffix(want, "\n") }
		if got := must(HTMLLines(lx, []byte(text), options...)); !slices.EqualFunc(got, want, same) {
			t.Fatalf("HTML shows %q as %q", text, got)
		}
	}
}

func TestABatchEqualsTokenByToken(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	check := func(lx *lexer.Lexer, text string) {
		t.Helper()
		options := []Option{WithMarkup(Markup(random.IntN(3))), WithTheme(must(LoadTheme(ThemeNames()[random.IntN(len(ThemeNames()))])))}
		if random.IntN(5) == 0 {
			options = append(options, WithMarkedLines(2, 4))
		}
		for _, write := range []writer{HTML, Terminal} {
			if written(write, lx, text, options...) != written(write, lx, text, append(options, WithLines(1, 1<<30))...) {
				t.Fatalf("the two differ for %.300q", text)
			}
		}
		var streamed strings.Builder
		if err := StreamHTML(&streamed, lx, iotest.HalfReader(strings.NewReader(text)), options...); err != nil || streamed.String() != written(HTML, lx, text, options...) {
			t.Fatalf("a stream differs for %.300q: %v", text, err)
		}
	}
	for _, name := range []string{"go", "html", "markdown", "yaml"} {
		lx := must(grammars.Load(name))
		for range 100 {
			check(lx, randomText(random, random.IntN(200)))
		}
		for _, path := range must(filepath.Glob("../testdata/languages/" + name + "/*.*")) {
			check(lx, string(must(os.ReadFile(path))))
		}
	}
	check(calc, "/*"+strings.Repeat("long", flushSize)+"\n*/"+randomText(random, 30_000))
}

func TestConcurrentCalls(t *testing.T) {
	var group sync.WaitGroup
	for _, name := range ThemeNames() {
		options := []Option{WithTheme(must(LoadTheme(name))), WithMarkup(Inline)}
		want := written(HTML, calc, sample, options...)
		group.Go(func() {
			for range 100 {
				expect(t, written(HTML, calc, sample, options...), want)
			}
		})
	}
	group.Wait()
}

type fullDisk struct{ writes int }

var errFull = errors.New("full")

func (d *fullDisk) Write([]byte) (int, error) { d.writes++; return 0, errFull }

func TestErrorsOfWritersAndReaders(t *testing.T) {
	text := bytes.Repeat([]byte("if a"), flushSize)
	var disk fullDisk
	for i, err := range []error{HTML(&disk, calc, text), Terminal(&disk, calc, text), StreamTerminal(&disk, calc, bytes.NewReader(text))} {
		if err != errFull || disk.writes != 3 {
			t.Errorf("call %d: got %v after %d writes", i, err, disk.writes)
		}
	}
	var out strings.Builder
	failing := func() io.Reader { return io.MultiReader(strings.NewReader("if a\nif"), iotest.ErrReader(errFull)) }
	if err := StreamHTML(&out, calc, failing()); err != errFull || !strings.HasSuffix(out.String(), "if</span>"+blockEnd) {
		t.Errorf("got %v and %q", err, &out)
	}
	if err := StreamHTML(io.Discard, calc, failing(), WithLines(1, 1)); err != nil {
		t.Errorf("it read past the last line that it shows: %v", err)
	}
}

func TestColorCodes(t *testing.T) {
	for text, want := range map[string]string{
		"~[31ma\nb~[0ma":                      "~[31ma~[0m\n~[31mb~[0ma",
		"i~[1;44mf~[22;49m a":                 "~[35mi~[0m~[1;35;44mf~[0m a",
		"~[01;32m~[Kif~[m~[K":                 "~[1;32mif~[0m",
		"~[31ma~(B~[mb~[32mc~[m\x0fd":         "~[31ma~[0mb~[32mc~[0md",
		"~[38;5;200;48;2;1;2;3ma":             "~[38;5;200;48;2;1;2;3ma~[0m",
		"~[38:2::1:2:3;4:3ma~[4:0;39;92mb":    "~[4;38;2;1;2;3ma~[0m~[92mb~[0m",
		"~[5;8;38;5;999;58;5;1;77777777777ma": "a",
	} {
		text = strings.ReplaceAll(text, "~", "\x1b")
		expect(t, written(Terminal, calc, text, WithColorCodes(), WithTheme(ansiTheme()), WithColorDepth(TrueColor)), want)
	}
	lines := must(HTMLLines(calc, []byte("\x1b[31mif a"), WithColorCodes()))
	expect(t, lines[0], `<span class="keyword" style="color: #d9453c">if</span><span style="color: #d9453c"> a</span>`)

	// However the text is cut up, the codes go and all else stays.
	random := rand.New(rand.NewPCG(5, 6))
	pieces := []string{
		"\x1b[31m", "\x1b[m", "\x1b[", "\x1b", "[", "3", ";", "m", "\x1b[K", "\x1b[2J", "\x1b]0;x\a", "\x1b[>4m", "a", "\n", "\r",
		"\x1b(B", "\x1b(", "\x0f", "\x1b[0K", "\xc3\x1b[1m\xa9",
	}
	code := regexp.MustCompile(`(\x1b\(B)?\x1b\[[0-9;:]*m(\x1b\[0?K|\x0f)?`)
	for range 2000 {
		text := ""
		for range random.IntN(12) {
			text += pieces[random.IntN(len(pieces))]
		}
		var out strings.Builder
		err := StreamTerminal(&out, calc, iotest.OneByteReader(strings.NewReader(text)), WithColorCodes())
		if got, want := sequence.ReplaceAllString(out.String(), ""), shown(code.ReplaceAllString(text, "")); got != want || err != nil {
			t.Fatalf("%q: got %q and %v, want %q", text, got, err, want)
		}
	}
}

func TestNothingOfTheServerIsLinked(t *testing.T) {
	packages := must(exec.Command("go", "list", "-deps", ".", "../grammars").Output())
	if !bytes.Contains(packages, []byte("lexls/lexer\n")) || regexp.MustCompile(`(?m)lsp|^net$|x/text|pflag`).Match(packages) {
		t.Errorf("the dependencies are:\n%s", packages)
	}
}
