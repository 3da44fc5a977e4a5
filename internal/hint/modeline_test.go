package hint

import (
	"strings"
	"testing"
)

func TestModeline(t *testing.T) {
	filler := strings.Repeat("a line\n", 3000)
	for text, want := range map[string]string{
		"# -*- ruby -*-\n": "ruby",
		"#!/bin/x\r\n# -*- coding: utf-8; Mode: C++ -*-\r\n": "C++",
		"\ufeff/* vim: set ts=2 ft=nginx : */":               "nginx",
		"# vi:ts=2:syntax=sh\r\n" + filler:                   "sh",
		filler + "# vim: filetype=zsh\n\n\n\n\n":             "zsh",
		filler + "# vim: filetype=zsh\n\n\n\n\n\n":           "",
		"\n\n# -*- ruby -*-\n":                               "",
		"# -*- coding: utf-8 -*-\n":                          "",
		"-*- ruby\n":                                         "",
		"in vim set ft=ruby\n":                               "",
		"regex: ft=ruby\n":                                   "",
		"":                                                   "",
	} {
		if got := Modeline([]byte(text)); got != want {
			t.Errorf("%.60q: got %q, want %q", text, got, want)
		}
	}
}
