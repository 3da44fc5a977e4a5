package languages

import (
	"os/exec"
	"path/filepath"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

var java = &Language{
	Name:   "java",
	Chroma: "java",
	Oracle: javaOracle(),
	Sources: []corpus.Source{
		corpus.DebianZip("openjdk-17-source", "usr/lib/jvm/openjdk-17/lib/src.zip", "java.base", `\.java$`),
	},
	Rules: map[string]rule{"non-sealed": {Accept: keyword}},
	Contextual: `exports module open opens permits provides record requires sealed to transitive uses
		var when with yield _`,
	Builtin:  "boolean byte char double float int long short void true false null this super",
	Prefixes: "@",
	Brackets: "([{",
	Quotes:   `"'`,
}

func javaOracle() *Oracle {
	oracle := scriptOracle("javac", []string{"JavaOracle.java"}, inUTF16, func(dir string) (*exec.Cmd, error) {
		if err := install.Command("javac", "openjdk-17-jdk-headless"); err != nil {
			return nil, err
		}
		cmd := exec.Command("java",
			"--add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED",
			"--add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED",
			"--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED",
			filepath.Join(dir, "JavaOracle.java"))
		return cmd, nil
	})
	oracle.refine = commentsBetween(false)
	return oracle
}
