package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"runtime/debug"
	"strings"
)

const unknown = "unknown"

// conditions describes the machine, the corpus and the versions that actually run.
func (b *bench) conditions() string {
	versions := []string{
		"re2go " + commandVersion("re2go", "--version"),
		"flex " + commandVersion("flex", "--version"),
		"cc " + commandVersion("cc", "--version"),
		"gopls " + commandVersion(b.gopls, "version"),
		"Node " + commandVersion("node", "--version"),
	}
	for _, name := range []string{"chroma", "go-tree-sitter", "tree-sitter-go"} {
		versions = append(versions, name+" "+moduleVersion(name))
	}
	for _, name := range []string{"@lezer/go", "vscode-textmate", "tm-grammars"} {
		versions = append(versions, name+" "+b.packageVersion(name))
	}
	remarks := ""
	if b.quick {
		remarks = " These are rough figures, from `--quick`."
	}
	if b.tuning {
		remarks += " The files are those for tuning."
	}
	return fmt.Sprintf("Measured on %s, %d cores, %s/%s, with %s and %d MB of its declarations.%s\nPeers and tools: %s.\n\n",
		processor(), runtime.NumCPU(), runtime.GOOS, runtime.GOARCH, runtime.Version(), b.corpus.Size()/mb, remarks,
		strings.Join(versions, ", "))
}

func processor() string {
	info, _ := os.ReadFile("/proc/cpuinfo")
	if match := regexp.MustCompile(`model name\s*: (.+)`).FindSubmatch(info); match != nil {
		return string(match[1])
	}
	return "an unknown processor"
}

func commandVersion(name string, args ...string) string {
	out, _ := exec.Command(name, args...).Output()
	if version := regexp.MustCompile(`\d+(\.\d+)+`).Find(out); version != nil {
		return string(version)
	}
	return unknown
}

func moduleVersion(name string) string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, module := range info.Deps {
			if strings.Contains(module.Path+"/", "/"+name+"/") {
				return strings.TrimPrefix(module.Version, "v")
			}
		}
	}
	return unknown
}

func (b *bench) packageVersion(name string) string {
	var manifest struct{ Version string }
	source, err := os.ReadFile(filepath.Join(b.scripts, "node_modules", name, "package.json"))
	if err != nil || json.Unmarshal(source, &manifest) != nil {
		return unknown
	}
	return manifest.Version
}
