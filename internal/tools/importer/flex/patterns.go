package flex

import (
	"strconv"
	"strings"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/tools/importer/model"
)

const (
	// maxCount is the bound of a lexls regex on counted repetition.
	maxCount = 1000
	// maxPatternText bounds the patterns of a file once flex has spliced definitions into them.
	maxPatternText = 16 * syntax.MaxSourceBytes
)

var (
	allBytes  = model.NewSet(0, 0xff)
	highBytes = model.NewSet(0x80, 0xff)
	newline   = model.NewSet('\n', '\n')
)

// namedClasses holds the pairs of first and last character of each [:name:].
var namedClasses = map[string]string{
	"alnum": "09AZaz", "alpha": "AZaz", "blank": "\t\t  ", "cntrl": "\x00\x1f\x7f\x7f", "digit": "09", "graph": "!~",
	"lower": "az", "print": " ~", "punct": "!/:@[`{~", "space": "\t\r  ", "upper": "AZ", "xdigit": "09AFaf",
}

// flags are those of (?isx:...).
type flags struct{ caseless, dotAll, spaced bool }

// A definition means something else under other flags.
type letKey struct {
	*definition
	flags
}

// A patternParser reads the pattern of a rule or of a definition.
type patternParser struct {
	r    *reader
	text string // what is left
	line int
	flags
	depth   int
	inTrail bool
	varies  bool // an operator has been read that keeps flex from counting the length
}

func (p *patternParser) failf(format string, args ...any) { p.r.failf(p.line, format, args...) }

func (p *patternParser) eat(prefix string) (ok bool) {
	p.text, ok = strings.CutPrefix(p.text, prefix)
	return ok
}

func (r *reader) rulePattern(into *rule) {
	// Only a group with flags can span lines. Less text makes splicing cheap.
	text := r.peekLine()
	if strings.Contains(text, "(?") {
		text = r.rest
	}
	p := &patternParser{r: r, text: text, line: r.line, flags: flags{caseless: r.caseless}}
	for p.splice(false) {
	}
	into.anchored = p.eat("^")
	into.head = p.choice()
	if p.eat("/") {
		headVaries := p.varies
		p.inTrail, p.varies = true, false
		into.trail = p.choice()
		into.searches = headVaries && p.varies
	} else if p.eat("$") {
		into.trail = model.Chars(newline)
	}
	into.searches = into.searches || r.lexCompat
	p.expectEnd()
	if !strings.HasSuffix(text, p.text) {
		p.failf("a definition in this pattern holds white space outside quotes and brackets")
	}
	r.take(len(text) - len(p.text))
}

func endsPattern(text string) bool { return text == "" || strings.Contains(" \t\n", text[:1]) }

func (p *patternParser) expectEnd() {
	switch {
	case p.eat(")"):
		p.failf("this ) closes nothing")
	case !endsPattern(p.text):
		p.failf("a pattern can have one trailing context, / or $, and none within parentheses or a definition")
	}
}

func (p *patternParser) choice() *model.Pattern {
	if p.depth++; p.depth > syntax.MaxNesting {
		p.failf("the pattern is nested deeper than the limit of %d", syntax.MaxNesting)
	}
	choices := []*model.Pattern{p.sequence()}
	for p.eat("|") {
		choices, p.varies = append(choices, p.sequence()), true
	}
	p.depth--
	return p.bounded(model.Choice(choices...))
}

func (p *patternParser) bounded(pattern *model.Pattern) *model.Pattern {
	switch {
	case pattern.Size > grammar.MaxSize:
		p.failf("the pattern is larger than the limit of %d states", grammar.MaxSize)
	case pattern.Depth > syntax.MaxNesting:
		p.failf("the pattern is nested deeper than the limit of %d", syntax.MaxNesting)
	}
	return pattern
}

func (p *patternParser) sequence() *model.Pattern {
	var parts []*model.Pattern
	for {
		if p.skipIgnored(); p.splice(len(parts) > 0) {
			continue
		}
		if endsPattern(p.text) || strings.Contains("|)/", p.text[:1]) || p.text[0] == '$' && endsPattern(p.text[1:]) {
			break
		}
		least, most, isCounted, ok := p.repetition()
		switch last := len(parts) - 1; {
		case !ok:
			parts = append(parts, p.operand())
		case last < 0:
			p.failf("a repetition has nothing to repeat")
		case isCounted && (p.r.lexCompat || p.r.posixCompat):
			parts = []*model.Pattern{p.bounded(model.Repeat(model.Sequence(parts...), least, most))}
		default:
			parts[last] = p.bounded(model.Repeat(parts[last], least, most))
		}
		p.varies = p.varies || ok
	}
	if len(parts) == 0 {
		p.failf("a pattern is missing before %.10q", p.text)
	}
	return model.Sequence(parts...)
}

func (p *patternParser) skipIgnored() {
	for closed := true; closed; {
		if p.spaced {
			p.text = strings.TrimLeft(p.text, " \t\n")
		}
		switch {
		case p.spaced && p.eat("/*"):
			_, p.text, closed = strings.Cut(p.text, "*/")
		case p.eat("(?#"):
			_, p.text, closed = strings.Cut(p.text, ")")
		default:
			return
		}
	}
	p.failf("a comment in the pattern is never closed")
}

func (p *patternParser) repetition() (least, most int, isCounted, ok bool) {
	switch {
	case p.eat("*"):
		return 0, model.Unbounded, false, true
	case p.eat("+"):
		return 1, model.Unbounded, false, true
	case p.eat("?"):
		return 0, 1, false, true
	case len(p.text) < 2 || p.text[0] != '{' || !isDigit(p.text[1]):
		return 0, 0, false, false
	}
	counts, rest, closed := strings.Cut(p.text[1:], "}")
	from, to, isRange := strings.Cut(counts, ",")
	least, err := strconv.Atoi(from)
	if most = least; to != "" && err == nil {
		most, err = strconv.Atoi(to)
	}
	switch {
	case !closed || err != nil || most < least:
		p.failf("{%.20s} is not a count, such as {2}, {2,} or {2,5}", counts)
	case most > maxCount:
		p.failf("the count %d is above the limit of %d", most, maxCount)
	case isRange && to == "":
		most = model.Unbounded
	}
	p.text = rest
	return least, most, true, true
}

// reference returns the definition that the text starts with, and what follows.
func (p *patternParser) reference() (d *definition, rest string) {
	rest, ok := strings.CutPrefix(p.text, "{")
	n := nameLength(rest)
	if !ok || n == 0 || !strings.HasPrefix(rest[n:], "}") {
		return nil, p.text
	}
	if d = p.r.definitions[rest[:n]]; d == nil {
		p.failf("{%s} is not defined", rest[:n])
	}
	return d, rest[n+1:]
}

// splice puts a definition's text in place of its name, in the cases where flex puts no parentheses around it.
func (p *patternParser) splice(inSequence bool) bool {
	d, rest := p.reference()
	if d == nil {
		return false
	}
	endsTrail := p.inTrail && !p.spaced && endsPattern(rest) && inSequence && strings.Contains(d.text, "|")
	if !p.r.lexCompat && d.text[0] != '^' && !strings.HasSuffix(d.text, "$") && !endsTrail {
		return false
	}
	p.text = d.text + rest
	p.spend(d, len(p.text))
	return true
}

func (p *patternParser) spend(d *definition, bytes int) {
	if p.r.work += bytes; p.r.work > maxPatternText {
		p.failf("{%s} refers to itself, or the definitions expand past the limit of %d MiB", d.name, maxPatternText>>20)
	}
}

func (p *patternParser) use(d *definition) *model.Pattern {
	key := letKey{d, p.flags}
	let, seen := p.r.lets[key]
	if !seen {
		let = &model.Let{Name: d.name, Comment: d.comment}
		p.r.lets[key] = let
		p.spend(d, len(d.text))
		inner := &patternParser{r: p.r, text: d.text + ")", line: d.line, flags: p.flags, depth: p.depth}
		let.Pattern = inner.group()
		if inner.expectEnd(); inner.text != "" {
			inner.failf("this ) closes nothing")
		}
		p.r.varying[let] = inner.varies
	} else if let.Pattern == nil {
		p.failf("{%s} refers to itself", d.name)
	}
	p.varies = p.varies || p.r.varying[let]
	return model.Use(let)
}

func (p *patternParser) operand() *model.Pattern {
	if d, rest := p.reference(); d != nil {
		p.text = rest
		return p.use(d)
	}
	switch {
	case p.eat("("):
		outer := p.flags
		if p.eat("?") {
			p.groupFlags()
		}
		inner := p.group()
		p.flags = outer
		return inner
	case p.eat(`"`):
		var chars []*model.Pattern
		for !p.eat(`"`) {
			chars = append(chars, p.literal(p.char(`"`)))
		}
		return model.Sequence(chars...)
	case p.eat("["):
		return model.Chars(p.classes())
	case p.dotAll && p.eat("."):
		return model.Chars(allBytes)
	case p.eat("."):
		return model.Chars(allBytes.Minus(newline))
	case p.text[0] == '{' || p.text[0] == '}':
		p.failf("this %c belongs to no {name} and no count; put it in quotes", p.text[0])
	}
	return p.literal(p.char(""))
}

func (p *patternParser) literal(c rune) *model.Pattern {
	return model.Literal(string(c), p.caseless && c < 0x80)
}

// group reads what follows an opening parenthesis.
func (p *patternParser) group() *model.Pattern {
	inner := p.choice()
	if !p.eat(")") {
		p.expectEnd()
		p.failf("a ( is never closed, or the pattern holds white space outside quotes and brackets")
	}
	return inner
}

func (p *patternParser) groupFlags() {
	for on := true; !p.eat(":"); {
		switch {
		case p.eat("-"):
			on = false
		case p.eat("i"):
			p.caseless = on
		case p.eat("s"):
			p.dotAll = on
		case p.eat("x"):
			p.spaced = on
		default:
			p.failf("(? must be followed by the flags i, s, x or -, and a colon")
		}
	}
}

// char reads a byte or an escape, within something that ends with closer.
func (p *patternParser) char(closer string) rune {
	escaped := p.eat(`\`)
	if p.text == "" || p.text[0] == '\n' {
		if escaped {
			p.failf("the pattern ends with a backslash")
		}
		p.failf("a closing %s is missing", closer)
	}
	c := p.text[0]
	if escaped {
		if value, ok := p.number(0, "01234567", 3, 8); ok {
			return value
		}
		if value, ok := p.number(1, "0123456789abcdefABCDEF", 2, 16); ok {
			return value
		}
		if i := strings.IndexByte("abfnrtv", c); i >= 0 {
			c = "\a\b\f\n\r\t\v"[i]
		}
	}
	p.text = p.text[1:]
	return rune(c)
}

// number reads the digits of an escape, which start after an x if skip is 1.
func (p *patternParser) number(skip int, digits string, most, base int) (value rune, ok bool) {
	text := p.text[skip:min(len(p.text), skip+most)]
	n := len(text) - len(strings.TrimLeft(text, digits))
	if n == 0 || p.text[:skip] != "x"[:skip] {
		return 0, false
	}
	parsed, _ := strconv.ParseInt(text[:n], base, 32)
	p.text = p.text[skip+n:]
	return rune(parsed & 0xff), true
}

// classes reads what follows a bracket, with any {-} and {+}.
func (p *patternParser) classes() model.Set {
	for set := p.class(); ; {
		switch {
		case p.eat("{-}["):
			set = set.Minus(p.class())
		case p.eat("{+}["):
			set = set.Union(p.class())
		default:
			return set
		}
	}
}

func (p *patternParser) class() model.Set {
	negated := p.eat("^")
	var pairs []rune
	for first := true; first || !p.eat("]"); first = false {
		if named, ok := p.namedClass(); ok {
			pairs = append(pairs, named...)
			continue
		}
		low := p.char("]")
		high := low
		if !strings.HasPrefix(p.text, "-]") && p.eat("-") {
			if high = p.char("]"); high < low {
				p.failf("the range %q-%q runs backwards", low, high)
			}
		}
		// Flex folds a range only if both its ends are letters.
		if pairs = append(pairs, low, high); p.caseless && isCased(low) && isCased(high) {
			pairs = append(pairs, low^0x20, high^0x20)
		}
	}
	if negated {
		return allBytes.Minus(model.NewSet(pairs...))
	}
	return model.NewSet(pairs...)
}

func isCased(c rune) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

func (p *patternParser) namedClass() (set model.Set, ok bool) {
	rest, ok := strings.CutPrefix(p.text, "[:")
	rest, negated := strings.CutPrefix(rest, "^")
	n := nameLength(rest)
	if !ok || n == 0 || !strings.HasPrefix(rest[n:], ":]") {
		return nil, false
	}
	name := strings.ToLower(rest[:n])
	if namedClasses[name] == "" {
		p.failf("there is no class [:%s:]", name)
	}
	p.text = rest[n+len(":]"):]
	if p.caseless && (name == "lower" || name == "upper") {
		if name = "alpha"; negated {
			return nil, true
		}
	}
	if set = model.NewSet([]rune(namedClasses[name])...); negated {
		return allBytes.Minus(set), true
	}
	return set, true
}
