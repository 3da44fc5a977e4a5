package lsp

import (
	"io"
	"time"

	"golang.org/x/sys/windows"
)

func processExists(pid int) bool {
	process, err := windows.OpenProcess(windows.SYNCHRONIZE, false, uint32(pid))
	if err != nil {
		return err != windows.ERROR_INVALID_PARAMETER // another user's process refuses
	}
	defer windows.CloseHandle(process)
	// A process that has ended can be opened while anyone holds a handle to it.
	event, err := windows.WaitForSingleObject(process, 0)
	return err != nil || event != windows.WAIT_OBJECT_0
}

// hungUp cannot tell here before a write fails.
func hungUp(io.Writer) bool { return false }

// processTime returns how much of the processors' time the process has used.
func processTime() time.Duration {
	var created, ended, kernel, user windows.Filetime
	_ = windows.GetProcessTimes(windows.CurrentProcess(), &created, &ended, &kernel, &user) // a process may always ask about itself
	const tick = 100 * time.Nanosecond
	return tick * (time.Duration(kernel.HighDateTime+user.HighDateTime)<<32 + time.Duration(kernel.LowDateTime) + time.Duration(user.LowDateTime))
}
