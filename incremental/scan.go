package incremental

import (
	"bytes"
	"runtime"
	"sync"

	"github.com/lexls/lexls/internal/store/checkpoint"
	"github.com/lexls/lexls/internal/store/chunksize"
	"github.com/lexls/lexls/lexer"
	"github.com/lexls/lexls/tokenstore"
)

const (
	// maxSections bounds the worst case, where mending each seam rescans all
	// the text after it.
	maxSections = 8
	// seamSearch is how far to look for a good place for a seam.
	seamSearch = 16 << 10
)

// scan finds all the tokens of text, while makeText puts it in d.text.
//
// A large text is scanned in sections at once, each as if it were a whole text
// (Yang, "Mealy machines are a better model of lexical analyzers", section 5.2).
// That can be wrong only from the tokens that looked across a seam until the
// scan resynchronises, which is just what an edit of the byte after it mends.
func (d *Document) scan(lx *lexer.Lexer, text []byte, makeText func()) {
	seams := chooseSeams(text)
	sections := make([]*tokenstore.Store, len(seams)-1)
	checkpoints := make([]*checkpoint.Tree, len(sections))
	tasks := []func(){makeText}
	for i := range sections {
		tasks = append(tasks, func() { sections[i], checkpoints[i] = scanSection(lx, text[seams[i]:seams[i+1]]) })
	}
	runAll(tasks, len(sections) > 1)

	d.lexer, d.tokens, d.source = lx, sections[0], &source{text: d.text, Tree: checkpoints[0]}
	for i, section := range sections[1:] {
		d.tokens.Append(section)
		d.source.Append(checkpoints[1+i])
	}
	for _, seam := range seams[1:len(sections)] {
		d.relex(edit{seam, seam + 1, seam + 1})
	}
}

func scanSection(lx *lexer.Lexer, text []byte) (*tokenstore.Store, *checkpoint.Tree) {
	store := tokenstore.New()
	section := &source{text: bytes.NewReader(text), Tree: checkpoint.New(len(text))}
	end := store.Find(ByBytes, 0)
	splice := store.Splice(&end, section)
	for records := range lx.Rescan(section, lexer.Restart{}) {
		splice.Add(records)
	}
	splice.Commit(&end)
	return store, section.Tree
}

// chooseSeams returns the bounds of the sections, from 0 to len(text).
func chooseSeams(text []byte) []int {
	count := min(len(text)/chunksize.Section, runtime.GOMAXPROCS(0), maxSections)
	seams := []int{0}
	for i := 1; i < count; i++ {
		at := len(text) / count * i
		seams = append(seams, at+likelyStart(text[at:at+min(seamSearch, chunksize.Section/2)]))
	}
	return append(seams, len(text))
}

// likelyStart guesses where in text the lexer is in its first state: at a line
// that follows an empty one and is not indented, or failing that at any line.
func likelyStart(text []byte) int {
	for i := 2; i < len(text); i++ {
		afterEmpty := text[i-1] == '\n' && (text[i-2] == '\n' || bytes.HasSuffix(text[:i], []byte("\n\r\n")))
		if afterEmpty && text[i] > ' ' {
			return i
		}
	}
	return bytes.IndexByte(text, '\n') + 1
}

// runAll runs tasks, and panics in the caller's goroutine if one of them did.
func runAll(tasks []func(), parallel bool) {
	if !parallel {
		for _, task := range tasks {
			task()
		}
		return
	}
	var wg sync.WaitGroup
	panics := make([]any, len(tasks))
	for i, task := range tasks {
		wg.Go(func() {
			defer func() { panics[i] = recover() }()
			task()
		})
	}
	wg.Wait()
	for _, p := range panics {
		if p != nil {
			panic(p)
		}
	}
}
