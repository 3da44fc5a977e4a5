//go:build !linux

package transport

import "io"

// instantWriter has no way here to write without the risk of waiting.
func instantWriter(io.Writer) func([]byte) int { return nil }
