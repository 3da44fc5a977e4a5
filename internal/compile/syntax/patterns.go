package syntax

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// MaxNesting bounds the depth of a pattern, and so every recursion over one.
const MaxNesting = 200

func (p *parser) choice() *Pattern {
	p.accept("|") // so that a list can put each choice on a line of its own
	first := p.sequence()
	if !p.is("|") {
		return first
	}
	choices := append(make([]*Pattern, 0, 4), first)
	for p.accept("|") {
		choices = append(choices, p.sequence())
	}
	return join(Choice, choices)
}

func (p *parser) sequence() *Pattern {
	first := p.repetition()
	if p.atSequenceEnd() {
		return first
	}
	parts := append(make([]*Pattern, 0, 4), first)
	for !p.atSequenceEnd() {
		parts = append(parts, p.repetition())
	}
	return join(Sequence, parts)
}

func (p *parser) atSequenceEnd() bool {
	return p.atStatementEnd() || p.is("|") || p.is(")") || p.is("->") || p.is(",") || p.atCondition() ||
		p.beforeUpTo && p.is("up") && p.peek().text == "to"
}

func join(op Op, parts []*Pattern) *Pattern {
	return &Pattern{Op: op, Span: parts[0].Span.To(parts[len(parts)-1].Span), Parts: parts}
}

func repeater(text string) (_ Op, ok bool) {
	switch text {
	case "*":
		return Star, true
	case "+":
		return Plus, true
	}
	return Optional, text == "?"
}

func (p *parser) repetition() *Pattern {
	outside := p.nesting
	p.deepen()
	pattern := p.atom()
	for op, ok := repeater(p.token.text); ok; op, ok = repeater(p.token.text) {
		p.deepen()
		pattern = &Pattern{Op: op, Span: pattern.Span.To(p.advance().span), Parts: []*Pattern{pattern}}
	}
	p.nesting = outside
	return pattern
}

func (p *parser) deepen() {
	if p.nesting++; p.nesting > MaxNesting {
		p.failf(p.token.span, "flatten it", "the pattern nests deeper than the limit of %d", MaxNesting)
	}
}

// isKeyword reports whether the next token is this word, and no let has taken the word.
func (p *parser) isKeyword(word string) bool { return p.is(word) && !p.lets[word] }

func (p *parser) atom() *Pattern {
	switch start := p.token.span; {
	case p.token.kind == literalToken:
		return p.literal()
	case p.token.kind == regexToken:
		return p.regex()
	case p.token.kind == wordsToken:
		return p.words()
	case p.is("("):
		return p.group()
	case p.accept("!"):
		return &Pattern{Op: Cut, Span: start}
	case p.accept("^"):
		return &Pattern{Op: LineStart, Span: start}
	case p.accept("$"):
		return p.captured(start)
	case p.isKeyword("until"):
		p.advance()
		end := p.repetition()
		return &Pattern{Op: Until, Span: start.To(end.Span), Parts: []*Pattern{end}}
	}
	isFlag := p.is("i") && p.last.End == p.token.span.Start && p.last.Text() == ")"
	name := p.name("a pattern", `a pattern is a "literal", a /regex/, a name from a let, or words { ... }`)
	return &Pattern{Op: Name, Span: name.Span, Text: name.Text, IgnoreCase: isFlag}
}

func (p *parser) literal() *Pattern {
	quoted, ignoreCase := p.token.body()
	span := p.advance().span
	text, err := strconv.Unquote(quoted)
	if err != nil {
		p.failf(span, `a literal takes Go's escapes, such as \n, \" and \u00e9; a backslash is \\`, "this literal has an invalid escape")
	}
	if !utf8.ValidString(text) {
		p.failf(span, `write a character as \u00e9, not as a byte`, "this literal is not valid UTF-8")
	}
	return &Pattern{Op: Literal, Span: span, Text: text, IgnoreCase: ignoreCase}
}

func (p *parser) words() *Pattern {
	list, ignoreCase := p.token.body()
	words := splitWords([]byte(list))
	choice := &Pattern{Op: Choice, Span: p.advance().span}
	if len(words) == 0 {
		p.failf(choice.Span, "list words between the braces, with spaces between them", "this word list is empty")
	}
	literals := make([]Pattern, len(words))
	choice.Parts = make([]*Pattern, len(words))
	for i, word := range words {
		literals[i] = Pattern{Op: Literal, Span: choice.Span, Text: word, IgnoreCase: ignoreCase}
		choice.Parts[i] = &literals[i]
	}
	return choice
}

// group reads "( PATTERN )", the capture "( NAME: PATTERN )" or the part "( KIND = PATTERN )".
func (p *parser) group() *Pattern {
	start := p.token.span
	p.open = append(p.open, start)
	p.advance()
	var name string
	var part *Rule
	if p.token.kind == nameToken {
		switch next := p.peek().text; {
		case next == ":":
			name = p.advance().text
			p.advance()
		case next == "=" || next == "as" && p.classFollows():
			const form = "a part of a match is written (KIND = PATTERN)"
			part = p.kind(form)
			p.expect("=", form)
		}
	}
	inner := p.choice()
	if p.atStatementEnd() {
		p.failf(start, "end it with )", "this parenthesis is never closed")
	}
	if !p.is(")") {
		p.unexpected("`)`", "conditions and actions stand after the whole pattern")
	}
	p.open = p.open[:len(p.open)-1]
	p.advance()
	if part != nil {
		part.Span, part.Pattern = start.To(p.last), inner
		return &Pattern{Op: Part, Span: part.Span, Rule: part, Parts: []*Pattern{inner}}
	}
	if name == "" {
		if len(inner.Parts) > 0 {
			inner.Span = start.To(p.last)
		}
		return inner
	}
	return &Pattern{Op: Capture, Span: start.To(p.last), Text: name, Parts: []*Pattern{inner}}
}

// classFollows tells "as CLASS =" from a let that is called as.
func (p *parser) classFollows() bool {
	ahead := p.tokenizer
	ahead.next()
	ahead.next()
	after := ahead.next().text
	return after == "=" || after == "."
}

// Forms lists what may follow "$name." to derive a delimiter from captured text.
var Forms = []string{"mirror", "width"}

func (p *parser) captured(start Span) *Pattern {
	pattern := &Pattern{Op: Captured}
	pattern.Text = p.name("a capture's name", "write $NAME for captured text, or eol for the end of a line").Text
	if p.accept(".") {
		remedy := "the forms are " + strings.Join(Forms, " and ")
		form := p.name("a form", remedy)
		if pattern.Form = form.Text; form.Text != Forms[0] && form.Text != Forms[1] {
			p.failf(form.Span, remedy, "unknown form `%s`", form.Text)
		}
	}
	pattern.Span = start.To(p.last)
	return pattern
}
