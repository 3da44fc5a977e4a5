package flex

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// A generator writes flex files over few characters, so that their rules compete.
type generator struct {
	*rand.Rand
	definitions int
	rules       int
	wide        bool   // patterns and texts go beyond ASCII
	edge        string // the byte of its match that an action looks at
	out         strings.Builder
}

func (g *generator) pick(choices ...string) string { return choices[g.IntN(len(choices))] }

func (g *generator) sometimes(n int, text string) string {
	if g.IntN(n) == 0 {
		return text
	}
	return ""
}

func (g *generator) text() (text string) {
	for range g.IntN(30) {
		if text += g.pick("a", "a", "b", "b", "c", "A", "1", " ", "\n", "<", ">", "\r\n"); g.wide {
			text += g.sometimes(4, g.pick("é", "ü", "€", "😀"))
		}
	}
	return text
}

func (g *generator) pattern(depth int) string {
	switch n := g.IntN(12); {
	case depth == 0 || n < 3:
		return g.atom()
	case n < 7:
		return g.pattern(depth-1) + g.pattern(depth-1)
	case n < 8:
		return g.pattern(depth-1) + "|" + g.pattern(depth-1)
	case n < 9:
		return g.pick("(", "(?i:", "(?-i:", "(?s:") + g.pattern(depth-1) + ")"
	case n < 10:
		return g.atom() + g.pick("*", "+", "?", "{2}")
	}
	return "(" + g.pattern(depth-1) + ")" + g.pick("*", "+", "+", "?", "{2}", "{1,3}", "{2,}")
}

func (g *generator) atom() string {
	switch n := g.IntN(10); {
	case n == 0 && g.definitions > 0:
		return fmt.Sprintf("{D%d}", g.IntN(g.definitions))
	case n < 3 && g.wide:
		return g.pick(`"é"`, "€", `[\x80-\xff]`, `[a\x80-\xff]+`, `\xc3[\x80-\xbf]`, `[\xc2-\xf4][\x80-\xbf]+`, ".", "[^a]+")
	case n < 4 && g.IntN(3) == 0:
		return g.pick(".", "[^a]", `[^b\n]*`, "[[:^alpha:]]+")
	case n < 5:
		return g.pick("[ab]", "[a-c]", "[A-b]", "[[:alpha:]]", "[[:upper:]1]", "[[:space:]]", "[a-c]{-}[b]", "[a]{+}[1]", "[]a-]")
	}
	return g.pick("a", "a", "b", "b", "c", "A", "1", `\n`, `" "`, `"ab"`, `\x61`, `\142`)
}

func (g *generator) condition() string { return g.pick("INITIAL", "S", "X") }

func (g *generator) statement(depth int) string {
	switch n := g.IntN(10); {
	case n < 2 && depth > 0:
		return "if (" + g.test() + ") { " + g.statement(depth-1) + " }" + g.sometimes(2, " else { "+g.statement(depth-1)+" }")
	case n < 3 && depth > 0:
		return "switch (" + g.pick(g.edge, "YY_START + 'a'") + ") { case 'a': " + g.statement(0) + g.sometimes(2, " break;") +
			g.pick(" case 'b': ", " default: ") + g.statement(0) + " }"
	case n < 4 && depth > 0:
		return "{ int next = " + g.condition() + "; if (" + g.test() + ") next = " + g.condition() + "; BEGIN(next); }"
	case n < 6:
		return g.pick("BEGIN(", "BEGIN(", "GO(", "enter(", "yy_push_state(") + g.condition() + ");"
	}
	return g.pick(";", ";", ";", "BEGIN 0;", "yy_pop_state();", "yy_push_state(YY_START);", "count++;")
}

func (g *generator) test() string {
	test := g.pick(g.edge+" == 'a'", g.edge+" != 'b'", g.edge+" == '1'", "YY_START == S", "!YYSTATE", "YY_START != X")
	if g.IntN(4) == 0 {
		return test + g.pick(" && ", " || ") + g.test() + g.sometimes(8, g.pick(" && count > 1", " || "+g.edge+" > 'a'"))
	}
	return test
}

func (g *generator) rule(conditions, pattern, action string) {
	g.rules++
	fmt.Fprintf(&g.out, "%s%s { %s return T%d; }\n", conditions, pattern, action, g.rules)
}

// habits may add the rules of a counter, a saved start condition or a way back, which are sometimes wrong.
// It returns the widest list of start conditions that later rules should have.
func (g *generator) habits() (all string) {
	from := g.pick("", "<INITIAL>", "<INITIAL,X>")
	switch g.IntN(6) {
	case 0:
		g.rule(from, `"<"`, g.pick("depth = 1;", "depth++;", "depth = 0;")+" BEGIN(Y);")
		g.rule("<Y>", `"<"`, g.pick("depth++;", "++depth;", "depth += 1;", "depth += 2;"))
		g.rule("<Y>", `">"`, g.pick("if (--depth == 0) BEGIN(0);", "depth--; if (depth <= 0) BEGIN(S);", "if (depth > 0) depth--; else BEGIN(0);", "if (!depth--) BEGIN(0);"))
	case 1:
		g.rule(from+g.sometimes(4, "a"), `"<"`, g.pick("caller = YY_START;", "caller = YY_START;", "caller = S;")+" BEGIN(Y);")
		g.rule(g.pick("<Y>", "<Y>", "<X,Y>"), `">"`, "BEGIN(caller);")
		g.rule("<Y>", "1", g.pick(";", "BEGIN(0);", g.statement(0)))
	case 2:
		g.rule("", `"<"`, "BEGIN(Y);")
		g.rule("<Y>", g.atom(), "")
		g.rule("<Y>", `.|\n`, g.pick("yyless(0);", "unput(*yytext);")+g.pick(" BEGIN(0);", " BEGIN(X);"))
	default:
		return "<*>"
	}
	return "<INITIAL,S,X" + g.sometimes(8, ",Y") + ">"
}

func (g *generator) file() string {
	g.wide = g.IntN(3) == 0
	g.out.WriteString("%{\nenum { T0 = 1000")
	for i := range 20 {
		fmt.Fprintf(&g.out, ", T%d", i+1)
	}
	g.out.WriteString(" };\nint count, depth, caller;\nvoid enter(int);\n#define GO(c) do { BEGIN(c); } while (0)\n/* S and X may stay unused. */\n%}\n%s S\n%x X Y\n")
	g.out.WriteString(g.sometimes(5, "%option caseless\n"))
	for ; g.IntN(2) == 0; g.definitions++ {
		fmt.Fprintf(&g.out, "D%d %s\n", g.definitions, g.pattern(2))
	}
	g.out.WriteString("%%\n")
	all := g.habits()
	for range 2 + g.IntN(5) {
		g.edge = g.pick("yytext[0]", "*yytext", "yytext[yyleng-1]")
		pattern, action := g.sometimes(8, "^")+g.pattern(3), g.statement(2)+g.sometimes(6, g.statement(1))
		switch g.IntN(14) {
		case 0, 1:
			pattern, action = g.atom()+g.sometimes(2, g.pattern(1))+"/"+g.pattern(1), g.statement(0)
		case 2:
			pattern, action = g.atom()+g.pattern(1)+"$", g.statement(0)
		case 3:
			pattern, action = "a("+g.pattern(1)+")b", action+g.pick(" yyless(1);", " yyless(yyleng-1);")
		}
		g.rule(g.pick("", "", "", all, "<S>", "<X>", "<INITIAL,X>"), pattern, action)
	}
	g.rule("", "c1", "enter(S);")
	return g.out.String() + "%%\nvoid enter(int next) { BEGIN(next); }\n"
}
