package main

import "testing"

const tallyG4 = "grammar Tally;\nsum: 'add' NUMBER+;\nNUMBER: [0-9]+;\nWS: [ \\n]+ -> skip;\n"

func TestAnImportedGrammarIsReadyForUse(t *testing.T) {
	inProject(t)
	writeFile(t, "Tally.g4", tallyG4)
	imported := invoke("", "import", "Tally.g4")
	imported.expect(t, 0, "language tally\n", "")
	invoke(tallyG4, "import", "-").expect(t, 0, imported.stdout, "")

	writeFile(t, ".lexls/tally.lexls", imported.stdout)
	writeFile(t, "a.tally", "add 12\n")
	invoke("", "check", "tally").expect(t, 0, "no mistakes", "")
	invoke("", "tokens", "a.tally").expect(t, 0, "NUMBER", "")
}

func TestImportWarnsAndFails(t *testing.T) {
	inProject(t)
	invoke(tallyG4+"X: {on}? 'x';", "import", "-").expect(t, 0, "# WARNING (<stdin>:5): the predicate", "warning: <stdin>:5: the predicate {on}?")
	invoke(tallyG4+"X: 'x", "import", "-").expect(t, 1, "", "<stdin>:5: the literal is not closed")
	invoke(tallyG4+"X: \x1b;", "import", "-").expect(t, 1, "", `found `+"`\\x1b`")
	invoke("", "import", "a.calc").expect(t, 1, "", "a.calc: this is neither")
	invoke("", "import", "Lost.g4").expect(t, 1, "", "Lost.g4")
	invoke("", "import", ".lexls").expect(t, 1, "", "is a directory")
	invoke("", "import").expect(t, 2, "", "missing FILE")
}

func TestImportFindsOtherFilesInTheirEncoding(t *testing.T) {
	inProject(t)
	writeFile(t, "src/Top.g4", "lexer grammar Top; import Near, Far;")
	writeFile(t, "src/Near.g4", "lexer grammar Near; A: 'near';")
	writeFile(t, "shared/Near.g4", "hidden by the one in src")
	writeFile(t, "shared/Far.g4", "lexer grammar Far; B: 'caf\xe9';")
	invoke("", "import", "src/Top.g4").expect(t, 1, "", "needs Far.g4: there is no such file; name its folder with --lib")
	invoke("", "import", "src/Top.g4", "--lib", "shared").expect(t, 1, "", "Far.g4:1: byte 0xE9 is not valid UTF-8")
	invoke("", "import", "src/Top.g4", "--lib", "shared", "--encoding", "windows-1252").expect(t, 0, "\"near\"\nB as keyword = \"café\"", "")

	writeFile(t, "src/Far.g4/file", "")
	invoke("", "import", "src/Top.g4").expect(t, 1, "", "needs Far.g4: it is not a regular file")
}

func TestImportSaysWhenItHasNoName(t *testing.T) {
	inProject(t)
	writeFile(t, "scanner.l", "%%\n[a-z]+ return ID;\n")
	invoke("", "import", "scanner.l").expect(t, 0, "language imported\n", "scanner.l does not name its language")
	writeFile(t, "tally-scanner.l", "%%\n[a-z]+ return ID;\n")
	invoke("", "import", "tally-scanner.l").expect(t, 0, "language tally\n", "")
}

func TestImportRefusesWhatOnlyLooksLikeFlex(t *testing.T) {
	inProject(t)
	for _, name := range []string{"Tally.flex", "Tally.lex"} {
		writeFile(t, name, "import java.io.*;\r\n%%\r\n%class Tally\r\nId = [a-z]+\r\n%%\r\n{Id} { return ID; }\r\n")
		invoke("", "import", name).expect(t, 1, "", "a lexer for JFlex")
	}
	writeFile(t, "tally.y", "%%\nsum: sum NUMBER | NUMBER ;\n")
	invoke("", "import", "tally.y").expect(t, 1, "", "import the flex file")
	writeFile(t, "tally.l", "%%\n%class return CLASS;\n%type  TYPE;\n%%\n")
	invoke("", "import", "tally.l").expect(t, 0, `"%class"`, "")
}
