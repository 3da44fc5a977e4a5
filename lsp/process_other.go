//go:build !unix && !windows

package lsp

import (
	"io"
	"time"
)

// processExists cannot tell here, so the server ends when its input does.
func processExists(int) bool { return true }

func hungUp(io.Writer) bool { return false }

var started = time.Now()

// processTime can only go by the clock here.
func processTime() time.Duration { return time.Since(started) }
