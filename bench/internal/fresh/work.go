package fresh

import (
	"fmt"
	"runtime"
	"time"
)

// A Scan reads the text of this index in its part, and returns the number of its tokens.
type Scan func(index int) (tokens int, err error)

// smallText is the size up to which a collection before the work would only delay the exit.
const smallText = 30_000

// Time makes the job's passes. In the first, it calls load before it scans each part.
func (j Job) Time(load func(Part) (Scan, error)) (result Result, err error) {
	scans := make([]Scan, len(j.Parts))
	if j.longest() > smallText {
		runtime.GC() // Reading the files is not part of the work.
	}
	for pass := range j.Passes {
		start, tokens := time.Now(), 0
		for i, part := range j.Parts {
			if pass == 0 {
				if scans[i], err = load(part); err != nil {
					return result, err
				}
			}
			for index := range part.Texts {
				n, err := scans[i](index)
				if err != nil {
					return result, fmt.Errorf("%s: %w", part.Files[index], err)
				}
				tokens += n
			}
		}
		result.Passes = append(result.Passes, time.Since(start))
		if pass > 0 && tokens != result.Tokens {
			return result, fmt.Errorf("%d tokens in one pass, and %d in the next", result.Tokens, tokens)
		}
		result.Tokens = tokens
	}
	return result, nil
}

func (j Job) longest() (size int) {
	for _, part := range j.Parts {
		for _, text := range part.Texts {
			size = max(size, len(text))
		}
	}
	return size
}

// Room returns a slice that can hold a token for each byte of any text of the job, and two more.
// Its pages are touched, so that no scan pays for them.
func Room[Token any](job Job) []Token {
	room := make([]Token, job.longest()+2)
	touch(room)
	return room
}

// touch is kept apart, since the compiler drops the clearing of a slice that it has just made.
//
//go:noinline
func touch[Token any](room []Token) { clear(room) }

// LiveBytes is the size of the heap without its garbage.
func LiveBytes() int {
	runtime.GC()
	runtime.GC() // A sync.Pool lets go one collection late.
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}
