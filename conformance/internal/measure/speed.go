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

// Each figure is the best of several rounds, so that neither side pays for compiling its rules or
// for a busy moment. A pass of lexls takes a hundredth of the time of chroma's, so a round has many.
const (
	rounds      = 5
	lexlsPasses = 30
	commandRuns = 21
)

// A Rate times one round, and returns bytes a second.
type Rate func() (float64, error)

// Best lets the contestants take turns, so that noise falls on all alike, and returns each one's best rate.
func Best(contestants ...Rate) ([]float64, error) {
	best := make([]float64, len(contestants))
	for range rounds {
		for i, round := range contestants {
			rate, err := round()
			if err != nil {
				return nil, err
			}
			best[i] = max(best[i], rate)
		}
	}
	return best, nil
}

// Lexls times AppendSpans over the files, on one core.
func Lexls(lx *lexer.Lexer, files []corpus.File) Rate {
	var spans []lexer.Span
	return rateOf(files, lexlsPasses, func(i int) (err error) {
		spans, err = lx.AppendSpans(spans[:0], files[i].Text)
		return err
	})
}

// FirstPass is Lexls for text that the lexer has never seen: each pass compiles the grammar again,
// and so pays for its automata and for every entry of its table.
func FirstPass(catalog *grammars.Catalog, language string, files []corpus.File) Rate {
	file, source, _ := catalog.Resolve(language, "")
	var lx *lexer.Lexer
	var spans []lexer.Span
	return rateOf(files, 1, func(i int) (err error) {
		if i == 0 {
			lx, err = lexer.Compile(file, source, lexer.WithResolver(catalog.Resolve))
		}
		if err == nil {
			spans, err = lx.AppendSpans(spans[:0], files[i].Text)
		}
		return err
	})
}

// Chroma times one of chroma's lexers over the files.
func Chroma(name string, files []corpus.File) Rate {
	peer := lexers.Get(name)
	texts := make([]string, len(files))
	for i, file := range files {
		texts[i] = string(file.Text)
	}
	return rateOf(files, 1, func(i int) error {
		if peer == nil {
			return fmt.Errorf("chroma has no lexer %q", name)
		}
		next, err := peer.Tokenise(&chroma.TokeniseOptions{State: "root"}, texts[i])
		for err == nil && next() != chroma.EOF {
		}
		return err
	})
}

func rateOf(files []corpus.File, passes int, lex func(file int) error) Rate {
	return func() (float64, error) {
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
