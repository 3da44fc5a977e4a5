// Re2go is the program of re2go's scanner for package fresh. It stores the tokens of one part.
package main

import (
	"github.com/lexls/lexls/bench/internal/fresh"
	"github.com/lexls/lexls/bench/internal/generated"
)

func main() { fresh.Main(work) }

func work(job fresh.Job) (fresh.Result, error) {
	scanners, err := generated.Load()
	if err != nil {
		return fresh.Result{}, err
	}
	var padded []generated.Padded
	for _, text := range job.Parts[0].Texts {
		padded = append(padded, generated.Pad(text))
	}
	room := fresh.Room[generated.Span](job)
	return job.Time(func(fresh.Part) (fresh.Scan, error) {
		return func(i int) (int, error) { return len(scanners.Re2go(room, padded[i])), nil }, nil
	})
}
