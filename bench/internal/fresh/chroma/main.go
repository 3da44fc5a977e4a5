// Chroma is the program of chroma for package fresh.
package main

import (
	"github.com/lexls/lexls/bench/internal/consume/chroma"
	"github.com/lexls/lexls/bench/internal/fresh"
)

func main() {
	fresh.Main(func(job fresh.Job) (fresh.Result, error) {
		return job.Time(func(part fresh.Part) (fresh.Scan, error) {
			return func(i int) (int, error) { return chroma.Tokens(part.Language, string(part.Texts[i])) }, nil
		})
	})
}
