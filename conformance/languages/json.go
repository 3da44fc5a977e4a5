package languages

import (
	"bytes"
	stdjson "encoding/json"
	"io"

	"github.com/lexls/lexls/corpus"
)

var json = &Language{
	Name:        "json",
	Invalid:     `{"a": [1`,
	Chroma:      "json",
	Oracle:      &Oracle{Name: "encoding/json", lex: lexJSON},
	Sources:     []corpus.Source{corpus.GOROOT(`\.json$`), corpus.NPM("mdn-data@2.27.1", `\.json$`)},
	WholeCorpus: true,
	Builtin:     "true false null",
	Brackets:    "[{",
	Quotes:      `"`,
}

// lexJSON accepts any number of values in a row, as in JSON Lines.
func lexJSON(text []byte) ([]Mark, error) {
	// Decoder.Token alone overlooks a value that is never closed.
	for values := stdjson.NewDecoder(bytes.NewReader(text)); ; {
		if err := values.Decode(new(stdjson.RawMessage)); err == io.EOF {
			break
		} else if err != nil {
			return nil, err
		}
	}
	decoder := stdjson.NewDecoder(bytes.NewReader(text))
	decoder.UseNumber()
	var marks []Mark
	for {
		start := len(text) - len(bytes.TrimLeft(text[decoder.InputOffset():], " \t\r\n,:"))
		token, err := decoder.Token()
		if err == io.EOF {
			return marks, nil
		} else if err != nil {
			return nil, err
		}
		end := int(decoder.InputOffset())
		switch token.(type) {
		case string:
			label := "string"
			if bytes.HasPrefix(bytes.TrimLeft(text[end:], " \t\r\n"), []byte(":")) {
				label = "key"
			}
			marks = append(marks, Mark{start, end, label})
		case stdjson.Number:
			marks = append(marks, Mark{start, end, "number"})
		case bool, nil:
			marks = append(marks, Mark{start, end, "keyword"})
		}
	}
}
