package main

import (
	"fmt"
	"runtime"
	"time"

	"github.com/lexls/lexls/bench/internal/editor"
	"github.com/lexls/lexls/bench/internal/report"
	"github.com/lexls/lexls/corpus/typing"
)

const (
	lexlsRow      = "lexls"
	twoCoresRow   = "lexls, two cores"
	treeSitterRow = "tree-sitter"
	lezerRow      = "Lezer"
	textMateRow   = "vscode-textmate"
)

const (
	// peerLimit is the largest text for a peer: ten times as much takes each many seconds to open.
	peerLimit = 10 * mb
	// slowPeerLimit is the largest text for work that takes a peer about a second for each megabyte.
	slowPeerLimit = 1 * mb
)

var nodePeers = []struct {
	name, script string
	limit        int
}{
	{lezerRow, "lezer", peerLimit},
	{textMateRow, "textmate", slowPeerLimit},
}

// An engine is one row of the tables on documents.
type engine struct {
	name string
	editor.Engine
}

// engines returns the contestants for a text of this size.
func (b *bench) engines(size int) ([]engine, error) {
	engines := []engine{{lexlsRow, editor.Lexls{Lexer: b.lexer}}}
	if size > peerLimit || b.quick && size > slowPeerLimit {
		return engines, nil
	}
	engines = append(engines, engine{treeSitterRow, editor.TreeSitter{}})
	for _, peer := range nodePeers {
		if size > peer.limit {
			continue
		}
		node, err := b.node(peer.script)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", peer.name, err)
		}
		engines = append(engines, engine{peer.name, node})
	}
	return engines, nil
}

// node returns a JavaScript peer whose code has been run enough to be compiled.
func (b *bench) node(script string) (*editor.Node, error) {
	if node := b.nodes[script]; node != nil {
		return node, nil
	}
	node, err := editor.StartNode(b.scripts, script)
	if err != nil {
		return nil, err
	}
	b.nodes[script] = node
	text := b.corpus.Text(300 * kb)
	doc, _, err := node.Open(text)
	if err != nil {
		return nil, err
	}
	sites, warmUp := typing.Calls(text), typist{typeKeys: doc.Type}
	for round := range 5 {
		if _, err := warmUp.turn(sites.Far)(round); err != nil {
			return nil, err
		}
	}
	return node, doc.Close()
}

func (b *bench) open() ([]*report.Table, error) {
	table := &b.results.open
	*table = report.Table{Title: "Opening a document", Caption: "Best turn, on one core unless the row says two.", Format: report.Seconds}
	var c contest
	for _, size := range []int{1 * mb, 10 * mb, 100 * mb} {
		text := b.corpus.Text(size)
		engines, err := b.engines(size)
		if err != nil {
			return nil, err
		}
		// Only lexls can use a second core.
		c.add(table, twoCoresRow, report.Size(size), best, opening(engines[0], text, 2))
		for _, e := range engines {
			c.add(table, e.name, report.Size(size), best, opening(e, text, 1))
		}
	}
	return []*report.Table{table}, b.hold(&c)
}

func opening(e engine, text []byte, cores int) turn {
	return func(int) ([]time.Duration, error) {
		runtime.GC()
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
		doc, elapsed, err := e.Open(text)
		if err != nil {
			return nil, err
		}
		return []time.Duration{elapsed}, doc.Close()
	}
}

func (b *bench) memory() ([]*report.Table, error) {
	table := &b.results.memory
	*table = report.Table{Title: "Memory", Caption: "Bytes kept for each source byte, beyond the text.", Format: report.Number}
	for _, size := range []int{1 * mb, 10 * mb} {
		text := b.corpus.Text(size)
		engines, err := b.engines(size)
		if err != nil {
			return nil, err
		}
		for _, e := range engines {
			kept, err := e.Kept(text)
			if err != nil {
				return nil, fmt.Errorf("%s: %w", e.name, err)
			}
			table.Set(e.name, report.Size(size), float64(kept)/float64(len(text)))
		}
	}
	return []*report.Table{table}, nil
}
