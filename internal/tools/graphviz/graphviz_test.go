package graphviz

import (
	"html"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/pattern"
)

func drawMain(t *testing.T, file, source string) string {
	t.Helper()
	g, mistakes := grammar.Load(file, []byte(source), nil)
	dot, err := Mode(g, "main")
	if len(mistakes) > 0 || err != nil {
		t.Fatal(mistakes, err)
	}
	return dot
}

func TestStatesAndStartsAreMarked(t *testing.T) {
	modula, err := os.ReadFile("../../../docs/images/modula.lexls")
	if err != nil {
		t.Fatal(err)
	}
	for source, wanted := range map[string][]string{
		string(modula): {
			`4 [label="4\ninteger", shape=ellipse, peripheries=2]`, `4 -> 7 [label="[A-F]"]`, `6 -> 6 [label="[^*]"]`,
			`6 [label="6", shape=square, style=filled`, `7 [label="7", style="filled,dashed"`,
		},
		"a = ^ \"a\"\nb = \"b\" after a":                  {`label="start"`, `label="^"`, `label="after a"`, `label="^ after a"`},
		`a = "a" eol followed by "b" -> pop all`:          {`a? → pop all`, `label="\\n eof"`},
		`a = "<" (tag: "x"+) | ">" $tag | "any" /(?s:.)/`: {"for a sample delimiter", `label="any"`},
	} {
		dot := drawMain(t, "g", source)
		for _, want := range wanted {
			if !strings.Contains(dot, want) {
				t.Errorf("no %s in\n%s", want, dot)
			}
		}
	}
}

func TestDescribeSet(t *testing.T) {
	for want, ranges := range map[string][]rune{
		`[0-9ab]`: {'a', 'a', '0', '9', 'b', 'b'}, `[␣\-\]]`: {' ', ' ', '-', '-', ']', ']'}, `\u202e`: {0x202e, 0x202e},
		`[^\n]`: {0, '\t', '\v', pattern.InvalidByte}, `space`: {' ', ' '},
	} {
		if got := describeSet(ranges); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const name = `"]; \N &lt; <b> \`
	dot := drawMain(t, strings.ReplaceAll(name, `\`, "|")+"\x1b.lexls", `a = "\"" | "\\N" | "\x1b;"`)
	if strings.Contains(dot, "\x1b") || label(name) != `"\"]; \\N &amp;lt; <b> \\"` {
		t.Errorf("got %s and\n%s", label(name), dot)
	}
	if _, err := exec.LookPath("dot"); err != nil {
		t.Skip("Graphviz is not installed")
	}
	cmd := exec.Command("dot", "-Tsvg")
	cmd.Stdin = strings.NewReader(dot)
	svg, err := cmd.Output()
	for _, want := range []string{`>"]; |N &lt; <b> |\x1b, mode main<`, `>"<`, `>\<`, `>\x1b<`} {
		if err != nil || !strings.Contains(html.UnescapeString(string(svg)), want) {
			t.Errorf("no %s in the picture (%v):\n%s", want, err, svg)
		}
	}
}
