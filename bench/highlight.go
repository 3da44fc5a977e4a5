package main

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"time"

	"github.com/lexls/lexls/bench/internal/fresh"
	"github.com/lexls/lexls/bench/internal/languages"
	"github.com/lexls/lexls/bench/internal/measure"
	"github.com/lexls/lexls/bench/internal/report"
)

const (
	// highlightSize is about as much as chroma can format in a second or two.
	highlightSize = 1 * mb

	htmlColumn     = "`highlight.HTML`"
	terminalColumn = "`highlight.Terminal`"
	adapterColumn  = "chroma's HTML, with the import"
	programColumn  = "A small program"
)

// highlighted are the languages of the table unless others are chosen: chroma would need half an hour for all.
var highlighted = []string{"go", "json", "python", "javascript", "c", "rust", "java", "html", "yaml", "markdown"}

func (b *bench) highlight() ([]*report.Table, error) {
	table := &b.results.highlight
	*table = report.Table{
		Title: "Highlighting",
		Caption: fmt.Sprintf("In multiples of the speed of chroma's lexer and formatter, in a fresh process on one core. "+
			"A first pass over %s of files, with compiling; the small program shows one file of about %s, and is timed from start to exit. *All together* sums the times.",
			report.Size(highlightSize), report.Size(startSize)),
		Format: report.Number,
	}
	var sum highlightTimes
	for _, language := range b.languages {
		if len(b.languages) == len(languages.All) && !slices.Contains(highlighted, language.Name) {
			continue
		}
		times, err := b.timeHighlighting(language)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", language.Name, err)
		}
		times.fill(table, language.Name)
		sum.add(times)
	}
	sum.fill(table, togetherRow)
	sizes := &b.results.programs
	*sizes = report.Table{Title: "The small programs", Caption: "As `go build` leaves them.", Format: report.Number}
	for _, name := range []string{"lexls", "chroma"} {
		info, err := os.Stat(filepath.Join(b.programs, "small"+name))
		if err != nil {
			return nil, err
		}
		sizes.Set(name, "MB", float64(info.Size())/mb)
	}
	return []*report.Table{table, sizes}, nil
}

// A duel is the seconds that lexls and chroma take for the same work.
type duel struct{ ours, peer float64 }

type highlightTimes struct {
	bytes                            int
	html, terminal, adapter, program duel
}

func (t *highlightTimes) add(more highlightTimes) {
	add := func(a, b duel) duel { return duel{a.ours + b.ours, a.peer + b.peer} }
	*t = highlightTimes{
		t.bytes + more.bytes, add(t.html, more.html), add(t.terminal, more.terminal), add(t.adapter, more.adapter), add(t.program, more.program),
	}
}

func (t *highlightTimes) fill(table *report.Table, row string) {
	table.Set(row, htmlColumn, t.html.peer/t.html.ours)
	table.Set(row, terminalColumn, t.terminal.peer/t.terminal.ours)
	table.Set(row, adapterColumn, t.adapter.peer/t.adapter.ours)
	table.Set(row, programColumn, t.program.peer/t.program.ours)
	table.Set(row, "lexls' HTML, MB/s", megabytesASecond(t.bytes, t.html.ours))
	table.Set(row, "chroma's, MB/s", megabytesASecond(t.bytes, t.html.peer))
}

func (b *bench) timeHighlighting(language *languages.Language) (times highlightTimes, err error) {
	all, err := b.files(language)
	if err != nil {
		return times, err
	}
	files, peerName := all.Within(highlightSize), cmp.Or(language.Chroma, language.Name)
	ours := func(task fresh.Task) *series {
		return b.series("highlighting", job(task, 1, part(language.Name, files)))
	}
	peer := func(program string, task fresh.Task) *series {
		return b.series(program, job(task, 1, part(peerName, files)))
	}
	html, terminal := ours(fresh.HTML), ours(fresh.Terminal)
	peerHTML, peerTerminal, adapted := peer("formatting", fresh.HTML), peer("formatting", fresh.Terminal), peer("adapted", fresh.HTML)
	if err := b.inTurns(html, peerHTML, adapted, terminal, peerTerminal); err != nil {
		return times, err
	}

	var ourTimes, peerTimes []time.Duration
	for _, path := range all.Nearest(startSize, b.processes()).Paths() {
		ourTime, err := b.lifetime("smalllexls", language.Name, path)
		if err != nil {
			return times, err
		}
		peerTime, err := b.lifetime("smallchroma", peerName, path)
		if err != nil {
			return times, err
		}
		ourTimes, peerTimes = append(ourTimes, ourTime), append(peerTimes, peerTime)
	}
	return highlightTimes{
		bytes:    files.Bytes(),
		html:     duel{html.pass(0), peerHTML.pass(0)},
		terminal: duel{terminal.pass(0), peerTerminal.pass(0)},
		adapter:  duel{adapted.pass(0), peerHTML.pass(0)},
		program:  duel{measure.Median(ourTimes), measure.Median(peerTimes)},
	}, nil
}

// lifetime times one of the programs in internal/small, from start to exit.
func (b *bench) lifetime(program string, args ...string) (time.Duration, error) {
	cmd := exec.Command(filepath.Join(b.programs, program), args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), "GOMAXPROCS=1"), os.Stderr
	start := time.Now()
	output, err := cmd.Output()
	elapsed := time.Since(start)
	if err != nil || len(output) == 0 {
		return 0, fmt.Errorf("%s wrote %d bytes: %v", program, len(output), err)
	}
	return elapsed, nil
}
