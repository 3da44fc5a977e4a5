package transport

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"testing/synctest"
	"unicode/utf8"

	"go.lsp.dev/jsonrpc2"
)

func frame(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }

// bodies lists what is read, with "!" before an error.
func bodies(in io.Reader) (got []string) {
	for frames := newFrameReader(in); ; {
		body, err := frames.next()
		if _, bad := errors.AsType[headerError](err); err == io.EOF {
			return got
		} else if err == nil {
			got = append(got, string(body))
		} else if got = append(got, "!"+err.Error()); !bad {
			return got
		}
	}
}

var framings = []struct{ in, want string }{
	{"", ""},
	{frame("a") + frame("") + frame("bc"), "a||bc"},
	{"content-length:1\nContent-Type: application/vscode-jsonrpc; charset=utf8\nX-Other: y\n\na\r\n" + frame("b") + "\n", "a|b"},
	{"Content-Type: x; charset=\"UTF-8\"\r\n" + frame("a"), "a"},
	{"Content-Length: 1\r\nContent-Type: x; charset=latin1\r\n\r\na" + frame("b"), `!messages must be in UTF-8, not "latin1"|b`},
	{"X.a!#$%&'*+^`|~: y\r\n" + frame("a"), "a"},
	{"X: y\r\n\r\n{}" + frame("b"), "!a header has no Content-Length|b"},
	{"Content-Length: -1\r\n\r\n{}" + frame("b"), `!Content-Length is "-1", not a number of bytes|b`},
	{"hello\n" + frame("b"), `!"hello" is not a header line|b`},
	{"Content-Length: 1\r\n\r\n{}" + frame("b"), `{|!"}Content-Length: 1" is not a header line|b`},
	{"Content-Length: 99999999999999999999\r\n\r\n" + `"Content-Length: 1\r\n\r\n"` + frame("b"),
		"!a message of 99999999999999999999 bytes is over the limit of 512 MiB|b"},
	{strings.Repeat("x", 3*MaxHeaderBytes) + frame("b"), "!a header is longer than 8192 bytes|b"},
	{strings.Repeat("X: y\r\n", MaxHeaderBytes) + frame("b"), "!a header is longer than 8192 bytes|b"},
	{"Content-Len", "!unexpected EOF"},
	{"Content-Length: 1\r\n", "!unexpected EOF"},
	{"Content-Length: 1\r\n\r\n", "!unexpected EOF"},
}

func TestFraming(t *testing.T) {
	for _, test := range framings {
		if got := strings.Join(bodies(strings.NewReader(test.in)), "|"); got != test.want {
			t.Errorf("%.80q\ngot  %s\nwant %s", test.in, got, test.want)
		}
	}
}

// FuzzFraming holds that the size of reads makes no difference, that no frame is
// changed, and that a good message gets through after anything but a cut one.
func FuzzFraming(f *testing.F) {
	for _, test := range framings {
		f.Add(test.in)
	}
	f.Fuzz(func(t *testing.T, in string) {
		whole := bodies(strings.NewReader(in))
		if bytewise := bodies(iotest.OneByteReader(strings.NewReader(in))); !slices.Equal(whole, bytewise) {
			t.Errorf("at once %q, bytewise %q", whole, bytewise)
		}
		if got := bodies(strings.NewReader(frame(in) + frame(in))); !slices.Equal(got, []string{in, in}) {
			t.Errorf("framed twice, got %q", got)
		}
		got := bodies(strings.NewReader(in + "\r\n\r\n" + frame("lost") + frame("last")))
		if cut := slices.Contains(bodies(strings.NewReader(in+"\r\n\r\n")), "!unexpected EOF"); !cut && got[len(got)-1] != "last" {
			t.Errorf("never recovered: %q", got)
		}
	})
}

func TestLargeBodies(t *testing.T) {
	for _, size := range []int{bufferBytes, bufferBytes + 1, bodyGrowth*bufferBytes + 1, 5_000_003} {
		body := strings.Repeat("0123456", size)[:size]
		if got := bodies(strings.NewReader(frame(body) + frame("b"))); !slices.Equal(got, []string{body, "b"}) {
			t.Errorf("a body of %d bytes was changed", size)
		}
	}
}

func TestAHeaderClaimsNoMemory(t *testing.T) {
	in := strings.NewReader(fmt.Sprintf("Content-Length: %d\r\n\r\n%s", MaxMessageBytes, strings.Repeat("x", 100_000)))
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	got := bodies(in)
	if runtime.ReadMemStats(&after); after.TotalAlloc-before.TotalAlloc > 2<<20 || got[0] != "!unexpected EOF" {
		t.Errorf("allocated %d bytes, and got %q", after.TotalAlloc-before.TotalAlloc, got)
	}
}

// FuzzText holds the decoding in place equal to encoding/json's.
func FuzzText(f *testing.F) {
	for _, seed := range []string{``, `a\n\t\r\b\f\"\\\/é`, `\u00e9\u0000\ud83d\ude00`, `\ud83d`, `\ude00\ud83dx`, `\ud83d\u0041`, `\ud83d\ud83d\ude00`, `\x`, `\ud83d\u`} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, inside string) {
		data := []byte(`[ "` + inside + `" ]`)
		var want []string
		var got []Text
		wantErr, err := json.Unmarshal(bytes.Clone(data), &want), Unmarshal(data, &got)
		if err == nil && wantErr != nil || err != nil && wantErr == nil && len(want) == 1 {
			t.Fatalf("got error %v, want %v", err, wantErr)
		}
		for i, text := range got {
			if err == nil && utf8.ValidString(inside) {
				if got := string(text.Unquote(data)); got != want[i] {
					t.Errorf("got %q, want %q", got, want[i])
				}
			}
		}
	})
}

func TestSendersWaitForAClientThatIsFarBehind(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		client, out := io.Pipe()
		o, sent := newOutbox(out), make(chan int, 10)
		large := jsonrpc2.NewNotification("m", bytes.Repeat([]byte("1"), maxBacklogBytes))
		for _, message := range []jsonrpc2.Message{jsonrpc2.NewNotification("m", nil), large, jsonrpc2.NewNotification("m", nil)} {
			go func() {
				n, _ := o.send(message)
				sent <- n
			}()
			synctest.Wait()
		}
		if len(sent) != 2 {
			t.Fatalf("%d messages were taken, want one being written and one over the backlog", len(sent))
		}
		first := <-sent
		io.CopyN(io.Discard, client, int64(first+<-sent))
		io.CopyN(io.Discard, client, int64(<-sent))
		o.close()
		if <-o.done; o.err != nil || o.stalled() != 0 {
			t.Errorf("got %v after %v", o.err, o.stalled())
		}
	})
}
