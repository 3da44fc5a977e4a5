package completion

import (
	"fmt"
	"strings"
)

// The last lines let the script work both from $fpath and through eval.
const zshScript = `#compdef lexls

_lexls_languages() {
  local -a names=(${(f)"$(%s)"})
  compadd -a names
}

_lexls() {
  if ((CURRENT == 2)); then
    local -a subcommands=(
%s    )
    _describe command subcommands
    return
  fi
  shift words
  ((CURRENT--))
  case $words[1] in
%s  esac
}

if [[ $funcstack[1] == _lexls ]]; then
  _lexls "$@"
else
  compdef _lexls lexls
fi
`

func zsh(commands []Command) string {
	var names, cases strings.Builder
	for _, cmd := range commands {
		fmt.Fprintf(&names, "      %s\n", zshQuote(cmd.Name+":"+cmd.Summary))
		fmt.Fprintf(&cases, "    %s) _arguments -s -S \\\n", cmd.Name)
		for _, flag := range cmd.Flags {
			for _, spelling := range flag.spellings() {
				fmt.Fprintf(&cases, "      %s \\\n", zshQuote(zshOption(spelling, flag)))
			}
		}
		fmt.Fprintf(&cases, "      %s ;;\n", zshQuote("*:argument:"+zshOffer(cmd.Operands)))
	}
	return fmt.Sprintf(zshScript, listLanguages, &names, &cases)
}

func zshOption(spelling string, flag Flag) string {
	usage := "[" + strings.NewReplacer("[", `\[`, "]", `\]`, ":", `\:`).Replace(flag.Usage) + "]"
	if !flag.TakesValue {
		return spelling + usage
	}
	joiner := "+"
	if strings.HasPrefix(spelling, "--") {
		joiner = "="
	}
	return "*" + spelling + joiner + usage + ":" + flag.Name + ":" + zshOffer(flag.Values)
}

func zshOffer(values Values) string {
	switch {
	case values.Files && len(values.Words) > 0:
		return "{compadd " + strings.Join(values.Words, " ") + "; _files}"
	case values.Files:
		return "_files"
	case values.Languages:
		return "_lexls_languages"
	}
	return "(" + strings.Join(values.Words, " ") + ")"
}

func zshQuote(s string) string { return "'" + strings.ReplaceAll(s, "'", `'\''`) + "'" }
