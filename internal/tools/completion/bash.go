package completion

import (
	"fmt"
	"strings"
)

// The script keeps to bash 3.2, which macOS has. It avoids compgen -W, which expands its words.
const bashScript = `# Completion of lexls for bash.

_lexls_offer() {
  local word
  for word in "$@"; do
    [[ $word == "$cur"* ]] && COMPREPLY+=("$word")
  done
  compopt +o default 2>/dev/null
}

_lexls_offer_or_files() {
  _lexls_offer "$@"
  local file
  while IFS= read -r file; do
    COMPREPLY+=("$file")
  done < <(compgen -f -- "$cur")
  compopt -o filenames 2>/dev/null
}

_lexls_languages() {
  local name names=()
  while IFS= read -r name; do
    names+=("$(printf %%q "$name")")
  done < <(%s)
  _lexls_offer "${names[@]}"
}

_lexls() {
  local cur=${COMP_WORDS[COMP_CWORD]} prev=${COMP_WORDS[COMP_CWORD-1]}
  COMPREPLY=()
  # bash splits --flag=value into three words.
  if [[ $cur == = ]]; then
    cur=
  elif [[ $prev == = ]]; then
    prev=${COMP_WORDS[COMP_CWORD-2]}
  fi
  if ((COMP_CWORD == 1)); then
    _lexls_offer %s
    return 0
  fi
  case "${COMP_WORDS[1]} $prev ${cur:0:1}" in
%s  esac
  return 0
}

complete -o default -F _lexls lexls
`

func bash(commands []Command) string {
	var names []string
	var cases strings.Builder
	for _, cmd := range commands {
		names = append(names, cmd.Name)
		var flags []string
		for _, flag := range cmd.Flags {
			flags = append(flags, "--"+flag.Name)
			for _, spelling := range flag.spellings() {
				if flag.TakesValue {
					fmt.Fprintf(&cases, "    \"%s %s \"*) %s ;;\n", cmd.Name, spelling, bashOffer(flag.Values))
				}
			}
		}
		fmt.Fprintf(&cases, "    \"%s \"*\" -\") %s ;;\n", cmd.Name, bashOffer(Values{Words: flags}))
		fmt.Fprintf(&cases, "    \"%s \"*) %s ;;\n", cmd.Name, bashOffer(cmd.Operands))
	}
	return fmt.Sprintf(bashScript, listLanguages, strings.Join(names, " "), &cases)
}

func bashOffer(values Values) string {
	switch {
	case values.Files && len(values.Words) > 0:
		return "_lexls_offer_or_files " + strings.Join(values.Words, " ")
	case values.Files:
		return ":" // with no reply, -o default offers files
	case values.Languages:
		return "_lexls_languages"
	}
	return strings.TrimSpace("_lexls_offer " + strings.Join(values.Words, " "))
}
