package incremental

import (
	"flag"
	"fmt"
	"math/rand"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"sync"
	"testing"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/internal/compile/testgrammar"
	"github.com/lexls/lexls/internal/store/chunksize"
	"github.com/lexls/lexls/lexer"
)

var seeds = flag.Int64("seeds", 100, "how many random grammars to try")

// shrink makes chunks tiny, and has even a short text scanned in many sections.
func shrink(t testing.TB) {
	awaitScans()
	t.Cleanup(chunksize.Shrink())
	t.Cleanup(awaitScans)
	before := runtime.GOMAXPROCS(maxSections)
	t.Cleanup(func() { runtime.GOMAXPROCS(before) })
}

// forEachRandomGrammar runs a subtest for each seed, which shows its grammar if it fails.
func forEachRandomGrammar(t *testing.T, check func(t *testing.T, rng *rand.Rand, lx *lexer.Lexer)) {
	for seed := range *seeds {
		rng := rand.New(rand.NewSource(seed))
		source := testgrammar.Random(rng)
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Cleanup(func() {
				if t.Failed() {
					t.Log(source)
				}
			})
			check(t, rng, compile(t, source, lexer.WithResolver(testgrammar.Resolver)))
		})
	}
}

func TestRandomGrammars(t *testing.T) {
	shrink(t)
	forEachRandomGrammar(t, func(t *testing.T, rng *rand.Rand, lx *lexer.Lexer) {
		startTrial(t, lx, testgrammar.Text(rng, rng.Intn(200))).editRandomly(t, rng, testgrammar.Text(rng, 100), 40)
	})
}

// builtIn returns the name of each built-in grammar, and its assertion files joined.
func builtIn(t testing.TB) (names []string, samples [][]byte) {
	for _, g := range grammars.Discover(grammars.Search{}).Grammars() {
		name := g.Name
		paths, _ := filepath.Glob("../testdata/languages/" + name + "/*")
		if len(paths) == 0 {
			t.Fatalf("%s has no samples", name)
		}
		var sample []byte
		for _, path := range paths {
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			sample = append(sample, text...)
		}
		names, samples = append(names, name), append(samples, sample)
	}
	return names, samples
}

func TestBuiltInGrammars(t *testing.T) {
	shrink(t)
	names, samples := builtIn(t)
	for i, name := range names {
		t.Run(name, func(t *testing.T) {
			lx, rng := load(t, name), rand.New(rand.NewSource(int64(i)))
			startTrial(t, lx, samples[i])
			for range 8 {
				part := samples[i][rng.Intn(len(samples[i])):]
				part = part[:min(len(part), 600)]
				startTrial(t, lx, part).editRandomly(t, rng, part, 25)
			}
		})
	}
}

func TestRealChunkSizes(t *testing.T) {
	source := goSource(t, 20_000)
	startTrial(t, load(t, "go"), source).editRandomly(t, rand.New(rand.NewSource(1)), source, 50)
	startTrial(t, load(t, "go"), goSource(t, 5*chunksize.Section/2))
}

func TestSnapshotsAreReadDuringEdits(t *testing.T) {
	shrink(t)
	lx, source := load(t, "go"), goSource(t, 2000)
	doc, rng := open(t, lx, source), rand.New(rand.NewSource(1))
	var readers sync.WaitGroup
	for range 30 {
		snapshot, text := doc.Snapshot(), doc.AppendText(nil, 0, doc.Len())
		for range 2 {
			readers.Go(func() {
				if !slices.Equal(slices.Collect(snapshot.Tokens(0, len(text))), slices.Collect(lx.Tokens(text))) {
					t.Error("a snapshot's tokens changed")
				}
				// A snapshot taken from here falls between two edits.
				latest := doc.Snapshot()
				text := latest.AppendText(nil, 0, latest.Len())
				if !slices.Equal(slices.Collect(latest.Tokens(0, len(text))), slices.Collect(lx.Tokens(text))) {
					t.Error("a snapshot's tokens are not those of its text")
				}
			})
		}
		for range 10 {
			start, from := rng.Intn(doc.Len()-5), rng.Intn(len(source)-5)
			mustEdit(t, doc, start, start+rng.Intn(5), string(source[from:][:rng.Intn(5)]))
		}
	}
	readers.Wait()
}

// FuzzEdits reads script as edits: two bytes of offset, one each for the lengths
// of the deleted and the inserted bytes, and then those.
func FuzzEdits(f *testing.F) {
	shrink(f)
	names, samples := builtIn(f)
	for i, sample := range samples {
		f.Add(uint8(i), sample[:min(len(sample), 300)], []byte("\x00\x20\x00\x01\"\x00\x50\x03\x02/*\x00\x21\x01\x03\r\xf0\x9f\x00\x00\xff\x00"))
	}
	f.Fuzz(func(t *testing.T, language uint8, text, script []byte) {
		tr := startTrial(t, load(t, names[int(language)%len(names)]), text)
		for edits := 0; len(script) >= 4 && edits < 50; edits++ {
			start := (int(script[0])<<8 | int(script[1])) % (tr.doc.Len() + 1)
			end := min(start+int(script[2]), tr.doc.Len())
			replacement := script[4:min(4+int(script[3]%16), len(script))]
			tr.edit(t, start, end, replacement)
			script = script[4+len(replacement):]
		}
	})
}
