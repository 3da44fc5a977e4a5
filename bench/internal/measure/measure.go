// Package measure times contestants in turns, so that noise from the machine falls on all alike.
package measure

import (
	"fmt"
	"slices"
	"time"
)

// A Trial is one contestant at one task.
type Trial struct {
	Name string
	// Turn does the task and returns the times that it measured. Rounds count from 0.
	Turn func(round int) ([]time.Duration, error)

	samples []time.Duration
	spent   time.Duration
}

// Time returns how long f takes, as a turn's only sample.
func Time(f func()) []time.Duration {
	start := time.Now()
	f()
	return []time.Duration{time.Since(start)}
}

// Interleave gives every trial one turn in each round. A trial drops out once its turns have
// taken budget in all, so a slow one runs at least once and never holds up the rest for long.
func Interleave(trials []*Trial, rounds int, budget time.Duration) error {
	for round := range rounds {
		for _, trial := range trials {
			if round > 0 && trial.spent >= budget {
				continue
			}
			start := time.Now()
			samples, err := trial.Turn(round)
			if err != nil {
				return fmt.Errorf("%s: %w", trial.Name, err)
			}
			trial.spent += time.Since(start)
			trial.samples = append(trial.samples, samples...)
		}
	}
	return nil
}

// Best is the shortest sample, in seconds.
func (t *Trial) Best() float64 { return slices.Min(t.samples).Seconds() }

// Median is the middle sample, in seconds.
func (t *Trial) Median() float64 { return Median(t.samples) }

// Percentile is the least sample that p percent of them do not exceed, in seconds.
func (t *Trial) Percentile(p int) float64 {
	return slices.Sorted(slices.Values(t.samples))[(len(t.samples)*p+99)/100-1].Seconds()
}

// Median is the middle of the samples, in seconds.
func Median(samples []time.Duration) float64 {
	sorted := slices.Sorted(slices.Values(samples))
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]).Seconds() / 2
}
