package hint

import (
	"slices"
	"strings"
)

// How many lines each editor looks at by default.
const (
	emacsLines = 2
	vimLines   = 5
)

// Modeline returns the language that a line for Emacs at the start of a text
// names, or one for Vim at its start or end. Without one it returns "".
func Modeline(text []byte) string {
	first := strings.SplitN(string(Head(text)), "\n", vimLines+1)
	for _, line := range first[:min(len(first), emacsLines)] {
		if name := emacsMode(line); name != "" {
			return name
		}
	}
	last := strings.Split(strings.TrimSuffix(string(text[max(0, len(text)-TailBytes):]), "\n"), "\n")
	for _, line := range slices.Concat(first[:min(len(first), vimLines)], last[max(0, len(last)-vimLines):]) {
		if name := vimFiletype(line); name != "" {
			return name
		}
	}
	return ""
}

// emacsMode reads "-*- ruby -*-" and "-*- mode: ruby; coding: utf-8 -*-".
func emacsMode(line string) string {
	_, rest, _ := strings.Cut(line, "-*-")
	settings, _, closed := strings.Cut(rest, "-*-")
	if !closed {
		return ""
	}
	if !strings.Contains(settings, ":") {
		return strings.TrimSpace(settings)
	}
	for setting := range strings.SplitSeq(settings, ";") {
		if key, value, _ := strings.Cut(setting, ":"); strings.EqualFold(strings.TrimSpace(key), "mode") {
			return strings.TrimSpace(value)
		}
	}
	return ""
}

// vimFiletype reads "vim: set ft=ruby :" and "vi:ts=2:syntax=ruby".
func vimFiletype(line string) string {
	if !strings.Contains(line, "=") {
		return ""
	}
	begun := false
	for word := range strings.FieldsSeq(line) {
		for i, option := range strings.Split(word, ":") {
			switch key, value, _ := strings.Cut(option, "="); {
			case i == 0 && slices.Contains([]string{"vi", "vim", "Vim", "ex"}, option) && word != option:
				begun = true
			case begun && slices.Contains([]string{"ft", "filetype", "syn", "syntax"}, key):
				return value
			}
		}
	}
	return ""
}
