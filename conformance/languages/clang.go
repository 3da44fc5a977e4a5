package languages

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

const clangCommand = "clang-14"

// clangRules serve C and C++.
var clangRules = map[string]rule{
	"directive": {Accept: keyword | name},
	"header":    {Accept: str, Shape: pieces},
}

// clangOracle reads raw tokens, before preprocessing. Those know no keywords, so the caller lists them.
func clangOracle(language, standard, keywords string) *Oracle {
	flags := []string{"-cc1", "-dump-raw-tokens", "-x", language, "-std=" + standard}
	reserved := wordSet(keywords)
	return &Oracle{
		Name:    clangCommand,
		version: clangCommand + strings.Join(flags, " "),
		run:     func(files []corpus.File) ([]Verdict, error) { return runClang(flags, files) },
		refine: func(text []byte, raw []Mark) ([]Mark, error) {
			return labelClang(text, raw, reserved)
		},
	}
}

// runClang marks each raw token, white space too, with clang's name for its kind.
func runClang(flags []string, files []corpus.File) ([]Verdict, error) {
	if err := install.Command(clangCommand, clangCommand); err != nil {
		return nil, err
	}
	cmd := exec.Command(clangCommand, flags...)
	for _, file := range files {
		cmd.Args = append(cmd.Args, file.Path)
	}
	dump, err := outputThroughFile(cmd)
	if err != nil {
		return nil, err
	}
	verdicts := make([]Verdict, len(files))
	for i, file := range files {
		if verdicts[i].Marks, dump = parseDump(dump, file); len(verdicts[i].Marks) == 0 {
			return nil, fmt.Errorf("no tokens for %s", file.Path)
		}
	}
	return verdicts, nil
}

// outputThroughFile returns a command's standard error. Clang writes each word of the dump
// separately, which is several times slower into a pipe.
func outputThroughFile(cmd *exec.Cmd) ([]byte, error) {
	file, err := os.CreateTemp("", "lexls-clang-")
	if err != nil {
		return nil, err
	}
	defer os.Remove(file.Name())
	defer file.Close()
	cmd.Stderr = file
	if err := cmd.Run(); err != nil {
		return nil, err
	}
	return os.ReadFile(file.Name())
}

// parseDump reads one file's entries, each "KIND 'TEXT' FLAGS\tLoc=<PATH:LINE:COLUMN>\n".
func parseDump(dump []byte, file corpus.File) (marks []Mark, rest []byte) {
	lineStarts := []int{0}
	for _, lineEnd := range lineEnds.FindAllIndex(file.Text, -1) {
		lineStarts = append(lineStarts, lineEnd[1])
	}
	prefix := []byte(file.Path + ":")
	for {
		entry, after, _ := bytes.Cut(dump, []byte("\tLoc=<"))
		after, ours := bytes.CutPrefix(after, prefix)
		if !ours {
			return marks, dump
		}
		var location []byte
		location, dump, _ = bytes.Cut(after, []byte(">\n"))
		lineText, columnText, _ := strings.Cut(string(location), ":")
		line, _ := strconv.Atoi(lineText)
		column, _ := strconv.Atoi(columnText)
		start := lineStarts[line-1] + column - 1
		if len(marks) > 0 {
			marks[len(marks)-1].End = start
		}
		kind, _, _ := bytes.Cut(entry, []byte(" "))
		marks = append(marks, Mark{start, len(file.Text), string(kind)})
	}
}

var (
	lineEnds = regexp.MustCompile(`\r\n|\n|\r`)
	// Clang counts a backslash and line end as part of the token that follows.
	leadingSplices = regexp.MustCompile(`^(\\[ \t]*\r?\n)+`)
)

func labelClang(text []byte, raw []Mark, keywords map[string]bool) ([]Mark, error) {
	var marks, line []Mark
	for i, token := range raw {
		if text[token.Start] == '\\' {
			token.Start += len(leadingSplices.Find(text[token.Start:token.End]))
		}
		spelling := text[token.Start:token.End]
		blank := token.Label == "unknown" && len(bytes.TrimSpace(spelling)) == 0
		if token.Label == "comment" {
			marks = append(marks, token)
		} else if !blank {
			line = append(line, token)
		}
		if blank && bytes.Contains(spelling, []byte("\n")) || i == len(raw)-1 {
			var err error
			if marks, err = appendClangLine(marks, text, line, keywords); err != nil {
				return nil, err
			}
			line = line[:0]
		}
	}
	return marks, nil
}

// appendClangLine labels the tokens of one logical line, which may be a directive.
func appendClangLine(marks []Mark, text []byte, line []Mark, keywords map[string]bool) ([]Mark, error) {
	spell := func(token Mark) string { return string(text[token.Start:token.End]) }
	directive := ""
	if len(line) > 0 && line[0].Label == "hash" {
		marks = append(marks, Mark{line[0].Start, line[0].End, "sigil"})
		if len(line) > 1 && line[1].Label == "raw_identifier" {
			directive = spell(line[1])
			if strings.TrimSpace(string(text[line[0].End:line[1].Start])) == "" {
				marks[len(marks)-1].End = line[1].Start
			}
			marks = append(marks, Mark{line[1].Start, line[1].End, "directive"})
			line = line[2:]
			if directive == "pragma" && len(line) > 0 && spell(line[0]) == "mark" {
				directive = "mark"
			}
		}
	}
	for i := 0; i < len(line); i++ {
		token := line[i]
		switch kind := token.Label; {
		case directive == "error" || directive == "warning" || directive == "mark":
			token.Label = "unjudged" // a message in prose
		case kind == "less" && opensHeader(directive, text, line[:i]):
			for i+1 < len(line) && line[i].Label != "greater" {
				i++
			}
			token.End, token.Label = line[i].End, "header"
		case kind == "raw_identifier" && bytes.HasPrefix(text[token.Start:], []byte("u8'")) && i+1 < len(line):
			i++ // C23's prefix for characters is newer than this clang
			token.End, token.Label = line[i].End, "string"
		case kind == "raw_identifier" && directive == "pragma":
			token.Label = "contextual"
		case kind == "raw_identifier" && keywords[spell(token)]:
			token.Label = "keyword"
		case kind == "raw_identifier":
			token.Label = "name"
		case kind == "numeric_constant":
			token.Label = "number"
		case strings.HasSuffix(kind, "string_literal") || strings.HasSuffix(kind, "char_constant"):
			token.Label = "string"
		case kind == "unknown":
			return nil, fmt.Errorf("unknown token %.20q at byte %d", spell(token), token.Start)
		default:
			continue
		}
		marks = append(marks, token)
	}
	return marks, nil
}

// opensHeader reports whether a < after these tokens of a directive starts a header's name.
func opensHeader(directive string, text []byte, before []Mark) bool {
	if n := len(before); n >= 2 {
		return before[n-1].Label == "l_paren" && bytes.HasPrefix(text[before[n-2].Start:], []byte("__has_include"))
	}
	return len(before) == 0 && (directive == "include" || directive == "include_next" || directive == "import")
}
