package main

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestSurvey(t *testing.T) {
	dir := t.TempDir()
	survey := func(name, text string) (string, error) {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
		return runArguments(t, []string{"-survey", dir})
	}
	if out, err := survey("a.go", "package a\n"); err != nil || !strings.Contains(out, "100%") {
		t.Errorf("%v in\n%s", err, out)
	}
	if out, err := survey("a.go", "package a\n/* open"); !errors.Is(err, errShort) || !strings.Contains(out, "a.go:2: go") {
		t.Errorf("%v in\n%s", err, out)
	}
	survey("a.go", "package a\n")
	if out, err := survey("b.cob", "STOP RUN."); !errors.Is(err, errShort) || !strings.Contains(out, "1 of COBOL") || !strings.Contains(out, "50.0%") {
		t.Errorf("%v in\n%s", err, out)
	}
}
