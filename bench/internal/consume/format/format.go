// Package format is chroma's lexer and formatter, called as its README shows.
package format

import (
	"fmt"

	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/formatters"
	"github.com/alecthomas/chroma/v2/formatters/html"
	"github.com/alecthomas/chroma/v2/lexers"
	"github.com/alecthomas/chroma/v2/styles"

	"github.com/lexls/lexls/bench/internal/fresh"
)

// Work does a job of the task HTML or Terminal.
func Work(job fresh.Job) (fresh.Result, error) {
	formatter, style := formatters.TTY256, styles.Get("monokai")
	if job.Task == fresh.HTML {
		formatter = html.New(html.WithClasses(true))
	}
	return job.Time(func(part fresh.Part) (fresh.Scan, error) {
		lx := lexers.Get(part.Language)
		if lx == nil {
			return nil, fmt.Errorf("chroma has no lexer %q", part.Language)
		}
		lx = chroma.Coalesce(lx)
		return func(i int) (int, error) {
			tokens, err := lx.Tokenise(nil, string(part.Texts[i]))
			if err != nil {
				return 0, err
			}
			var written fresh.Counter
			err = formatter.Format(&written, style, tokens)
			return int(written), err
		}, nil
	})
}
