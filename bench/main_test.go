package main

import (
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/lexls/lexls/bench/internal/fresh"
)

func TestChoosingWorkloads(t *testing.T) {
	for args, want := range map[string]string{
		"--only first":                "first",
		"--only first --against HEAD": "first against",
		"--only against":              "needs --against",
		"--only fist":                 "unknown workload",
		"--languages go,cobol":        "unknown language",
	} {
		opts, err := parseOptions(strings.Fields(args + " --checkout .."))
		if got := strings.Join(opts.workloads, " "); err == nil && got != want || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %q, %v; want %q", args, got, err, want)
		}
	}
	if opts, err := parseOptions([]string{"--checkout", ".."}); err != nil || len(opts.workloads) != len(workloads)-1 || slices.Contains(opts.workloads, againstWorkload) {
		t.Errorf("by default: got %q, %v", opts.workloads, err)
	}
}

func TestSummaryHasOnlyWhatRan(t *testing.T) {
	var r results
	for row, speeds := range map[string][3]float64{togetherRow: {1, 1, 1}, "a": {2, 5, 8}, "b": {3, 4, 6}} {
		for i, column := range []string{firstColumn, usersColumn, secondColumn} {
			r.first.Set(row, column, speeds[i])
		}
	}
	for i, eachByte := range []float64{2, 2, 3} {
		r.reps.Set(lexlsRow, string(rune('a'+i)), eachByte)
	}
	_, got, _ := strings.Cut(r.summary().Markdown(), "--:|\n")
	want := `| First pass, all languages together, times go/scanner's speed | 1.00 |
| First pass, one language with enough text, times go/scanner's speed: the least, a | 2.00 |
| The same as a user's grammar: the least, b | 4.00 |
| Second pass, times the first's speed: the least, b | 2.00 |
| Reps' worst cases, steepest growth in time for ten times the text | 15.0 |

`
	if got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestAUsersCopyScansAsTheBuiltInGrammarDoes(t *testing.T) {
	dir := t.TempDir()
	program := filepath.Join(dir, "lexls")
	if out, err := exec.Command("go", "build", "-o", program, "./internal/fresh/lexls").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	builtIn := fresh.Part{Language: "tsx", Files: []string{"js/lezer.js", "js/worker.js"}}
	copied, err := asUsersGrammar(builtIn, "..", dir)
	if err != nil || len(copied.Grammars) != 3 {
		t.Fatalf("got %+v, %v; want copies of TSX, TypeScript and JavaScript", copied, err)
	}
	run := func(task fresh.Task, part fresh.Part) fresh.Result {
		result, err := fresh.Run(program, job(task, 1, part))
		if err != nil {
			t.Fatal(err)
		}
		return result
	}
	if want, got := run(fresh.Tokens, builtIn).Tokens, run(fresh.Spans, copied).Tokens; want == 0 || got != want {
		t.Errorf("the copy finds %d tokens, and the built-in grammar %d", got, want)
	}
	if kept := run(fresh.Keep, copied); kept.Idle <= 0 || kept.Scanning <= 0 {
		t.Errorf("a compiled grammar keeps nothing: %+v", kept)
	}
	copied.Grammars = copied.Grammars[:1]
	if _, err := fresh.Run(program, job(fresh.Tokens, 1, copied)); err == nil {
		t.Error("the copy compiles without its bases, so it extends the built-in ones")
	}
}
