package main

import (
	"fmt"
	"path/filepath"
	"time"

	"github.com/lexls/lexls/bench/internal/fresh"
	"github.com/lexls/lexls/bench/internal/languages"
	"github.com/lexls/lexls/bench/internal/measure"
)

// How many fresh processes a figure is the median of.
const (
	processes      = 7
	quickProcesses = 3
)

// A series is one contestant's fresh processes.
type series struct {
	program string
	jobs    []fresh.Job // one for each round; they repeat if there are more rounds
	results []fresh.Result
}

// series prepares one of the programs in internal/fresh.
func (b *bench) series(program string, jobs ...fresh.Job) *series {
	return &series{program: filepath.Join(b.programs, program), jobs: jobs}
}

func job(task fresh.Task, passes int, parts ...fresh.Part) fresh.Job {
	return fresh.Job{Task: task, Passes: passes, Parts: parts}
}

func part(language string, files languages.Corpus) fresh.Part {
	return fresh.Part{Language: language, Files: files.Paths()}
}

func (b *bench) processes() int {
	if b.quick {
		return quickProcesses
	}
	return processes
}

// inTurns starts one process of each series in each round.
func (b *bench) inTurns(all ...*series) error {
	for round := range b.processes() {
		for _, s := range all {
			result, err := fresh.Run(s.program, s.jobs[round%len(s.jobs)])
			if err != nil {
				return err
			}
			if result.Tokens == 0 {
				return fmt.Errorf("%s found no tokens", s.program)
			}
			s.results = append(s.results, result)
		}
	}
	return nil
}

// pass is the median time of a pass, counted from 0, in seconds.
func (s *series) pass(n int) float64 {
	return s.median(func(r fresh.Result) time.Duration { return r.Passes[n] })
}

// lifetime is the median time from start to exit, in seconds.
func (s *series) lifetime() float64 {
	return s.median(func(r fresh.Result) time.Duration { return r.Process })
}

func (s *series) median(sample func(fresh.Result) time.Duration) float64 {
	var samples []time.Duration
	for _, result := range s.results {
		samples = append(samples, sample(result))
	}
	return measure.Median(samples)
}

// sameTokens checks that two series which should do the same work found as many tokens.
func sameTokens(a, b *series) error {
	if x, y := a.results[0].Tokens, b.results[0].Tokens; x != y {
		return fmt.Errorf("%d tokens against %d", x, y)
	}
	return nil
}

func megabytesASecond(bytes int, seconds float64) float64 { return float64(bytes) / mb / seconds }
