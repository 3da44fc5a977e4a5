package check

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/syntax"
)

// covers counts the end of a span in, since a cursor often stands there.
func (r *Report) covers(span syntax.Span, offset int) bool {
	return span.Source == r.grammar.Files[0].Source && span.Start <= offset && offset <= span.End && span.Start < span.End
}

// linkAt returns the name at a byte of the checked file. A definition links to itself.
func (r *Report) linkAt(offset int) (link grammar.Link, ok bool) {
	consider := func(use, definition syntax.Span) {
		if r.covers(use, offset) && (!ok || link.Use.End == offset && use.End > offset) {
			link, ok = grammar.Link{Use: use, Definition: definition}, true
		}
	}
	for _, l := range r.grammar.Links {
		consider(l.Use, l.Definition)
	}
	for _, let := range r.grammar.Files[0].Lets {
		consider(let.Name.Span, let.Name.Span)
	}
	for _, mode := range r.grammar.Modes {
		consider(mode.Span, mode.Span)
	}
	return link, ok
}

// Definition returns where the let, mode, kind or capture that is named at this
// byte is defined. That may be in a file that the grammar extends.
func (r *Report) Definition(offset int) (syntax.Span, bool) {
	link, ok := r.linkAt(offset)
	return link.Definition, ok
}

// Hover describes the let, mode or rule at this byte.
func (r *Report) Hover(offset int) (markdown string, at syntax.Span, ok bool) {
	if link, ok := r.linkAt(offset); ok {
		if markdown = r.describeDefinition(link.Definition); markdown != "" {
			return markdown, link.Use, true
		}
	}
	for _, rule := range slices.Concat(r.grammar.Parts, r.grammar.Rules) {
		if r.covers(rule.KindSpan, offset) {
			return r.describeRule(rule), rule.KindSpan, true
		} else if r.covers(rule.Span, offset) {
			return r.describeRule(rule), rule.Span, true
		}
	}
	return "", syntax.Span{}, false
}

func (r *Report) describeDefinition(name syntax.Span) string {
	for _, mode := range r.grammar.Modes {
		if m := &r.Modes[mode.Index]; mode.Span == name {
			return paragraphs(fmt.Sprintf("Mode %s: %s.", code(m.Name), m.Summary()), describeExample(m.Example))
		}
	}
	for _, f := range r.grammar.Files {
		for _, let := range f.Lets {
			if let.Name.Span == name && let.Pattern != nil {
				return codeBlock("let " + let.Span.Text())
			}
		}
	}
	return ""
}

// mostHoveredModes keeps the hover of a rule that many modes include short.
const mostHoveredModes = 3

func (r *Report) describeRule(rule *grammar.Rule) string {
	parts := []string{fmt.Sprintf("Kind %s, not highlighted.", code(rule.Kind))}
	if rule.Class != "" {
		parts[0] = fmt.Sprintf("Kind %s, class %s.", code(rule.Kind), code(rule.Class))
	}
	for i := range r.Modes {
		index := slices.IndexFunc(r.Modes[i].rules, func(other *grammar.Rule) bool { return other.Written == rule.Written })
		if index >= 0 && len(parts) <= mostHoveredModes {
			parts = append(parts, r.describeRuleIn(&r.Modes[i], index))
		}
	}
	return paragraphs(parts...)
}

func (r *Report) describeRuleIn(m *Mode, rule int) string {
	where := "In mode " + code(m.Name)
	if m.dfa == nil {
		return fmt.Sprintf("%s: %s.", where, m.Summary())
	}
	matches := func(s state) bool { return slices.Contains(s.Accepts, rule) }
	shortest := m.dfa.shortest(matches)
	if shortest == nil {
		return where + " it never wins."
	}
	lookahead, example := 0, r.example(m, matches)
	for _, s := range m.dfa.States {
		if matches(s) {
			lookahead = farther(lookahead, m.dfa.distance[s.ID])
		}
	}
	figure := "unbounded"
	for _, follows := range conditionsOf(m.rules[rule]) {
		condition := r.conditions[follows.Pattern]
		if condition == nil {
			figure, lookahead = "unknown", automaton.Unbounded
		} else if lookahead = farther(lookahead, condition.ConditionLookahead()); lookahead == automaton.Unbounded && example == nil {
			example = r.conditionExample(m, rule, condition)
		}
	}
	if lookahead != automaton.Unbounded {
		figure = fmt.Sprint(lookahead)
	}
	return paragraphs(fmt.Sprintf("%s: shortest match %s, lookahead %s.", where, code(quote(shortest.text())), figure), describeExample(example))
}

func describeExample(e *Example) string {
	if e == nil {
		return ""
	}
	return e.describe(code, func(text string) string { return code(quote(text)) }) + "."
}

func paragraphs(texts ...string) string {
	return strings.Join(slices.DeleteFunc(texts, func(text string) bool { return text == "" }), "\n\n")
}

// fenceFor returns at least so many backticks, and more than stand together anywhere in text.
func fenceFor(text string, least int) string {
	run := 0
	for _, r := range text {
		if run++; r != '`' {
			run = 0
		}
		least = max(least, run+1)
	}
	return strings.Repeat("`", least)
}

// code makes a Markdown code span, in which a user's text stays text.
func code(text string) string {
	text = syntax.Printable(text)
	fence := fenceFor(text, 1)
	if len(fence) > 1 {
		text = " " + text + " "
	}
	return fence + text + fence
}

func codeBlock(text string) string {
	lines := strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' })
	for i, line := range lines {
		lines[i] = syntax.Printable(line)
	}
	fence := fenceFor(text, 3)
	return fence + "lexls\n" + strings.Join(lines, "\n") + "\n" + fence
}
