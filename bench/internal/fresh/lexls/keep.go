package main

import (
	"cmp"
	"runtime"
	"slices"
	"sync"

	"github.com/lexls/lexls/bench/internal/consume"
	"github.com/lexls/lexls/bench/internal/fresh"
)

// keep has each goroutine scan all the texts, each from another start, and then stop at the first
// token of the longest. A stopped scan holds what a pool would give up to the collector.
func keep(part fresh.Part) (result fresh.Result, err error) {
	runtime.GOMAXPROCS(fresh.Goroutines)
	before := fresh.LiveBytes()
	lx, err := load(part)
	if err != nil {
		return result, err
	}
	longest := slices.MaxFunc(part.Texts, func(a, b []byte) int { return cmp.Compare(len(a), len(b)) })
	var stopped, ended sync.WaitGroup
	counted := make(chan struct{})
	stopped.Add(fresh.Goroutines)
	for g := range fresh.Goroutines {
		ended.Go(func() {
			first := g * len(part.Texts) / fresh.Goroutines
			for _, text := range slices.Concat(part.Texts[first:], part.Texts[:first]) {
				consume.Tokens(lx, text)
			}
			for range lx.Tokens(longest) {
				stopped.Done()
				<-counted
				break
			}
		})
	}
	stopped.Wait()
	result.Scanning = fresh.LiveBytes() - before
	close(counted)
	ended.Wait()
	result.Idle = fresh.LiveBytes() - before
	runtime.KeepAlive(lx)
	runtime.KeepAlive(part.Texts)
	return result, nil
}
