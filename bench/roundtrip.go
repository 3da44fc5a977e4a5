package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"time"

	"github.com/lexls/lexls/bench/internal/lspclient"
	"github.com/lexls/lexls/bench/internal/report"
	"github.com/lexls/lexls/corpus/typing"
)

const (
	goplsRow        = "gopls"
	roundTripColumn = "Just under 100,000 bytes"

	// roundTripSize leaves room to type below the size at which gopls refuses to send tokens.
	roundTripSize = 100*kb - 2*typing.KeysPerScript
	// roundTripBudget gives gopls several turns.
	roundTripBudget = 8 * time.Second
	// settleTime lets gopls finish its work in the background before lexls takes its turn.
	settleTime = 200 * time.Millisecond
)

// goplsOptions leave it as little work beside the tokens as its settings allow.
var goplsOptions = map[string]any{"semanticTokens": true, "diagnosticsTrigger": "Save", "staticcheck": false}

func (b *bench) roundTrip() ([]*report.Table, error) {
	table := &b.results.roundTrip
	*table = typingTable("A change and its tokens over LSP")
	text := b.corpus.Text(roundTripSize)
	dir := b.scratch
	path, err := b.layOutWorkspace(dir, text)
	if err != nil {
		return nil, err
	}

	lexls, err := lspclient.Start(server(dir, filepath.Join(dir, "lexls")), nil, path)
	if err != nil {
		return nil, fmt.Errorf("lexls serve: %w", err)
	}
	defer lexls.Close()
	gopls, err := lspclient.Start(server(dir, b.gopls), goplsOptions, path)
	if err != nil {
		return nil, fmt.Errorf("gopls serve: %w", err)
	}
	defer gopls.Close()

	c := contest{budget: roundTripBudget}
	sites := typing.Calls(text)
	goplsTurn := (&typist{typeKeys: gopls.TypeWithoutDeltas}).turn(sites.Near)
	c.add(table, goplsRow, roundTripColumn, median, func(round int) ([]time.Duration, error) {
		defer time.Sleep(settleTime)
		return goplsTurn(round)
	})
	c.add(table, lexlsRow, roundTripColumn, median, (&typist{typeKeys: lexls.Type}).turn(sites.Near))
	if err := b.hold(&c); err != nil {
		return nil, err
	}
	if err := errors.Join(lexls.Verify(), gopls.Verify()); err != nil {
		return nil, err
	}
	large, err := b.largeRequests(lexls)
	return []*report.Table{table, large}, err
}

// largeRequests times lexls alone, on texts that gopls refuses.
func (b *bench) largeRequests(lexls *lspclient.Client) (*report.Table, error) {
	table := &report.Table{Title: "Larger files over LSP", Caption: "Median request of lexls. gopls refuses these sizes, and lexls sends only ranges of the larger.", Format: report.Seconds}
	once := func(elapsed time.Duration, err error) ([]time.Duration, error) { return []time.Duration{elapsed}, err }
	for _, size := range []int{1 * mb, 10 * mb} {
		text, column := b.corpus.Text(size), report.Size(size)
		sites, keys := typing.Calls(text), &typist{typeKeys: lexls.Type}
		// The rows share one document, so each has all its turns before the next.
		for _, row := range []struct {
			name  string
			whole bool // needs all the tokens, which the server refuses for the larger text
			turn  turn
		}{
			{"Opening, and the first screen's tokens", false, func(int) ([]time.Duration, error) { return once(lexls.Reopen(text)) }},
			{"All the tokens", true, func(int) ([]time.Duration, error) { return once(lexls.Full()) }},
			{"A change and its delta", true, keys.turn(sites.Near)},
			{"A change and a screen's tokens", false, func(round int) ([]time.Duration, error) {
				keys.typeKeys = lexls.TypeOnScreen
				return keys.turn(sites.Near)(round)
			}},
		} {
			if row.whole && size > 1*mb {
				continue
			}
			var c contest
			c.add(table, row.name, column, median, row.turn)
			if err := b.hold(&c); err != nil {
				return nil, err
			}
		}
	}
	return table, nil
}

// layOutWorkspace fills dir with the lexls command, a configuration folder, and a module that
// holds text. It returns the path of the text.
func (b *bench) layOutWorkspace(dir string, text []byte) (string, error) {
	build := exec.Command("go", "build", "-C", b.checkout, "-o", filepath.Join(dir, "lexls"), "./cmd/lexls")
	if out, err := build.CombinedOutput(); err != nil {
		return "", fmt.Errorf("building lexls: %w\n%s", err, out)
	}
	const source = "corpus/corpus.go"
	for name, content := range map[string]string{
		source:                     string(text),
		"corpus/go.mod":            "module corpus\n\ngo 1.26\n",
		"config/go/telemetry/mode": "off",
	} {
		path := filepath.Join(dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, []byte(content), 0o644)); err != nil {
			return "", err
		}
	}
	return filepath.Join(dir, source), nil
}

// server prepares a language server that stays off the network and away from the user's settings.
func server(dir, command string) *exec.Cmd {
	cmd := exec.Command(command, "serve")
	cmd.Dir, cmd.Stderr = dir, os.Stderr
	cmd.Env = append(os.Environ(), "GOPROXY=off",
		"XDG_CONFIG_HOME="+filepath.Join(dir, "config"), "GOPLSCACHE="+filepath.Join(dir, "cache"))
	return cmd
}
