package grammars

// WebAssembly's package syscall has no such flag for opening a file.
const nonBlocking = 0
