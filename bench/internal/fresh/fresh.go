// Package fresh times work in a process that has done none before. Each folder below is one
// contestant's program, so that none pays for another's initialisation. A program reads a [Job] from
// its standard input and prints a [Result].
//
// This package and the program of lexls import only the standard library and lexls' public API, so
// that they also build inside an earlier revision.
package fresh

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"time"
)

// A Task is what a program does with the files. The peers have one way to scan, and ignore it.
type Task string

// The tasks of lexls.
const (
	Tokens Task = "tokens" // consume Lexer.Tokens
	Spans  Task = "spans"  // AppendSpans into a slice with room
	Keep   Task = "keep"   // scan on many goroutines, and count the heap
)

// A Job is the work of one process.
type Job struct {
	Task   Task
	Passes int
	Parts  []Part
}

// A Part is files in one language.
type Part struct {
	Language string
	Grammars []string // the files of a user's grammar; none for a built-in one
	Files    []string

	Texts [][]byte `json:"-"` // read before the work starts
}

// A Result is what a process measured.
type Result struct {
	Passes []time.Duration // the first includes loading the grammars
	Tokens int             // in one pass

	// The bytes that Keep added to the heap, with a scan open on each goroutine and with none.
	Scanning, Idle int

	Process time.Duration `json:"-"` // from start to exit
}

// Goroutines is how many scan at once in the task Keep.
const Goroutines = 8

// Run has program do the job, on one core.
func Run(program string, job Job) (result Result, err error) {
	input, err := json.Marshal(job)
	if err != nil {
		return result, err
	}
	var stderr bytes.Buffer
	cmd := exec.Command(program)
	cmd.Stdin, cmd.Stderr, cmd.Env = bytes.NewReader(input), &stderr, append(os.Environ(), "GOMAXPROCS=1")
	start := time.Now()
	output, err := cmd.Output()
	result.Process = time.Since(start)
	if err != nil {
		return result, fmt.Errorf("%s: %w: %s", program, err, bytes.TrimSpace(stderr.Bytes()))
	}
	err = json.Unmarshal(output, &result)
	return result, err
}

// Main is the main function of a program that does its job with work.
func Main(work func(Job) (Result, error)) {
	if err := serve(work); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func serve(work func(Job) (Result, error)) error {
	var job Job
	if err := json.NewDecoder(os.Stdin).Decode(&job); err != nil {
		return err
	}
	for i := range job.Parts {
		part := &job.Parts[i]
		for _, path := range part.Files {
			text, err := os.ReadFile(path)
			if err != nil {
				return err
			}
			part.Texts = append(part.Texts, text)
		}
	}
	result, err := work(job)
	if err != nil {
		return err
	}
	return json.NewEncoder(os.Stdout).Encode(result)
}
