// Smalllexls is the least program that shows a file in colour with lexls. It takes a language and a file.
package main

import (
	"log"
	"os"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/highlight"
)

func main() {
	text, err := os.ReadFile(os.Args[2])
	if err != nil {
		log.Fatal(err)
	}
	lx, err := grammars.Load(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	if err := highlight.Terminal(os.Stdout, lx, text); err != nil {
		log.Fatal(err)
	}
}
