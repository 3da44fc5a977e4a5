package main

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/typing"
	"github.com/lexls/lexls/lexer"
)

const (
	// sampleSize is the size of the files that are typed and shown.
	sampleSize = 10 << 10
	// leastSample is the least corpus that is typed in. In a few lines, even a local rescan reaches the end.
	leastSample = 1 << 10
	// typedSamples is how many files each language is typed in.
	typedSamples = 3
	// farOpeners is how many typed brackets, quotes or marks in a hundred may reach the end of the file.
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
	header := []string{"Key at the end", "Key inside", "Random edit", "Bracket", "Reach the end", "Quote", "Reach the end", "Opener", "Reach the end"}
	return printTable(out, subjects, header, func(s *subject, r *row) error {
		all, err := s.files()
		if err != nil {
			return err
		}
		n := typedSamples
		if o.quick {
			n = 1
		}
		files := samples(all, n)
		if len(o.files) == 0 && len(files[0].Text) < leastSample {
			r.cells = append(r.cells, slices.Repeat([]string{"-"}, len(header))...)
			return nil
		}
		for _, replay := range []replay{typing.TypeAtEnd, typing.RetypeLines, typing.EditAtRandom} {
			if err := addRescans(r, s, files, replay); err != nil {
				return err
			}
		}
		marks := openerSet{"opener", s.Openers, files, typing.IsCode}
		if s.Host != nil {
			if marks.files, err = s.withHostText(samples(all, len(all)), n); err != nil {
				return err
			}
			marks.before = s.isHosts
		}
		var far []farEdit
		for _, set := range []openerSet{
			{"bracket", strings.Split(s.Brackets, ""), files, typing.IsCode},
			{"quote", strings.Split(s.Quotes, ""), files, typing.IsCode},
			marks,
		} {
			edits, err := addOpeners(r, s, set)
			if err != nil {
				return err
			}
			far = append(far, edits...)
		}
		if o.examples == 0 {
			return nil
		}
		return explainFarEdits(out, s.Language, far)
	})
}

// withHostText returns the first n files that have enough of the host's text to type in. Many
// templates have none. If no file has enough, it returns the first n.
func (s *subject) withHostText(files []corpus.File, n int) (chosen []corpus.File, err error) {
	for _, file := range files {
		lx, err := s.lexerFor(file)
		if err != nil {
			return nil, err
		}
		if len(chosen) < n && len(typing.Places(lx, file.Text, s.isHosts)) >= typing.OpenerPlaces {
			chosen = append(chosen, file)
		}
	}
	if len(chosen) == 0 {
		return files[:min(n, len(files))], nil
	}
	return chosen, nil
}

type replay func(*lexer.Lexer, []byte) (typing.Rescans, error)

func addRescans(r *row, s *subject, files []corpus.File, replay replay) error {
	var all typing.Rescans
	for _, file := range files {
		lx, err := s.lexerFor(file)
		if err != nil {
			return err
		}
		rescans, err := replay(lx, file.Text)
		if err != nil {
			return fmt.Errorf("%s: %w", file.Path, err)
		}
		all = append(all, rescans...)
	}
	r.add("%d / %d", all.Percentile(50), all.Percentile(99))
	return nil
}

// An openerSet is what to type for two columns of the table, in which files, and before which tokens.
type openerSet struct {
	what    string
	openers []string
	files   []corpus.File
	before  func(lexer.Token) bool
}

func addOpeners(r *row, s *subject, set openerSet) ([]farEdit, error) {
	if len(set.openers) == 0 {
		r.cells = append(r.cells, "-", "-")
		return nil, nil
	}
	var all typing.Rescans
	var far []farEdit
	for _, file := range set.files {
		lx, err := s.lexerFor(file)
		if err != nil {
			return nil, err
		}
		rescans, toTheEnd, err := typing.TypeOpeners(lx, file.Text, typing.Places(lx, file.Text, set.before), set.openers)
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
	r.require(len(all) > 0, "there was no place for a typed "+set.what)
	faults := slices.DeleteFunc(slices.Clone(far), func(e farEdit) bool { return e.forms(s.LongComment) })
	if len(faults)*100 > len(all)*farOpeners {
		r.require(false, fmt.Sprintf("a typed %s rescans the rest of the file, as with %s", set.what, faults[0]))
	}
	return far, nil
}
