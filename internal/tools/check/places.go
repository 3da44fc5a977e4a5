package check

// This file lists the places in a rule where a cut could be written. It works on
// the grammar's text, so that a suggestion keeps its author's spelling.

import (
	"iter"
	"regexp"
	regex "regexp/syntax"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/compile/syntax"
)

// longestRewritten bounds the regexes that are taken apart: nobody wants a longer one respelled.
const longestRewritten = 120

// possibleCuts yields the edits that put one cut in a rule: first in its own
// text, then inside its regexes, then in the lets that it uses. entry holds the
// characters that begin the lookahead, at which a class is worth splitting.
func (c *checker) possibleCuts(rule *grammar.Rule, entry *pattern.Set) iter.Seq[Cut] {
	return func(yield func(Cut) bool) {
		var patterns search[*syntax.Pattern]
		patterns.add(rule.Written.Pattern)
		for p := range patterns.all(&c.budget, 0) {
			finder := placeFinder{entry: entry}
			finder.walk(p, false)
			for _, cut := range append(finder.plain, finder.respelled...) {
				if c.owns(cut.Span) && !yield(cut) {
					return
				}
			}
			for _, let := range c.grammar.Files[0].Lets {
				if c.spend(len(finder.names)+1) && slices.Contains(finder.names, let.Name.Text) {
					patterns.add(let.Pattern)
				}
			}
		}
	}
}

type placeFinder struct {
	entry            *pattern.Set
	plain, respelled []Cut
	names            []string
}

// walk visits a pattern. One that is repeated needs parentheses around its replacement.
func (f *placeFinder) walk(p *syntax.Pattern, repeated bool) {
	if len(f.plain) > mostCutsTried {
		return
	}
	edit := func(replacement string) Cut {
		if repeated {
			replacement = "(" + replacement + ")"
		}
		return Cut{p.Span, replacement}
	}
	switch p.Op {
	case syntax.Regex:
		if text := p.Span.Text(); len(text) <= longestRewritten {
			end := strings.LastIndexByte(text, '/')
			for _, respelled := range (regexCutter{text[end+1:], f.entry}).inside(text[1:end]) {
				f.respelled = append(f.respelled, edit(respelled))
			}
		}
		fallthrough
	case syntax.Literal, syntax.Name:
		if p.Op == syntax.Name {
			f.names = append(f.names, p.Text)
		}
		f.plain = append(f.plain, edit(p.Span.Text()+" !"))
	case syntax.Sequence, syntax.Choice:
		for _, part := range p.Parts {
			if !isWordList(p) {
				f.walk(part, false)
			}
			if p.Op == syntax.Sequence && (part.Op == syntax.Choice || part.Op == syntax.Sequence) {
				f.plain = append(f.plain, Cut{part.Span, part.Span.Text() + " !"})
			}
		}
	case syntax.Star, syntax.Plus, syntax.Optional:
		f.walk(p.Parts[0], true)
	case syntax.Capture, syntax.Part:
		f.walk(p.Parts[0], false)
	}
}

func isWordList(p *syntax.Pattern) bool {
	return p.Op == syntax.Choice && (len(p.Parts) == 1 || p.Parts[0].Span == p.Parts[1].Span)
}

// oneLine joins the lines of a pattern for a remedy.
func oneLine(text string) string {
	lines := strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' })
	for i, line := range lines {
		lines[i] = strings.TrimSpace(line)
	}
	return strings.Join(lines, " ")
}

// A regexCutter respells a regex as a pattern with a cut in it. It need not be
// exact: an edit that changes what the rule matches fails its trial.
type regexCutter struct {
	flag  string
	entry *pattern.Set
}

// An item is an atom of a regex and its quantifier, or a bar.
type item struct{ atom, quantifier string }

var itemSyntax = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]\\])*\]|\\[pPx]\{[^}]*\}|\\[pP].|\\x..|\\.|\(\?:|.)([*+?]|\{[0-9,]+\})?`)
})

func itemsOf(body string) (items []item) {
	depth, group := 0, 0
	for _, at := range itemSyntax().FindAllStringSubmatchIndex(body, -1) {
		start, end := at[2], at[3]
		if body[start] == '(' {
			if depth++; depth == 1 {
				group = start
			}
		} else if body[start] == ')' {
			depth, start = depth-1, group
		}
		if depth == 0 {
			items = append(items, item{body[start:end], body[end:at[1]]})
		}
	}
	return items
}

func bodyOf(items []item) string {
	var body strings.Builder
	for _, it := range items {
		body.WriteString(it.atom + it.quantifier)
	}
	return body.String()
}

func (x regexCutter) regex(body string) string {
	if body == "" {
		return ""
	}
	return "/" + body + "/" + x.flag
}

func joinParts(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}

// inside returns the respellings that have a cut before the regex's end.
func (x regexCutter) inside(body string) (patterns []string) {
	items := itemsOf(body)
	if slices.Contains(items, item{atom: "|"}) {
		return x.inAlternatives(items)
	}
	for i, it := range items {
		before, after := x.regex(bodyOf(items[:i])), x.regex(bodyOf(items[i+1:]))
		for _, inner := range x.inItem(it) {
			patterns = append(patterns, joinParts(" ", before, "("+inner+")"+it.quantifier, after))
		}
		if after != "" {
			patterns = append(patterns, x.regex(bodyOf(items[:i+1]))+" ! "+after)
		}
	}
	return patterns
}

func (x regexCutter) insideOrAfter(body string) []string {
	return append(x.inside(body), x.regex(body)+" !")
}

func (x regexCutter) inAlternatives(items []item) (patterns []string) {
	for start := 0; start < len(items); {
		end := start + slices.Index(append(slices.Clip(items[start:]), item{atom: "|"}), item{atom: "|"})
		before, after := bodyOf(items[:max(0, start-1)]), bodyOf(items[min(end+1, len(items)):])
		for _, inner := range x.insideOrAfter(bodyOf(items[start:end])) {
			patterns = append(patterns, "("+joinParts(" | ", x.regex(before), inner, x.regex(after))+")")
		}
		start = end + 1
	}
	return patterns
}

// inItem returns the respellings of an item's atom.
func (x regexCutter) inItem(it item) (patterns []string) {
	switch {
	case strings.HasPrefix(it.quantifier, "{"): // patterns have no counts
	case it.atom[0] == '(':
		for _, inner := range x.insideOrAfter(strings.TrimPrefix(it.atom[1:len(it.atom)-1], "?:")) {
			patterns = append(patterns, withoutParentheses(inner))
		}
	case it.quantifier != "":
		patterns = append(x.splitClass(it.atom), x.regex(it.atom)+" !")
	}
	return patterns
}

// withoutParentheses undoes the grouping of inAlternatives.
func withoutParentheses(respelled string) string {
	if strings.HasPrefix(respelled, "(/") && (strings.HasSuffix(respelled, "/)") || strings.HasSuffix(respelled, "/i)") || strings.HasSuffix(respelled, "!)")) {
		return respelled[1 : len(respelled)-1]
	}
	return respelled
}

// mostSplitRanges keeps the halves of a class readable.
const mostSplitRanges = 6

// splitClass puts a cut after the entry characters of a class alone.
func (x regexCutter) splitClass(atom string) []string {
	flags := regex.Perl
	if x.flag != "" {
		flags |= regex.FoldCase
	}
	class, err := regex.Parse(atom, flags)
	if err != nil || class.Op != regex.OpCharClass || len(class.Rune) == 0 || len(class.Rune) > 2*mostSplitRanges || class.Rune[len(class.Rune)-1] > unicode.MaxLatin1 {
		return nil
	}
	halves := map[bool][]rune{}
	for pair := range slices.Chunk(class.Rune, 2) {
		for r := pair[0]; r <= pair[1]; r++ {
			half := halves[x.entry.Has(r)]
			if last := len(half) - 1; last > 0 && half[last] == r-1 {
				half[last] = r
			} else {
				halves[x.entry.Has(r)] = append(half, r, r)
			}
		}
	}
	if len(halves) < 2 {
		return nil
	}
	write := func(ranges []rune) string {
		return "/" + (&regex.Regexp{Op: regex.OpCharClass, Rune: ranges}).String() + "/"
	}
	return []string{write(halves[false]) + " | " + write(halves[true]) + " !"}
}
