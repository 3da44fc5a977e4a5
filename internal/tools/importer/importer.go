// Package importer turns another tool's lexer into a lexls grammar. It runs no code of that lexer.
package importer

import (
	"errors"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/tools/importer/antlr"
	"github.com/lexls/lexls/internal/tools/importer/flex"
	"github.com/lexls/lexls/internal/tools/importer/model"
)

// MaxSourceBytes bounds each file. It is above a grammar's limit, since these also hold parsers and code.
const MaxSourceBytes = 1 << 20

// A Warning says where the imported grammar may give other tokens than the original.
type Warning = model.Warning

// Import translates a lexer, whose format it tells by the file's extension or else by its content.
// open, which may be nil, reads a file beside that one. A grammar that is returned has no error.
func Import(file string, source []byte, open func(name string) ([]byte, error)) ([]byte, []Warning, error) {
	text, err := decode(file, source)
	if err != nil {
		return nil, nil, err
	}
	var g *model.Grammar
	switch extension := strings.ToLower(path.Ext(file)); {
	case extension != ".g4" && jflexOption.MatchString(text):
		err = fmt.Errorf("%s: this is a lexer for JFlex or JLex, and only those for flex and ANTLR 4 can be imported", file)
	case slices.Contains(yaccExtensions, extension):
		err = fmt.Errorf("%s: this is a parser for yacc or Bison: import the flex file (.l) that gives it its tokens", file)
	case slices.Contains(flexExtensions, extension) || extension != ".g4" && flexDivider.MatchString(text):
		g, err = flex.Translate(file, text)
	case extension == ".g4" || antlrHeader.MatchString(text):
		g, err = antlr.Translate(file, text, beside(file, open))
	default:
		err = fmt.Errorf("%s: this is neither an ANTLR 4 grammar (.g4) nor a flex file (.l)", file)
	}
	if err != nil {
		return nil, nil, err
	}
	printed, err := g.Print()
	if err != nil {
		return nil, nil, fmt.Errorf("%s: %w", file, err)
	}
	if _, mistakes := grammar.Load(file, printed, nil); len(mistakes) > 0 {
		return nil, nil, fmt.Errorf("%s: the imported grammar would be refused: %s", file, mistakes[0].Message)
	}
	return printed, g.Warnings, nil
}

var flexExtensions = []string{".l", ".ll", ".lex", ".lpp", ".lxx", ".l++"}

var yaccExtensions = []string{".y", ".yy", ".ypp", ".yxx", ".y++"}

// jflexOption finds a line of JFlex's second section, all of which flex would take for rules.
var jflexOption = regexp.MustCompile(`(?ms)^%%.*^%((class|implements|type|function|x?state)[ \t]+[\w.]+|unicode|cup|public|standalone)[ \t]*$.*^%%`)

var flexDivider = regexp.MustCompile(`(?m)^%%`)

var antlrHeader = regexp.MustCompile(`(?m)^\s*((lexer|parser)\s+)?grammar\s+[\pL\pN_]+\s*;`)

func beside(file string, open func(name string) ([]byte, error)) antlr.Opener {
	return func(name string) (string, string, error) {
		if open == nil {
			return "", "", errors.New("no other file can be read here")
		} else if strings.ContainsAny(name, `/\:`) {
			return "", "", errors.New("a grammar's name cannot hold a path")
		}
		source, err := open(name)
		if err != nil {
			return "", "", err
		}
		name = file[:strings.LastIndexAny(file, `/\`)+1] + name
		text, err := decode(name, source)
		return name, text, err
	}
}

// decode takes the encodings that a grammar may have, and gives UTF-8 with "\n" for each line end.
func decode(file string, source []byte) (string, error) {
	if len(source) > MaxSourceBytes {
		return "", fmt.Errorf("%s: the file is larger than the limit of %d KiB", file, MaxSourceBytes>>10)
	}
	text, mistakes := syntax.Decode(file, source)
	if len(mistakes) > 0 {
		line, _ := mistakes[0].Span.Position()
		return "", model.Errorf(file, line, "%s; %s", mistakes[0].Message, mistakes[0].Remedy)
	}
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text), nil
}
