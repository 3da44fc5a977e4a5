// Package antlr compares imported grammars with ANTLR's own runtime, which it keeps in one Java process.
package antlr

import (
	"bufio"
	_ "embed"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/lexls/lexls/internal/tools/importer"
	"github.com/lexls/lexls/lexer"
)

//go:embed Oracle.java
var oracleSource []byte

// An Oracle scans with the grammar that it last loaded.
type Oracle struct {
	process *exec.Cmd
	folder  string
	in      io.WriteCloser
	out     *bufio.Reader
}

// Start runs the ANTLR in $ANTLR_JAR, or else the one that importcheck/antlr/install provides.
func Start() (*Oracle, error) {
	jar := os.Getenv("ANTLR_JAR")
	if cache, _ := os.UserCacheDir(); jar == "" {
		jar = filepath.Join(cache, "lexls/antlr/lib/antlr4.jar")
	}
	if _, err := os.Stat(jar); err != nil {
		return nil, fmt.Errorf("%w: run importcheck/antlr/install, or set ANTLR_JAR", err)
	}
	folder, err := os.MkdirTemp("", "antlr-oracle")
	if err != nil {
		return nil, err
	}
	source := filepath.Join(folder, "Oracle.java")
	o := &Oracle{folder: folder, process: exec.Command("java", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Xss64m", "-Xmx3g", "-cp", jar, source)}
	o.process.Stderr = os.Stderr
	in, inErr := o.process.StdinPipe()
	out, outErr := o.process.StdoutPipe()
	if err := errors.Join(inErr, outErr, os.WriteFile(source, oracleSource, 0o600)); err != nil {
		return nil, err
	}
	o.in, o.out = in, bufio.NewReader(out)
	return o, o.process.Start()
}

// Close ends the process.
func (o *Oracle) Close() error {
	return errors.Join(o.in.Close(), o.process.Wait(), os.RemoveAll(o.folder))
}

// A Refusal is ANTLR's answer to a grammar or a text that it cannot take.
type Refusal string

func (r Refusal) Error() string { return string(r) }

func (o *Oracle) ask(request string) (string, error) {
	if _, err := fmt.Fprintln(o.in, request); err != nil {
		return "", err
	}
	line, err := o.out.ReadString('\n')
	answer, ok := strings.CutPrefix(line, "ok")
	if err == nil && !ok {
		err = Refusal(strings.TrimSpace(line))
	}
	return answer, err
}

// Load makes ANTLR read a grammar file.
func (o *Oracle) Load(path string) error {
	path, err := filepath.Abs(path)
	if err == nil {
		_, err = o.ask("G " + path)
	}
	return err
}

// A Token is ANTLR's, skipped ones included. Offsets count bytes.
type Token struct {
	Start, End int
	Name       string // empty for a skipped token or a parser's literal
}

// Rejected is the name of text that ANTLR reports an error for.
const Rejected = "!"

// Scan returns the tokens of valid UTF-8.
func (o *Oracle) Scan(text string) (tokens []Token, err error) {
	answer, err := o.ask("T " + base64.StdEncoding.EncodeToString([]byte(text)))
	if err != nil {
		return nil, err
	}
	var offsets []int
	for at := range text + " " {
		offsets = append(offsets, at)
	}
	for field := range strings.FieldsSeq(answer) {
		parts := strings.SplitN(field, ":", 3)
		start, startErr := strconv.Atoi(parts[0])
		end, endErr := strconv.Atoi(parts[1])
		if err := errors.Join(startErr, endErr); err != nil {
			return nil, err
		}
		tokens = append(tokens, Token{offsets[start], offsets[end], parts[2]})
	}
	return tokens, nil
}

// Imported is what lexls makes of a grammar file.
type Imported struct {
	Source   []byte
	Warnings []importer.Warning
	Lexer    *lexer.Lexer
}

// Import reads a grammar file as the command does.
func Import(path string) (g Imported, err error) {
	source, err := os.ReadFile(path)
	if err != nil {
		return g, err
	}
	g.Source, g.Warnings, err = importer.Import(path, source, func(name string) ([]byte, error) {
		return os.ReadFile(filepath.Join(filepath.Dir(path), name))
	})
	if err == nil {
		g.Lexer, err = lexer.Compile("imported.lexls", g.Source)
	}
	return g, err
}

// Difference describes the first of ANTLR's tokens that lx does not give, or returns "".
// It stops at text that ANTLR rejects, since the two recover differently, and then says so.
// With names, a kind must be ANTLR's name too, unless it is one in lower case that the importer chose.
func Difference(lx *lexer.Lexer, text string, want []Token, names bool) (difference string, rejected bool) {
	for got := range lx.Tokens([]byte(text)) {
		if len(want) == 0 {
			return fmt.Sprintf("at byte %d, ANTLR has no token, and lexls %s %.60q", got.Start, got.Kind, text[got.Start:got.End]), false
		}
		w := want[0]
		if w.Name == Rejected {
			return "", true
		}
		misnamed := names && w.Name != "" && w.Name != got.Kind && got.Kind[0] < 'a'
		if got.Start != w.Start || got.End != w.End || got.Invalid || misnamed {
			return fmt.Sprintf("at byte %d, ANTLR has %s %.60q, and lexls %s %.60q", got.Start, w.Name, text[w.Start:w.End], got.Kind, text[got.Start:got.End]), false
		}
		want = want[1:]
	}
	return "", false
}
