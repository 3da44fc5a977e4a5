package check

// This file warns of captures that do not do what they seem to. It works on the
// grammar's text, since a resolved pattern has neither names nor positions.

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"sync"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/syntax"
)

// captureNames holds the names that the grammar's files capture, and those that they read.
type captureNames struct{ written, read map[string]bool }

func namesOfCaptures(g *grammar.Grammar) captureNames {
	names := captureNames{map[string]bool{}, map[string]bool{}}
	for _, f := range g.Files {
		for p := range patternsIn(f) {
			switch p.Op {
			case syntax.Capture:
				names.written[p.Text] = true
			case syntax.Captured:
				names.read[p.Text] = true
			case syntax.Regex:
				for _, name := range dollarNames(p.Span.Text()) { // a mistake, which has a report of its own
					names.read[name] = true
				}
			}
		}
		for action := range actionsIn(f) {
			if action.Captured {
				names.read[action.Target.Text] = true
			}
		}
	}
	return names
}

func (c *checker) checkCaptures() {
	for p := range patternsIn(c.grammar.Files[0]) {
		if p.Op == syntax.Capture && !c.captures.read[p.Text] && !c.hasErrors && !c.isLibrary() {
			c.reportUnread(p)
		} else if p.Op == syntax.Regex && !c.faulty[p.Span] {
			if name := c.captures.inRegex(p.Span); name != "" {
				c.remarkf(syntax.Warning, p.Span, "in a regex, `$%s` is plain characters and not the captured text", name).Remedy = regexRemedy(name)
			}
		}
	}
	c.checkEarlyReads()
}

func (c *checker) reportUnread(capture *syntax.Pattern) {
	name, inner := capture.Text, oneLine(capture.Parts[0].Span.Text())
	if len(inner) > longestQuote {
		inner = "..."
	}
	remedy := fmt.Sprintf("match it in a later token with $%s, or remove the name; to colour this part, write (%[1]s as CLASS = %s)", name, inner)
	if slices.Contains(grammar.TokenTypes, name) {
		remedy = fmt.Sprintf("a capture gives no colour: for a token of its own, write (%s = %s)", name, inner)
	}
	c.remarkf(syntax.Warning, capture.Span, "capture `%s` is never read", name).Remedy = remedy
}

var escapeOrDollarName = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`\\.|\$\{?([\pL\p{Nd}_](?:[\pL\p{Nd}\pM_]|-+[\pL\p{Nd}_])*)`)
})

// dollarNames returns the names after the unescaped dollar signs of a regex.
func dollarNames(regex string) (names []string) {
	for _, match := range escapeOrDollarName().FindAllStringSubmatch(regex, -1) {
		if match[1] != "" {
			names = append(names, match[1])
		}
	}
	return names
}

// inRegex returns the first capture that a regex seems to read, or "".
func (n captureNames) inRegex(regex syntax.Span) string {
	names := dollarNames(regex.Text())
	if i := slices.IndexFunc(names, func(name string) bool { return n.written[name] }); i >= 0 {
		return names[i]
	}
	return ""
}

func regexRemedy(name string) string {
	return fmt.Sprintf("write $%s outside the regex; for the text up to it, give the mode `else -> take KIND`; for a dollar sign, write \\$", name)
}

// withCaptureRemedy mends the remedy of the error for /$name/, which takes the $ for a line end.
func (n captureNames) withCaptureRemedy(d syntax.Diagnostic) syntax.Diagnostic {
	if d.Message == "a regex cannot hold $" {
		if name := n.inRegex(d.Span); name != "" {
			d.Remedy = regexRemedy(name)
		}
	}
	return d
}

// A traffic is what a pattern does with captures, its lets expanded.
type traffic struct {
	writes map[string]bool
	reads  map[string]syntax.Span // the first $name, or the name of the let that holds it
}

// A trafficTracer finds the reads that stand after their capture. One that stands before or
// inside it, as in (indent: $indent.width " "*), plainly means the earlier text.
type trafficTracer struct {
	lets      map[syntax.Span]*syntax.Pattern // by a use of the let's name
	known     map[*syntax.Pattern]traffic
	earlyRead func(name string, at syntax.Span)
}

func (c *checker) checkEarlyReads() {
	if len(c.captures.written) == 0 {
		return
	}
	t := trafficTracer{lets: letsByUse(c.grammar), known: map[*syntax.Pattern]traffic{}, earlyRead: func(name string, at syntax.Span) {
		if c.owns(at) {
			c.remarkf(syntax.Warning, at, "`$%s` here is the text of an earlier token, not what this rule captures", name).
				Remedy = "end the rule after the capture, push a mode, and match $" + name + " there"
		}
	}}
	for _, rule := range c.grammar.Rules {
		if rule.Pattern.Writes != 0 {
			own := t.of(rule.Written.Pattern)
			for _, condition := range writtenConditions(rule.Written) {
				t.follow(own, t.of(condition))
			}
		}
	}
}

func (t *trafficTracer) of(p *syntax.Pattern) traffic {
	if known, ok := t.known[p]; ok {
		return known
	}
	all := traffic{map[string]bool{}, map[string]syntax.Span{}}
	parts := p.Parts
	if let := t.lets[p.Span]; p.Op == syntax.Name && let != nil {
		parts = []*syntax.Pattern{let}
	}
	for _, part := range parts {
		next := t.of(part)
		if p.Op == syntax.Sequence {
			t.follow(all, next)
		}
		maps.Copy(all.writes, next.writes)
		for name, at := range next.reads {
			if p.Op == syntax.Name {
				at = p.Span
			}
			if _, ok := all.reads[name]; !ok {
				all.reads[name] = at
			}
		}
	}
	switch p.Op {
	case syntax.Capture:
		all.writes[p.Text] = true
	case syntax.Captured:
		all.reads[p.Text] = p.Span
	}
	t.known[p] = all
	return all
}

func (t *trafficTracer) follow(first, second traffic) {
	for _, name := range slices.Sorted(maps.Keys(second.reads)) {
		if first.writes[name] {
			t.earlyRead(name, second.reads[name])
		}
	}
}
