// Package graphviz draws a mode's minimal DFA in the DOT language.
package graphviz

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/tools/printable"
)

// Mode returns the graph of the named mode.
func Mode(g *grammar.Grammar, name string) (string, error) {
	var names []string
	for _, mode := range g.Modes {
		if mode.Name == name {
			return draw(g, mode)
		}
		names = append(names, mode.Name)
	}
	return "", fmt.Errorf("unknown mode %q: the modes are %s", name, strings.Join(names, ", "))
}

type drawing struct {
	strings.Builder
	*automaton.Automaton
	grammar *grammar.Grammar
	mode    *grammar.Mode
	ranges  [][]rune // by class
}

const (
	cutoffColor    = "#ffd8a8"
	tabulatedColor = "#a5d8ff"
)

func draw(g *grammar.Grammar, mode *grammar.Mode) (string, error) {
	a := g.Build(mode, g.SampleValues())
	if a.TooLarge() {
		return "", fmt.Errorf("mode %s is past the DFA budget, so it has no whole automaton to draw", mode.Name)
	}
	d := &drawing{Automaton: a, grammar: g, mode: mode, ranges: a.Alphabet.Ranges()}
	fmt.Fprintf(d, "digraph %s {\n", label(mode.Name))
	fmt.Fprintf(d, "  graph [rankdir=LR, fontname=Helvetica, fontsize=11, label=%s]\n", label(d.caption()...))
	d.WriteString("  node [shape=circle, fontname=Helvetica, fontsize=11, width=0.4, margin=0.03]\n")
	d.WriteString("  edge [fontname=Courier, fontsize=11, arrowsize=0.7]\n")
	d.starts()
	for _, s := range a.States {
		d.state(s)
	}
	for _, s := range a.States {
		d.transitions(s)
	}
	d.WriteString("}\n")
	return d.String(), nil
}

func (d *drawing) caption() []string {
	title := d.grammar.Name + ", mode " + d.mode.Name
	if d.mode.Reads != 0 {
		title += ", for a sample delimiter"
	}
	return []string{" ", title, "double border: accepting     orange square: cutoff     blue, dashed: tabulated"}
}

// starts draws an arrow to each start state, which says when it is used unless it always is.
func (d *drawing) starts() {
	var order []*automaton.State
	uses := map[*automaton.State][]string{}
	use := func(s *automaton.State, when ...string) {
		if uses[s] == nil {
			order = append(order, s)
		}
		uses[s] = append(uses[s], strings.TrimSpace(strings.Join(when, " ")))
	}
	for context := range d.grammar.Contexts {
		after := d.describeContext(context)
		if midLine, lineStart := d.Start(context, false), d.Start(context, true); midLine == lineStart {
			use(midLine, after)
		} else {
			use(midLine, after)
			use(lineStart, "^", after)
		}
	}
	for _, s := range order {
		when := uses[s]
		if slices.Contains(when, "") {
			when = []string{"start"}
		}
		fmt.Fprintf(d, "  start%d [shape=plain, label=%s]\n  start%[1]d -> %[1]d\n", s.ID, label(shorten(when)...))
	}
}

func (d *drawing) describeContext(context int) string {
	var kinds []string
	for _, rule := range d.grammar.Rules {
		if context > 0 && int(rule.Context) == context && len(kinds) <= mostLines && !slices.Contains(kinds, rule.Kind) {
			kinds = append(kinds, rule.Kind)
		}
	}
	if kinds == nil {
		return ""
	}
	return "after " + strings.Join(shorten(kinds), " | ")
}

func (d *drawing) state(s *automaton.State) {
	lines, style := []string{fmt.Sprint(s.ID)}, ""
	for _, i := range s.Accepts[:min(len(s.Accepts), mostLines)] {
		lines = append(lines, describeRule(d.mode.Rules[i]))
	}
	if len(s.Accepts) > 0 {
		style = ", shape=ellipse, peripheries=2"
	}
	certain := slices.ContainsFunc(s.Accepts, func(i int) bool { return d.mode.Rules[i].FollowedBy == nil })
	if s.Cut != automaton.NoCut && !certain {
		style = strings.Replace(style, ", shape=ellipse", "", 1) + fmt.Sprintf(", shape=square, style=filled, fillcolor=%q", cutoffColor)
	} else if s.Tabulated {
		style += fmt.Sprintf(`, style="filled,dashed", fillcolor=%q`, tabulatedColor)
	}
	fmt.Fprintf(d, "  %d [label=%s%s]\n", s.ID, label(shorten(lines)...), style)
}

// describeRule gives a kind, a question mark for a condition, and the actions.
func describeRule(rule *grammar.Rule) string {
	text := rule.Kind
	if rule.FollowedBy != nil {
		text += "?"
	}
	for _, action := range rule.Written.Actions {
		if action.Verb == syntax.Embed {
			text += " → embed " + action.Target.Text
		} else {
			text += " → " + action.Span.Text()
		}
	}
	return text
}

// transitions draws one arrow to each successor.
func (d *drawing) transitions(from *automaton.State) {
	var order []*automaton.State
	ranges := map[*automaton.State][]rune{}
	for class := range d.Alphabet.Size() {
		if to := d.Next(from, class); to != nil {
			if _, known := ranges[to]; !known {
				order = append(order, to)
			}
			ranges[to] = append(ranges[to], d.ranges[class]...)
		}
	}
	for _, to := range order {
		text := describeSet(ranges[to])
		if d.Step(from, automaton.EndOfInput) == to {
			text = strings.TrimSpace(text + " eof")
		}
		fmt.Fprintf(d, "  %d -> %d [label=%s]\n", from.ID, to.ID, label(text))
	}
}

// mostLines keeps a label small.
const mostLines = 5

func shorten(lines []string) []string {
	if len(lines) > mostLines {
		return append(lines[:mostLines:mostLines], "…")
	}
	return lines
}

// Graphviz reads escapes such as \N, and HTML's entities, even in a quoted string.
var escapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, `&`, `&amp;`)

// longestLine keeps a label within what Graphviz reads and a page shows.
const longestLine = 100

// label quotes lines of text so that they stay text.
func label(lines ...string) string {
	quoted := make([]string, len(lines))
	for i, line := range lines {
		if characters := []rune(line); len(characters) > longestLine {
			line = string(characters[:longestLine]) + "…"
		}
		quoted[i] = escapes.Replace(printable.Line(line))
	}
	return `"` + strings.Join(quoted, `\n`) + `"`
}
