package languages

import (
	"bytes"
	"errors"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

var cmake = &Language{
	Name:   "cmake",
	Chroma: "cmake",
	Oracle: &Oracle{Name: "cmListFileLexer", version: cmakeDriver, run: runCMakeLexer, refine: labelCMake},
	Sources: []corpus.Source{
		corpus.Debian("cmake-data", `\.cmake$`),
		corpus.Debian("extra-cmake-modules", `\.cmake$`),
		corpus.DebianSource("cmake", `^[^/]*/((Source|Utilities|Help)/.*)?CMakeLists\.txt$`),
	},
	Slow: true,
	Rules: map[string]rule{
		"command":     {Accept: name | keyword},
		"argument":    {Accept: plain | name | keyword | number, Shape: pieces},
		"part-quoted": {Accept: plain | name | str, Shape: pieces},
		"reference":   {Accept: name, Shape: pieces},
	},
	Brackets: "([{",
}

// cmakeDriver prints the type of each token of a file, and the line and column of its start and end.
const cmakeDriver = `#include "LexerParser/cmListFileLexer.c"
int main(int n, char **args) {
	cmListFileLexer *l = cmListFileLexer_New();
	cmListFileLexer_SetFileName(l, args[1], NULL);
	for (cmListFileLexer_Token *t; (t = cmListFileLexer_Scan(l));)
		printf("%d %d %d %d %d\n", t->type, t->line, t->column, l->line, l->column);
}`

// cmakeTypes names the values of cmListFileLexer_Type, up to those for errors.
var cmakeTypes = strings.Fields("none space space identifier open close unquoted quoted bracket comment")

// cmakeHeader stands for the header that needs CMake's build to be configured.
const cmakeHeader = `#include <unistd.h>
typedef unsigned char flex_uint8_t; typedef short flex_int16_t; typedef int flex_int32_t;`

func buildCMakeLexer(dir string) error {
	root, err := install.DebianSource("cmake")
	if err != nil {
		return err
	}
	sources, _ := filepath.Glob(filepath.Join(root, "*", "Source"))
	if len(sources) != 1 {
		return errors.New("no folder Source in " + root)
	}
	err = errors.Join(
		install.Command(clangCommand, clangCommand),
		install.WriteFile(filepath.Join(dir, "main.c"), []byte(cmakeDriver)),
		install.WriteFile(filepath.Join(dir, "cmStandardLexer.h"), []byte(cmakeHeader)),
	)
	if err == nil {
		_, err = install.Run(dir, clangCommand, "-I.", "-I"+sources[0], "-o", "lexer", "main.c")
	}
	return err
}

func runCMakeLexer(files []corpus.File) ([]Verdict, error) {
	dir, err := install.Folder("conformance/cmake-"+digest(cmakeDriver), buildCMakeLexer)
	if err != nil {
		return nil, err
	}
	verdicts := make([]Verdict, len(files))
	for i, file := range files {
		dump, err := exec.Command(filepath.Join(dir, "lexer"), file.Path).Output()
		if err != nil {
			return nil, err
		}
		verdicts[i] = verdictOf(parseCMakeDump(string(dump), file.Text))
	}
	return verdicts, nil
}

func parseCMakeDump(dump string, text []byte) (marks []Mark, err error) {
	lineStarts := []int{0}
	for line := range bytes.Lines(text) {
		lineStarts = append(lineStarts, lineStarts[len(lineStarts)-1]+len(line))
	}
	for line := range strings.Lines(dump) {
		var n [5]int
		for i, field := range strings.Fields(line) {
			if n[i], err = strconv.Atoi(field); err != nil {
				return nil, err
			}
		}
		if n[0] >= len(cmakeTypes) {
			return nil, errors.New("a bad token on line " + strconv.Itoa(n[1]))
		}
		marks = append(marks, Mark{lineStarts[n[1]-1] + n[2] - 1, lineStarts[n[3]-1] + n[4] - 1, cmakeTypes[n[0]]})
	}
	return marks, nil
}

func labelCMake(text []byte, raw []Mark) (marks []Mark, err error) {
	depth, at := 0, 0
	for _, token := range append(raw, Mark{len(text), len(text), "space"}) {
		// The lexer gives no token for a line comment.
		marks = appendMark(marks, at, token.Start, "comment")
		at = token.End
		switch token.Label {
		case "open":
			depth++
		case "close":
			depth--
		case "comment":
			marks = append(marks, token)
		case "bracket":
			marks = append(marks, Mark{token.Start, token.End, "string"})
		case "quoted":
			marks = appendCMakeString(marks, text, token.Start, token.End)
		case "identifier", "unquoted":
			label := "argument"
			if depth == 0 {
				if token.Label != "identifier" || !bytes.HasPrefix(bytes.TrimLeft(text[at:], " \t"), []byte("(")) {
					return nil, errors.New("an argument stands outside a command")
				}
				label = "command"
			} else if bytes.ContainsAny(text[token.Start:token.End], `"\`) {
				label = "part-quoted"
			}
			marks = append(marks, Mark{token.Start, token.End, label})
		}
	}
	if depth != 0 {
		return nil, errors.New("parentheses do not pair")
	}
	return marks, nil
}

// The lexer does not look inside an argument. This finds an escape, the start of a ${reference}, or a whole one of another kind.
var cmakeReference = regexp.MustCompile(`(?s)\\.|\$(ENV|CACHE)?\{|@\w+@|\$<\w*[:>]?`)

func appendCMakeString(marks []Mark, text []byte, start, end int) []Mark {
	quote := start
	for _, found := range cmakeReference.FindAllIndex(text[quote:end], -1) {
		from, to := quote+found[0], quote+found[1]
		if from < start || text[from] == '\\' {
			continue
		}
		for to < end && bytes.Count(text[from:to], []byte("{")) > bytes.Count(text[from:to], []byte("}")) {
			to++
		}
		marks = append(appendMark(marks, start, from, "string"), Mark{from, to, "reference"})
		start = to
	}
	return appendMark(marks, start, end, "string")
}
