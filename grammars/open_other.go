//go:build !wasm

package grammars

import "syscall"

const nonBlocking = syscall.O_NONBLOCK
