package editor

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"time"

	"github.com/lexls/lexls/corpus/typing"
)

// Node is a JavaScript peer, run by js/worker.js in a process of its own.
type Node struct {
	process  *exec.Cmd
	requests io.WriteCloser
	replies  *json.Decoder
	lastID   int
}

// StartNode starts the peer that the script PEER.js in the folder scripts implements.
func StartNode(scripts, peer string) (*Node, error) {
	process := exec.Command("node", "--expose-gc", filepath.Join(scripts, "worker.js"), peer)
	process.Stderr = os.Stderr
	requests, err := process.StdinPipe()
	if err != nil {
		return nil, err
	}
	replies, err := process.StdoutPipe()
	if err != nil {
		return nil, err
	}
	if err := process.Start(); err != nil {
		return nil, err
	}
	return &Node{process: process, requests: requests, replies: json.NewDecoder(replies)}, nil
}

// Close ends the process.
func (n *Node) Close() error { return errors.Join(n.requests.Close(), n.process.Wait()) }

type request struct {
	Op    string        `json:"op"`
	ID    int           `json:"id"`
	Path  string        `json:"path,omitempty"`
	Edits []typing.Edit `json:"edits,omitempty"`
}

func (n *Node) call(r request, reply any) error {
	if err := json.NewEncoder(n.requests).Encode(r); err != nil {
		return fmt.Errorf("sending %s to node: %w", r.Op, err)
	}
	if err := n.replies.Decode(reply); err != nil {
		return fmt.Errorf("reading node's reply to %s: %w", r.Op, err)
	}
	return nil
}

// load makes a document of text, and returns the figure that op measures on the way.
func (n *Node) load(op string, text []byte) (nodeDocument, int, error) {
	n.lastID++
	doc := nodeDocument{n, n.lastID}
	file, err := os.CreateTemp("", "lexls-bench-*.go")
	if err != nil {
		return doc, 0, err
	}
	defer os.Remove(file.Name())
	_, err = file.Write(text)
	if err = errors.Join(err, file.Close()); err != nil {
		return doc, 0, err
	}
	var figure [1]int
	err = n.call(request{Op: op, ID: doc.id, Path: file.Name()}, &figure)
	return doc, figure[0], err
}

func (n *Node) Open(text []byte) (Document, time.Duration, error) {
	doc, nanoseconds, err := n.load("open", text)
	return doc, time.Duration(nanoseconds), err
}

func (n *Node) Kept(text []byte) (int, error) {
	doc, kept, err := n.load("kept", text)
	if err != nil {
		return 0, err
	}
	return kept, doc.Close()
}

type nodeDocument struct {
	node *Node
	id   int
}

func (d nodeDocument) Type(edits []typing.Edit) (times []time.Duration, err error) {
	err = d.node.call(request{Op: "type", ID: d.id, Edits: edits}, &times)
	return times, err
}

func (d nodeDocument) Digest() (uint32, error) {
	var hash [1]uint32
	err := d.node.call(request{Op: "digest", ID: d.id}, &hash)
	return hash[0], err
}

func (d nodeDocument) Close() error { return d.node.call(request{Op: "close", ID: d.id}, new([]int)) }
