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
	dir, err := os.MkdirTemp("", "lexls-bench-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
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
	return []*report.Table{table}, errors.Join(lexls.Verify(), gopls.Verify())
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
