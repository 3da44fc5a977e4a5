package main

import (
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/lexls/lexls/bench/internal/lspclient"
	"github.com/lexls/lexls/bench/internal/report"
	"github.com/lexls/lexls/corpus/typing"
)

const (
	medianColumn = "Median"
	idleRow      = "Nothing"
	openingRow   = "Opening 100 MB"
	slowRow      = "A slow grammar"

	// keyPause spreads the keys evenly over the time. With none, most would fall into the quick stretches.
	keyPause = 2 * time.Millisecond
	// typistsPause is long enough for the server to start on the rest of the text.
	typistsPause = 150 * time.Millisecond
	// waitingBudget gives 100 MB several turns.
	waitingBudget = 20 * time.Second
)

// slowGrammar searches to the end of the text for each distinct delimiter.
const slowGrammar = `language slow
files "*.slow"
keyword = "<" (tag: /[0-9]+/) -> push inner
mode inner {
  comment = /[^!]*/ "!" $tag -> pop
  keyword = ">\n" -> pop
}
`

func slowText(size int) (text []byte) {
	for n := 0; len(text) < size; n++ {
		text = fmt.Appendf(text, "<%d>\n", n)
	}
	return text
}

// waiting times what must not wait for a long scan.
func (b *bench) waiting() ([]*report.Table, error) {
	dir, text := filepath.Join(b.scratch, "waiting"), b.corpus.Text(10*kb)
	path, err := b.layOutWorkspace(dir, text)
	if err != nil {
		return nil, err
	}
	grammars := filepath.Join(dir, ".lexls")
	if err := errors.Join(os.Mkdir(grammars, 0o755), os.WriteFile(filepath.Join(grammars, "slow.lexls"), []byte(slowGrammar), 0o644)); err != nil {
		return nil, err
	}
	small, err := lspclient.Start(server(dir, filepath.Join(dir, "lexls")), nil, path)
	if err != nil {
		return nil, fmt.Errorf("lexls serve: %w", err)
	}
	defer small.Close()
	if err := b.keysBesideWork(dir, small, typing.Calls(text).Near(0)); err != nil {
		return nil, err
	}
	return []*report.Table{&b.results.beside, &b.results.backtick}, b.backticks(dir, small)
}

func (b *bench) keysBesideWork(dir string, small *lspclient.Client, script typing.Script) error {
	table := &b.results.beside
	*table = report.Table{Title: "A key in a small file, while the server is busy", Format: report.Seconds,
		Caption: "A change and its screen's tokens over LSP, by what the server is doing for another file."}
	typeScript := func() (times []time.Duration, _ error) {
		for _, edit := range slices.Concat(script.Keys, script.Undo) {
			time.Sleep(keyPause)
			one, err := small.TypeOnScreen([]typing.Edit{edit})
			if err != nil {
				return nil, err
			}
			times = append(times, one...)
		}
		return times, nil
	}
	// during leaves out the script in which the work ends, since some of its keys met an idle server.
	during := func(other *lspclient.Client, text []byte, scripts int) turn {
		return func(int) (times []time.Duration, err error) {
			err = other.BeginOpening(text)
			for n := 0; err == nil && other.IsOpening() && n < scripts; n++ {
				var more []time.Duration
				if more, err = typeScript(); other.IsOpening() {
					times = append(times, more...)
				}
			}
			if err == nil && times == nil {
				err = errors.New("the other file was scanned before a script could be typed")
			}
			return times, errors.Join(err, other.Abandon())
		}
	}
	c := contest{budget: waitingBudget}
	for _, row := range []struct {
		name string
		turn turn
	}{
		{idleRow, func(int) ([]time.Duration, error) { return typeScript() }},
		{openingRow, during(small.Beside(filepath.Join(dir, "big.go"), "go"), b.corpus.Text(100*mb), math.MaxInt)},
		{slowRow, during(small.Beside(filepath.Join(dir, "a.slow"), "slow"), slowText(1*mb), 2)},
	} {
		c.add(table, row.name, medianColumn, median, row.turn)
		trial := c.trials[len(c.trials)-1]
		c.records = append(c.records, func() { table.Set(row.name, "99th percentile", trial.Percentile(99)) })
	}
	return b.hold(&c)
}

func (b *bench) backticks(dir string, server *lspclient.Client) error {
	table := &b.results.backtick
	*table = report.Table{Title: "A backtick at the top, over LSP", Format: report.Seconds,
		Caption: "Median time from the change to the screen's tokens. The key changes all the rest of the text."}
	backtick := typing.Typed(typing.Top, "`")
	c := contest{budget: waitingBudget}
	for _, size := range []int{1 * mb, 100 * mb} {
		text, file := b.corpus.Text(size), server.Beside(filepath.Join(dir, fmt.Sprint(size, ".go")), "go")
		if _, err := file.Reopen(text); err != nil {
			return err
		}
		finish := file.Finisher(text)
		// Each turn types the backtick and deletes it, times one of the two, and leaves the server idle.
		for _, row := range []struct {
			name     string
			timed    int
			finishes bool
		}{{"Typing it", 0, true}, {"Deleting it", 1, true}, {"Deleting it after " + typistsPause.String(), 1, false}} {
			c.add(table, row.name, report.Size(size), median, func(int) (times []time.Duration, _ error) {
				for i, keys := range [][]typing.Edit{backtick.Keys, backtick.Undo} {
					time.Sleep(typistsPause)
					one, err := file.TypeOnScreen(keys)
					if err == nil && (row.finishes || i == 1) {
						err = finish()
					}
					if times = append(times, one...); err != nil {
						return nil, err
					}
				}
				return times[row.timed:][:1], nil
			})
		}
		if err := finish(); err != nil {
			return err
		}
	}
	return b.hold(&c)
}
