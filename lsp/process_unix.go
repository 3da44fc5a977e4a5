//go:build unix

package lsp

import (
	"io"
	"os"
	"time"

	"golang.org/x/sys/unix"
)

// processExists sends no signal. Another user's process refuses, and so exists.
func processExists(pid int) bool { return unix.Kill(pid, 0) != unix.ESRCH }

// hungUp reports whether out is a pipe or socket whose other end is closed.
func hungUp(out io.Writer) bool {
	file, _ := out.(*os.File)
	raw, err := file.SyscallConn()
	if err != nil { // it is no file
		return false
	}
	polled := []unix.PollFd{{Events: unix.POLLOUT}}
	raw.Control(func(fd uintptr) {
		polled[0].Fd = int32(fd)
		unix.Poll(polled, 0)
	})
	return polled[0].Revents&(unix.POLLERR|unix.POLLHUP) != 0
}

// processTime returns how much of the processors' time the process has used.
func processTime() time.Duration {
	var usage unix.Rusage
	_ = unix.Getrusage(unix.RUSAGE_SELF, &usage) // it fails only for bad arguments
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}
