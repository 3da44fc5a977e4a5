package languages

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"
	"golang.org/x/mod/semver"

	"github.com/lexls/lexls/corpus"
)

var goMod = &Language{
	Name:   "gomod",
	Oracle: &Oracle{Name: "x/mod/modfile", lex: lexGoMod},
	Sources: []corpus.Source{
		corpus.GOROOT(goModPaths),
		corpus.DebianSource("golang-github-containers-buildah", goModPaths),
		corpus.Debian("golang-github-docker-docker-dev", goModPaths),
		corpus.Debian("golang-golang-x-tools-dev", goModPaths),
		corpus.Debian("golang-google-grpc-dev", goModPaths),
	},
	QuickSources: []corpus.Source{corpus.GOROOT(goModPaths)},
	Rules:        map[string]rule{"setting": {Accept: name | operator | str, Shape: pieces}},
	Brackets:     "([",
	Quotes:       "\"`",
}

const goModPaths = `(^|/)go\.(mod|work)$`

func lexGoMod(text []byte) ([]Mark, error) {
	file, err := modfile.ParseLax("go.mod", text, nil)
	if err != nil {
		return nil, err
	}
	var marks []Mark
	nodes := append([]modfile.Expr{file.Syntax}, file.Syntax.Stmt...)
	for _, statement := range file.Syntax.Stmt {
		switch s := statement.(type) {
		case *modfile.Line:
			marks, err = appendGoModWords(marks, text, s.Start.Byte, "", s.Token)
		case *modfile.LineBlock:
			marks, err = appendGoModWords(marks, text, s.Start.Byte, "", s.Token)
			nodes = append(nodes, &s.LParen, &s.RParen)
			for _, line := range s.Line {
				if nodes = append(nodes, line); err == nil {
					marks, err = appendGoModWords(marks, text, line.Start.Byte, s.Token[0], line.Token)
				}
			}
		}
		if err != nil {
			return nil, err
		}
	}
	for _, node := range nodes {
		for _, c := range slices.Concat(node.Comment().Before, node.Comment().Suffix, node.Comment().After) {
			marks = appendMark(marks, c.Start.Byte, c.Start.Byte+len(c.Token), "comment")
		}
	}
	return marks, nil
}

// appendGoModWords finds a line's words, of which the parser keeps no places. It takes needless quotes off them.
func appendGoModWords(marks []Mark, text []byte, at int, verb string, words []string) ([]Mark, error) {
	for _, word := range words {
		offset := bytes.Index(text[at:], []byte(word))
		if offset < 0 || len(bytes.Trim(text[at:at+offset], " \t\"")) > 0 {
			return nil, fmt.Errorf("the parser has rewritten %s", word)
		}
		start, label := at+offset, "name"
		at = start + len(word)
		switch {
		case verb == "":
			verb, label = word, "keyword"
		case word == "=>" || strings.Contains("()[],", word):
			continue
		case word[0] == '"' || word[0] == '`':
			label = "string"
		case text[start-1] == '"':
			start, at, label = start-1, at+1, "string"
		case semver.IsValid(word) || verb == "go" || verb == "toolchain" && word != "default":
			label = "number"
		case verb == "godebug":
			label = "setting"
		}
		marks = append(marks, Mark{start, at, label})
	}
	return marks, nil
}
