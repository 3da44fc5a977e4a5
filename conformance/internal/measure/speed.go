package measure

import (
	"fmt"
	"math"
	"os/exec"
	"runtime"
	"slices"
	"time"

	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/lexers"

	"github.com/lexls/lexls/conformance/internal/corpus"
	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/lexer"
)

// Each figure is the best of several passes, so that neither side pays for compiling its rules or
// for a busy moment. Chroma's passes take about a hundred times as long, and get fewer.
const (
	lexlsPasses  = 30
	firstPasses  = 3
	chromaPasses = 3
	commandRuns  = 21
)

// Lexls returns the bytes a second of AppendSpans over the files, on one core.
func Lexls(lx *lexer.Lexer, files []corpus.File) (float64, error) {
	var spans []lexer.Span
	return rate(files, lexlsPasses, func(i int) (err error) {
		spans, err = lx.AppendSpans(spans[:0], files[i].Text)
		return err
	})
}

// FirstPass is Lexls for text that the lexer has never seen: each pass compiles the grammar again,
// and so pays for its automata and for every entry of its table.
func FirstPass(catalog *grammars.Catalog, language string, files []corpus.File) (float64, error) {
	file, source, _ := catalog.Resolve(language, "")
	var lx *lexer.Lexer
	var spans []lexer.Span
	return rate(files, firstPasses, func(i int) (err error) {
		if i == 0 {
			lx, err = lexer.Compile(file, source, lexer.WithResolver(catalog.Resolve))
		}
		if err == nil {
			spans, err = lx.AppendSpans(spans[:0], files[i].Text)
		}
		return err
	})
}

// Chroma returns the bytes a second of one of chroma's lexers over the files.
func Chroma(name string, files []corpus.File) (float64, error) {
	peer := lexers.Get(name)
	if peer == nil {
		return 0, fmt.Errorf("chroma has no lexer %q", name)
	}
	texts := make([]string, len(files))
	for i, file := range files {
		texts[i] = string(file.Text)
	}
	return rate(files, chromaPasses, func(i int) error {
		next, err := peer.Tokenise(&chroma.TokeniseOptions{State: "root"}, texts[i])
		for err == nil && next() != chroma.EOF {
		}
		return err
	})
}

func rate(files []corpus.File, passes int, lex func(file int) error) (float64, error) {
	runtime.GC()
	best := time.Duration(math.MaxInt64)
	for range passes {
		start := time.Now()
		for i := range files {
			if err := lex(i); err != nil {
				return 0, err
			}
		}
		best = min(best, time.Since(start))
	}
	return float64(corpus.Size(files)) / best.Seconds(), nil
}

// Commands runs the commands in turn, many times, and returns each one's median time to exit.
func Commands(commands ...[]string) ([]time.Duration, error) {
	times := make([][]time.Duration, len(commands))
	for range commandRuns {
		for i, command := range commands {
			start := time.Now()
			if err := exec.Command(command[0], command[1:]...).Run(); err != nil {
				return nil, fmt.Errorf("%q: %w", command, err)
			}
			times[i] = append(times[i], time.Since(start))
		}
	}
	var medians []time.Duration
	for _, runs := range times {
		slices.Sort(runs)
		medians = append(medians, runs[len(runs)/2])
	}
	return medians, nil
}
