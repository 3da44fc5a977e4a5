package check

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"runtime/metrics"
	"strings"
	"testing"
	"time"

	"github.com/lexls/lexls/lexer"
)

// repeat writes format n times, with %[1]d counting from 0 and %[2]d from 1.
func repeat(n int, format string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format+"%[3]s", i, i+1, "")
	}
	return text.String()
}

func distinctCharacters(n int, format string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format, rune(0x4e00+i))
	}
	return text.String()
}

const exponential = "/(a|b)*a(a|b){24}/"

// extremes are grammars at and past each limit. Those past one name the refusal.
var extremes = map[string]struct{ source, refusal string }{
	"size":             {repeat(30000, "k = \"w%[1]d\"\n"), "larger than the limit"},
	"parentheses":      {"a = " + strings.Repeat("(", 100000) + `"a"`, "nests deeper"},
	"repeaters":        {`a = "a"` + strings.Repeat("+", 100000), "nests deeper"},
	"untils":           {"a = " + strings.Repeat("until ", 40000) + `"a"`, "nests deeper"},
	"regex nesting":    {"a = /" + strings.Repeat("(", 50000) + "a" + strings.Repeat(")", 50000) + "/", "nests too deeply"},
	"let chain":        {"a = l0\n" + repeat(10000, "let l%[1]d = l%[2]d\n") + "let l10000 = \"a\"", "nests deeper"},
	"let doubling":     {"a = l0\n" + repeat(90, "let l%[1]d = l%[2]d l%[2]d\n") + "let l90 = \"a\"", "expands past"},
	"repetition":       {"a = /((a{1000}){1000}){1000}/", "invalid repeat count"},
	"many repetitions": {repeat(10000, "k = /a{1000}%[1]d/\n"), "expands past"},
	"include fan-out":  {"include m0\n" + repeat(250, "mode m%[1]d {\ninclude m%[2]d\nk = /a{1000}/\n}\n") + "mode m250 { }", "expands past"},
	"include cycle":    {"include m0\n" + repeat(250, "mode m%[1]d { include m%[2]d }\n") + "mode m250 { include m0 }", "leads back"},
	"else cycle":       {"else -> switch m0\n" + repeat(250, "mode m%[1]d { else -> switch m%[2]d }\n") + "mode m250 { else -> switch m0 }", "back to itself"},
	"extends cycle":    {"extends cycle\na = \"a\"", "leads back"},
	"extends chain":    {"extends chain0\na = \"a\"", "deeper than the limit"},
	"modes":            {repeat(10000, "mode m%[1]d { a = \"a\" }\n"), "limit of 256 modes"},
	"classes":          {distinctCharacters(15000, "k = /[a%c]/\n"), "distinct characters"},
	"Unicode classes":  {repeat(12000, "k = /\\pL%[1]d/\n"), "cost more"},
	"folded ranges":    {repeat(6000, "k = /[b-\\x{1e942}]%[1]d/i\n"), "cost more"},
	"contexts":         {repeat(8000, "k%[1]d = \"a\" after k%[1]d\n"), "groups of kinds"},
	"unknown names":    {repeat(6000, "let name%[1]d = nome%[1]d\n"), "unknown name"},
	"conditions":       {repeat(8000, "k = \"a\" followed by \"c%[1]d\"\n"), "limit of 256 patterns"},
	"long kind lists":  {"let all = k" + repeat(4000, "|k%[1]d") + "\nk = \"a\"\n" + repeat(4000, "k%[1]d=\"w%[1]d\" after all\n") + repeat(4000, "never all before all\n"), "lists of kinds"},
	"many drops":       {"let all = k" + repeat(5000, "|k%[1]d") + "\nk = \"a\"\n" + repeat(5000, "k%[1]d=\"w%[1]d\"\n") + repeat(5000, "mode main {drop all}\n"), "lists of kinds"},
	"open word lists":  {"a = " + strings.Repeat("words { # \n", 20000), "never closed"},
	"open classes":     {"a = /[" + strings.Repeat("[:", 100000), "never closed"},
	"open modes":       {strings.Repeat("mode a {\n", 25000), "not closed"},

	"embed cycle":       {"language self\na = \"a\" -> embed self up to \"z\"\nb = \"b\" -> embed echo up to \"y\"", ""},
	"largest expansion": {"a = l0\n" + repeat(18, "let l%[1]d = l%[2]d l%[2]d\n") + "let l18 = \"a\"", ""},
	"optional run":      {"a = l0 \"b\"\n" + repeat(17, "let l%[1]d = l%[2]d l%[2]d\n") + "let l17 = \"a\"?", ""},
	"many untils":       {"a = l0\n" + repeat(12, "let l%[1]d = l%[2]d | l%[2]d\n") + "let l12 = until \"b\"", ""},
	"exponential DFA":   {"a = " + exponential, ""},
	"exponential modes": {"a = /./ -> push m0\n" + repeat(250, "mode m%[1]d {\na = /./ -> switch m%[2]d\nb = \"c\" "+exponential+"\n}\n") + "mode m250 { else -> pop }", ""},
	"costly conditions": {repeat(256, "k = \"a\" followed by \"c%[1]d\" "+exponential+"\n"), ""},
	"large conditions":  {repeat(256, "k = \"a\" followed by \"c%[1]d\" /(a|b)*a(a|b){11}/\n"), ""},
	"many rules":        {repeat(18000, "k = \"w%[1]d\"\n"), ""},
	"equal rules":       {repeat(30000, "k=\"a\"\n"), ""},
	"wide alphabet":     {distinctCharacters(4000, "k = \"%c\"+\n"), ""},
	"wide modes":        {"a = /./ -> push m0\nmode wide {\n" + distinctCharacters(1300, "k = \"%c\"\n") + "}\n" + repeat(250, "mode m%[1]d {\ninclude wide\na = /./ -> switch m%[2]d\n}\n") + "mode m250 { else -> pop }", ""},
	"many loops":        {repeat(5000, "k = \"w%[1]d\" | \"w%[1]d-\" /a*b/\n"), ""},
	"many captures":     {repeat(4000, "k = \"%[1]d\" (t: /[a-z]+/) -> push m\n") + "mode m {\n" + repeat(40, "k = \"%[1]d\" /[^!]*/ \"!\" $t -> pop\n") + "}", ""},
	"large capture":     {"a = (t: l0) -> push m\nmode m { b = $t -> pop }\n" + repeat(12, "let l%[1]d = l%[2]d | l%[2]d\n") + "let l12 = /\\pL/", ""},
}

const (
	memoryCap = 512 << 20
	timeCap   = 2 * time.Minute // a hang; each takes a second or so
	inChild   = "LEXLS_TEST_EXTREME"
)

func TestExtremeGrammarsStayWithinCaps(t *testing.T) {
	if name := os.Getenv(inChild); name != "" {
		go enforceMemoryCap()
		tryExtreme(t, extremes[name].source, extremes[name].refusal)
		return
	}
	// The child is built anew, since the race detector would multiply its time and memory.
	child := filepath.Join(t.TempDir(), "child.exe")
	if out, err := exec.Command("go", "test", "-c", "-race=false", "-o", child, ".").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	for name := range extremes {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			ctx, cancel := context.WithTimeout(t.Context(), timeCap)
			defer cancel()
			cmd := exec.CommandContext(ctx, child, "-test.run=^TestExtremeGrammarsStayWithinCaps$", "-test.v")
			cmd.Env = append(os.Environ(), inChild+"="+name)
			out, err := cmd.CombinedOutput()
			if err != nil {
				t.Fatalf("%v\n%.2000s", errors.Join(err, ctx.Err()), out)
			}
			t.Logf("%s: %v of processor time", name, cmd.ProcessState.UserTime().Round(time.Millisecond))
		})
	}
}

func enforceMemoryCap() {
	mapped := []metrics.Sample{{Name: "/memory/classes/total:bytes"}}
	for range time.Tick(5 * time.Millisecond) {
		if metrics.Read(mapped); mapped[0].Value.Uint64() > memoryCap {
			panic("past the cap on memory")
		}
	}
}

func tryExtreme(t *testing.T, source, refusal string) {
	t.Log("checking")
	report := Grammar("extreme.lexls", []byte(source), resolveTestGrammar)
	report.Hover(len(source) / 2)
	if text := report.Text(); report.HasErrors() != (refusal != "") || !strings.Contains(text, refusal) {
		t.Errorf("want refusal %q, got:\n%.500s", refusal, text)
	}
	t.Log("compiling")
	lx, err := lexer.Compile("extreme.lexls", []byte(source), lexer.WithResolver(resolveTestGrammar))
	if (err != nil) != (refusal != "") || err != nil && !strings.Contains(err.Error(), refusal) {
		t.Fatalf("want refusal %q, got %.500v", refusal, err)
	}
	if err == nil {
		t.Log("scanning")
		scanAll(t, lx, mixedText(600))
	}
}

func mixedText(n int) []byte {
	r, text := rand.New(rand.NewPCG(1, 2)), make([]byte, n)
	for i := range text {
		text[i] = "aaaabbbw1 "[r.IntN(10)]
	}
	return text
}

func scanAll(t testing.TB, lx *lexer.Lexer, text []byte) {
	end := 0
	for token := range lx.Tokens(text) {
		if token.Start != end || token.End <= end {
			t.Fatalf("a token from %d to %d follows one that ends at %d", token.Start, token.End, end)
		}
		end = token.End
	}
	if end != len(text) {
		t.Fatalf("the tokens end at %d of %d", end, len(text))
	}
}

// growing holds grammars that are about as large as a built-in one at scale 1.
var growing = map[string]func(scale int) string{
	"keywords": func(n int) string { return "keyword = words { " + repeat(500*n, "w%[1]dx ") + "}\nname = /[a-z0-9]+/" },
	"rules":    func(n int) string { return repeat(150*n, "k%[1]d = \"w%[1]d\" /[a-z]*/\n") },
	"lets":     func(n int) string { return repeat(100*n, "let l%[1]d = \"w%[1]d\"\nk = l%[1]d\n") },
	"modes": func(n int) string {
		return "a = /./ -> push m0\n" + repeat(20*n, "mode m%[1]d {\nk = words { if else while }\nk = /[0-9]+/\na = /./ -> switch m%[2]d\n}\n") +
			fmt.Sprintf("mode m%d { else -> pop }", 20*n)
	},
	"conditions": func(n int) string { return repeat(25*n, "k = \"w%[1]d\" followed by \" \"* \"%[1]d\"\n") },
	"contexts":   func(n int) string { return "a = \"a\"\n" + repeat(100*n, "k%[1]d = \"w%[1]d\" after a\n") },
	"repetition": func(n int) string { return fmt.Sprintf("a = /(ab|c){%d}/", 90*n) },
}

var stages = map[string]func(testing.TB, []byte){
	"check": func(t testing.TB, source []byte) {
		if report := Grammar("g", source, nil); len(report.Diagnostics) > 0 || report.Modes[0].Status != Analysed {
			t.Fatal(report.Text())
		}
	},
	"compile": func(t testing.TB, source []byte) {
		lx, err := lexer.Compile("g", source)
		if err != nil {
			t.Fatal(err)
		}
		scanAll(t, lx, mixedText(600))
	},
}

func TestMemoryGrowsLinearly(t *testing.T) {
	for name, grow := range growing {
		for stageName, stage := range stages {
			allocated := func(scale int) float64 {
				var before, after runtime.MemStats
				source := []byte(grow(scale))
				runtime.ReadMemStats(&before)
				stage(t, source)
				runtime.ReadMemStats(&after)
				return float64(after.TotalAlloc - before.TotalAlloc)
			}
			// Slices and maps grow in steps, so the ratio is not exactly 10. A square would give 100.
			if ratio := allocated(10) / allocated(1); ratio > 20 {
				t.Errorf("%s, %s: ten times the grammar takes %.1f times the memory", name, stageName, ratio)
			}
		}
	}
}
