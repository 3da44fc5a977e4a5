package transport

import (
	"io"
	"os"

	"golang.org/x/sys/unix"
)

// instantWriter returns a function that writes as much to out as the system takes
// without waiting, or nil. It is for one goroutine at a time, and leaves errors to
// the ordinary write that follows.
//
// Making the file non-blocking instead would affect other processes that have it.
func instantWriter(out io.Writer) func([]byte) (written int) {
	file, _ := out.(*os.File)
	raw, err := file.SyscallConn()
	if err != nil { // it is no file
		return nil
	}
	var (
		pieces  [1][]byte
		written int
	)
	write := func(fd uintptr) {
		written, err = unix.Pwritev2(int(fd), pieces[:], -1, unix.RWF_NOWAIT)
	}
	return func(p []byte) int {
		// After another error, as from a terminal or an old kernel, it tries no more.
		if pieces[0] = p; err != nil && err != unix.EAGAIN || raw.Control(write) != nil || err != nil {
			return 0
		}
		return written
	}
}
