package main

import (
	"archive/zip"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestPackage(t *testing.T) {
	inProject(t)
	for path, text := range map[string]string{
		"My_Doc.lexls":     "files \"*.doc2\" \"Docfile\" \"doc-*\" \"*.go\" \"Makefile\"\nextends calc\nopen = \"<\" -> embed inner up to \">\"\n",
		"inner.lexls":      "use parts\nuse lexls-common\nkeyword = part\n",
		"parts.lexls":      "library\nlet part = \"p\"\n",
		"other.lexls":      "files \"*.other\"\nname = \"x\"\n",
		"testdata/a.doc2":  "let 1\n# <- keyword\n",
		"testdata/a.other": "x\n# <- keyword\n",
	} {
		writeFile(t, ".lexls/"+path, text)
	}
	const plugin = "dist/lexls-my-doc.nvim/"
	writeFile(t, plugin+"lexls-grammars/stale.lexls", "")
	writeFile(t, plugin+"notes", "")
	invoke("", "package", "my_doc", "--out", "dist", "--version", "1.2.3", "--license", "a.calc").expect(t, 0, "lexls-my-doc-1.2.3.vsix", "")

	archive, err := zip.OpenReader("dist/lexls-my-doc-1.2.3.vsix")
	if err != nil {
		t.Fatal(err)
	}
	defer archive.Close()
	extension, _ := fs.Sub(archive, "extension")
	for _, folder := range []fs.FS{extension, os.DirFS(plugin)} {
		names, _ := fs.Glob(folder, "lexls-grammars/*")
		licence, _ := fs.ReadFile(folder, "LICENSE.txt")
		got := strings.ReplaceAll(strings.Join(names, " "), "lexls-grammars/", "")
		if got != "My_Doc.lexls calc.lexls inner.lexls parts.lexls" || string(licence) != "let é 1\n" {
			t.Errorf("got the grammars %s and the licence %q", got, licence)
		}
	}
	if _, err := os.Stat(plugin + "notes"); err != nil {
		t.Error(err)
	}
	var manifest struct{ Contributes struct{ Languages []any } }
	data, _ := fs.ReadFile(extension, "package.json")
	const want = "[map[aliases:[My_Doc] extensions:[.doc2] filenames:[Docfile] id:my_doc]]"
	if err := json.Unmarshal(data, &manifest); err != nil || fmt.Sprint(manifest.Contributes.Languages) != want {
		t.Errorf("%v: %s", err, data)
	}
	if data, _ = fs.ReadFile(archive, "extension.vsixmanifest"); xml.Unmarshal(data, new(struct{})) != nil || strings.Contains(string(data), "%!") {
		t.Errorf("malformed: %s", data)
	}

	installed, _ := filepath.Abs(plugin + "lexls-grammars")
	t.Setenv("LEXLS_GRAMMAR_PATH", installed)
	t.Chdir(t.TempDir())
	invoke("<p", "tokens", "-l", "my_doc", "-").expect(t, 0, "keyword", "")
	writeFile(t, ".lexls/inner.lexls", "regexp = \"p\"\n")
	invoke("<p", "tokens", "-l", "my_doc", "-").expect(t, 0, "regexp", "")
}

func TestPackageTakesAFile(t *testing.T) {
	inProject(t)
	writeFile(t, "other/.lexls/lua.lexls", "extends lua\nuse parts\nkeyword = part\n")
	writeFile(t, "other/.lexls/parts.lexls", "library\nlet part = \"@\"\n")
	invoke("", "package", "other/.lexls/lua.lexls").expect(t, 0, "lexls-lua-0.1.0.vsix", "no sample")
	if names, _ := fs.Glob(os.DirFS("lexls-lua.nvim/lexls-grammars"), "*"); fmt.Sprint(names) != "[lua.lexls parts.lexls]" {
		t.Errorf("got the grammars %s", names)
	}
	invoke("", "package", "other/.lexls/parts.lexls").expect(t, 1, "", "no language of its own")
	invoke("", "package", "missing.lexls").expect(t, 1, "", "missing.lexls")
}

func TestPackageKeepsTheAuthorsFiles(t *testing.T) {
	inProject(t)
	const plugin = "lexls-own.nvim/"
	files := map[string]string{
		plugin + "README.md":                  "By the author.\n",
		plugin + "lexls-grammars/own.lexls":   "files \"*.own\"\nname = \"x\"\n",
		plugin + "lexls-grammars/other.lexls": "name = \"y\"\n",
	}
	for path, text := range files {
		writeFile(t, path, text)
	}
	invoke("", "package", plugin+"lexls-grammars/own.lexls").expect(t, 0, "lexls-own-0.1.0.vsix", "no sample")
	for path, text := range files {
		if got, err := os.ReadFile(path); string(got) != text {
			t.Errorf("%s: got %q, %v", path, got, err)
		}
	}
}

func TestTheTutorialEndsInAPackage(t *testing.T) {
	page, err := os.ReadFile("../../docs/tutorial.md")
	if err != nil {
		t.Fatal(err)
	}
	block := func(language string, number int) string {
		text, _, _ := strings.Cut(strings.Split(string(page), "```"+language+"\n")[number], "```")
		return text
	}
	inProject(t)
	writeFile(t, ".lexls/sprout.lexls", strings.Replace(block("lexls", 3), "keyword ", block("text", 2)+"keyword ", 1))
	writeFile(t, ".lexls/testdata/sample.sprout", block("sprout", 1))
	invoke("", strings.Fields(block("sh", 1))[1:]...).expect(t, 0, "lexls-sprout-0.1.0.vsix", "")
}

func TestPackageRefuses(t *testing.T) {
	inProject(t)
	refuses := func(status int, stdout, stderr string, args ...string) {
		t.Helper()
		invoke("", append([]string{"package", "--out", "dist"}, args...)...).expect(t, status, stdout, stderr)
		if _, err := os.Stat("dist"); err == nil {
			t.Fatalf("%v wrote something", args)
		}
	}
	refuses(1, "", "unknown language", "nothing")
	refuses(1, "", "is built in", "go")
	refuses(2, "", "is no version", "calc", "--version", "1.0")
	refuses(2, "", "cannot name a publisher", "calc", "--publisher", "a b")
	writeFile(t, "elsewhere/calc.lexls", "extends calc\nname = \"_\"\n")
	refuses(1, "", "have one name", "calc", "--grammar", "elsewhere/calc.lexls")
	writeFile(t, ".lexls/bare.lexls", "name = \"x\"\n")
	refuses(1, "", "claims no files", "bare")
	writeFile(t, ".lexls/testdata/a.calc", "let 1\n# <- number\n")
	refuses(1, "a.calc", "1 of 1 samples failed", "calc")
	writeFile(t, ".lexls/calc.lexls", calcGrammar+"open = \"<\" -> embed bare up to \">\"\n")
	writeFile(t, ".lexls/bare.lexls", "name = missing\n")
	refuses(1, "missing", "bare.lexls has errors", "calc")
}
