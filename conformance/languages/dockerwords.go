package languages

import (
	"regexp"
	"slices"
	"strings"

	dockershell "github.com/moby/buildkit/frontend/dockerfile/shell"
)

// BuildKit's lexer for arguments only expands them. Where their quotes and variables are shows in
// what it says of each prefix, and in the names that it asks for.

// askedNames is an environment that has every variable, and notes which were read.
type askedNames []string

func (a *askedNames) Get(name string) (string, bool) {
	*a = append(*a, name)
	return "x", true
}

func (*askedNames) Keys() []string { return nil }

func (p dockerPainter) arguments(text excerpt) error {
	lex := dockershell.NewLex(p.escape)
	if _, _, err := lex.ProcessWord(text.text, new(askedNames)); err != nil {
		return err
	}
	for _, found := range dockerWord.FindAllStringIndex(text.text, -1) {
		text.to(found[1]).from(found[0]).paint(p.canvas, "word")
	}
	for _, found := range regexp.MustCompile(`\`+string(p.escape)+`.`).FindAllStringIndex(text.text, -1) {
		text.to(found[1]).from(found[0]).paint(p.canvas, "escape")
	}
	p.enclosed(lex, text)
	p.variables(lex, text)
	return nil
}

func (p dockerPainter) heredocVariables(body excerpt) {
	lex := dockershell.NewLex('\\')
	lex.SkipProcessQuotes = true
	p.enclosed(lex, body)
	p.variables(lex, body)
}

// enclosed paints from each opening quote or brace through its partner.
func (p dockerPainter) enclosed(lex *dockershell.Lex, text excerpt) {
	var braces []excerpt
	quote, brace := -1, -1
	for i, c := range text.text {
		if !strings.ContainsRune(`"'{}`, c) {
			continue
		}
		_, _, err := lex.ProcessWord(text.text[:i+1], new(askedNames))
		inQuote := err != nil && strings.HasSuffix(err.Error(), "-quote")
		if inBrace := err != nil && !inQuote; inBrace && brace < 0 {
			brace = i
		} else if !inBrace && brace >= 0 {
			braces, brace = append(braces, text.to(i+1).from(brace)), -1
		}
		if inQuote && quote < 0 {
			quote = i
		} else if err == nil && quote >= 0 {
			text.to(i+1).from(quote).paint(p.canvas, "string")
			quote = -1
		}
	}
	for _, inside := range braces {
		inside.paint(p.canvas, "operand")
	}
}

var possibleVariable = regexp.MustCompile(`\$\{?(\d+|\w+|[@*#?$!-])`)

func (p dockerPainter) variables(lex *dockershell.Lex, text excerpt) {
	const probe = "lexls_probe"
	for _, found := range possibleVariable.FindAllStringSubmatchIndex(text.text, -1) {
		start, end := found[2], found[3]
		var asked askedNames
		// An error further on does not undo the question.
		_, _, _ = lex.ProcessWord(text.text[:start]+probe+text.text[end:], &asked)
		if slices.ContainsFunc(asked, func(name string) bool { return strings.HasPrefix(name, probe) }) {
			text.to(start).from(found[0]).paint(p.canvas, "operand")
			text.to(end).from(start).paint(p.canvas, "variable")
		}
	}
}
