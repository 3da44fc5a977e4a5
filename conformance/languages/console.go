package languages

import (
	"bytes"
	"errors"
	"maps"

	"github.com/lexls/lexls/conformance/internal/compare"
	"github.com/lexls/lexls/corpus"
)

// Transcripts have no specification, but those that Mercurial's tests are written as have a fixed form.
var console = &Language{
	Name:      "console",
	Chroma:    "console",
	Oracle:    &Oracle{Name: "mvdan.cc/sh", lex: lexTranscript},
	Sources:   []corpus.Source{corpus.DebianSource("mercurial", `/tests/test-[^/]*\.t$`)},
	Slow:      true,
	Tolerance: 1,
	Rules:     transcriptRules(),
	Invalid:   "  $ echo \"open\n",
	Brackets:  "([{",
	Quotes:    `"'`,
}

func transcriptRules() map[string]rule {
	rules := maps.Clone(shell.Rules)
	rules["prompt"] = rule{Accept: name, Shape: colour}
	rules["output"] = rule{Accept: plain, Shape: compare.Cover}
	return rules
}

// lexTranscript reads lines that are indented by two spaces: a command after "$ ", more of it after
// "> ", or else output. Other lines are prose.
func lexTranscript(text []byte) ([]Mark, error) {
	picture := newCanvas(len(text))
	var command []byte
	var places []int // of the command's bytes in the text
	var faults []error
	paintCommand := func() {
		marks, err := lexShell(command)
		faults = append(faults, err)
		for _, mark := range marks {
			for start, end := mark.Start, mark.Start+1; start < mark.End; end++ {
				if end == mark.End || places[end] != places[end-1]+1 {
					picture.paint(places[start], places[end-1]+1, mark.Label)
					start = end
				}
			}
		}
		command, places = nil, nil
	}
	at := 0
	for line := range bytes.Lines(text) {
		later := command != nil && bytes.HasPrefix(line, []byte("  > "))
		if !later && command != nil {
			paintCommand()
		}
		switch {
		case later || bytes.HasPrefix(line, []byte("  $ ")):
			picture.paint(at, at+len("  $ "), "prompt")
			for i := len("  $ "); i < len(line); i++ {
				command, places = append(command, line[i]), append(places, at+i)
			}
		case bytes.HasPrefix(line, []byte("  ")):
			picture.paint(at, at+len(line), "output")
		default:
			picture.paint(at, at+len(line), "unjudged")
		}
		at += len(line)
	}
	paintCommand()
	return picture.marks(), errors.Join(faults...)
}
