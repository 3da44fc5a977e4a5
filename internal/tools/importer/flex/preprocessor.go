package flex

import (
	"slices"
	"strings"
)

// maxVariants bounds the ways in which the #if lines of one action or function are taken.
const maxVariants = 64

// expand writes out the macros that matter. Several definitions of one become the branches of an #if.
func (a *analyst) expand(words []word) (expanded []word) {
	defer a.nest()()
	a.spend(len(words))
	for len(words) > 0 {
		first := words[0]
		words = words[1:]
		macros := a.routines[first.text]
		if !a.followed[first.text] || a.active[first.text] || !macros[0].isMacro || macros[0].takesList && !startsWith(words, "(") {
			expanded = append(expanded, first)
			continue
		}
		var arguments [][]word
		if macros[0].takesList {
			var n int
			arguments, n = enclosed(words)
			words = words[n:]
		}
		a.active[first.text] = true
		for i, macro := range macros {
			if len(macros) > 1 {
				expanded = append(expanded, word{[]string{"#if " + first.text, "#else"}[min(i, 1)], first.line})
			}
			expanded = append(expanded, a.expand(a.substitute(macro, arguments))...)
		}
		if a.active[first.text] = false; len(macros) > 1 {
			expanded = append(expanded, word{"#endif", first.line})
		}
	}
	return expanded
}

func (a *analyst) substitute(r *routine, arguments [][]word) (words []word) {
	pastes := false
	for _, w := range r.body {
		more := []word{w}
		if i := slices.Index(r.parameters, w.text); i >= 0 && i < len(arguments) {
			more = arguments[i]
		}
		a.spend(len(more) + len(r.parameters))
		if last := len(words) - 1; pastes && last >= 0 && len(more) > 0 {
			words[last].text += more[0].text
			a.spend(len(words[last].text))
			more = more[1:]
		}
		if pastes = w.text == "##"; !pastes {
			words = append(words, more...)
		}
	}
	return words
}

// variants returns the words once for each way to take their #if lines, and whether that is all of them.
func (a *analyst) variants(words []word) (list [][]word, all bool) {
	for pending := [][]word{words}; len(pending) > 0; {
		next := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		a.spend(len(next))
		at := slices.IndexFunc(next, func(w word) bool { return strings.HasPrefix(w.text, "#if") })
		if at < 0 {
			if list = append(list, slices.DeleteFunc(next, isDirective)); len(list) == maxVariants {
				return list, len(pending) == 0
			}
			continue
		}
		branches, n := conditional(next[at:])
		for _, branch := range slices.Backward(branches) {
			a.spend(len(next))
			pending = append(pending, slices.Concat(next[:at], branch, next[at+n:]))
		}
	}
	return list, true
}

func isNever(w word) bool { return strings.TrimSpace(w.text) == "#if 0" }

func isDirective(w word) bool { return w.text[0] == '#' }

// conditional returns the branches of the #if at the start that may be compiled, and counts the words through its #endif.
func conditional(words []word) (branches [][]word, n int) {
	depth, start := 0, 0
	for n = 1; n <= len(words); n++ {
		text := "#endif"
		if n < len(words) {
			text = words[n].text
		}
		ends := strings.HasPrefix(text, "#endif")
		switch {
		case strings.HasPrefix(text, "#if"):
			depth++
		case ends && depth > 0 && n < len(words):
			depth--
		case ends || depth == 0 && strings.HasPrefix(text, "#el"):
			opener := words[start]
			if !isNever(opener) {
				branches = append(branches, words[start+1:n])
			}
			if start = n; ends && !strings.HasPrefix(opener.text, "#else") {
				branches = append(branches, nil)
			}
			if ends {
				return branches, min(n+1, len(words))
			}
		}
	}
	return branches, len(words)
}
