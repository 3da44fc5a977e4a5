package main

import (
	"fmt"
	"io"

	"github.com/lexls/lexls/conformance/internal/corpus"
	"github.com/lexls/lexls/conformance/internal/measure"
	"github.com/lexls/lexls/conformance/languages"
	"github.com/lexls/lexls/grammars"
)

const (
	// timedBytes is as much of a corpus as chroma lexes in about a second.
	timedBytes = 1 << 20

	leastTimesChroma = 50
	leastShareOfGo   = 1.0 / 3
)

func reportSpeed(out io.Writer, o *options, subjects []*subject) error {
	golang, err := languages.Find("go")
	if err != nil {
		return err
	}
	goLexer, goFiles, err := newSubject(golang, &options{quick: o.quick}).load()
	if err != nil {
		return err
	}
	header := []string{"Text", "lexls, MB/s", "Times Go's", "First pass, MB/s", "chroma, MB/s", "Times chroma"}
	return printTable(out, subjects, header, func(s *subject, r *row) error {
		lx, files, err := s.load()
		if err != nil {
			return err
		}
		timed := firstBytes(files, timedBytes)
		// Go is timed again beside each language, under the same load.
		contestants := []measure.Rate{measure.Lexls(lx, timed), measure.Lexls(goLexer, firstBytes(goFiles, timedBytes))}
		if s.Chroma != "" {
			contestants = append(contestants, measure.Chroma(s.Chroma, timed))
		}
		rates, err := measure.Best(contestants...)
		if err != nil {
			return err
		}
		firstPass, err := measure.Best(measure.FirstPass(grammars.Discover(grammars.Search{Files: o.grammars}), s.Name, files))
		if err != nil {
			return err
		}
		ours, ofGo := rates[0], rates[1]
		r.add("%.1f MB", float64(corpus.Size(timed))/1e6)
		r.add("%.0f", ours/1e6)
		r.add("%.2f", ours/ofGo)
		r.add("%.0f", firstPass[0]/1e6)
		r.require(ours/ofGo >= leastShareOfGo, "slower than a third of Go's speed")
		if s.Chroma != "" {
			theirs := rates[2]
			r.add("%.2f", theirs/1e6)
			r.add("%.0f", ours/theirs)
			r.require(ours/theirs >= leastTimesChroma, fmt.Sprintf("slower than %d times chroma", leastTimesChroma))
		}
		return nil
	})
}

// firstBytes takes files in order until they hold size bytes. It passes over those of more than a
// quarter of that, so that no one file decides the figure, unless there are no others.
func firstBytes(files []corpus.File, size int) []corpus.File {
	var taken []corpus.File
	left := size
	for _, file := range files {
		if left > 0 && len(file.Text) <= size/4 {
			taken = append(taken, file)
			left -= len(file.Text)
		}
	}
	if len(taken) == 0 {
		return files[:1]
	}
	return taken
}
