package syntax

import "fmt"

// A parser reads one file by recursive descent. A mistake abandons its
// statement, and parsing goes on with the next, so one run reports them all.
type parser struct {
	file *File
	log  *Log

	tokenizer tokenizer
	token     token // the next one to use
	last      Span  // of the token used last

	open       []Span          // the parentheses around this point
	nesting    int             // of patterns
	lets       map[string]bool // a let may take a keyword's name
	lostBraces int             // the `}` still to come of blocks whose start had a mistake
	regexes    regexParser
	headerOnly bool
	beforeUpTo bool // those words end the pattern
}

// abandon is the panic that leaves a statement with a mistake.
type abandon struct{}

func (p *parser) failf(at Span, remedy, format string, args ...any) {
	p.log.Errorf(at, format, args...).Remedy = remedy
	panic(abandon{})
}

// unexpected fails at the next token.
func (p *parser) unexpected(wanted, remedy string) {
	switch t := p.token; {
	case t.kind != unclosedToken:
		p.failf(t.span, remedy, "expected %s, found %s", wanted, t)
	case t.text[0] == '"':
		p.failf(t.span, `end it with " on the same line`, "this literal is never closed")
	case t.text[0] == '/':
		p.failf(t.span, `end it with / on the same line, and close each [ with ]`, "this regex is never closed")
	default:
		p.failf(t.span, `end it with }; a word cannot hold a brace`, "this word list is never closed")
	}
}

// attempt parses one statement, and reports whether it was free of mistakes.
func (p *parser) attempt(statement func()) (ok bool) {
	defer func() {
		if ok {
			return
		}
		if r := recover(); r != (abandon{}) {
			panic(r)
		}
		p.skipStatement()
	}()
	statement()
	if !p.atStatementEnd() {
		p.unexpected("the end of the line", "put each rule on a line of its own")
	}
	return true
}

func (p *parser) skipStatement() {
	for p.token.kind != endOfLine && p.token.kind != endOfFile && !(p.is("}") && p.peek().kind <= endOfLine) {
		if p.is(")") && len(p.open) > 0 {
			p.open = p.open[:len(p.open)-1]
		} else if p.is("(") {
			p.open = append(p.open, p.token.span)
		}
		p.advance()
	}
	p.open, p.nesting, p.beforeUpTo = nil, 0, false
}

func (p *parser) atStatementEnd() bool {
	return p.token.kind == endOfLine || p.token.kind == endOfFile || p.is("}")
}

func (p *parser) advance() token {
	used := p.token
	p.last = used.span
	p.token = p.tokenizer.next()
	if p.token.kind == endOfLine && len(p.open) > 0 && !p.statementFollows() {
		p.token = p.tokenizer.next()
	}
	return used
}

// statementFollows keeps one unclosed parenthesis from swallowing the rest of the file.
func (p *parser) statementFollows() bool {
	ahead := p.tokenizer
	first, second, third := ahead.next(), ahead.next(), ahead.next()
	return first.text == "}" || second.text == "=" || second.text == "as" ||
		first.text == "let" && third.text == "=" || first.text == "mode" && third.text == "{"
}

func (p *parser) peek() token {
	ahead := p.tokenizer
	return ahead.next()
}

// is reports whether the next token is this name or symbol.
func (p *parser) is(text string) bool { return p.token.text == text }

func (p *parser) accept(text string) bool {
	if !p.is(text) {
		return false
	}
	p.advance()
	return true
}

func (p *parser) expect(text, remedy string) {
	if !p.accept(text) {
		p.unexpected(fmt.Sprintf("`%s`", text), remedy)
	}
}

func (p *parser) name(what, remedy string) Word {
	if p.token.kind != nameToken {
		p.unexpected(what, remedy)
	}
	t := p.advance()
	return Word{t.text, t.span}
}

// names reads "a | b | c".
func (p *parser) names(what, remedy string) []Word {
	names := []Word{p.name(what, remedy)}
	for p.accept("|") {
		names = append(names, p.name(what, remedy))
	}
	return names
}
