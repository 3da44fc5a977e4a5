package typing

import (
	"errors"
	"testing"

	"github.com/lexls/lexls/grammars"
)

func TestVerifyTellsAnotherLexersTokens(t *testing.T) {
	golang, err := grammars.Load("go")
	python, err2 := grammars.Load("python")
	if err := errors.Join(err, err2); err != nil {
		t.Fatal(err)
	}
	doc, err := Open(golang, []byte("a / b\n"))
	if err != nil {
		t.Fatal(err)
	}
	if _, _, err := doc.Press(Edit{Site: Site{Offset: 2}, Inserted: "/"}); err != nil || string(doc.Text()) != "a // b\n" {
		t.Fatalf("got %q, %v", doc.Text(), err)
	}
	if err := doc.Verify(); err != nil {
		t.Error(err)
	}
	if doc.lx = python; doc.Verify() == nil {
		t.Error("Go's tokens pass for Python's")
	}
}
