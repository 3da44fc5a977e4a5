package languages

import (
	"cmp"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/lexls/lexls/conformance/internal/compare"
	"github.com/lexls/lexls/corpus"
)

var (
	update = flag.Bool("update", false, "rewrite the expected labels in testdata")
	slow   = flag.Bool("slow", false, "also test the oracles that take long to install")
)

func judge(t *testing.T, language *Language, text string) Verdict {
	t.Helper()
	file := corpus.File{Path: filepath.Join(t.TempDir(), "sample"), Text: []byte(text)}
	if err := os.WriteFile(file.Path, file.Text, 0o644); err != nil {
		t.Fatal(err)
	}
	verdicts, err := language.Oracle.Judge([]corpus.File{file})
	if err != nil {
		t.Fatal(err)
	}
	return verdicts[0]
}

func sample(t *testing.T, language *Language) ([]byte, []compare.Span) {
	t.Helper()
	text, err := os.ReadFile("testdata/" + language.Name + ".txt")
	if err != nil {
		t.Fatal(err)
	}
	verdict := judge(t, language, string(text))
	if verdict.Rejected != "" {
		t.Fatal(verdict.Rejected)
	}
	spans, err := language.Expect(text, verdict.Marks)
	if err != nil {
		t.Fatal(err)
	}
	return text, spans
}

func eachOracle(t *testing.T, test func(*testing.T, *Language)) {
	for _, language := range All {
		if language.Oracle != nil && !language.Oracle.IsOpinion && (*slow || !language.Slow) {
			t.Run(language.Name, func(t *testing.T) { test(t, language) })
		}
	}
}

func TestLabels(t *testing.T) {
	eachOracle(t, func(t *testing.T, language *Language) {
		text, spans := sample(t, language)
		var got strings.Builder
		at := 0
		for _, span := range spans {
			fmt.Fprintf(&got, "%s«%s:%s»", text[at:span.Start], span.Label, text[span.Start:span.End])
			at = span.End
		}
		got.Write(text[at:])
		golden := "testdata/" + language.Name + ".labels"
		if *update {
			if err := os.WriteFile(golden, []byte(got.String()), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if want, err := os.ReadFile(golden); err != nil || got.String() != string(want) {
			t.Errorf("got\n%s\nwant (%v)\n%s", &got, err, want)
		}
	})
}

// No language's rules may be so loose that one colour for everything agrees with them.
func TestOneColourFails(t *testing.T) {
	eachOracle(t, func(t *testing.T, language *Language) {
		text, spans := sample(t, language)
		for category := compare.Plain; category < compare.Any; category <<= 1 {
			var tokens []compare.Token
			at := 0
			for _, span := range append(spans, compare.Span{Start: len(text), End: len(text)}) {
				for _, end := range []int{span.Start, span.End} {
					if at < end {
						tokens = append(tokens, compare.Token{Start: at, End: end, Category: category})
					}
					at = end
				}
			}
			result, err := compare.Text(text, spans, language.Gap(), tokens)
			if err != nil || len(result.Differences) == 0 {
				t.Errorf("all %s: no difference (%v)", category, err)
			}
		}
	})
}

func TestInvalidTextIsRejected(t *testing.T) {
	eachOracle(t, func(t *testing.T, language *Language) {
		if language.AnyText {
			return
		}
		text := cmp.Or(language.Invalid, "\"open\n")
		if verdict := judge(t, language, text); verdict.Rejected == "" {
			t.Errorf("%q is accepted, as %v", text, verdict.Marks)
		}
	})
}

func TestOpinionsFindCommentsAndStrings(t *testing.T) {
	const text = "é = 'a\\nb' -- c\r\nx = 1\n"
	for _, oracle := range []*Oracle{shikiOpinion("lua"), chromaOpinion("lua")} {
		language := &Language{Oracle: oracle}
		var got []string
		for _, mark := range judge(t, language, text).Marks {
			if mark.Label != "unjudged" {
				got = append(got, mark.Label+" "+strings.TrimSpace(text[mark.Start:mark.End]))
			}
		}
		if got, want := strings.Join(got, ", "), `string 'a\nb', comment -- c`; got != want {
			t.Errorf("%s: got %s, want %s", oracle.Name, got, want)
		}
		if accepted := language.Gap().Accept; accepted&(comment|str) != 0 || accepted&keyword == 0 {
			t.Errorf("%s: other text may be %s", oracle.Name, accepted)
		}
	}
}

func TestACorrectionChangesOnlyItsLabel(t *testing.T) {
	opinion := corrected(chromaOpinion("lua"), correction{`(@\w)`, "string", ""}, correction{`(\^\w)`, "", "string"})
	got := judge(t, &Language{Oracle: opinion}, "x^y 'a@bc' -- @d^e").Marks
	want := []Mark{{1, 3, "string"}, {4, 6, "string"}, {8, 10, "string"}, {11, 18, "comment"}}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
