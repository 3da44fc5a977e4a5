package main

import (
	"bytes"
	"fmt"
	"io"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/typing"
	"github.com/lexls/lexls/lexer"
)

const (
	// sampleSize is the size of the files that are typed and shown.
	sampleSize = 10 << 10
	// typedSamples is how many files each language is typed in.
	typedSamples = 3
	// farOpeners is how many typed brackets or quotes in a hundred may reach the end of the file.
	// In a few places one really does change all that follows: in a fence or a here-document's tag,
	// or where a quote hides the start of a longer string or comment on its line.
	farOpeners = 5
)

// samples returns the first n files of a corpus that have sampleSize bytes in several lines, cut
// after the line that reaches that size. If there are none, it joins small files into one.
func samples(files []corpus.File, n int) []corpus.File {
	var chosen []corpus.File
	joined := corpus.File{Path: files[0].Path}
	for _, file := range files {
		if len(joined.Text) < sampleSize {
			joined.Text = append(joined.Text, file.Text[:min(len(file.Text), sampleSize)]...)
		}
		if len(file.Text) < sampleSize || len(chosen) == n {
			continue
		}
		if rest := bytes.IndexByte(file.Text[sampleSize:], '\n'); 0 <= rest && rest < sampleSize/10 {
			chosen = append(chosen, corpus.File{Path: file.Path, Text: file.Text[:sampleSize+rest+1]})
		}
	}
	if len(chosen) == 0 {
		return []corpus.File{joined}
	}
	return chosen
}

func reportTyping(out io.Writer, o *options, subjects []*subject) error {
	fmt.Fprint(out, "Bytes rescanned by an edit, median / 99th percentile. The document is held equal to a fresh scan.\n\n")
	header := []string{"Key at the end", "Key inside", "Random edit", "Bracket", "Reach the end", "Quote", "Reach the end"}
	return printTable(out, subjects, header, func(s *subject, r *row) error {
		lx, files, err := s.load()
		if err != nil {
			return err
		}
		files = samples(files, typedSamples)
		if o.quick {
			files = files[:1]
		}
		for _, replay := range []replay{typing.TypeAtEnd, typing.RetypeLines, typing.EditAtRandom} {
			if err := addRescans(r, lx, files, replay); err != nil {
				return err
			}
		}
		brackets, err := addOpeners(r, lx, files, s.Brackets, "bracket")
		if err != nil {
			return err
		}
		quotes, err := addOpeners(r, lx, files, s.Quotes, "quote")
		if err != nil || o.examples == 0 {
			return err
		}
		return explainFarEdits(out, s.Language, append(brackets, quotes...))
	})
}

type replay func(*lexer.Lexer, []byte) (typing.Rescans, error)

func addRescans(r *row, lx *lexer.Lexer, files []corpus.File, replay replay) error {
	var all typing.Rescans
	for _, file := range files {
		rescans, err := replay(lx, file.Text)
		if err != nil {
			return fmt.Errorf("%s: %w", file.Path, err)
		}
		all = append(all, rescans...)
	}
	r.add("%d / %d", all.Percentile(50), all.Percentile(99))
	return nil
}

func addOpeners(r *row, lx *lexer.Lexer, files []corpus.File, openers, what string) ([]farEdit, error) {
	if openers == "" {
		r.cells = append(r.cells, "-", "-")
		return nil, nil
	}
	var all typing.Rescans
	var far []farEdit
	for _, file := range files {
		rescans, toTheEnd, err := typing.TypeOpeners(lx, file.Text, openers)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", file.Path, err)
		}
		all = append(all, rescans...)
		for _, typed := range toTheEnd {
			far = append(far, farEdit{file, typed})
		}
	}
	r.add("%d / %d", all.Percentile(50), all.Percentile(99))
	r.add("%d of %d", len(far), len(all))
	if len(far)*100 > len(all)*farOpeners {
		r.require(false, fmt.Sprintf("a typed %s rescans the rest of the file, as with %s", what, far[0]))
	}
	return far, nil
}
