package check

import (
	"encoding/binary"
	"flag"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"unicode/utf16"
)

var update = flag.Bool("update", false, "rewrite the golden files")

func resolveTestGrammar(name, _ string) (file string, source []byte, ok bool) {
	text := map[string]string{
		"base": "let name = /[a-z]+/\nkeyword = \"if\"\nname = name\nstring = \"'\" -> push text\nmode text { string = \"'\" -> pop }\n",
		"quotes": "name = /[a-z]+/\nraw = \"`\" ! until \"`\"\nstring = \"'\" /[^'\\n]*/ \"'\"\ncomment = \"//\" /[^\\n]*/ | \"/*\" ! until \"*/\"\n" +
			"operator = \"<\" | \"<=\"\nletter = /%.%/\n",
		"prose": "text = /[^<]+/\ntag = /<[a-z]*>/\n",
		"here":  "space = \" \" | eol\nopen = \"<<\" -> queue body\nmode body { line = /.+/ eol -> pop }\n",
		"notes": "library\nlet mark = \"#\"\ncomment = mark /.*/\n",
		"eager": "prefer raw = \"`\" /[^`]*/ \"`\"\nprefer at = \"@\"\n",
		"cycle": "extends cycle",
		"echo":  "a = \"a\" -> embed echo up to \"x\"\nb = \"b\" -> embed self up to \"x\"",
		"self":  "a = \"a\" -> embed echo up to \"x\"",
	}[name]
	if n, err := strconv.Atoi(strings.TrimPrefix(name, "chain")); err == nil {
		text = fmt.Sprint("extends chain", n+1)
	}
	if strings.HasPrefix(name, "empty") {
		text = "library"
	}
	return name + ".lexls", []byte(text), text != ""
}

func inUTF16(text string, order binary.AppendByteOrder) string {
	var encoded []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		encoded = order.AppendUint16(encoded, unit)
	}
	return string(encoded)
}

// generated holds the inputs that are too large, or too odd, to keep as files.
var generated = map[string]string{
	"limit-size":           strings.Repeat("#", 300000),
	"limit-nesting":        "a = " + strings.Repeat("(", 201) + `"a"` + strings.Repeat(")", 201),
	"limit-let-nesting":    "a = l0\n" + repeat(201, "let l%[1]d = l%[2]d\n") + `let l201 = "a"`,
	"limit-pattern-size":   "a = l0\n" + repeat(21, "let l%[1]d = l%[2]d l%[2]d\n") + `let l21 = "a"`,
	"limit-grammar-size":   repeat(600, "k = /a{1000}%[1]d/\n"),
	"limit-modes":          "a = \"a\"\n" + repeat(256, "mode m%[1]d { }\n"),
	"limit-brackets":       "a = \"a\"\n" + repeat(33, "brackets \"<%[1]d\" \"%[1]d>\"\n"),
	"limit-classes":        "a = \"" + distinctCharacters(4100, "%c") + "\"",
	"limit-regex-cost":     "a = \"a\"\nb = /" + strings.Repeat(`\pN`, 5001) + "/",
	"limit-contexts":       repeat(64, "k%[1]d = \"%[1]d\" after k%[1]d\n"),
	"limit-delimited-size": "a = (t: \"a\") -> push m, embed base up to $t" + strings.Repeat(" /a{999}/", 9) + "\nmode m { b = $t" + strings.Repeat(" /a{999}/", 9) + " -> pop }",
	"limit-check-work":     "let c = \"c\"\n" + repeat(5000, "k = \"a\" followed by c\n"),
	"limit-conditions":     repeat(258, "k = \"a\" followed by \"%[1]d\"\n"),
	"limit-kind-lists":     "let all = k" + strings.Repeat("|k", 1000) + "\nk = \"a\"\n" + strings.Repeat("trivia all\nnever all before all\n", 70),
	"limit-files":          repeat(17, "use empty%[1]d\n") + `a = "a"`,
	"limit-drops":          "include m\ndrop k \"" + strings.Repeat("a", 30) + "\"\nmode m { k =" + strings.Repeat(" /a{999}/", 150) + " }",
	"encoding-latin1":      "a = \"caf\xe9\"",
	"encoding-utf16-bare":  inUTF16(`a = "a"`, binary.LittleEndian),
	"control-characters":   "a = \"a\" \x1b[2J\u202e",
}

func goldenInputs(t testing.TB) map[string]string {
	inputs := map[string]string{}
	paths, _ := filepath.Glob("testdata/*.lexls")
	for _, path := range paths {
		source, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		inputs[strings.TrimSuffix(filepath.Base(path), ".lexls")] = strings.ReplaceAll(string(source), "\r\n", "\n")
	}
	return inputs
}

func TestGoldenFiles(t *testing.T) {
	inputs := goldenInputs(t)
	for name, source := range generated {
		inputs[name] = source
	}
	for name, source := range inputs {
		got, path := Grammar(name+".lexls", []byte(source), resolveTestGrammar).Text(), "testdata/"+name+".golden"
		if *update {
			if err := os.WriteFile(path, []byte(got), 0o666); err != nil {
				t.Fatal(err)
			}
		}
		if want, _ := os.ReadFile(path); got != strings.ReplaceAll(string(want), "\r\n", "\n") {
			t.Errorf("%s differs (-update rewrites it); got:\n%s", path, got)
		}
	}
	if goldens, _ := filepath.Glob("testdata/*.golden"); len(goldens) != len(inputs) {
		t.Errorf("%d golden files for %d inputs", len(goldens), len(inputs))
	}
}

func TestEveryEncodingAndLineEndGivesTheSameReport(t *testing.T) {
	for name, source := range goldenInputs(t) {
		crlf := strings.ReplaceAll(source, "\n", "\r\n")
		want := Grammar("g", []byte(source), resolveTestGrammar).Text()
		for form, variant := range map[string]string{
			"CRLF": crlf, "CR": strings.ReplaceAll(source, "\n", "\r"), "BOM": "\ufeff" + source,
			"UTF-16LE": inUTF16("\ufeff"+crlf, binary.LittleEndian), "UTF-16BE": inUTF16("\ufeff"+source, binary.BigEndian),
		} {
			if got := Grammar("g", []byte(variant), resolveTestGrammar).Text(); got != want {
				t.Errorf("%s with %s:\n%s\nwant:\n%s", name, form, got, want)
			}
		}
	}
}

// reporters says, for each function that makes a diagnostic, which argument is
// its message, and what the function puts around that.
var reporters = map[string]struct {
	argument int
	frame    string
}{
	"Errorf": {1, "%s"}, "failf": {2, "%s"}, "remarkf": {2, "%s"},
	"unexpected": {0, "expected %s,"}, "name": {0, "expected %s,"}, "names": {0, "expected %s,"}, "expect": {0, "expected `%s`,"},
	"unknown": {0, "unknown %s `"}, "undefined": {0, "unknown %s `"},
}

// messagesInSource returns the format of each diagnostic in the source of the packages that make them.
func messagesInSource(t *testing.T) (formats []string) {
	add := func(frame string, e ast.Expr) {
		if name, ok := e.(*ast.Ident); ok && name.Obj != nil {
			if constant, ok := name.Obj.Decl.(*ast.ValueSpec); ok {
				e = constant.Values[0]
			}
		}
		if literal, ok := e.(*ast.BasicLit); ok && literal.Value != `""` {
			text, _ := strconv.Unquote(literal.Value)
			formats = append(formats, fmt.Sprintf(frame, text))
		}
	}
	for _, dir := range []string{"../../compile/syntax", "../../compile/grammar", "."} {
		paths, _ := filepath.Glob(dir + "/*.go")
		for _, path := range paths {
			file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
			if err != nil {
				t.Fatal(err)
			}
			returnsCause := false
			ast.Inspect(file, func(node ast.Node) bool {
				switch n := node.(type) {
				case *ast.FuncDecl:
					results := n.Type.Results
					returnsCause = results != nil && len(results.List[0].Names) > 0 && results.List[0].Names[0].Name == "cause"
				case *ast.ReturnStmt:
					if returnsCause {
						add("%s", n.Results[0])
					}
				case *ast.CallExpr:
					if method, ok := n.Fun.(*ast.SelectorExpr); ok {
						if r, ok := reporters[method.Sel.Name]; ok && r.argument < len(n.Args) {
							add(r.frame, n.Args[r.argument])
						}
					}
				}
				return !strings.HasSuffix(path, "_test.go")
			})
		}
	}
	return formats
}

func TestEveryDiagnosticHasAGoldenFile(t *testing.T) {
	var goldens []byte
	paths, _ := filepath.Glob("testdata/*.golden")
	for _, path := range paths {
		text, _ := os.ReadFile(path)
		goldens = append(goldens, text...)
	}
	formats := messagesInSource(t)
	if len(formats) < 80 {
		t.Errorf("found only %d diagnostics in the source: has a function in reporters been renamed?", len(formats))
	}
	verb := regexp.MustCompile(`%[0-9\\.]*[a-zA-Z]`)
	for _, format := range formats {
		if !regexp.MustCompile(`: (error|warning|hint): ` + verb.ReplaceAllString(regexp.QuoteMeta(format), ".+")).Match(goldens) {
			t.Errorf("no golden file shows %q", format)
		}
	}
}
