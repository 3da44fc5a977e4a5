package main

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/lexls/lexls/conformance/internal/compare"
	"github.com/lexls/lexls/conformance/languages"
	"github.com/lexls/lexls/corpus"
)

// reportLabels lists what the oracle expects: each span of the files that -file names, or else
// the number of spans of each label in the corpus.
func reportLabels(out io.Writer, o *options, subjects []*subject) error {
	return printTable(out, subjects, []string{"Corpus", "Files", "Rejected", "Spans of each label"}, func(s *subject, r *row) error {
		files, err := s.files()
		if err != nil {
			return err
		}
		counts, rejected := map[string]int{}, 0
		err = eachVerdict(s.Language, files, func(file corpus.File, verdict languages.Verdict) error {
			if verdict.Rejected != "" {
				rejected++
				fmt.Fprintf(out, "%s: %s\n", file.Path, verdict.Rejected)
			}
			spans, err := s.Expect(file.Text, verdict.Marks)
			for _, span := range spans {
				counts[span.Label]++
				if len(o.files) > 0 {
					fmt.Fprintf(out, "%s\t%s (%s)\t%s\n", position(file, span.Start), span.Label, span.Accept, excerpt(file.Text[span.Start:span.End]))
				}
			}
			return errors.Join(err, compare.CheckSpans(spans, len(file.Text)))
		})
		r.add("%.1f MB", float64(corpus.Size(files))/1e6)
		r.add("%d", len(files))
		r.add("%d", rejected)
		r.add("%s", strings.Trim(strings.TrimPrefix(fmt.Sprint(counts), "map"), "[]"))
		return err
	})
}
