package lspclient

import (
	"bytes"
	"strconv"
)

// Beside returns a client for another file in the same server. The file is not open yet.
func (c *Client) Beside(path, language string) *Client {
	return &Client{connection: c.connection, server: c.server, uri: fileURI(path), language: language}
}

// BeginOpening opens the file and asks for its last screen. It returns once the
// server has taken the messages, and does not wait for the answer.
func (c *Client) BeginOpening(text []byte) error {
	c.didOpen(text)
	c.lastID++
	c.background = strconv.AppendInt(nil, int64(c.lastID), 10)
	c.queue(object{"id": c.lastID, "method": "textDocument/semanticTokens/range", "params": c.screenParams(lastScreen(text))})
	return c.flush()
}

// IsOpening reports whether the calls so far have not met the answer to [Client.BeginOpening].
func (c *Client) IsOpening() bool { return c.background != nil }

// Abandon closes the file, and returns once the server has stopped working on it.
func (c *Client) Abandon() error {
	if c.IsOpening() {
		c.notify("$/cancelRequest", object{"id": c.background})
	}
	c.notify("textDocument/didClose", object{"textDocument": object{"uri": c.uri}})
	for {
		if _, err := c.call("lexls/language", object{"textDocument": object{"uri": c.uri}}, new(any)); err != nil || !c.IsOpening() {
			return err
		}
	}
}

// Finisher returns a function that waits until all the file's text is scanned. Its lines must stay as many.
func (c *Client) Finisher(text []byte) func() error {
	top := lastScreen(text)
	return func() error {
		_, err := c.screen(top)
		return err
	}
}

func lastScreen(text []byte) int { return max(0, bytes.Count(text, []byte("\n"))-screenLines/2) }
