package main

import (
	"fmt"
	"path/filepath"

	"github.com/lexls/lexls/bench/internal/fresh"
	"github.com/lexls/lexls/bench/internal/report"
)

const (
	averageRow     = "average"
	scanningColumn = "With a scan open on each"
	idleColumn     = "With none open"
)

func (b *bench) kept() ([]*report.Table, error) {
	table := &b.results.kept
	*table = report.Table{
		Title:   "What a language keeps",
		Caption: fmt.Sprintf("MB of heap, after %d goroutines have each scanned all its files.", fresh.Goroutines),
		Format:  report.Number,
	}
	for _, language := range b.languages {
		files, err := b.files(language)
		if err != nil {
			return nil, err
		}
		result, err := fresh.Run(filepath.Join(b.programs, "lexls"), job(fresh.Keep, 1, part(language.Name, files)))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", language.Name, err)
		}
		table.Set(language.Name, scanningColumn, float64(result.Scanning)/mb)
		table.Set(language.Name, idleColumn, float64(result.Idle)/mb)
	}
	table.AddAverage(averageRow)
	return []*report.Table{table}, nil
}
