package languages

import "github.com/lexls/lexls/corpus"

// Debian ships these languages compiled, so their files come from source packages.
var (
	scala   = &Language{Name: "scala", pattern: `^[^/]*/src/.*\.scala$`, elsewhere: each(corpus.DebianSource, "scala")}
	groovy  = &Language{Name: "groovy", pattern: `\.(groovy|gradle)$`, elsewhere: each(corpus.DebianSource, "groovy gradle")}
	haskell = &Language{
		Name: "haskell", pattern: `\.hs$`,
		elsewhere: each(corpus.DebianSource, "haskell-aeson haskell-lens haskell-persistent haskell-yesod-core xmonad-contrib"),
	}
	ocaml     = &Language{Name: "ocaml", pattern: `\.mli?$`, elsewhere: each(corpus.DebianSource, "janest-base lwt ocaml")}
	ocamlyacc = &Language{Name: "ocamlyacc", Chroma: "ocaml", pattern: `\.mly$`, elsewhere: ocaml.elsewhere}
	elixir    = &Language{Name: "elixir", pattern: `\.exs?$`, elsewhere: each(corpus.DebianSource, "elixir-lang")}
	eex       = &Language{Name: "eex", Chroma: "html", pattern: `\.eex$`, elsewhere: elixir.elsewhere}
)
