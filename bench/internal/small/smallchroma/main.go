// Smallchroma is the least program that shows a file in colour with chroma. It takes a language and a file.
package main

import (
	"bufio"
	"cmp"
	"log"
	"os"

	"github.com/alecthomas/chroma/v2/quick"
)

func main() {
	text, err := os.ReadFile(os.Args[2])
	if err != nil {
		log.Fatal(err)
	}
	out := bufio.NewWriter(os.Stdout) // The formatter writes each token by itself.
	if err := cmp.Or(quick.Highlight(out, string(text), os.Args[1], "terminal256", "monokai"), out.Flush()); err != nil {
		log.Fatal(err)
	}
}
