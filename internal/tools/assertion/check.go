package assertion

import (
	"fmt"
	"slices"
	"sort"
	"unicode/utf8"

	"github.com/lexls/lexls/lexer"
)

// Check lexes the sample, and returns a failure for each assertion that does
// not hold. A sample with no assertion fails too. resolve must find the
// grammar of lx, from which Check learns the names that an assertion may use.
func (s *Sample) Check(lx *lexer.Lexer, resolve lexer.Resolver) []Failure {
	if len(s.assertions) == 0 {
		return []Failure{{Line: 1, Column: 1, Message: `the file has no assertion: put a line such as "# ^^^ keyword" under a line of code`}}
	}
	c := checker{text: s.Text, tokens: slices.Collect(lx.Tokens(s.Text)), known: newVocabulary(resolve)}
	c.known.add(lx.Name())
	seen := map[*lexer.Type]bool{}
	for _, tok := range c.tokens {
		if !seen[tok.Type] {
			seen[tok.Type] = true
			c.known.add(tok.Language)
			c.known.addType(tok.Kind, tok.Class)
			c.known.modes[tok.Mode], c.known.languages[tok.Language] = true, true
		}
	}
	var failures []Failure
	for _, a := range s.assertions {
		if failure := c.check(a); failure != nil {
			failures = append(failures, *failure)
		}
	}
	return failures
}

type checker struct {
	text   []byte
	tokens []lexer.Token
	known  *vocabulary
}

// check reports the first column of a that fails.
func (c *checker) check(a assertion) *Failure {
	if a.target == nil {
		return &Failure{Line: a.line, Column: a.columns[0] + 1, Message: "the assertion has no line of code above it"}
	}
	expectations, mistake := parseExpectations(a.expects, c.known)
	offsets := c.offsets(a.target, a.columns)
	for i, offset := range offsets {
		tok := c.tokenAt(offset)
		unmet := func(e expectation) bool { return !e.metBy(tok.Type) }
		if mistake == nil && !slices.ContainsFunc(expectations, unmet) {
			continue
		}
		width := 1
		for i+width < len(offsets) && a.columns[i+width] == a.columns[i]+width && offsets[i+width] < tok.End {
			width++
		}
		failure := c.failure(a, a.columns[i], width, fmt.Sprintf("expected %s, found %s", a.expects, label(tok.Type)))
		failure.found, failure.RuleFile, failure.RuleLine = describe(tok, c.text), tok.RuleFile, tok.RuleLine
		if mistake != nil {
			failure.Message = mistake.Error()
		}
		return failure
	}
	if len(offsets) < len(a.columns) {
		return c.failure(a, a.columns[len(offsets)], 1, "the assertion points past the end of the line")
	}
	return nil
}

// offsets returns where these columns are in the text, as far as the line has
// them. Its line end counts as one character.
func (c *checker) offsets(line *sourceLine, columns []int) []int {
	var offsets []int
	for at, column := line.start, 0; at <= line.end && at < line.eol && len(offsets) < len(columns); column++ {
		if column == columns[len(offsets)] {
			offsets = append(offsets, at)
		}
		_, size := utf8.DecodeRune(c.text[at:])
		at += size
	}
	return offsets
}

func (c *checker) tokenAt(offset int) lexer.Token {
	return c.tokens[sort.Search(len(c.tokens), func(i int) bool { return c.tokens[i].End > offset })]
}

func (c *checker) failure(a assertion, column, width int, message string) *Failure {
	return &Failure{
		Line: a.target.number, Column: column + 1, Message: message,
		source: c.text[a.target.start:a.target.end], width: width, assertionLine: a.line,
	}
}
