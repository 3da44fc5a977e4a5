//go:build !unix && !windows

package lsp

import "io"

// processExists cannot tell here, so the server ends when its input does.
func processExists(int) bool { return true }

func hungUp(io.Writer) bool { return false }
