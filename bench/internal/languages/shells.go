package languages

import (
	"slices"

	"github.com/lexls/lexls/corpus"
)

var (
	zsh = &Language{
		Name: "zsh", Chroma: "bash", pattern: `\.zsh$|^usr/share/zsh/functions/(.*/)?[^/.]+$`,
		elsewhere: debian("zsh-common zsh-syntax-highlighting zsh-autosuggestions zplug"),
	}
	powerShell = &Language{
		Name: "powershell", pattern: `\.ps[md]?1$`,
		elsewhere: append(debian("ansible ansible-core rust-web-src"), npm("@autorest/powershell@4.0.758")...),
	}
	batch = &Language{
		Name: "batch", Chroma: "batchfile", pattern: `\.(bat|cmd)$`,
		elsewhere: append(each(corpus.DebianSource, "ant curl elixir-lang git groovy grpc ocaml python3.11 tomcat10"),
			corpus.NPM("react-native-windows@0.84.0", ""), corpus.GOROOT("")),
	}
	// Mercurial's tests are written as transcripts.
	console = &Language{
		Name: "console", pattern: `/tests/test-[^/]*\.t$`,
		elsewhere: each(corpus.DebianSource, "mercurial"),
	}
	rLanguage = &Language{
		Name: "r", pattern: `\.[Rr]$`,
		elsewhere: append(debian("r-cran-mass r-cran-matrix r-cran-shiny r-cran-rcpp r-cran-survival r-cran-nlme"),
			corpus.DebianSource("r-cran-ggplot2", "")),
	}
	dotenv = &Language{
		Name: "dotenv", Chroma: "bash", pattern: `(^|/)\.env(\.[a-z.]+)?$|\.env$`,
		elsewhere: slices.Concat(
			debian("golang-github-joho-godotenv-dev golang-github-subosito-gotenv-dev"),
			npm("create-redwood-app@8.9.0 create-strapi-app@5.55.0")),
	}
)
