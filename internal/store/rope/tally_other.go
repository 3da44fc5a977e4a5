//go:build !amd64 || purego

package rope

func tallyBytes(text []byte) tally { return tallyWords(text) }
