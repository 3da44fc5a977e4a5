// Package flex compares imported grammars with the scanners that flex makes, which it compiles and runs.
package flex

import (
	"bytes"
	_ "embed"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/lexls/lexls/lexer"
)

//go:embed testdata/driver.c
var driver string

func run(folder string, input []byte, program string, args ...string) (string, error) {
	var messages bytes.Buffer
	command := exec.Command(program, args...)
	command.Dir, command.Stdin, command.Stderr = folder, bytes.NewReader(input), &messages
	output, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%.2000s", program, err, &messages)
	}
	return string(output), nil
}

// Generate returns the C that flex makes of a file, and works in the folder.
func Generate(folder, source string) (string, error) {
	if err := os.WriteFile(filepath.Join(folder, "in.l"), []byte(source), 0o600); err != nil {
		return "", err
	}
	return run(folder, nil, "flex", "--stdout", "--nowarn", "--noyywrap", "--stack", "in.l")
}

// A Scanner is the path of a compiled one.
type Scanner string

// Compile builds the result of Generate in the folder, so that it reports where each match starts.
func Compile(folder, code string) (Scanner, error) {
	code = "static void report(const char *);\nstatic void give_up(void);\n#define YY_FATAL_ERROR(message) give_up()\n#define ECHO\n" +
		strings.ReplaceAll(code, "\nYY_RULE_SETUP\n", "\nreport(yytext); YY_RULE_SETUP\n") + driver
	_, err := run(folder, []byte(code), "cc", "-w", "-pipe", "-x", "c", "-o", "scanner", "-")
	return Scanner(filepath.Join(folder, "scanner")), err
}

// A Match is one of flex's. It runs up to the next.
type Match struct {
	Start    int
	Returned int // 0 if its action returned nothing
}

// A Result is what a scanner made of a text.
type Result struct {
	Matches []Match
	GaveUp  bool // in the last match
}

// Scan runs the scanner on each text.
func (s Scanner) Scan(texts []string) (results []Result, err error) {
	var input bytes.Buffer
	for _, text := range texts {
		fmt.Fprintf(&input, "%d:%s", len(text), text)
	}
	output, err := run("", input.Bytes(), string(s))
	if err != nil {
		return nil, err
	}
	for line := range strings.Lines(output) {
		var r Result
		for field := range strings.FieldsSeq(line) {
			n, _ := strconv.Atoi(field[1:])
			switch last := len(r.Matches) - 1; {
			case field[0] == '!':
				r.GaveUp = true
			case field[0] == '=' && last >= 0:
				r.Matches[last].Returned = n
			case last >= 0 && r.Matches[last].Start == n: // after yyless(0)
				r.Matches[last].Returned = 0
			case field[0] == '@':
				r.Matches = append(r.Matches, Match{Start: n})
			}
		}
		results = append(results, r)
	}
	if len(results) != len(texts) {
		return nil, fmt.Errorf("%s: %d answers for %d texts", s, len(results), len(texts))
	}
	return results, nil
}

// Difference describes the first of flex's matches that lx does not give, or returns "". The text is valid UTF-8,
// and a boundary inside a character counts as one at its end. A match that returns 1000+n must have the kind Tn.
func Difference(lx *lexer.Lexer, text string, want Result) string {
	var matches []Match
	for _, m := range want.Matches {
		for m.Start < len(text) && !utf8.RuneStart(text[m.Start]) {
			m.Start++
		}
		if last := len(matches) - 1; last >= 0 && matches[last].Start == m.Start {
			matches = matches[:last]
		}
		matches = append(matches, m)
	}
	if !want.GaveUp {
		matches = append(matches, Match{Start: len(text)})
	}
	for got := range lx.Tokens([]byte(text)) {
		if len(matches) < 2 && want.GaveUp {
			break
		}
		if len(matches) < 2 {
			return fmt.Sprintf("at byte %d, flex has no match, and lexls %s", got.Start, got.Kind)
		}
		m, end := matches[0], matches[1].Start
		if got.Start != m.Start || got.End != end || got.Invalid || m.Returned >= 1000 && got.Kind != fmt.Sprint("T", m.Returned-1000) {
			return fmt.Sprintf("at byte %d, flex has %.60q and returns %d, and lexls has %s %.60q", got.Start, text[m.Start:end], m.Returned, got.Kind, text[got.Start:got.End])
		}
		matches = matches[1:]
	}
	return ""
}
