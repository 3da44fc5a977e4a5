package languages

import (
	"bytes"
	"go/scanner"
	"go/token"
	"regexp"

	"github.com/lexls/lexls/corpus"
)

var golang = &Language{
	Name:        "go",
	Chroma:      "go",
	Oracle:      &Oracle{Name: "go/scanner", lex: lexGo},
	Sources:     []corpus.Source{corpus.GOROOT(`\.go$`)},
	WholeCorpus: true,
	Rules: map[string]rule{
		"operator":  {Accept: operator | plain},
		"directive": {Accept: comment | name}, // a comment that the tools read, such as //go:build
	},
	Brackets: "([{",
	Quotes:   `"'`,
}

func lexGo(text []byte) ([]Mark, error) {
	var s scanner.Scanner
	var errs scanner.ErrorList
	file := token.NewFileSet().AddFile("", -1, len(text))
	s.Init(file, text, errs.Add, scanner.ScanComments)
	var marks []Mark
	for {
		pos, tok, literal := s.Scan()
		if tok == token.EOF || len(errs) > 0 {
			return marks, errs.Err()
		}
		if tok == token.SEMICOLON && literal == "\n" {
			continue
		}
		if literal == "" {
			literal = tok.String()
		}
		start := file.Offset(pos)
		marks = append(marks, Mark{start, start + goLength(text[start:], literal), goLabel(tok, literal)})
	}
}

// goLength measures a literal in the text: go/scanner strips carriage returns from some.
func goLength(text []byte, literal string) int {
	if bytes.HasPrefix(text, []byte(literal)) {
		return len(literal)
	}
	length := 0
	for _, b := range []byte(literal) {
		length += bytes.IndexByte(text[length:], b) + 1
	}
	return length
}

var goDirective = regexp.MustCompile(`^//(go:|line |export )`)

func goLabel(tok token.Token, literal string) string {
	switch {
	case tok == token.COMMENT && goDirective.MatchString(literal):
		return "directive"
	case tok == token.COMMENT:
		return "comment"
	case tok == token.STRING || tok == token.CHAR:
		return "string"
	case tok == token.IDENT:
		return "name"
	case tok.IsLiteral():
		return "number"
	case tok.IsKeyword():
		return "keyword"
	}
	return "operator"
}
