package syntax

import (
	"errors"
	"regexp"
	regex "regexp/syntax"
	"strings"
	"sync"
	"unicode/utf8"
)

// MaxRegexCost bounds the work of parsing a grammar's regexes, which is far
// from proportional to their length. A Unicode class costs 1; a case-folded
// range beyond ASCII, which regexp/syntax folds a character at a time, costs 50.
const MaxRegexCost = 5000

const foldedRangeCost = 50

// A regexParser parses each distinct regex once.
type regexParser struct {
	parsed map[string]*regex.Regexp
	cost   int
}

var wideRange = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`-(\\x\{|[^\x00-\x7f])`) })

func regexCost(body string, ignoreCase bool) int {
	cost := strings.Count(body, `\p`) + strings.Count(body, `\P`)
	isWide := strings.Contains(body, `\x{`) || strings.ContainsFunc(body, func(r rune) bool { return r >= utf8.RuneSelf })
	if isWide && (ignoreCase || strings.Contains(strings.ReplaceAll(body, "(?:", ""), "(?")) {
		cost += foldedRangeCost * len(wideRange().FindAllStringIndex(body, -1))
	}
	return cost
}

func (p *parser) regex() *Pattern {
	t := p.advance()
	if p.regexes.parsed == nil {
		p.regexes.parsed = map[string]*regex.Regexp{}
	}
	if p.regexes.parsed[t.text] == nil {
		p.regexes.parsed[t.text] = p.parseRegex(t)
	}
	return &Pattern{Op: Regex, Span: t.span, Regex: p.regexes.parsed[t.text]}
}

func (p *parser) parseRegex(t token) *regex.Regexp {
	body, ignoreCase := t.body()
	body = body[1 : len(body)-1]
	if p.regexes.cost += regexCost(body, ignoreCase); p.regexes.cost > MaxRegexCost {
		p.failf(t.span, "name each class once with let", "the grammar's Unicode classes cost more than the limit of %d", MaxRegexCost)
	}
	flags := regex.Perl
	if ignoreCase {
		flags |= regex.FoldCase
	}
	parsed, err := regex.Parse(body, flags)
	if mistake := (*regex.Error)(nil); errors.As(err, &mistake) {
		at := t.span
		if i := strings.Index(body, mistake.Expr); i >= 0 && mistake.Expr != "" {
			at = Span{at.Source, at.Start + 1 + i, at.Start + 1 + i + len(mistake.Expr)}
		}
		p.failf(at, regexRemedy(mistake), "%s in a regex: `%.60s`", mistake.Code, mistake.Expr)
	}
	return parsed
}

func regexRemedy(mistake *regex.Error) string {
	switch expr := mistake.Expr; {
	case strings.HasPrefix(expr, "(?=") || strings.HasPrefix(expr, "(?!"):
		return "write `followed by` or `not followed by` after the pattern"
	case strings.HasPrefix(expr, "(?<=") || strings.HasPrefix(expr, "(?<!"):
		return "write `after KIND` or `not after KIND` after the pattern"
	case len(expr) == 2 && expr[0] == '\\' && '1' <= expr[1] && expr[1] <= '9':
		return "capture the text with (NAME: PATTERN), push a mode, and match it there with $NAME"
	}
	return "regexes use RE2 syntax; put a backslash before a symbol to match it as it is"
}
