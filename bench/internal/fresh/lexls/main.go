// Lexls is the program of lexls for package fresh.
package main

import (
	"errors"
	"fmt"

	"github.com/lexls/lexls/bench/internal/consume"
	"github.com/lexls/lexls/bench/internal/fresh"
	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/lexer"
)

func main() { fresh.Main(work) }

func work(job fresh.Job) (fresh.Result, error) {
	switch job.Task {
	case fresh.Tokens:
		return job.Time(func(part fresh.Part) (fresh.Scan, error) {
			lx, err := load(part)
			return func(i int) (int, error) { return consume.Tokens(lx, part.Texts[i]), nil }, err
		})
	case fresh.Spans:
		room := fresh.Room[lexer.Span](job)
		return job.Time(func(part fresh.Part) (fresh.Scan, error) {
			lx, err := load(part)
			return func(i int) (int, error) {
				spans, err := lx.AppendSpans(room[:0], part.Texts[i])
				return len(spans), err
			}, err
		})
	case fresh.Keep:
		return keep(job.Parts[0])
	}
	return fresh.Result{}, fmt.Errorf("unknown task %q", job.Task)
}

func load(part fresh.Part) (*lexer.Lexer, error) {
	if len(part.Grammars) == 0 {
		return grammars.Load(part.Language)
	}
	catalog := grammars.Discover(grammars.Search{Files: part.Grammars})
	if err := errors.Join(catalog.Problems()...); err != nil {
		return nil, err
	}
	grammar := catalog.Lookup(part.Language)
	if grammar == nil || grammar.Origin != grammars.Explicit {
		return nil, fmt.Errorf("none of %q is named %s", part.Grammars, part.Language)
	}
	return grammar.Load()
}
