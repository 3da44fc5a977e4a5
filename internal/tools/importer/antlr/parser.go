package antlr

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/tools/importer/model"
)

// A file is what matters to a lexer of one .g4 file.
type file struct {
	path, name string
	kind       string // "lexer", "parser", or "" for a combined grammar
	line       int
	comment    []string
	options    map[string]token
	imports    []token
	modes      []token
	rules      []*rule
	overrides  []token // code that may replace the lexer's methods
}

type rule struct {
	token    // its name
	file     *file
	mode     string
	fragment bool
	options  map[string]token
	alts     []alternative // none in a parser rule
	literals []token       // those of a parser rule
	fold     bool
	lets     []*model.Let // its translations, where other rules call it
}

type alternative struct {
	body     *node
	commands []command
}

type command struct{ verb, argument string }

type op uint8

const (
	opLiteral op = iota // chars
	opRange             // from chars[0] to chars[1]
	opSet               // text, in brackets
	opAny
	opNot // parts[0]
	opEOF
	opCall // the rule named text
	opSequence
	opChoice
	opRepeat // parts[0]; text is "?", "*" or "+"
	opAction
	opPredicate
)

// A node is a part of a lexer rule.
type node struct {
	op      op
	text    string
	chars   []rune
	parts   []*node
	lazy    bool
	grouped bool // it stands in parentheses
	line    int
}

type parser struct {
	tokenizer
	token
	notes []string // the comments within the current rule
	depth int
}

func (p *parser) advance() token {
	t := p.token
	if p.token = p.next(); t.trailing != "" {
		p.notes = append(p.notes, t.trailing)
	}
	p.notes = append(p.notes, t.comment...)
	return t
}

func (p *parser) accept(text string) bool {
	if p.text != text {
		return false
	}
	p.advance()
	return true
}

func (p *parser) expect(text string) {
	if !p.accept(text) {
		p.unexpected("`" + text + "`")
	}
}

func (p *parser) unexpected(wanted string) {
	if p.kind == endOfFile {
		p.fail(p.token.line, "expected %s, but the file ends", wanted)
	}
	p.fail(p.token.line, "expected %s, but found `%.40s`", wanted, p.text)
}

func (p *parser) name() token {
	if p.kind != nameToken {
		p.unexpected("a name")
	}
	return p.advance()
}

func (p *parser) code() token {
	if p.kind != codeToken {
		p.unexpected("`{`")
	}
	return p.advance()
}

var lexerMethods = regexp.MustCompile(`(?i)\b(nextToken|emit|pushMode|popMode)\b`)

func parse(path, source string) *file {
	p := &parser{tokenizer: tokenizer{file: path, rest: source, line: 1}}
	p.advance()
	f := &file{path: path, comment: p.comment, line: p.token.line, options: map[string]token{}}
	if p.text == "lexer" || p.text == "parser" {
		f.kind = p.advance().text
	}
	p.expect("grammar")
	f.name = p.name().text
	p.expect(";")
	for mode := defaultMode; p.kind != endOfFile; {
		p.notes = nil
		switch first := p.advance(); {
		case first.text == "options" && p.kind == codeToken:
			p.options(f.options)
		case (first.text == "tokens" || first.text == "channels") && p.kind == codeToken:
			p.advance()
		case first.text == "import":
			p.imports(f)
		case first.text == "@":
			scope := p.name().text
			if p.accept("::") {
				p.name()
			}
			if code := p.code(); scope != "parser" && lexerMethods.MatchString(code.text) {
				f.overrides = append(f.overrides, code)
			}
		case first.text == "mode":
			first.text = p.name().text
			mode, f.modes = first.text, append(f.modes, first)
			p.expect(";")
		case first.kind == nameToken:
			f.rules = append(f.rules, p.rule(&rule{token: first, file: f, mode: mode}))
		default:
			p.token = first
			p.unexpected("a rule")
		}
	}
	return f
}

func (p *parser) options(into map[string]token) {
	block := p.code()
	inner := tokenizer{file: p.file, rest: block.text[1 : len(block.text)-1], line: block.line}
	var last token
	for t := inner.next(); t.kind != endOfFile; last, t = t, inner.next() {
		if t.text == "=" {
			into[last.text] = inner.next()
		}
	}
}

func (p *parser) imports(f *file) {
	for more := true; more; more = p.accept(",") {
		name := p.name()
		if p.accept("=") {
			name = p.name()
		}
		f.imports = append(f.imports, name)
	}
	p.expect(";")
}

func isTokenName(name string) bool {
	first, _ := utf8.DecodeRuneInString(name)
	return unicode.IsUpper(first)
}

func (p *parser) rule(r *rule) *rule {
	if r.text == "fragment" {
		r.fragment, r.text = true, p.name().text
	}
	if !isTokenName(r.text) {
		if r.file.kind == "lexer" || r.fragment {
			p.fail(r.line, "the name of a lexer rule must start with a capital, and %.40s does not", r.text)
		}
		p.parserRule(r)
		return r
	}
	p.notes = p.notes[:len(p.notes)-min(len(p.notes), len(r.comment))] // those before it are in r
	if p.accept("options") {
		r.options = map[string]token{}
		p.options(r.options)
	}
	p.expect(":")
	for more := true; more; more = p.accept("|") {
		alt := alternative{body: p.sequence()}
		for more := p.accept("->"); more; more = p.accept(",") {
			verb := p.name().text
			c := command{verb: strings.ToLower(verb[:1]) + verb[1:]} // ANTLR takes Skip for skip
			if p.accept("(") {
				c.argument = p.name().text
				p.expect(")")
			}
			alt.commands = append(alt.commands, c)
		}
		r.alts = append(r.alts, alt)
	}
	p.expect(";")
	if r.trailing = ""; len(p.notes) == 1 {
		r.trailing = p.notes[0]
	} else {
		r.comment = append(r.comment, p.notes...)
	}
	return r
}

// parserRule keeps only the literals, which are tokens too.
func (p *parser) parserRule(r *rule) {
	p.inParserRule = true
	for throws := false; p.text != ":"; p.advance() { // arguments, results, options and the like
		if p.kind == endOfFile || p.text == ";" || p.kind == nameToken && isTokenName(p.text) && !throws {
			p.unexpected("`:`")
		}
		throws = throws || p.text == "throws"
	}
	p.advance()
	for inOptions, depth := false, 0; p.text != ";"; p.advance() {
		switch {
		case p.text == "(":
			depth++
		case p.text == ")":
			depth--
		case p.kind == endOfFile || p.text == ":" && depth == 0:
			p.fail(r.line, "the rule %s has no `;`", r.text)
		case p.text == "<" || p.text == ">":
			inOptions = p.text == "<"
		case p.kind == literalToken && !inOptions:
			r.literals = append(r.literals, p.token)
		}
	}
	for p.advance(); p.text == "catch" || p.text == "finally"; p.code() {
		if p.advance(); p.kind == bracketsToken {
			p.advance()
		}
	}
	p.inParserRule = false
}

func (p *parser) sequence() *node {
	n := &node{op: opSequence, line: p.token.line}
	for p.text != "|" && p.text != ")" && p.text != ";" && p.text != "->" {
		n.parts = append(n.parts, p.element())
	}
	if len(n.parts) == 1 {
		return n.parts[0]
	}
	return n
}

func (p *parser) element() *node {
	if p.kind == codeToken {
		code := p.advance()
		n := &node{op: opAction, text: code.text, line: code.line}
		if p.accept("?") {
			n.op = opPredicate
		}
		p.elementOptions()
		return n
	}
	n := p.atom()
	p.elementOptions()
	if p.text == "?" || p.text == "*" || p.text == "+" {
		n = &node{op: opRepeat, text: p.advance().text, parts: []*node{n}, line: n.line}
		n.lazy = p.accept("?")
	}
	return n
}

func (p *parser) elementOptions() {
	if p.text == "<" {
		for p.kind != endOfFile && p.advance().text != ">" {
		}
	}
}

func (p *parser) atom() *node {
	if p.depth++; p.depth > syntax.MaxNesting {
		p.fail(p.token.line, "the rule nests deeper than the limit of %d", syntax.MaxNesting)
	}
	defer func() { p.depth-- }()
	t := p.advance()
	n := &node{text: t.text, line: t.line}
	switch {
	case t.kind == literalToken:
		if n.op, n.chars = opLiteral, literalChars(p.file, t); p.accept("..") {
			if p.kind != literalToken {
				p.unexpected("a literal")
			}
			last := literalChars(p.file, p.advance())
			if len(n.chars) != 1 || len(last) != 1 {
				p.fail(t.line, "each end of a range must be one character")
			}
			n.op, n.chars = opRange, append(n.chars, last...)
		}
	case t.kind == bracketsToken:
		n.op = opSet
	case t.text == "EOF":
		n.op = opEOF
	case t.kind == nameToken && (p.accept("=") || p.accept("+=")): // a label
		return p.atom()
	case t.kind == nameToken:
		n.op = opCall
	case t.text == ".":
		n.op = opAny
	case t.text == "~":
		n.op, n.parts = opNot, []*node{p.atom()}
	case t.text == "(":
		for more := true; more; more = p.accept("|") {
			n.op, n.parts = opChoice, append(n.parts, p.sequence())
		}
		if p.expect(")"); len(n.parts) == 1 {
			n.parts[0].grouped = true
			return n.parts[0]
		}
	default:
		p.token = t
		p.unexpected("a literal, a set, a rule's name or `;`")
	}
	return n
}

func failf(path string, line int, format string, args ...any) {
	panic(failure{model.Errorf(path, line, format, args...)})
}

// excerpt shortens code for a message.
func excerpt(code string) string {
	chars := []rune(strings.Join(strings.Fields(code), " "))
	if len(chars) > 50 {
		return string(chars[:47]) + "...}"
	}
	return string(chars)
}
