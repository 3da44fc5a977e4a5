// Bench runs lexls beside its peers and prints Markdown tables. Start it with bench/run, which
// installs the peers; docs/performance.md gives the method.
package main

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/lexls/lexls/bench/internal/languages"
	"github.com/lexls/lexls/bench/internal/report"
	"github.com/lexls/lexls/corpus"
	"github.com/spf13/pflag"
)

type options struct {
	workloads     []string
	languages     []*languages.Language
	quick, tuning bool
	revision      string
	chart, page   string

	checkout, programs, scripts, gopls string // from bench/run
}

func (o options) half() corpus.Half {
	if o.tuning {
		return languages.Tuning
	}
	return languages.Published
}

type workload struct {
	name string
	run  func(*bench) ([]*report.Table, error)
}

// againstWorkload runs when a revision is given, whatever the other workloads are.
const againstWorkload = "against"

var workloads = []workload{
	{"first", (*bench).first},
	{"batch", (*bench).batch},
	{"start", (*bench).start},
	{"highlight", (*bench).highlight},
	{"kept", (*bench).kept},
	{"scan", (*bench).scan},
	{"open", (*bench).open},
	{"read", (*bench).read},
	{"keystroke", (*bench).keystroke},
	{"quote", (*bench).quote},
	{"huge", (*bench).huge},
	{"reps", (*bench).reps},
	{"memory", (*bench).memory},
	{"lsp", (*bench).roundTrip},
	{"waiting", (*bench).waiting},
	{againstWorkload, (*bench).against},
}

func main() {
	opts, err := parseOptions(os.Args[1:])
	if errors.Is(err, pflag.ErrHelp) {
		return
	}
	status := 2
	if err == nil {
		status, err = 1, run(opts)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(status)
	}
}

func parseOptions(args []string) (opts options, err error) {
	var names []string
	for _, w := range workloads {
		names = append(names, w.name)
	}
	flags := pflag.NewFlagSet("bench/run", pflag.ContinueOnError)
	flags.StringSliceVar(&opts.workloads, "only", nil, "the `workloads` to run, of "+strings.Join(names, ", "))
	chosen := flags.StringSlice("languages", nil, "the `languages` of first, start, highlight, kept and against (default all)")
	flags.StringVar(&opts.revision, "against", "", "also time this Git `revision`, in turns with the checkout")
	flags.BoolVar(&opts.tuning, "tuning", false, "take the files that are set aside for tuning the engine")
	flags.BoolVar(&opts.quick, "quick", false, "take few turns and spare the slow peers big texts, for rough figures")
	flags.StringVar(&opts.chart, "chart", "", "draw the chart in this SVG `file`")
	flags.StringVar(&opts.page, "update", "", "rewrite the results in this Markdown `file`")
	for name, path := range map[string]*string{"checkout": &opts.checkout, "programs": &opts.programs, "scripts": &opts.scripts, "gopls": &opts.gopls} {
		flags.StringVar(path, name, "", "")
		flags.Lookup(name).Hidden = true
	}
	if err := flags.Parse(args); err != nil {
		return opts, err
	}
	if flags.NArg() > 0 {
		return opts, fmt.Errorf("unexpected argument %q: choose workloads with --only", flags.Arg(0))
	}
	for _, name := range opts.workloads {
		if !slices.Contains(names, name) {
			return opts, fmt.Errorf("unknown workload %q: choose from %s", name, strings.Join(names, ", "))
		}
	}
	switch {
	case opts.revision == "" && slices.Contains(opts.workloads, againstWorkload):
		return opts, errors.New("the workload against needs --against REVISION")
	case opts.workloads == nil:
		opts.workloads = slices.DeleteFunc(names, func(name string) bool { return name == againstWorkload })
	}
	if opts.revision != "" {
		opts.workloads = append(opts.workloads, againstWorkload)
	}
	if opts.languages, err = languages.Choose(*chosen); err != nil {
		return opts, err
	}
	if opts.checkout == "" {
		return opts, errors.New("start the benchmark with bench/run")
	}
	return opts, nil
}

func run(opts options) error {
	b, err := newBench(opts)
	if err != nil {
		return err
	}
	defer b.close()

	var results strings.Builder
	conditions := b.conditions()
	fmt.Print(conditions)
	for _, w := range workloads {
		if !slices.Contains(opts.workloads, w.name) {
			continue
		}
		start := time.Now()
		tables, err := w.run(b)
		if err != nil {
			return fmt.Errorf("%s: %w", w.name, err)
		}
		for _, table := range tables {
			fmt.Print(table.Markdown())
			results.WriteString(table.Markdown())
		}
		fmt.Fprintf(os.Stderr, "(%s took %s)\n\n", w.name, time.Since(start).Round(time.Second))
	}
	// The summary ends the output, and leads the page.
	summary := ""
	if table := b.results.summary(); len(table.Rows) > 0 {
		summary = table.Markdown()
	}
	fmt.Print(summary)
	return errors.Join(b.results.drawChart(opts.chart), updatePage(opts.page, conditions+summary+results.String()))
}

func updatePage(path, results string) error {
	if path == "" {
		return nil
	}
	page, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	if page, err = report.Splice(page, results); err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return os.WriteFile(path, page, 0o644)
}
