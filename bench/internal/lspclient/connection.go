package lspclient

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/textproto"
	"strconv"
	"time"
)

// object is a JSON object.
type object = map[string]any

// A connection speaks JSON-RPC on the caller's goroutine. A library's goroutines and decoding
// would take as long as the round trip that is to be measured.
type connection struct {
	out    io.Writer
	in     *bufio.Reader
	queued []byte
	lastID int

	background json.RawMessage // the id of a request that no call waits for, until its answer has come
}

type message struct {
	ID     json.RawMessage
	Method string
	Result json.RawMessage
	Error  *struct{ Message string }
}

// queue frames a message for the next flush.
func (c *connection) queue(fields object) {
	fields["jsonrpc"] = "2.0"
	body, err := json.Marshal(fields)
	if err != nil {
		panic(err) // Messages hold only maps, slices, strings and numbers.
	}
	c.queued = fmt.Appendf(c.queued, "Content-Length: %d\r\n\r\n%s", len(body), body)
}

// notify queues a notification, to go out in one write with the next call.
func (c *connection) notify(method string, params object) {
	c.queue(object{"method": method, "params": params})
}

func (c *connection) flush() error {
	_, err := c.out.Write(c.queued)
	c.queued = c.queued[:0]
	return err
}

// call returns the time from its write to the last byte of the response, before any is decoded.
func (c *connection) call(method string, params object, result any) (time.Duration, error) {
	c.lastID++
	c.queue(object{"id": c.lastID, "method": method, "params": params})
	start := time.Now()
	for {
		if len(c.queued) > 0 {
			if err := c.flush(); err != nil {
				return 0, fmt.Errorf("%s: %w", method, err)
			}
		}
		body, err := c.read()
		elapsed := time.Since(start)
		var m message
		if err == nil {
			err = json.Unmarshal(body, &m)
		}
		switch {
		case err != nil:
			return 0, fmt.Errorf("%s: %w", method, err)
		case m.Method == "" && c.background != nil && bytes.Equal(m.ID, c.background):
			c.background = nil
		case m.Error != nil:
			return 0, fmt.Errorf("%s: %s", method, m.Error.Message)
		case m.Method == "":
			return elapsed, json.Unmarshal(m.Result, result)
		case m.ID != nil: // The client claims no capability that needs a real answer.
			c.queue(object{"id": m.ID, "result": nil})
		}
	}
}

func (c *connection) read() ([]byte, error) {
	header, err := textproto.NewReader(c.in).ReadMIMEHeader()
	if err != nil {
		return nil, err
	}
	length, err := strconv.ParseUint(header.Get("Content-Length"), 10, 31)
	if err != nil {
		return nil, err
	}
	body := make([]byte, length)
	_, err = io.ReadFull(c.in, body)
	return body, err
}
