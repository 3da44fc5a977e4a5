package grammars_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"go/scanner"
	"go/token"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/internal/compile/testgrammar"
	"github.com/lexls/lexls/lexer"
)

// An oracleToken is a token as the standard library sees it.
type oracleToken struct {
	start, end int
	kind       string
}

// compareWithOracle checks each file of GOROOT that has the extension and that the oracle accepts.
func compareWithOracle(t *testing.T, language string, oracle func([]byte) ([]oracleToken, bool), kindOf func(lexer.Token, []byte) string) {
	lx, err := grammars.Load(language)
	if err != nil {
		t.Fatal(err)
	}
	files := 0
	err = filepath.WalkDir(testgrammar.GoRoot(t)+string(filepath.Separator), func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || filepath.Ext(path) != "."+language {
			return err
		}
		text, err := os.ReadFile(path)
		if want, ok := oracle(text); ok && err == nil {
			files++
			if difference := firstDifference(lx, text, want, kindOf); difference != "" {
				t.Errorf("%s: %s", path, difference)
			}
		}
		return err
	})
	if err != nil || files == 0 {
		t.Fatalf("%d files, %v", files, err)
	}
	t.Logf("%d files agree", files)
}

func firstDifference(lx *lexer.Lexer, text []byte, want []oracleToken, kindOf func(lexer.Token, []byte) string) string {
	for tok := range lx.Tokens(text) {
		got := oracleToken{tok.Start, tok.End, kindOf(tok, text[tok.Start:tok.End])}
		switch {
		case tok.Invalid:
			return fmt.Sprint(tok)
		case got.kind == "":
		case len(want) == 0 || got != want[0]:
			return fmt.Sprintf("got %v, want %v", got, want[:min(1, len(want))])
		default:
			want = want[1:]
		}
	}
	if len(want) > 0 {
		return fmt.Sprintf("%v is missing", want[0])
	}
	return ""
}

func TestGoAgreesWithGoScanner(t *testing.T) {
	t.Parallel()
	compareWithOracle(t, "go", scanGo, func(tok lexer.Token, _ []byte) string {
		switch {
		case tok.Kind == "space":
			return ""
		case tok.Class == "keyword":
			return "keyword"
		case tok.Kind == "dot" || tok.Kind == "punctuation":
			return "operator"
		}
		return tok.Kind
	})
}

var goKinds = map[token.Token]string{
	token.COMMENT: "comment", token.IDENT: "identifier", token.INT: "integer", token.FLOAT: "float",
	token.IMAG: "imaginary", token.CHAR: "rune", token.STRING: "string",
}

func scanGo(text []byte) (tokens []oracleToken, ok bool) {
	var s scanner.Scanner
	file := token.NewFileSet().AddFile("", -1, len(text))
	s.Init(file, text, nil, scanner.ScanComments)
	for pos, tok, literal := s.Scan(); tok != token.EOF; pos, tok, literal = s.Scan() {
		start, kind := file.Offset(pos), goKinds[tok]
		switch {
		case tok == token.SEMICOLON && literal == "\n":
			continue
		case tok.IsKeyword():
			kind = "keyword"
		case tok.IsOperator():
			kind, literal = "operator", tok.String()
		}
		tokens = append(tokens, oracleToken{start, literalEnd(text, start, literal), kind})
	}
	return tokens, s.ErrorCount == 0
}

// literalEnd allows for the carriage returns that go/scanner strips from comments and raw strings.
func literalEnd(text []byte, start int, literal string) int {
	if end := start + len(literal); end <= len(text) && string(text[start:end]) == literal {
		return end
	}
	for ; literal != "" && start < len(text); start++ {
		if text[start] == literal[0] {
			literal = literal[1:]
		}
	}
	return start
}

func TestJSONAgreesWithEncodingJSON(t *testing.T) {
	t.Parallel()
	compareWithOracle(t, "json", scanJSON, func(tok lexer.Token, text []byte) string {
		if tok.Kind == "space" || tok.Kind == "punctuation" && strings.Contains(",:", string(text)) {
			return "" // the decoder does not report these
		}
		return tok.Kind
	})
}

func scanJSON(text []byte) (tokens []oracleToken, ok bool) {
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.UseNumber()
	var open []json.Delim
	for end := 0; ; {
		value, err := decoder.Token()
		if err != nil {
			return tokens, err == io.EOF && len(open) == 0
		}
		start := len(text) - len(bytes.TrimLeft(text[end:], " \t\r\n,:"))
		afterColon := bytes.Contains(text[end:start], []byte(":"))
		end = int(decoder.InputOffset())
		kind := "keyword"
		switch value := value.(type) {
		case json.Delim:
			if kind = "punctuation"; value == '{' || value == '[' {
				open = append(open, value)
			} else {
				open = open[:len(open)-1]
			}
		case json.Number:
			kind = "number"
		case string:
			if kind = "string"; len(open) > 0 && open[len(open)-1] == '{' && !afterColon {
				kind = "key"
			}
		}
		tokens = append(tokens, oracleToken{start, end, kind})
	}
}
