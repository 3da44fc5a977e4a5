package incremental

import (
	"fmt"
	"io"
	"math/rand"
	"strings"
	"testing"

	"github.com/lexls/lexls/internal/store/chunksize"
)

type countingReader struct {
	io.ReaderAt
	bytes int
}

func (r *countingReader) ReadAt(p []byte, offset int64) (int, error) {
	n, err := r.ReaderAt.ReadAt(p, offset)
	r.bytes += n
	return n, err
}

const (
	base64Unit = "iVBORw0KGgoAAAANSUhEUg+/"
	proseUnit  = " * Permission is granted, free of charge — to all.\r\n\r\n"
)

var hugeTokens = []struct{ language, before, unit, after string }{
	{"go", "x := 1 /*", proseUnit, "*/ y\n"},
	{"go", "x := \"", base64Unit, "\"\n"},
	{"json", `{"image": "`, base64Unit, `"}`},
	{"javascript", "/**\n", proseUnit, "*/ let x\n"},
	{"html", `<img src="data:image/png;base64,`, base64Unit, `"><p>`},
	{"html", "<script>/* ", "a < b </p>\n", "*/</script>"},
	{"markdown", "```go\n/*", proseUnit, "*/\n```\n"},
	{"markdown", "![a](data:image/png;base64,", base64Unit, ")\n"},
	{"yaml", "key: ", base64Unit, "\nnext: 1\n"},
	{"sql", "INSERT INTO t VALUES ('", "some text, ", "');\n"},
	{"sql", "DO $body$", proseUnit, "$body$;\n"},
	{"rust", `let s = r#"`, proseUnit, `"#;`},
}

func TestAKeyInAHugeTokenReadsLittleOfIt(t *testing.T) {
	const size = 600_000 // enough to be opened in sections
	for _, c := range hugeTokens {
		text := c.before + strings.Repeat(c.unit, size/len(c.unit)) + c.after
		tr := startTrial(t, load(t, c.language), []byte(text))
		if token, _, _ := tr.doc.Find(ByBytes, size/2); token.End-token.Start < size-100 {
			t.Fatalf("%s after %q: the token is %v", c.language, c.before, token)
		}
		reader := &countingReader{ReaderAt: tr.doc.source.text}
		tr.doc.source.text = reader
		for _, units := range []int{size / 2 / len(c.unit), 1, size/len(c.unit) - 1, 1000} {
			at := len(c.before) + units*len(c.unit) + 2
			reader.bytes = 0
			if change := tr.edit(t, at, at, []byte("x")); change.Rescanned > 6*chunksize.Segment || reader.bytes > 24*chunksize.Segment {
				t.Errorf("%s after %q: a key at %d rescanned %d bytes and read %d", c.language, c.before, at, change.Rescanned, reader.bytes)
			}
			tr.edit(t, at, at+1, nil)
		}
	}
}

// The keys end the token, open it again, end its embedding, and split its characters and line ends.
func TestEditsInLongTokensEqualAFreshScan(t *testing.T) {
	for _, tiny := range []bool{false, true} {
		for i, c := range hugeTokens {
			t.Run(fmt.Sprint(c.language, tiny), func(t *testing.T) {
				size := 5000
				if tiny {
					size = 300
					shrink(t)
				}
				rng := rand.New(rand.NewSource(int64(i)))
				tr := startTrial(t, load(t, c.language), []byte(c.before+strings.Repeat(c.unit, size/len(c.unit))+c.after))
				for range int(*seeds) / 2 {
					key := []string{c.before, c.after, c.unit, "x", "\n", "\r", "\xe2", "\\", "&", "@", "<"}[rng.Intn(11)]
					at := rng.Intn(tr.doc.Len())
					end := min(at+rng.Intn(3), tr.doc.Len())
					erased := tr.doc.AppendText(nil, at, end)
					if tr.edit(t, at, end, []byte(key)); rng.Intn(10) > 0 {
						tr.edit(t, at, at+len(key), erased)
					}
				}
			})
		}
	}
}

func TestALeapThatFindsNoMatchIsTakenBack(t *testing.T) {
	lx := compile(t, "long = /a[ab]*c/\nshort = /a+/\nother = /./")
	tr := startTrial(t, lx, []byte(strings.Repeat("a", 3000)+strings.Repeat("b", 3000)+"c"))
	tr.edit(t, 6000, 6001, nil)
	if token, _, _ := tr.doc.Find(ByBytes, 0); token.Kind != "short" || token.End != 3000 {
		t.Errorf("the first token is %v", token)
	}
}
