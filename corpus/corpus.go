// Package corpus chooses real files from installed packages, for the benchmark and the conformance
// run. It looks only at their paths, sizes and hashes, and never at how a grammar fares on them.
package corpus

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
)

// A File is one file of a corpus.
type File struct {
	Path   string
	Text   []byte
	Source string // its name
}

// hostile matches the folders of fuzz, crash and security test sets, which are not real code.
var hostile = regexp.MustCompile(`(?i)(^|/)(test|tests|testdata)/(.*/)?(fuzz\w*|crash\w*|security|nist-pkits)/`)

// IsHostile reports whether a path lies in such a folder.
func IsHostile(path string) bool { return hostile.MatchString(path) }

// A Half is one of two sets that share no file. A file's hash says which it is in, so that its
// copies in other packages are in the same one.
type Half int

// The zero Half is both.
const (
	FirstHalf Half = iota + 1
	SecondHalf
)

func (h Half) holds(sum [sha256.Size]byte) bool { return h == 0 || h == FirstHalf+Half(sum[0]&1) }

// A Draw says how much to take, and of which files.
type Draw struct {
	Bytes   int // the last file may pass it
	Largest int // the size above which a file is passed over
	Half    Half
}

// Select installs the sources and reads files of them. The sources take turns, the one that has
// given least going next. Each gives its files in the order of their paths' hashes, passing over
// copies of a file already taken.
func Select(sources []Source, draw Draw) ([]File, error) {
	var queues []*queue
	for _, source := range sources {
		q, err := list(source, draw.Largest)
		if err != nil {
			return nil, fmt.Errorf("corpus %s: %w", source.Name, err)
		}
		queues = append(queues, q)
	}
	var files []File
	seen := map[[sha256.Size]byte]bool{}
	for total := 0; total < draw.Bytes; {
		queues = slices.DeleteFunc(queues, func(q *queue) bool { return len(q.waiting) == 0 })
		if len(queues) == 0 {
			break
		}
		q := slices.MinFunc(queues, func(a, b *queue) int { return cmp.Compare(a.given, b.given) })
		path := q.waiting[0].path
		q.waiting = q.waiting[1:]
		text, err := os.ReadFile(path)
		if errors.Is(err, fs.ErrPermission) {
			continue
		} else if err != nil {
			return nil, err
		}
		if sum := sha256.Sum256(text); !seen[sum] && draw.Half.holds(sum) && q.firstLine.Match(text) {
			seen[sum] = true
			files = append(files, File{path, text, q.source})
			q.given += len(text)
			total += len(text)
		}
	}
	return files, nil
}

// Size is the number of bytes in the files.
func Size(files []File) int {
	size := 0
	for _, file := range files {
		size += len(file.Text)
	}
	return size
}

type queue struct {
	source    string
	waiting   []candidate
	firstLine *regexp.Regexp
	given     int
}

type candidate struct {
	path string
	rank [sha256.Size]byte
}

func list(source Source, largest int) (*queue, error) {
	root, err := source.install()
	if err != nil {
		return nil, err
	}
	pattern, except := regexp.MustCompile(source.Pattern), regexp.MustCompile(cmp.Or(source.Except, `^$`))
	q := &queue{source: source.Name, firstLine: regexp.MustCompile(`^(?:` + source.FirstLine + `)`)}
	err = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if errors.Is(err, fs.ErrPermission) {
			return nil
		}
		if err != nil || !entry.Type().IsRegular() {
			return err
		}
		relative, err := filepath.Rel(root, path)
		if err != nil || !pattern.MatchString(relative) || except.MatchString(relative) || hostile.MatchString(relative) {
			return err
		}
		info, err := entry.Info()
		if err == nil && info.Size() > 0 && info.Size() <= int64(largest) {
			q.waiting = append(q.waiting, candidate{path, sha256.Sum256([]byte(relative))})
		}
		return err
	})
	slices.SortFunc(q.waiting, func(a, b candidate) int { return bytes.Compare(a.rank[:], b.rank[:]) })
	return q, err
}
