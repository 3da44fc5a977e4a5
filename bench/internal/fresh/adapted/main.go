// Adapted is the program Formatting, with the import of lexls' adapter.
package main

import (
	_ "github.com/lexls/lexls/adapters/chroma"
	"github.com/lexls/lexls/bench/internal/consume/format"
	"github.com/lexls/lexls/bench/internal/fresh"
)

func main() { fresh.Main(format.Work) }
