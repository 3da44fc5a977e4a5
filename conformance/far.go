package main

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/lexls/lexls/conformance/languages"
	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/typing"
)

// A farEdit is a typed opener that rescanned the rest of its file.
type farEdit struct {
	file corpus.File
	typing.Opener
}

func (e farEdit) String() string {
	return fmt.Sprintf("%s at %s", e.Keys, position(e.file, e.Offset))
}

// forms reports whether the first key and the text after it spell mark.
func (e farEdit) forms(mark string) bool {
	return mark != "" && e.Keys[0] == mark[0] && bytes.HasPrefix(e.file.Text[e.Offset:], []byte(mark[1:]))
}

// explainFarEdits shows each edit with what the oracle makes of it, which tells a grammar's fault
// from a place where the language itself changes the rest of the file.
func explainFarEdits(out io.Writer, language *languages.Language, edits []farEdit) error {
	for _, edit := range edits {
		edited := corpus.File{Path: edit.file.Path, Text: slices.Insert(slices.Clone(edit.file.Text), edit.Offset, []byte(edit.Keys)...)}
		fmt.Fprintf(out, "%s: rescans to the end: %s\n", language.Name, context(edited, edit.Offset, edit.Offset+len(edit.Keys)))
		if language.Oracle == nil {
			continue
		}
		verdicts, err := judgeTexts(language.Oracle, edit.file, edited)
		if err != nil {
			return err
		}
		fmt.Fprintf(out, "    %s\n\n", edit.effect(verdicts[0], verdicts[1]))
	}
	return nil
}

// judgeTexts judges texts that are not on disk, where some oracles look for them.
func judgeTexts(oracle *languages.Oracle, files ...corpus.File) ([]languages.Verdict, error) {
	dir, err := os.MkdirTemp("", "conformance")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	for i := range files {
		files[i].Path = filepath.Join(dir, fmt.Sprint(i, filepath.Base(files[i].Path)))
		if err := os.WriteFile(files[i].Path, files[i].Text, 0o644); err != nil {
			return nil, err
		}
	}
	return oracle.Judge(files)
}

func (e farEdit) effect(before, after languages.Verdict) string {
	switch {
	case before.Rejected != "": // a sample may be cut off in mid-statement
		return fmt.Sprintf("the oracle says %q before the edit, and %q after it", before.Rejected, cmp.Or(after.Rejected, "valid"))
	case after.Rejected != "":
		return "the oracle rejects the edited text: " + after.Rejected
	}
	size, typed := len(e.file.Text), len(e.Keys)
	old, edited := languages.LabelEachByte(before.Marks, size), languages.LabelEachByte(after.Marks, size+typed)
	end := size
	for end > e.Offset && old[end-1] == edited[end-1+typed] {
		end--
	}
	return fmt.Sprintf("the oracle's labels change over %d of the %d bytes that follow", end-e.Offset, size-e.Offset)
}
