package languages

import (
	"maps"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

const bladeFiles = `\.blade\.php$`

var blade = &Language{
	Name:   "blade",
	Chroma: "phtml", // it has none for Blade
	Oracle: scriptOracle("BladeCompiler, PhpToken", []string{"blade.php", "php.php"}, inBytes, func(dir string) (*exec.Cmd, error) {
		var path []string
		for _, debian := range []string{"php-illuminate-view", "php-illuminate-support"} {
			root, err := install.Debian(debian)
			if err != nil {
				return nil, err
			}
			path = append(path, filepath.Join(root, "usr/share/php"))
		}
		return runPHP("-d", "include_path="+strings.Join(path, string(filepath.ListSeparator)), filepath.Join(dir, "blade.php"))
	}),
	Sources: []corpus.Source{
		corpus.Debian("php-laravel-framework", bladeFiles),
		corpus.Debian("php-illuminate-mail", bladeFiles),
		corpus.Debian("php-illuminate-notifications", bladeFiles),
		corpus.Debian("php-illuminate-pagination", bladeFiles),
	},
	Slow:    true,
	Invalid: `{{ "a }}`,
	Rules: func() map[string]rule {
		rules := maps.Clone(php.Rules)
		rules["mark"] = templateRules["mark"]
		return rules
	}(),
	Contextual: php.Contextual,
	IgnoreCase: true,
	Host:       always("html"),
	Brackets:   "([{",
	Openers:    []string{"{{", "{!!", "@if ("},
}
