package languages

import (
	"os/exec"
	"path/filepath"

	"github.com/lexls/lexls/conformance/internal/compare"
	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

const phpFiles = `\.(php|phtml)$`

var php = &Language{
	Name:    "php",
	Invalid: `<?php "open`,
	Chroma:  "phtml",
	Oracle: scriptOracle("PhpToken", []string{"php.php"}, inBytes, func(dir string) (*exec.Cmd, error) {
		return runPHP(filepath.Join(dir, "php.php"))
	}),
	Sources: []corpus.Source{
		corpus.Debian("wordpress", phpFiles),
		corpus.Debian("php-symfony-console", phpFiles),
		corpus.Debian("php-symfony-error-handler", phpFiles),
		corpus.Debian("php-symfony-dependency-injection", phpFiles),
		corpus.Debian("icingaweb2", phpFiles),
	},
	QuickSources: []corpus.Source{
		corpus.Debian("php-symfony-console", phpFiles),
		corpus.Debian("wordpress", `/wp-admin/[^/]*\.php$`), // pages, to type openers in
	},
	Rules: map[string]rule{
		"tag":       {Accept: keyword | name},
		"variable":  {Accept: name},
		"qualified": {Accept: name | plain, Shape: pieces},
		"heredoc":   {Accept: str | embedded, Shape: compare.Cover},
		"marker":    {Accept: str | keyword | name, Shape: colour},
	},
	Contextual: "class get set",
	IgnoreCase: true,
	Host:       always("html"),
	Brackets:   "([{",
	Quotes:     "'", // it may span lines too, but the next one is near
	Openers:    []string{"<?", "<?=", "<?php "},
}

func runPHP(arguments ...string) (*exec.Cmd, error) {
	// -n keeps this machine's settings out. With short tags, <?xml would be code.
	settings := []string{"-n", "-d", "extension=tokenizer", "-d", "short_open_tag=0", "-d", "display_errors=stderr", "-d", "memory_limit=-1"}
	return exec.Command("php8.2", append(settings, arguments...)...), install.Command("php8.2", "php8.2-cli")
}
