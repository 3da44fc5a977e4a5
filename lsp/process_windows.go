package lsp

import (
	"io"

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
