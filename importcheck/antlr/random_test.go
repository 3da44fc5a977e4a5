package antlr

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// A generator writes grammars over few characters, so that their rules compete.
type generator struct {
	*rand.Rand
	callable []string
}

var alphabet = []string{"a", "a", "b", "b", "c", "A", "B", "é", "É", "😀", "-", "\n"}

func (g *generator) pick(choices ...string) string { return choices[g.IntN(len(choices))] }

func (g *generator) text(most int) string {
	var text strings.Builder
	for range 1 + g.IntN(most) {
		text.WriteString(g.pick(alphabet...))
	}
	return text.String()
}

func (g *generator) literal() string {
	// ANTLR 4.13 refuses two escapes with braces in one literal.
	text := strings.ReplaceAll(g.text(2), "😀😀", "😀")
	return "'" + strings.NewReplacer("\n", `\n`, "😀", `\u{1F600}`).Replace(text) + "'"
}

func (g *generator) atom(depth int) string {
	switch n := g.IntN(10); {
	case n < 4:
		return g.literal()
	case n < 6:
		return g.pick(`[a-c]`, `[ab\-]`, `~[a\n]`, `~'b'`, `~('a' | 'A'..'B')`, `'a'..'b'`, `[A-b]`, `[\p{Lu}]`, `[\P{Ll}a]`, `~[\p{L}]`, `[\u00e0-\u00fe]`)
	case n < 7:
		return "."
	case n < 8 && len(g.callable) > 0:
		return g.pick(g.callable...)
	case depth > 0:
		return "(" + g.choice(depth-1) + ")"
	}
	return g.literal()
}

func (g *generator) sequence(depth int) string {
	var parts []string
	for range 1 + g.IntN(3) {
		parts = append(parts, g.atom(depth)+g.pick("", "", "", "", "", "", "", "", "?", "*", "+", "??", "*?", "+?"))
	}
	if g.IntN(16) == 0 {
		parts = append(parts, g.pick("EOF", `('\n' | EOF)`))
	}
	return strings.Join(parts, " ")
}

func (g *generator) choice(depth int) string {
	choice := g.sequence(depth)
	for g.IntN(3) == 0 {
		choice += " | " + g.sequence(depth)
	}
	return choice
}

// recursion mostly gives a kind that a regular expression can match.
func (g *generator) recursion(self string) string {
	return fmt.Sprintf(g.pick("%s %s %s?", "(%s %[3]s | %[2]s)", "%s (%s %s)*", "%s (%s %s | 'c')", "%s %[3]s? %[2]s"), g.atom(0), g.atom(0), self)
}

func (g *generator) grammar() string {
	var out strings.Builder
	combined, modes := g.IntN(3) == 0, 1
	if !combined {
		out.WriteString("lexer ")
		modes += g.IntN(3)
	}
	out.WriteString("grammar G;\n" + g.pick("", "", "options { caseInsensitive = true; }\n"))
	if combined {
		fmt.Fprintf(&out, "start: %s %s | %s;\n", g.literal(), g.literal(), g.literal())
	}
	for i := range g.IntN(3) {
		fmt.Fprintf(&out, "fragment F%d%s: %s;\n", i, g.option(), g.choice(1))
		g.callable = append(g.callable, fmt.Sprint("F", i))
	}
	names := []string{"DEFAULT_MODE", "M1", "M2"}[:modes]
	for m, mode := range names {
		if m > 0 {
			fmt.Fprintf(&out, "mode %s;\n", mode)
		}
		for i := range 1 + g.IntN(4) {
			commands := g.pick("", "", "", " -> skip", " -> channel(HIDDEN)", " -> type(Any0)")
			if modes > 1 && g.IntN(2) == 0 {
				commands = fmt.Sprintf(g.pick(" -> pushMode(%s)", " -> mode(%s)", " -> popMode, pushMode(%s)"), g.pick(names...))
				if m > 0 {
					commands = g.pick(commands, " -> popMode")
				}
			}
			name := fmt.Sprintf("R%d%d", m, i)
			fmt.Fprintf(&out, "%s%s: %s%s;\n", name, g.option(), g.pick("("+g.choice(1)+")", g.sequence(2), g.literal(), g.recursion(name)), commands)
			g.callable = append(g.callable, name)
		}
		fmt.Fprintf(&out, "Any%d: .;\n", m)
	}
	return out.String()
}

func (g *generator) option() string {
	if g.IntN(10) > 0 {
		return ""
	}
	return " options { caseInsensitive = " + g.pick("true", "false") + "; }"
}
