package languages

import (
	"bytes"
	"crypto/sha256"
	"encoding/gob"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

// A Mark is a range of bytes and an oracle's label for it.
type Mark struct {
	Start, End int
	Label      string
}

// LabelEachByte returns the label of each byte of a text, or "" where it has none.
func LabelEachByte(marks []Mark, size int) []string {
	labels := make([]string, size)
	for _, mark := range marks {
		for i := mark.Start; i < mark.End; i++ {
			labels[i] = mark.Label
		}
	}
	return labels
}

// A Verdict is what an oracle makes of a file.
type Verdict struct {
	Marks    []Mark // in order; none is empty or overlaps another
	Rejected string // why the file is not valid, or ""
}

// An Oracle is a language's own tokenizer or parser.
type Oracle struct {
	Name string
	// IsOpinion says that it is only another highlighter.
	IsOpinion bool

	// An oracle written in Go has lex. Any other has run, and its verdicts are cached under version.
	lex     func(text []byte) ([]Mark, error)
	run     func(files []corpus.File) ([]Verdict, error)
	version string
	// judge replaces all of those in an oracle that is made of others.
	judge func(files []corpus.File) ([]Verdict, error)
	// refine, if set, rewrites the marks after the cache.
	refine func(text []byte, marks []Mark) ([]Mark, error)
}

// Judge returns a verdict for each file.
func (o *Oracle) Judge(files []corpus.File) ([]Verdict, error) {
	if o.judge != nil {
		return o.judge(files)
	}
	verdicts := make([]Verdict, len(files))
	if o.lex != nil {
		for i, file := range files {
			verdicts[i] = verdictOf(o.lex(file.Text))
		}
	} else if err := o.runCached(files, verdicts); err != nil {
		return nil, fmt.Errorf("oracle %s: %w", o.Name, err)
	}
	for i, verdict := range verdicts {
		if o.refine != nil && verdict.Rejected == "" {
			verdicts[i] = verdictOf(o.refine(files[i].Text, verdict.Marks))
		}
	}
	return verdicts, nil
}

func verdictOf(marks []Mark, rejection error) Verdict {
	if rejection != nil {
		return Verdict{Rejected: rejection.Error()}
	}
	marks = slices.DeleteFunc(marks, func(m Mark) bool { return m.Start == m.End })
	slices.SortFunc(marks, func(a, b Mark) int { return a.Start - b.Start })
	return Verdict{Marks: marks}
}

func (o *Oracle) runCached(files []corpus.File, verdicts []Verdict) error {
	var missing []corpus.File
	var places []int
	for i, file := range files {
		cached, err := os.ReadFile(o.cachePath(file))
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
		if gob.NewDecoder(bytes.NewReader(cached)).Decode(&verdicts[i]) != nil {
			missing, places = append(missing, file), append(places, i)
		}
	}
	if len(missing) == 0 {
		return nil
	}
	fresh, err := o.run(missing)
	if err != nil {
		return err
	}
	for i, verdict := range fresh {
		verdicts[places[i]] = verdict
		var encoded bytes.Buffer
		if err := gob.NewEncoder(&encoded).Encode(verdict); err != nil {
			return err
		}
		if err := install.WriteFile(o.cachePath(missing[i]), encoded.Bytes()); err != nil {
			return err
		}
	}
	return nil
}

func (o *Oracle) cachePath(file corpus.File) string {
	return install.Path("conformance", "verdicts", digest(o.version), digest(string(file.Text)))
}

func digest(text string) string {
	sum := sha256.Sum256([]byte(text))
	return fmt.Sprintf("%x", sum[:12])
}

func appendMark(marks []Mark, start, end int, label string) []Mark {
	if start >= end {
		return marks
	}
	return append(marks, Mark{start, end, label})
}

// A canvas turns the nested ranges of a syntax tree into marks: what is painted later wins.
type canvas struct {
	owner  []int32 // for each byte, an index into labels
	labels []string
}

func newCanvas(size int) *canvas {
	return &canvas{owner: make([]int32, size), labels: []string{""}}
}

// paint labels a range. The label "" makes it a gap again.
func (c *canvas) paint(start, end int, label string) {
	c.labels = append(c.labels, label)
	for i := start; i < min(end, len(c.owner)); i++ {
		c.owner[i] = int32(len(c.labels) - 1)
	}
}

func (c *canvas) marks() []Mark {
	var marks []Mark
	for start, end := 0, 0; start < len(c.owner); start = end {
		for end < len(c.owner) && c.owner[end] == c.owner[start] {
			end++
		}
		if label := c.labels[c.owner[start]]; label != "" {
			marks = append(marks, Mark{start, end, label})
		}
	}
	return marks
}
