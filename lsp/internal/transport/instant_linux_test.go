package transport

import (
	"bytes"
	"errors"
	"io"
	"os"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"go.lsp.dev/jsonrpc2"
)

// blockingPipe is like the standard output that an editor gives to the server.
func blockingPipe(t *testing.T) (client, out *os.File) {
	var ends [2]int
	if err := syscall.Pipe2(ends[:], syscall.O_CLOEXEC); err != nil {
		t.Fatal(err)
	}
	client, out = os.NewFile(uintptr(ends[0]), "client"), os.NewFile(uintptr(ends[1]), "out")
	t.Cleanup(func() { client.Close(); out.Close() })
	return client, out
}

func TestASmallMessageNeedsNoGoroutine(t *testing.T) {
	client, out := blockingPipe(t)
	if _, probe := blockingPipe(t); instantWriter(probe)([]byte("x")) == 0 {
		t.Skip("this kernel cannot write to a pipe without waiting")
	}
	o := &outbox{writeInstantly: instantWriter(out)} // and nothing delivers
	o.send(jsonrpc2.NewNotification("m", nil))
	out.Close()
	if got, _ := io.ReadAll(client); string(got) != frame(`{"jsonrpc":"2.0","method":"m"}`) {
		t.Errorf("got %q", got)
	}
}

// The bytes are the same whether a message is written at once, in part or later,
// and a sender never waits for a full pipe.
func TestInstantWritesKeepTheOrder(t *testing.T) {
	for _, readsMeanwhile := range []bool{false, true} {
		for _, step := range []int{1, 997, bufferBytes / 8} {
			client, out := blockingPipe(t)
			var got, want bytes.Buffer
			read := make(chan struct{})
			listen := func() { got.ReadFrom(client); close(read) }
			if readsMeanwhile {
				go listen()
			}
			instant, plain := newOutbox(out), newOutbox(&want)
			for n, sent := 0, 0; sent < 16*bufferBytes; n++ {
				message := jsonrpc2.NewNotification(strconv.Itoa(n)+strings.Repeat("x", n%11*step), nil)
				plain.send(message)
				size, _ := instant.send(message)
				sent += size
			}
			if !readsMeanwhile {
				go listen()
			}
			for _, o := range []*outbox{instant, plain} {
				o.close()
				<-o.done
			}
			out.Close()
			if <-read; !bytes.Equal(got.Bytes(), want.Bytes()) {
				t.Errorf("step %d: got %d bytes that differ from the plain %d", step, got.Len(), want.Len())
			}
		}
	}
}

func TestAFailedInstantWriteIsReported(t *testing.T) {
	client, out := blockingPipe(t)
	client.Close()
	o := newOutbox(out)
	o.send(jsonrpc2.NewNotification("m", nil))
	if <-o.done; !errors.Is(o.err, syscall.EPIPE) {
		t.Errorf("got %v", o.err)
	}
}
