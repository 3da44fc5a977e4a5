package languages

import (
	"bytes"
	encoding "encoding/csv"
	"fmt"
	"io"

	"github.com/lexls/lexls/conformance/internal/compare"
	"github.com/lexls/lexls/corpus"
)

var csv = separatedBy(',', &Language{
	Name:   "csv",
	Chroma: "csv",
	Sources: []corpus.Source{
		corpus.Debian("ieee-data", `\.csv$`),
		corpus.Debian("python3-vega-datasets", `\.csv$`),
	},
	QuickSources: []corpus.Source{corpus.Debian("python3-vega-datasets", `\.csv$`)},
})

var tsv = separatedBy('\t', &Language{
	Name: "tsv",
	Sources: []corpus.Source{
		corpus.Debian("tzdata", `\.tab$`),
		corpus.Debian("libtimezonemap-data", `/(admin1Codes|countryInfo)\w*\.txt$`),
	},
	Slow: true,
})

var csvSemicolon = separatedBy(';', &Language{
	Name:    "csv-semicolon",
	Sources: []corpus.Source{corpus.Debian("unicode-data", `/(UnicodeData|USourceData)\.txt$`)},
	Slow:    true,
})

// columnCategories are those of the classes that the columns take in turn.
var columnCategories = []compare.Category{name, number, name, str, keyword, name, compare.Regexp}

// separatedBy gives a language Go's reader of CSV as its oracle. A field takes in the separator or line end after it.
func separatedBy(separator rune, language *Language) *Language {
	label := func(column int) string { return fmt.Sprint("column-", column%len(columnCategories)+1) }
	language.Rules = map[string]rule{compare.GapLabel: {Accept: compare.Any, Shape: colour}}
	for column, category := range columnCategories {
		language.Rules[label(column)] = rule{Accept: category}
	}
	language.Brackets, language.Quotes = "([{", "'"
	// TSV has no rule against a quote inside a field.
	language.AnyText = separator != ','
	language.Oracle = &Oracle{Name: "encoding/csv", lex: func(text []byte) (marks []Mark, err error) {
		lineStarts := []int{0}
		for line := range bytes.Lines(text) {
			lineStarts = append(lineStarts, lineStarts[len(lineStarts)-1]+len(line))
		}
		reader := encoding.NewReader(bytes.NewReader(text))
		reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = separator, -1, language.AnyText
		for {
			fields, err := reader.Read()
			if err == io.EOF {
				return marks, nil
			} else if err != nil {
				return nil, err
			}
			end := int(reader.InputOffset())
			for column := len(fields) - 1; column >= 0; column-- {
				line, offset := reader.FieldPos(column)
				start := lineStarts[line-1] + offset - 1
				marks, end = appendMark(marks, start, end, label(column)), start
			}
		}
	}}
	return language
}
