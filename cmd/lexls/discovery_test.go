package main

import (
	"fmt"
	"os"
	"testing"
)

func TestAPipedGrammarServesEveryProject(t *testing.T) {
	pipe, writer, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer pipe.Close()
	writer.WriteString("language piped\nspace = /\\s+/\nfrompipe = /\\S+/\n")
	writer.Close()
	path := fmt.Sprint("/dev/fd/", pipe.Fd()) // as from --grammar <(generate)
	if _, err := os.Stat(path); err != nil {
		t.Skip(err)
	}
	inProject(t)
	writeFile(t, "second/.lexls/calc.lexls", calcGrammar)
	writeFile(t, "second/b.txt", "later\n")
	invoke("", "highlight", "--grammar", path, "a.calc", "second/b.txt").expect(t, 0, "later", "")
}
