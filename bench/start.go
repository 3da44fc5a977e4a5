package main

import (
	"cmp"
	"fmt"

	"github.com/lexls/lexls/bench/internal/fresh"
	"github.com/lexls/lexls/bench/internal/languages"
	"github.com/lexls/lexls/bench/internal/report"
)

const (
	startSize = 10 * kb

	timesChromaColumn = "Times chroma's speed"
	wholeColumn       = "The same, from start to exit"
)

func (b *bench) start() ([]*report.Table, error) {
	table := &b.results.start
	*table = report.Table{
		Title:   "One small file",
		Caption: fmt.Sprintf("Loading a grammar and scanning one file of about %s, in a fresh process on one core.", report.Size(startSize)),
		Format:  report.Number,
	}
	for _, language := range b.languages {
		files, err := b.files(language)
		if err != nil {
			return nil, err
		}
		// Each round has another file, so that no one file decides the figure.
		ours, peer := b.series("lexls"), b.series("chroma")
		for _, file := range files.Nearest(startSize, b.processes()) {
			one := languages.Corpus{file}
			ours.jobs = append(ours.jobs, job(fresh.Tokens, 1, part(language.Name, one)))
			peer.jobs = append(peer.jobs, job(fresh.Tokens, 1, part(cmp.Or(language.Chroma, language.Name), one)))
		}
		if err := b.inTurns(ours, peer); err != nil {
			return nil, fmt.Errorf("%s: %w", language.Name, err)
		}
		table.Set(language.Name, timesChromaColumn, peer.pass(0)/ours.pass(0))
		table.Set(language.Name, wholeColumn, peer.lifetime()/ours.lifetime())
		table.Set(language.Name, "lexls, ms", ours.pass(0)*1e3)
		table.Set(language.Name, "chroma, ms", peer.pass(0)*1e3)
	}
	return []*report.Table{table}, nil
}
