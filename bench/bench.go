package main

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"github.com/lexls/lexls/bench/internal/editor"
	"github.com/lexls/lexls/bench/internal/generated"
	"github.com/lexls/lexls/bench/internal/measure"
	"github.com/lexls/lexls/bench/internal/report"
	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/lexer"
)

const (
	kb = 1000
	mb = 1000 * kb
)

const (
	// rounds and turnBudget, the time after which a trial takes no more turns, keep a run to minutes.
	rounds     = 25
	turnBudget = 1500 * time.Millisecond
	// quickDivisor shrinks both for --quick.
	quickDivisor = 5
)

// bench is what the workloads share.
type bench struct {
	options
	corpus    corpus.Declarations
	grammar   []byte
	lexer     *lexer.Lexer
	generated *generated.Scanners
	nodes     map[string]*editor.Node // by script, started on first use
	results   results
}

func newBench(opts options) (*bench, error) {
	b := &bench{options: opts, nodes: map[string]*editor.Node{}}
	var err error
	if b.generated, err = generated.Load(); err != nil {
		return nil, err
	}
	if b.grammar, err = os.ReadFile(filepath.Join(opts.checkout, "grammars", "go.lexls")); err != nil {
		return nil, err
	}
	if b.lexer, err = b.compile(); err != nil {
		return nil, err
	}
	goroot, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return nil, fmt.Errorf("go env GOROOT: %w", err)
	}
	b.corpus, err = corpus.ReadDeclarations(filepath.Join(strings.TrimSpace(string(goroot)), "src"))
	return b, err
}

// compile makes a fresh lexer of the built-in Go grammar.
func (b *bench) compile() (*lexer.Lexer, error) { return lexer.Compile("go.lexls", b.grammar) }

func (b *bench) close() {
	for script, node := range b.nodes {
		if err := node.Close(); err != nil {
			fmt.Fprintf(os.Stderr, "bench: %s: %v\n", script, err)
		}
	}
}

// A contest is the trials that run interleaved, each for one figure of a table.
type contest struct {
	trials  []*measure.Trial
	records []func()
	budget  time.Duration // 0 for turnBudget
}

type turn = func(round int) ([]time.Duration, error)

// add enters a trial. Once it has run, figure turns its samples into the table's figure.
func (c *contest) add(table *report.Table, row, column string, figure func(*measure.Trial) float64, turn turn) {
	trial := &measure.Trial{Name: row + ", " + column, Turn: turn}
	c.trials = append(c.trials, trial)
	c.records = append(c.records, func() { table.Set(row, column, figure(trial)) })
}

func (b *bench) hold(c *contest) error {
	rounds, budget := rounds, cmp.Or(c.budget, turnBudget)
	if b.quick {
		rounds, budget = rounds/quickDivisor, budget/quickDivisor
	}
	runtime.GC()
	if err := measure.Interleave(c.trials, rounds, budget); err != nil {
		return err
	}
	for _, record := range c.records {
		record()
	}
	return nil
}

var best, median = (*measure.Trial).Best, (*measure.Trial).Median
