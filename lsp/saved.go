package lsp

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/lexls/lexls/internal/tools/textfile"
)

// openRegular refuses a pipe, whose opening would hold up the server.
func openRegular(path string) (file *os.File, size int64, err error) {
	if info, err := os.Stat(path); err == nil {
		if size = info.Size(); !info.Mode().IsRegular() {
			return nil, 0, errors.New("not a regular file")
		}
	}
	file, err = os.Open(path)
	return file, size, err
}

// readDecoded gives the text that an editor would show, with no byte-order mark.
func readDecoded(path string, limit int) ([]byte, error) {
	file, _, err := openRegular(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	text, err := textfile.NewReader(file, textfile.Encoding{})
	if err != nil {
		return nil, err
	}
	return text.ReadAll(limit)
}

// readRaw gives a file's bytes as they are.
func readRaw(path string, limit int) ([]byte, error) {
	file, size, err := openRegular(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	if size > int64(limit) {
		return nil, fmt.Errorf("a file of %d bytes is over the limit of %d MiB", size, limit>>20)
	}
	text := make([]byte, size)
	_, err = io.ReadFull(file, text)
	return text, err
}
