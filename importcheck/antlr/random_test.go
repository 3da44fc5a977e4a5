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
	// ANTLR refuses a loop over what may be empty, so most sequences read something.
	if g.IntN(4) > 0 {
		parts[g.IntN(len(parts))] = g.atom(depth)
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

// grammar returns the files G.g4 and Base.g4, which the first may import.
func (g *generator) grammar() (root, base string) {
	var files [2]strings.Builder
	kind, modes := "", 1
	if g.IntN(3) > 0 {
		kind, modes = "lexer ", 1+g.IntN(3)
	}
	for i, name := range []string{"G", "Base"} {
		files[i].WriteString(kind + "grammar " + name + ";\n" + g.pick("", "", "options { caseInsensitive = true; }\n"))
	}
	imports := g.IntN(3) == 0
	if imports {
		files[0].WriteString("import Base;\n")
	}
	// define writes a rule to either file, or to both, so that one overrides the other.
	// ANTLR allows that only in the default mode.
	places := []string{"0", "1", "01"}
	define := func(rule func() string) {
		where := "0"
		if imports {
			where = g.pick(places...)
		}
		for _, file := range where {
			files[file-'0'].WriteString(rule() + ";\n")
		}
	}
	for i := range 2 {
		if kind == "" {
			define(func() string { return fmt.Sprintf("p%d: %s %s | %s", i, g.literal(), g.literal(), g.literal()) })
		}
	}
	for i := range g.IntN(3) {
		define(func() string { return fmt.Sprintf("fragment F%d%s: %s", i, g.option(), g.choice(1)) })
		g.callable = append(g.callable, fmt.Sprint("F", i))
	}
	names := []string{"DEFAULT_MODE", "M1", "M2"}[:modes]
	for m, mode := range names {
		for i := range files {
			if m > 0 {
				fmt.Fprintf(&files[i], "mode %s;\n", mode)
				places = places[:2]
			}
		}
		for i := range 1 + g.IntN(4) {
			name := fmt.Sprintf("R%d%d", m, i)
			define(func() string { return name + g.option() + ": " + g.body(name) + g.commands(names, m > 0) })
			g.callable = append(g.callable, name)
		}
		if fmt.Fprintf(&files[1], "Any%d: .;\n", m); imports {
			fmt.Fprintf(&files[0], "Own%d: 'c-';\n", m)
		} else {
			fmt.Fprintf(&files[0], "Any%d: .;\n", m)
		}
	}
	return files[0].String(), files[1].String()
}

func (g *generator) body(self string) string {
	if g.IntN(14) == 0 {
		return g.recursion(self)
	}
	return g.pick("("+g.choice(1)+")", g.sequence(2), g.atom(0), g.literal())
}

func (g *generator) commands(modes []string, canPop bool) string {
	more := g.pick("", "", "", "more, ")
	switch {
	case len(modes) == 1 || g.IntN(2) == 0:
		return g.pick("", "", "", "", " -> skip", " -> channel(HIDDEN)", " -> type(Any0)", " -> more")
	case canPop && g.IntN(2) == 0:
		return " -> popMode"
	}
	return " -> " + more + fmt.Sprintf(g.pick("pushMode(%s)", "mode(%s)", "popMode, pushMode(%s)"), g.pick(modes...))
}

func (g *generator) option() string {
	if g.IntN(10) > 0 {
		return ""
	}
	return " options { caseInsensitive = " + g.pick("true", "false") + "; }"
}
