// Highlighting is the program of package highlight for package fresh.
package main

import (
	"github.com/lexls/lexls/bench/internal/fresh"
	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/highlight"
)

func main() {
	fresh.Main(func(job fresh.Job) (fresh.Result, error) {
		write := highlight.HTML
		if job.Task == fresh.Terminal {
			write = highlight.Terminal
		}
		return job.Time(func(part fresh.Part) (fresh.Scan, error) {
			lx, err := grammars.Load(part.Language)
			return func(i int) (int, error) {
				var written fresh.Counter
				err := write(&written, lx, part.Texts[i])
				return int(written), err
			}, err
		})
	})
}
