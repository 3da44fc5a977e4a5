package engine

import (
	"errors"
	"fmt"
	"strings"

	"github.com/lexls/lexls/internal/tools/importer"
	"github.com/lexls/lexls/internal/tools/importer/model"
)

// pastedFile has no extension, so the importer tells the format by the content.
const pastedFile = "pasted"

type importRequest struct {
	Source string `json:"source"`
}

type imported struct {
	Grammar  string   `json:"grammar"`
	Warnings []string `json:"warnings"`
}

func importLexer(request importRequest) (*imported, error) {
	grammar, warnings, err := importPasted(request.Source)
	if mistake, ok := errors.AsType[*model.Error](err); ok {
		return nil, errors.New(withLine(importer.Warning(*mistake)))
	} else if err != nil {
		return nil, errors.New(strings.TrimPrefix(err.Error(), pastedFile+": "))
	}
	result := &imported{Grammar: string(grammar), Warnings: []string{}}
	for _, w := range warnings {
		result.Warnings = append(result.Warnings, withLine(w))
	}
	return result, nil
}

// isForeign reports whether a text is in a format that can be imported, with or without mistakes.
func isForeign(source string) bool {
	_, _, err := importPasted(source)
	_, hasMistake := errors.AsType[*model.Error](err)
	return err == nil || hasMistake && !strings.Contains(source, "\x00") // A zero byte is a mistake in any format.
}

func importPasted(source string) ([]byte, []importer.Warning, error) {
	return importer.Import(pastedFile, []byte(source), func(string) ([]byte, error) {
		return nil, errors.New("the playground takes one file; `lexls import` reads several")
	})
}

func withLine(w importer.Warning) string { return fmt.Sprintf("line %d: %s", w.Line, w.Message) }
