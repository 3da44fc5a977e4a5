package clients_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	_ "github.com/lexls/lexls/adapters/goldmark" // so that go.sum covers the manual's imports
)

func TestAModuleElsewhereFollowsTheManual(t *testing.T) {
	checkout, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	module := t.TempDir()
	read := func(path string) string {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		return string(text)
	}
	write := func(name, text string) {
		path := filepath.Join(module, name)
		os.MkdirAll(filepath.Dir(path), 0o755)
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	run := func(command ...string) string {
		cmd := exec.Command(command[0], command[1:]...)
		cmd.Dir = module
		out, err := cmd.CombinedOutput()
		if err != nil {
			t.Fatalf("%q: %v\n%s", command, err, out)
		}
		return string(out)
	}

	manual := read(checkout + "/docs/library.md")
	examples := regexp.MustCompile("(?s)```go\n(.*?)```\n```text\n(.*?)```\n").FindAllStringSubmatch(manual, -1)
	if len(examples) == 0 || len(examples) != strings.Count(manual, "```go\n") {
		t.Fatalf("only %d examples have their output", len(examples))
	}
	for i, example := range examples {
		write(fmt.Sprintf("example%d/main.go", i), example[1])
	}
	// The module starts as a user's does: with chroma and goldmark, at known versions.
	run("go", "mod", "init", "example.com/elsewhere")
	for _, pinned := range regexp.MustCompile(`(\S+/(?:chroma/v2|yuin/goldmark)) (v\S+)`).FindAllStringSubmatch(read("go.mod"), -1) {
		run("go", "mod", "edit", "-require", pinned[1]+"@"+pinned[2])
	}
	write("go.sum", read("go.sum"))
	setUp := regexp.MustCompile("(?s)```sh\n(.*?)```").FindStringSubmatch(manual)[1]
	for line := range strings.Lines(setUp) {
		command := strings.Fields(line)
		for i := range command {
			command[i] = strings.ReplaceAll(command[i], "/path/to/lexls", checkout)
		}
		run(command...)
	}
	run("go", "build", "-ldflags=-s", "-o", "bin/", "./...")
	for i, example := range examples {
		program := filepath.Join(module, fmt.Sprintf("bin/example%d", i))
		if got := run(program); got != example[2] {
			t.Errorf("example %d printed\n%s\nand not\n%s", i, got, example[2])
		}
		if linked := run("go", "version", "-m", program); strings.Contains(linked, "/chroma") != strings.Contains(example[1], "/chroma") {
			t.Errorf("example %d links\n%s", i, linked)
		}
	}
}
