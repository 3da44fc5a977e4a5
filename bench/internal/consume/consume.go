// Package consume holds the loops that read a scanner's tokens and keep none.
package consume

import (
	"go/scanner"
	"go/token"

	"github.com/lexls/lexls/lexer"
)

// Use keeps the compiler from dropping the work that went into sum.
//
//go:noinline
func Use(sum int) {}

// Tokens adds up the length and kind of each of lexls' tokens, and counts them.
func Tokens(lx *lexer.Lexer, text []byte) (tokens int) {
	sum := 0
	for tok := range lx.Tokens(text) {
		tokens++
		sum += tok.End - tok.Start + len(tok.Kind)
	}
	Use(sum)
	return tokens
}

// GoScanner adds up the position and kind of each of go/scanner's tokens, and counts them.
func GoScanner(text []byte) (tokens int) {
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(text)), text, nil, scanner.ScanComments)
	sum := 0
	for pos, tok, _ := s.Scan(); tok != token.EOF; pos, tok, _ = s.Scan() {
		tokens++
		sum += int(pos) + int(tok)
	}
	Use(sum)
	return tokens
}
