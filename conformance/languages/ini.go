package languages

import "github.com/lexls/lexls/corpus"

var ini = &Language{
	Name:   "ini",
	Chroma: "ini",
	Sources: []corpus.Source{
		corpus.Folder("/usr/share", `\.(ini|desktop)$`),
		corpus.Debian("systemd", `\.(service|socket|timer|target|network)$|^etc/systemd/.*\.conf$`),
	},
	Brackets: "[",
	Quotes:   `"'`,
}
