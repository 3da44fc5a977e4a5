package syntax

import (
	"path"
	"slices"
	"strings"
)

// FormatVersion is the newest version of the grammar format that this package reads.
const FormatVersion = "1"

// MainMode is the mode that the rules outside any block form.
const MainMode = "main"

// Parse reads a grammar file. The tree holds every statement that has no mistake.
func Parse(file string, text []byte) (*File, []Diagnostic) {
	var log Log
	return parse(file, text, &log, false), log.Sorted()
}

// A Header is what discovery needs to know of a grammar.
type Header struct {
	Language, Extends, Host            string
	Uses, Files, Aliases, Interpreters []string
	Signs                              []Sign
	Library                            bool
}

// ParseHeader reads a grammar's header lines and passes over its rules and mistakes.
func ParseHeader(text []byte) Header {
	f := parse("", text, new(Log), true)
	return Header{f.Language.Text, f.Extends.Text, f.Host.Text, texts(f.Uses), texts(f.Files), texts(f.Aliases), texts(f.Interpreters), f.Signs, f.Library}
}

func texts(words []Word) []string {
	var texts []string
	for _, w := range words {
		texts = append(texts, w.Text)
	}
	return texts
}

func parse(file string, text []byte, log *Log, headerOnly bool) *File {
	source, ok := open(file, text, log)
	main := &Mode{Name: Word{MainMode, Span{source, source.start(), source.start()}}, Broken: !ok}
	f := &File{Source: source, Modes: []*Mode{main}, Skipped: map[string]bool{}, Garbled: !ok}
	if !ok {
		return f
	}
	p := parser{file: f, log: log, tokenizer: tokenizer{source, string(source.Text), source.start(), new(listSearch)}, lets: map[string]bool{}, headerOnly: headerOnly}
	p.advance()
	for p.statements(main); p.is("}"); p.statements(main) {
		if brace := p.advance(); p.lostBraces > 0 {
			p.lostBraces--
		} else {
			log.Errorf(brace.span, "this `}` closes no mode").Remedy = "remove it"
		}
		f.Garbled = true
	}
	f.RegexCost, f.Garbled = p.regexes.cost, f.Garbled || log.Full()
	return f
}

// statements reads up to a closing brace or the end of the file.
func (p *parser) statements(mode *Mode) {
	for p.token.kind != endOfFile && !p.is("}") && !(p.log.Full() && !p.headerOnly) {
		if p.token.kind == endOfLine {
			p.advance()
			continue
		}
		first, entries := p.token, len(mode.Entries)
		if !p.attempt(func() { p.statement(mode) }) {
			mode.Broken, mode.Entries = true, mode.Entries[:entries]
			p.noteSkipped(first)
		}
	}
}

// noteSkipped records what was lost with the statement that began at first.
func (p *parser) noteSkipped(first token) {
	again, braces := tokenizer{p.file.Source, p.tokenizer.text, first.span.Start, p.tokenizer.lists}, 0
	for again.at < p.last.End {
		switch t := again.next(); {
		case t.kind == nameToken:
			p.file.Skipped[t.text] = true
		case t.text == "{":
			braces++
		case t.text == "}":
			braces--
		}
	}
	if braces > 0 || first.text == "mode" {
		p.lostBraces++
		p.file.Garbled = true
	}
}

const ruleForm = `a rule is written KIND = PATTERN, as in: keyword = "if"`

// takesName lists the statements whose first word a name follows, which may be "as".
var takesName = []string{"let", "mode", "language", "extends", "include", "drop", "trivia", "use", "host", "prefer"}

// atRule reserves no word: whatever stands before "=", or before "as" and a class, is a kind.
func (p *parser) atRule() bool {
	ahead := p.tokenizer
	next := ahead.next().text
	return next == "=" || next == "as" && (!slices.Contains(takesName, p.token.text) || ahead.next().kind == nameToken)
}

func (p *parser) statement(mode *Mode) {
	switch isRule := p.atRule(); {
	case !isRule && mode == p.file.Modes[0] && p.header():
	case p.headerOnly:
		p.skipStatement()
	case isRule:
		mode.Entries = append(mode.Entries, Entry{Rule: p.rule()})
	case p.accept("prefer"):
		rule := p.rule()
		rule.Preferred, mode.Entries = true, append(mode.Entries, Entry{Rule: rule})
	case p.accept("let"):
		p.let()
	case p.is("mode"):
		p.mode(mode)
	case p.accept("include"):
		mode.Entries = append(mode.Entries, Entry{Include: p.name("a mode's name", "write: include MODE")})
	case p.accept("drop"):
		p.drop(mode)
	case p.accept("else"):
		p.otherwise(mode)
	case p.accept("trivia"):
		p.file.Trivia = append(p.file.Trivia, p.names("a kind", "write: trivia KIND | KIND")...)
	case p.accept("never"):
		const form = "write: never KIND before KIND"
		first := p.names("a kind", form)
		p.expect("before", form)
		p.file.Never = append(p.file.Never, Never{first, p.names("a kind", form)})
	default:
		p.name("a rule", ruleForm)
		p.unexpected("`=`", ruleForm)
	}
}

// header reads a header line, if one stands here.
func (p *parser) header() bool {
	switch f := p.file; {
	case p.accept("format"):
		if version := p.name("a version", "write: format "+FormatVersion); version.Text != FormatVersion {
			p.failf(version.Span, "install a newer lexls", "the grammar is in format %s, and this lexls reads format %s", version.Text, FormatVersion)
		}
	case p.is("language"):
		p.once(&f.Language)
	case p.is("extends"):
		p.once(&f.Extends)
	case p.is("host"):
		p.once(&f.Host)
	case p.accept("use"):
		f.Uses = append(f.Uses, p.name("a language's name", "a name holds letters, digits, _ and -"))
	case p.accept("library"):
		f.Library = true
	case p.accept("files"):
		if patterns := p.filePatterns(); p.accept("containing") {
			p.sign(patterns)
		} else {
			f.Files = append(f.Files, patterns...)
		}
	case p.accept("aliases"):
		f.Aliases = append(f.Aliases, p.literals(`write: aliases "js" "node"`)...)
	case p.accept("interpreters"):
		f.Interpreters = append(f.Interpreters, p.literals(`write: interpreters "python"`)...)
	case p.accept("comments"):
		p.comments()
	case p.accept("brackets"):
		p.brackets()
	default:
		return false
	}
	return true
}

func (p *parser) once(language *Word) {
	keyword := p.advance()
	if language.Text != "" {
		p.failf(keyword.span, "remove one of them", "a grammar has only one `%s` line", keyword.text)
	}
	*language = p.name("a language's name", "a name holds letters, digits, _ and -")
}

func (p *parser) filePatterns() []Word {
	patterns := p.literals(`write: files "*.calc" "Calcfile"`, "containing")
	for _, pattern := range patterns {
		if _, err := path.Match(pattern.Text, ""); err != nil || strings.Contains(pattern.Text, "/") {
			p.failf(pattern.Span, `it is matched against a file's name alone, with *, ? and [a-z]`, "%q is not a valid file pattern", pattern.Text)
		}
	}
	return patterns
}

// literals reads one or more, up to the statement's end or one of the words in ends.
func (p *parser) literals(remedy string, ends ...string) []Word {
	var words []Word
	for len(words) == 0 || !p.atStatementEnd() && !slices.ContainsFunc(ends, p.is) {
		if p.token.kind != literalToken {
			p.unexpected("a literal", remedy)
		}
		literal := p.literal()
		words = append(words, Word{literal.Text, literal.Span})
	}
	return words
}

func (p *parser) drop(mode *Mode) {
	if kinds := p.names("a kind", "write: drop KIND | KIND"); p.token.kind == literalToken {
		mode.Prunes = append(mode.Prunes, Prune{kinds, p.literals(`write: drop comment "--"`)})
	} else {
		mode.Drops = append(mode.Drops, kinds...)
	}
}

func (p *parser) let() {
	const form = "write: let NAME = PATTERN"
	name := p.name("a name", form)
	// The name stands even if its pattern fails, so that its uses are not reported too.
	p.file.Lets = append(p.file.Lets, Let{Name: name})
	p.expect("=", form)
	pattern := p.choice()
	p.file.Lets[len(p.file.Lets)-1] = Let{name, name.Span.To(p.last), pattern}
	p.lets[name.Text] = true
}

func (p *parser) mode(outer *Mode) {
	if outer != p.file.Modes[0] {
		// Ending the outer block here is the likeliest repair, and keeps later rules in their own mode.
		p.log.Errorf(outer.Name.Span, "mode `%s` is not closed before the next mode", outer.Name.Text).Remedy = "end it with }"
		p.file.Garbled = true
		p.lostBraces++
		p.tokenizer.at = p.token.span.Start
		p.token = token{kind: symbolToken, text: "}", span: p.token.span}
		return
	}
	const form = "write: mode NAME {"
	if p.advance(); strings.HasPrefix(p.token.text, "words") && p.token.kind != nameToken {
		start := p.token.span.Start
		p.tokenizer.at = start + len("words")
		p.token = token{nameToken, "words", Span{p.file.Source, start, p.tokenizer.at}}
	}
	mode := &Mode{Name: p.name("a mode's name", form)}
	p.expect("{", form)
	p.file.Modes = append(p.file.Modes, mode)
	p.statements(mode)
	if !p.accept("}") {
		p.failf(mode.Name.Span, "end it with }", "mode `%s` is never closed", mode.Name.Text)
	}
	if p.is("mode") {
		p.tokenizer.at = p.token.span.Start
		p.token = token{kind: endOfLine, span: p.last}
	}
}
