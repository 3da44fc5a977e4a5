package typing

import (
	"bytes"
	"slices"
	"testing"

	"github.com/lexls/lexls/corpus"
)

var sample = corpus.Declarations{
	[]byte("// greet says é.\nfunc greet() { fmt.Println(\"é\", len(\"x\")) }\n"),
	[]byte("func f() {\n\tprint(\"é\"); print(1)\n\t_ = \"é\" + string('x')\n}\n"),
}

func TestScriptsAgreeOnPositionsAndRestoreTheText(t *testing.T) {
	original := sample.Text(20_000)
	sites := Calls(original)
	scripts := []Script{Typed(Top, "`"), Anywhere(original, 0), Anywhere(original, 1)}
	for seed := range 10 {
		scripts = append(scripts, sites.Near(seed), sites.Far(seed))
	}
	for i, script := range scripts {
		text := bytes.Clone(original)
		for _, edit := range slices.Concat(script.Keys, script.Undo) {
			lines := bytes.Split(text[:edit.Offset], []byte("\n"))
			if line, column := len(lines)-1, len([]rune(string(lines[len(lines)-1]))); line != edit.Line || column != edit.Column {
				t.Fatalf("script %d: %+v is at line %d, column %d", i, edit, line, column)
			}
			text = edit.Apply(text)
		}
		if len(script.Keys) == 0 || !bytes.Equal(text, original) {
			t.Errorf("script %d types nothing or does not restore the text", i)
		}
	}
}

func TestAnywhereStaysInsideAHugeToken(t *testing.T) {
	text := corpus.HugeString(5000)
	opening, closing := bytes.IndexByte(text, '"'), bytes.LastIndexByte(text, '"')
	places := map[int]bool{}
	for seed := range 50 {
		at := Anywhere(text, seed).Keys[0].Offset
		if at <= opening || at >= closing {
			t.Errorf("seed %d types at %d, outside %d to %d", seed, at, opening, closing)
		}
		places[at] = true
	}
	if len(places) < 25 {
		t.Errorf("50 seeds chose %d places", len(places))
	}
}
