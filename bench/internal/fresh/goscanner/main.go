// Goscanner is the program of go/scanner for package fresh.
package main

import (
	"github.com/lexls/lexls/bench/internal/consume"
	"github.com/lexls/lexls/bench/internal/fresh"
)

func main() { fresh.Main(work) }

func work(job fresh.Job) (fresh.Result, error) {
	return job.Time(func(part fresh.Part) (fresh.Scan, error) {
		return func(i int) (int, error) { return consume.GoScanner(part.Texts[i]), nil }, nil
	})
}
