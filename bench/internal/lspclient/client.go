// Package lspclient types into a language server and keeps its semantic tokens, as an editor does.
package lspclient

import (
	"bufio"
	"errors"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/lexls/lexls/corpus/typing"
)

// The protocol's standard legend. A server may leave out tokens that the client does not list.
var (
	tokenTypes = strings.Fields(`namespace type class enum interface struct typeParameter parameter variable
		property enumMember event function method macro keyword modifier comment string number regexp
		operator decorator label`)
	tokenModifiers = strings.Fields(`declaration definition readonly static deprecated abstract async
		modification documentation defaultLibrary`)
)

// A Client has one file open in one server.
type Client struct {
	*connection
	server   *exec.Cmd
	uri      string
	language string
	version  int
	tokens   tokens
}

// tokens is a whole result or, with Edits, a delta.
type tokens struct {
	ResultID string
	Data     []uint32
	Edits    []struct {
		Start, DeleteCount int
		Data               []uint32
	}
}

// Start runs server with options as its initializationOptions, opens the file at path and gets its tokens.
func Start(server *exec.Cmd, options map[string]any, path string) (*Client, error) {
	out, err := server.StdinPipe()
	if err != nil {
		return nil, err
	}
	in, err := server.StdoutPipe()
	if err != nil {
		return nil, err
	}
	if err := server.Start(); err != nil {
		return nil, err
	}
	c := &Client{connection: &connection{out: out, in: bufio.NewReader(in)}, server: server, uri: fileURI(path), language: "go"}
	if err := c.open(options, path); err != nil {
		c.Close()
		return nil, err
	}
	return c, nil
}

func fileURI(path string) string { return (&url.URL{Scheme: "file", Path: path}).String() }

func (c *Client) open(options object, path string) error {
	text, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	_, err = c.call("initialize", object{
		"processId":             os.Getpid(),
		"rootUri":               fileURI(filepath.Dir(path)),
		"initializationOptions": options,
		"capabilities": object{"textDocument": object{"semanticTokens": object{
			"requests":       object{"range": true, "full": object{"delta": true}},
			"formats":        []string{"relative"},
			"tokenTypes":     tokenTypes,
			"tokenModifiers": tokenModifiers,
		}}},
	}, new(any))
	if err != nil {
		return err
	}
	c.notify("initialized", object{})
	c.didOpen(text)
	_, err = c.Full()
	return err
}

func (c *Client) didOpen(text []byte) {
	c.notify("textDocument/didOpen", object{
		"textDocument": object{"uri": c.uri, "languageId": c.language, "version": c.version, "text": string(text)},
	})
}

// Reopen closes the file and opens it with text, and returns the time to the first screen's tokens.
func (c *Client) Reopen(text []byte) (time.Duration, error) {
	c.notify("textDocument/didClose", object{"textDocument": object{"uri": c.uri}})
	c.didOpen(text)
	return c.screen(0)
}

// screenLines is the height of an editor's window.
const screenLines = 60

// TypeOnScreen is [Client.Type] for an editor that asks only for the tokens around the first edit.
func (c *Client) TypeOnScreen(edits []typing.Edit) ([]time.Duration, error) {
	return c.each(edits, func() (time.Duration, error) { return c.screen(max(0, edits[0].Line-screenLines/2)) })
}

func (c *Client) screen(top int) (time.Duration, error) {
	return c.request("range", c.screenParams(top), &tokens{})
}

func (c *Client) screenParams(top int) object {
	lines := object{"start": object{"line": top, "character": 0}, "end": object{"line": top + screenLines, "character": 0}}
	return object{"textDocument": object{"uri": c.uri}, "range": lines}
}

// Type sends each edit with a request for a delta, and returns the times of the round trips.
func (c *Client) Type(edits []typing.Edit) ([]time.Duration, error) { return c.each(edits, c.delta) }

// TypeWithoutDeltas is [Client.Type] for a server that sends only whole results.
func (c *Client) TypeWithoutDeltas(edits []typing.Edit) ([]time.Duration, error) {
	return c.each(edits, c.Full)
}

func (c *Client) each(edits []typing.Edit, request func() (time.Duration, error)) (times []time.Duration, err error) {
	times = make([]time.Duration, len(edits))
	for i, edit := range edits {
		position := func(right int) object { return object{"line": edit.Line, "character": edit.Column + right} }
		c.version++
		c.notify("textDocument/didChange", object{
			"textDocument":   object{"uri": c.uri, "version": c.version},
			"contentChanges": []object{{"range": object{"start": position(0), "end": position(edit.Deleted)}, "text": edit.Inserted}},
		})
		if times[i], err = request(); err != nil {
			return nil, err
		}
	}
	return times, nil
}

// Full asks for all the tokens, and returns the time of the round trip.
func (c *Client) Full() (time.Duration, error) {
	c.tokens = tokens{}
	return c.request("full", object{"textDocument": object{"uri": c.uri}}, &c.tokens)
}

func (c *Client) request(kind string, params object, result *tokens) (time.Duration, error) {
	elapsed, err := c.call("textDocument/semanticTokens/"+kind, params, result)
	if err == nil && len(result.Data) == 0 {
		err = errors.New("the server sent no tokens")
	}
	return elapsed, err
}

func (c *Client) delta() (time.Duration, error) {
	var delta tokens
	elapsed, err := c.call("textDocument/semanticTokens/full/delta",
		object{"textDocument": object{"uri": c.uri}, "previousResultId": c.tokens.ResultID}, &delta)
	if err != nil {
		return 0, err
	}
	if len(delta.Edits) == 0 {
		return 0, errors.New("the server answered a change with no delta")
	}
	c.tokens.ResultID = delta.ResultID
	for _, edit := range slices.Backward(delta.Edits) {
		c.tokens.Data = slices.Replace(c.tokens.Data, edit.Start, edit.Start+edit.DeleteCount, edit.Data...)
	}
	return elapsed, nil
}

// Verify checks that the tokens kept so far are those of a fresh request.
func (c *Client) Verify() error {
	kept := c.tokens.Data
	if _, err := c.Full(); err != nil {
		return err
	}
	if !slices.Equal(kept, c.tokens.Data) {
		return errors.New("the tokens kept while typing differ from a fresh result")
	}
	return nil
}

// Close kills the server, which has nothing to save.
func (c *Client) Close() {
	_ = c.server.Process.Kill()
	_ = c.server.Wait()
}
