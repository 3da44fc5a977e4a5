// Formatting is the program of chroma's lexers and formatters for package fresh.
package main

import (
	"github.com/lexls/lexls/bench/internal/consume/format"
	"github.com/lexls/lexls/bench/internal/fresh"
)

func main() { fresh.Main(format.Work) }
