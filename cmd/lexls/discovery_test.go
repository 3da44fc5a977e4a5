package main

import (
	"fmt"
	"io"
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

func TestATemplateGetsItsHostFromTheFileName(t *testing.T) {
	inProject(t)
	writeFile(t, "stencil.lexls", "language stencil\nfiles \"*.st\"\nhost html\nmark = \"%\"\nelse -> embed host\n")
	catalog, err := discover(newEnvironment(nil, io.Discard, io.Discard), []string{"stencil.lexls"}, ".")
	if err != nil {
		t.Fatal(err)
	}
	for _, test := range []struct{ language, declared, path, want string }{
		{"", "", "a.yaml.st", "yaml+stencil"},
		{"", "", "a.calc.in", "calc+stencil"},
		{"", "stencil", "a.sql.st", "sql+stencil"},
		{"stencil", "", "a.sql", "sql+stencil"},
		{"none+stencil", "", "a.sql.st", "none+stencil"},
		{"stencil", "", "-", "stencil"},
	} {
		s := selector{language: &test.language, explicit: &[]string{"stencil.lexls"}}
		if g, err := s.choose(catalog, test.path, test.declared, nil); err != nil || g.Name != test.want {
			t.Errorf("%+v: got %+v, %v", test, g, err)
		}
	}
	invoke("", "check", "-g", "stencil.lexls", "yaml+stencil").expect(t, 0, "no mistakes", "")
}

func TestALibraryIsNotAFilesGrammar(t *testing.T) {
	inProject(t)
	writeFile(t, "letters.lexls", "library\nlet letter = /[a-z]/\n")
	writeFile(t, "a.json", "null")
	invoke("", "tokens", "-g", "letters.lexls", "a.json").expect(t, 0, "keyword", "")
}

func TestAMistypedPathIsNotTakenForAnExtension(t *testing.T) {
	inProject(t)
	invoke("", "check", "missing.lexls").expect(t, 1, "", "missing.lexls")
}
