package languages

import (
	"cmp"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

// The two draws. The engine is tuned on one, so that the figures of the other are of new text.
const (
	Published = corpus.FirstHalf
	Tuning    = corpus.SecondHalf
)

const (
	// largest keeps any one file from deciding a figure.
	largest = Size / 10
	// large is the limit for a language that comes in few, long files.
	large = Size / 4
	// broken matches test folders, many of whose files are wrong on purpose.
	broken = `(^|/)(testdata|test_data|tests?/(ui|rustdoc)[^/]*)/|^test/`
)

// A Corpus is the files of a language, in the order of their drawing: its start is a fair sample too.
type Corpus []File

// A File is the copy of a project's file in the cache.
type File struct {
	Path    string
	Bytes   int
	Project string
	Shared  bool // may be in the other draw too
}

// Draw returns the language's files. The first call installs the projects and copies the files.
func (l *Language) Draw(half corpus.Half) (Corpus, error) {
	sources := l.sources()
	draw := corpus.Draw{Bytes: cmp.Or(l.bytes, Size), Largest: cmp.Or(l.largest, largest), Half: half}
	recipe, err := json.Marshal([]any{sources, l.local, draw, Enough, runtime.Version()})
	if err != nil {
		return nil, err
	}
	name := fmt.Sprintf("bench/corpus/%s-%.6x", l.Name, sha256.Sum256(recipe))
	dir, err := install.Folder(name, func(dir string) error { return l.copyFiles(dir, sources, draw) })
	if err != nil {
		return nil, err
	}
	index, err := os.ReadFile(filepath.Join(dir, indexFile))
	if err != nil {
		return nil, err
	}
	var files Corpus
	err = json.Unmarshal(index, &files)
	for i := range files {
		files[i].Path = filepath.Join(dir, files[i].Path)
	}
	return files, err
}

const indexFile = ".index.json"

func (l *Language) sources() []corpus.Source {
	sources := slices.Clone(l.elsewhere)
	if sources == nil {
		sources = projects()
	}
	for i := range sources {
		sources[i].Pattern, sources[i].Except, sources[i].FirstLine = cmp.Or(sources[i].Pattern, l.pattern), broken, l.firstLine
	}
	return sources
}

func (l *Language) copyFiles(dir string, sources []corpus.Source, draw corpus.Draw) error {
	local, err := corpus.Select(l.local, corpus.Draw{Bytes: draw.Bytes / 2, Largest: draw.Bytes / 2})
	if err != nil {
		return err
	}
	draw.Bytes -= corpus.Size(local)
	files, err := corpus.Select(sources, draw)
	if err == nil && corpus.Size(local)+corpus.Size(files) < Enough {
		draw.Half = 0
		files, err = corpus.Select(sources, draw)
	}
	if err != nil {
		return err
	}
	var index Corpus
	for i, file := range slices.Concat(local, files) {
		name := fmt.Sprintf("%04d-%s", i, filepath.Base(file.Path))
		if err := os.WriteFile(filepath.Join(dir, name), file.Text, 0o644); err != nil {
			return err
		}
		index = append(index, File{name, len(file.Text), file.Source, i < len(local) || draw.Half == 0})
	}
	if len(index) == 0 {
		return fmt.Errorf("no files of %s", l.Name)
	}
	encoded, err := json.Marshal(index)
	if err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(dir, indexFile), encoded, 0o644)
}

// Bytes is the size of all the files.
func (c Corpus) Bytes() (size int) {
	for _, file := range c {
		size += file.Bytes
	}
	return size
}

// Paths lists the files.
func (c Corpus) Paths() (paths []string) {
	for _, file := range c {
		paths = append(paths, file.Path)
	}
	return paths
}

// Projects counts the packages that gave a file.
func (c Corpus) Projects() int {
	seen := map[string]bool{}
	for _, file := range c {
		seen[file.Project] = true
	}
	return len(seen)
}

// Within takes the files in order, but for those that would make them more than size bytes.
func (c Corpus) Within(size int) (taken Corpus) {
	for _, file := range c {
		if file.Bytes <= size {
			taken = append(taken, file)
			size -= file.Bytes
		}
	}
	return taken
}

// Shared returns the files that the other draw may hold too.
func (c Corpus) Shared() Corpus {
	return slices.DeleteFunc(slices.Clone(c), func(f File) bool { return !f.Shared })
}

// Nearest returns the n files whose sizes are nearest to size.
func (c Corpus) Nearest(size, n int) Corpus {
	distance := func(f File) int { return max(f.Bytes-size, size-f.Bytes) }
	sorted := slices.SortedStableFunc(slices.Values(c), func(a, b File) int { return cmp.Compare(distance(a), distance(b)) })
	return sorted[:min(n, len(sorted))]
}
