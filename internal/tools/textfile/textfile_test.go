package textfile

import (
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
)

// decode reads the file whole and byte by byte, which must agree.
func decode(t *testing.T, file, encodingName string) (text, doubt string, err error) {
	t.Helper()
	enc, err := LookupEncoding(encodingName)
	if err != nil {
		t.Fatal(err)
	}
	var results [2][2]string
	for i, in := range []io.Reader{strings.NewReader(file), iotest.OneByteReader(strings.NewReader(file))} {
		r, err := NewReader(in, enc)
		if err != nil {
			return "", "", err
		}
		if i == 1 {
			in = iotest.OneByteReader(r)
		} else {
			in = r
		}
		all, err := io.ReadAll(in)
		if err != nil || !strings.HasPrefix(string(all), string(r.Head())) {
			t.Fatalf("%q: read %q, %v, with head %q", file, all, err, r.Head())
		}
		results[i] = [2]string{string(all), r.Doubt()}
	}
	if results[0] != results[1] {
		t.Errorf("%q: whole gives %q, byte by byte %q", file, results[0], results[1])
	}
	return results[0][0], results[0][1], nil
}

func encode(t *testing.T, codec encoding.Encoding, text string) string {
	t.Helper()
	file, err := codec.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func TestMarksOverruleTheFlag(t *testing.T) {
	for _, want := range []string{"", "x", "#!/bin/sh\r\né 世界 😀\r", "\ufeffsecond mark", strings.Repeat("世", headSize)} {
		for _, mark := range marks {
			for _, flag := range []string{"", "latin1"} {
				text, doubt, err := decode(t, mark.bytes+encode(t, mark.codec, want), flag)
				if text != want || doubt != "" || err != nil {
					t.Errorf("mark %q, flag %q: got %.40q, %q, %v; want %.40q", mark.bytes, flag, text, doubt, err, want)
				}
			}
		}
	}
}

func TestNamedEncodings(t *testing.T) {
	for _, c := range []struct{ names, file, want string }{
		{"windows-1252 cp1252 CP-1252 latin1 latin-1 ISO-8859-1", "caf\xe9 \x80", "café €"},
		{"windows-1251 cp1251", "\xec\xe8\xf0", "мир"},
		{"cp437 IBM437 cp850", "caf\x82", "café"},
		{"mac-roman macintosh", "caf\x8e", "café"},
		{"shift_jis Shift-JIS sjis cp932", "\x95\x5c", "表"},
		{"gbk cp936 gb18030", "\xca\xc0", "世"},
		{"euc-kr euc_kr cp949", "\xc7\xd1", "한"},
		{"utf-16le UTF16 utf_16_le", "a\x00b\x00c\x00", "abc"},
		{"utf-16be utf16be", "\x00a\x00b\x00c", "abc"},
		{"utf-32le", "a\x00\x00\x00", "a"},
		{"utf-8 utf8 utf-8-sig", "café", "café"},
	} {
		for name := range strings.FieldsSeq(c.names) {
			if text, doubt, err := decode(t, c.file, name); text != c.want || doubt != "" || err != nil {
				t.Errorf("%s: got %q, %q, %v; want %q", name, text, doubt, err, c.want)
			}
		}
	}
	for _, name := range []string{"klingon", "iso-2022-kr", "replacement", "utf-7", "-"} {
		if _, err := LookupEncoding(name); err == nil {
			t.Errorf("%q was accepted", name)
		}
	}
}

func TestBadBytesStayAndAreReported(t *testing.T) {
	for _, c := range []struct{ file, flag, want, doubt string }{
		{"é\r\né\ré\ncaf\xe9\n\xff", "", "é\r\né\ré\ncaf\xe9\n\xff", "byte 0xE9 on line 4 "},
		{"cut \xe4\xb8", "utf-8", "cut \xe4\xb8", "byte 0xE4 on line 1 "},
		{"\xef\xbb\xbfa\xff", "", "a\xff", "byte 0xFF on line 1 "},
		{"\xff\xfea\x00\n\x00\x00\xd8b\x00", "", "a\n\ufffdb", "line 2 holds U+FFFD"},
		{"\xff\xfea\x00b", "", "a\ufffd", "line 1 holds U+FFFD"},
		{"\x7fELF\x02\x01\x01\x00\x00\x00\x00\x00\x02\x00>\x00", "", "\x7fELF\x02\x01\x01\x00\x00\x00\x00\x00\x02\x00>\x00", "binary"},
		{"a\x00b", "", "a\x00b", "binary"},
		{"a\x00b\x00c\x00", "utf-8", "a\x00b\x00c\x00", "binary"},
	} {
		if text, doubt, err := decode(t, c.file, c.flag); text != c.want || !strings.Contains(doubt, c.doubt) || err != nil {
			t.Errorf("%q: got %q, %q, %v; want %q, %q", c.file, text, doubt, err, c.want, c.doubt)
		}
	}
}

func TestWideTextWithNoMarkIsRefused(t *testing.T) {
	for name, codec := range map[string]encoding.Encoding{"utf-16le": utf16LE, "utf-16be": utf16BE, "utf-32le": utf32LE, "utf-32be": utf32BE} {
		for _, text := range []string{"package main\r\n", "x := \"Привет, мир\" // 世界一\n"} {
			if _, _, err := decode(t, encode(t, codec, text), ""); err == nil || !strings.Contains(err.Error(), "--encoding "+name) {
				t.Errorf("%s of %q: got error %v", name, text, err)
			}
		}
	}
}

func TestNewReaderWaitsForOneLineOnly(t *testing.T) {
	blocked := errors.New("read past the first line")
	r, err := NewReader(io.MultiReader(strings.NewReader("#!"), strings.NewReader("/bin/sh\n"), iotest.ErrReader(blocked)), Encoding{})
	if err != nil || string(r.Head()) != "#!/bin/sh\n" {
		t.Fatalf("got %v, %v", r, err)
	}
	if _, err := io.ReadAll(r); err != blocked {
		t.Errorf("a later error became %v", err)
	}
}

func TestReadAllHasALimit(t *testing.T) {
	for size, ok := range map[int]bool{1024: true, 1025: false} {
		r, _ := NewReader(strings.NewReader(strings.Repeat("x", size)), Encoding{})
		if text, err := r.ReadAll(1024); (err == nil) != ok || ok && len(text) != size {
			t.Errorf("%d bytes: got %d, %v", size, len(text), err)
		}
	}
}

func TestADeclaredEncoding(t *testing.T) {
	filler := strings.Repeat("ascii\n", headSize/4)
	for _, test := range []struct{ declaration, flag, bytes, want string }{
		{`<?xml version="1.0" encoding='ISO-8859-1'?>`, "", "caf\xe9", "café"},
		{`<?xml version="1.0" encoding="Shift_JIS"?>`, "", filler + "\x93\xfa\x96\x7b", filler + "日本"},
		{`<?xml version="1.0" encoding="iso-2022-jp"?>`, "", "\x1b$BF|K\\\x1b(B", "日本"},
		{`<!doctype html><!-- <meta charset=gbk> --><META CHARSET=windows-1251>`, "", "\xe4\xe0", "да"},
		{`<meta http-equiv="Content-Type" content="text/html; charset=koi8-r">`, "", "\xc4\xc1", "да"},
		{"# -*- coding: latin-1-unix -*-", "", "\xe9", "é"},
		{"# vim: set fileencoding=cp1252 :", "", "\x80", "€"},

		{"# coding: latin-1", "koi8-r", "\xc4\xc1", "да"},
		{"# coding: latin-1", "", filler + "saved as UTF-8: é", filler + "saved as UTF-8: é"},
		{`<?xml version="1.0" encoding="UTF-16"?>`, "", "\xe9", "\xe9"},
		{"# coding: klingon", "", "\xe9", "\xe9"},
		{`s = "<meta charset=latin1>"`, "", "\xe9", "\xe9"},
		{"coding = latin1", "", "\xe9", "\xe9"},
	} {
		text, doubt, err := decode(t, test.declaration+"\n"+test.bytes, test.flag)
		if err != nil || text != test.declaration+"\n"+test.want || (doubt != "") != (test.want == "\xe9") {
			t.Errorf("%s: got %q, %q, %v", test.declaration, text[max(0, len(text)-30):], doubt, err)
		}
	}
	for file, want := range map[string]bool{"#!/bin/python\r\n# coding=latin1\n": true, "\n# coding=latin1": true, "\n\n# coding=latin1": false, "x = 1\n# coding=latin1": false} {
		if got := declared([]byte(file)) != nil; got != want {
			t.Errorf("%q: got %v", file, got)
		}
	}
}
