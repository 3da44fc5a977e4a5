package grammar

import (
	regex "regexp/syntax"
	"slices"
	"unicode"

	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/compile/syntax"
)

const (
	// MaxSize bounds a grammar with every let, repetition and include expanded,
	// in NFA states. The memory and time of compiling are proportional to it.
	MaxSize = 1 << 20
	// MaxSets bounds a grammar's distinct character classes, each a bit for every letter of an alphabet.
	MaxSets = 4096
	// untilSize is what an `until` counts toward MaxSize: ending one takes a pass over all the threads of a state.
	untilSize = 128
)

// expression resolves a pattern. It returns nil after reporting a mistake.
func (l *loader) expression(p *syntax.Pattern, within *let) *pattern.Expr {
	parts := make([]*pattern.Expr, 0, len(p.Parts))
	for i, part := range p.Parts {
		if i > 0 && p.Op == syntax.Sequence && l.isCaseFlag(part) {
			parts[len(parts)-1] = l.flagged(parts[len(parts)-1], part)
		} else {
			parts = append(parts, l.expression(part, within))
		}
	}
	if slices.Contains(parts, nil) {
		return nil
	}
	return l.apply(p, parts, within)
}

// apply is operator within the limits.
func (l *loader) apply(p *syntax.Pattern, parts []*pattern.Expr, within *let) *pattern.Expr {
	if slices.Contains([]syntax.Op{syntax.Star, syntax.Plus, syntax.Until, syntax.Part}, p.Op) && parts[0].Divides {
		l.log.Errorf(p.Span, "a part of a match cannot repeat, or stand in another or after `until`").Remedy = "give such tokens a mode of their own"
		return nil
	}
	switch e := l.operator(p, parts, within); {
	case e == nil:
	case e.Size > MaxSize:
		l.log.Errorf(p.Span, "the pattern expands past the limit of %d states", MaxSize).Remedy = "repeat less, or use * for a large count"
	case e.Depth > syntax.MaxNesting:
		l.tooDeep(p.Span)
	case len(l.Sets) > MaxSets:
		if l.log.Len() == 0 {
			l.log.Errorf(p.Span, "the grammar has more than the limit of %d distinct characters and classes", MaxSets).Remedy = "use ranges"
		}
	default:
		return e
	}
	return nil
}

func (l *loader) tooDeep(at syntax.Span) {
	l.log.Errorf(at, "the pattern nests deeper than the limit of %d", syntax.MaxNesting).Remedy = "flatten it"
}

func (l *loader) operator(p *syntax.Pattern, parts []*pattern.Expr, within *let) *pattern.Expr {
	switch p.Op {
	case syntax.Literal:
		return l.literal(p.Text, p.IgnoreCase)
	case syntax.Regex:
		return l.sharedRegex(p)
	case syntax.Name:
		return l.named(syntax.Word{Text: p.Text, Span: p.Span}, within)
	case syntax.Sequence:
		return pattern.Sequence(parts...)
	case syntax.Choice:
		return pattern.Choice(parts...)
	case syntax.Star:
		return pattern.Repeat(parts[0], 0, pattern.Unbounded)
	case syntax.Plus:
		return pattern.Repeat(parts[0], 1, pattern.Unbounded)
	case syntax.Optional:
		return pattern.Repeat(parts[0], 0, 1)
	case syntax.Until:
		return l.until(p, parts[0])
	case syntax.Capture:
		slot := l.slot(syntax.Word{Text: p.Text, Span: p.Span}, true)
		l.Captures[slot] = append(l.Captures[slot], parts[0])
		return pattern.Capture(slot, parts[0])
	case syntax.Captured:
		slot := l.slot(syntax.Word{Text: p.Text, Span: p.Span}, false)
		if p.Form != "width" {
			l.Measured &^= 1 << slot
		}
		return pattern.Captured(slot, p.Form)
	case syntax.Part:
		w := p.Rule
		l.partKinds[w.Kind.Text] = true
		l.Parts = append(l.Parts, &Rule{Kind: w.Kind.Text, Class: l.class(w), Span: w.Span, KindSpan: w.Kind.Span, Written: w, Pattern: parts[0]})
		return pattern.Part(len(l.Parts)-1, parts[0])
	case syntax.Cut:
		return pattern.Cut
	}
	return pattern.LineStart
}

func (l *loader) until(p *syntax.Pattern, end *pattern.Expr) *pattern.Expr {
	search := pattern.Until(end)
	search.Size += untilSize
	switch {
	case end.Nullable:
		l.log.Errorf(p.Parts[0].Span, "the end of `until` can match the empty string, so it ends at once").Remedy = "make it match at least one character"
		return nil
	case end.Reads != 0:
		// A failed search says nothing about another delimiter, so without
		// the cut each new delimiter would read the rest of the text again.
		return pattern.Sequence(pattern.Cut, search)
	}
	return search
}

func (l *loader) literal(text string, ignoreCase bool) *pattern.Expr {
	e := pattern.Literal(text, ignoreCase)
	i := 0
	for _, r := range text {
		if r > unicode.MaxASCII && e.Set != nil {
			l.count(e)
		} else if r > unicode.MaxASCII {
			l.count(e.Parts[i])
		}
		i++
	}
	return e
}

// count counts a character class toward MaxSets.
func (l *loader) count(chars *pattern.Expr) *pattern.Expr {
	l.Sets[chars.Set.Key] = chars.Set
	return chars
}

func (l *loader) sharedRegex(p *syntax.Pattern) *pattern.Expr {
	if l.regexes == nil {
		l.regexes = map[*regex.Regexp]*pattern.Expr{}
	}
	if l.regexes[p.Regex] == nil {
		l.regexes[p.Regex] = l.regex(p.Regex, p.Span)
	}
	return l.regexes[p.Regex]
}

var anyButNewline = pattern.NewSet(0, '\n'-1, '\n'+1, unicode.MaxRune)

func (l *loader) regex(re *regex.Regexp, at syntax.Span) *pattern.Expr {
	parts := make([]*pattern.Expr, len(re.Sub))
	for i, sub := range re.Sub {
		if parts[i] = l.regex(sub, at); parts[i] == nil {
			return nil
		}
	}
	if cause, remedy := unsupported(re); cause != "" {
		l.log.Errorf(at, "%s", cause).Remedy = remedy
		return nil
	}
	switch re.Op {
	case regex.OpLiteral:
		return l.literal(string(re.Rune), re.Flags&regex.FoldCase != 0)
	case regex.OpCharClass:
		return l.count(pattern.Chars(pattern.NewSet(re.Rune...)))
	case regex.OpAnyCharNotNL:
		return pattern.Chars(anyButNewline)
	case regex.OpAnyChar:
		return pattern.Chars(pattern.Any)
	case regex.OpBeginLine:
		return pattern.LineStart
	case regex.OpEndText:
		return pattern.EndOfInput
	case regex.OpStar:
		return pattern.Repeat(parts[0], 0, pattern.Unbounded)
	case regex.OpPlus:
		return pattern.Repeat(parts[0], 1, pattern.Unbounded)
	case regex.OpQuest:
		return pattern.Repeat(parts[0], 0, 1)
	case regex.OpRepeat:
		return pattern.Repeat(parts[0], re.Min, re.Max)
	case regex.OpAlternate, regex.OpNoMatch:
		return pattern.Choice(parts...)
	}
	return pattern.Sequence(parts...) // a concatenation, a group or the empty string
}

// unsupported names the parts of RE2 that mean nothing to a longest-match scanner.
func unsupported(re *regex.Regexp) (cause, remedy string) {
	repeats := re.Op == regex.OpStar || re.Op == regex.OpPlus || re.Op == regex.OpQuest || re.Op == regex.OpRepeat
	switch {
	case repeats && re.Flags&regex.NonGreedy != 0:
		return "a regex cannot be non-greedy: the longest match always wins", `use until, as in: "/*" ! until "*/"`
	case re.Op == regex.OpBeginText:
		return "a regex cannot hold ^", "write ^ before the regex for the start of a line"
	case re.Op == regex.OpEndLine || re.Op == regex.OpEndText && re.Flags&regex.WasDollar != 0:
		return "a regex cannot hold $", `write "followed by eol" after the pattern, or \$ for a dollar sign`
	case re.Op == regex.OpWordBoundary || re.Op == regex.OpNoWordBoundary:
		return "a regex cannot hold a word boundary", "leave it out: a longer name wins over a keyword anyway"
	}
	return "", ""
}
