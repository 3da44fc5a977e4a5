// Package hint reads what a text says of its own language: its #! line and its modeline.
package hint

import (
	"bytes"
	"strings"
)

// Only this much of a text's two ends has a say in its language.
const (
	HeadBytes = 8 << 10
	TailBytes = 1 << 10
)

// Head returns the start of a text, without a byte-order mark.
func Head(text []byte) []byte {
	return bytes.TrimPrefix(text[:min(len(text), HeadBytes)], []byte("\ufeff"))
}

// MaxShebang is as much of a #! line as any kernel reads.
const MaxShebang = 512

// Shebang returns the #! line that a text starts with, or nothing.
func Shebang(text []byte) []byte {
	line := Head(text[:min(len(text), MaxShebang)])
	if !bytes.HasPrefix(line, []byte("#!")) {
		return nil
	}
	if end := bytes.IndexAny(line, "\r\n"); end >= 0 {
		line = line[:end]
	}
	return line
}

// Interpreter returns the program that a text's #! line runs, or "".
func Interpreter(text []byte) string {
	words := strings.Fields(strings.TrimPrefix(string(Shebang(text)), "#!"))
	for i := 0; i < len(words); i++ {
		word := words[i]
		program := strings.TrimSuffix(word[strings.LastIndexAny(word, `/\`)+1:], ".exe")
		switch {
		case word == "-u" || word == "-C" || word == "-P":
			i++ // an option of env that takes a value
		case program == "env" || word[0] == '-' || strings.Contains(word, "="):
		default:
			return program
		}
	}
	return ""
}
