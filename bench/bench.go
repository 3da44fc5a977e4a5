package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"time"

	"github.com/lexls/lexls/bench/internal/editor"
	"github.com/lexls/lexls/bench/internal/generated"
	"github.com/lexls/lexls/bench/internal/measure"
	"github.com/lexls/lexls/bench/internal/report"
	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
	"github.com/lexls/lexls/grammars"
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
	scratch   string // a folder that lasts for the run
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
	if b.lexer, err = grammars.Load("go"); err != nil {
		return nil, err
	}
	goroot, err := install.Run("", "go", "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	if b.corpus, err = corpus.ReadDeclarations(filepath.Join(goroot, "src")); err != nil {
		return nil, err
	}
	b.scratch, err = os.MkdirTemp("", "lexls-bench-")
	return b, err
}

func (b *bench) close() {
	defer os.RemoveAll(b.scratch)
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
