package highlight

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/incremental"
)

// screenful gives the style of each byte of each line.
func screenful(t *testing.T, doc *incremental.Document) (lines []string) {
	for n := range doc.Lines() {
		at, end := doc.Line(n)
		var line []byte
		for span := range darkTheme().Spans(doc, n) {
			if span.Start != at || span.End <= at {
				t.Fatalf("at %d comes %+v", at, span)
			}
			for _, c := range doc.AppendText(nil, span.Start, span.End) {
				line = fmt.Append(line, c, span.Style)
			}
			at = span.End
		}
		if lines = append(lines, string(line)); at != end {
			t.Fatalf("the spans of line %d end at %d, not %d", n, at, end)
		}
	}
	return lines
}

func TestOnlyTheChangedLinesChange(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for range 30 {
		doc := must(incremental.New(must(grammars.Load("go")), []byte(randomText(random, 60))))
		before := screenful(t, doc)
		for range 20 {
			start := random.IntN(doc.Len() + 1)
			change := must(doc.Edit(start, min(start+random.IntN(4), doc.Len()), []byte(randomText(random, random.IntN(3)))))
			first, last := ChangedLines(doc, change)
			after := screenful(t, doc)
			rest := after[last+1:]
			if !slices.Equal(after[:first], before[:first]) || !slices.Equal(rest, before[len(before)-len(rest):]) {
				t.Fatalf("more than lines %d to %d changed in %q", first, last, doc.AppendText(nil, 0, doc.Len()))
			}
			before = after
		}
	}
}

func TestADraftThatIsNotScannedIsPlain(t *testing.T) {
	draft := must(incremental.Open(calc, []byte("if\nif")))
	if got := slices.Collect(darkTheme().Spans(draft.Snapshot(), 1)); !slices.Equal(got, []Span{{Start: 3, End: 5}}) {
		t.Errorf("got %+v", got)
	}
}
