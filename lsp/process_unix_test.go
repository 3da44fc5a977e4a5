//go:build unix

package lsp

import (
	"os"
	"strings"
	"testing"
)

func TestABusyServerEndsWhenItsOutputIsClosed(t *testing.T) {
	client, out, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer out.Close()
	if hungUp(out) {
		t.Error("an open pipe has hung up")
	}

	s, finish := newServer(Options{}), make(chan struct{})
	defer close(finish)
	s.pace = quickPace
	withMethod("initialize", method{request: func([]byte) (any, error) {
		client.Close()
		<-finish
		return nil, nil
	}})(s)
	in := strings.NewReader(frame(`{"jsonrpc":"2.0","id":1,"method":"initialize","params":{}}`))
	if err := s.serve(t.Context(), in, out); err != errStalled {
		t.Errorf("got %v", err)
	}
}
