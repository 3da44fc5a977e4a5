package main

import (
	"cmp"
	"fmt"
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/spf13/pflag"

	"github.com/lexls/lexls/internal/compile/syntax"
)

// version is set by scripts/release, through the linker.
var version string

func init() {
	register(&command{
		name:    "version",
		summary: "Show the version and the build",
		setup:   func(*pflag.FlagSet) action { return runVersion },
	})
}

func runVersion(env *environment, _ []string) error {
	fmt.Fprintln(env.stdout, "lexls", buildVersion())
	if commit := buildSetting("vcs.revision"); commit != "" {
		if buildSetting("vcs.modified") == "true" {
			commit += " with changes"
		}
		fmt.Fprintf(env.stdout, "commit %s, %s\n", commit, buildSetting("vcs.time"))
	}
	fmt.Fprintf(env.stdout, "built with %s for %s/%s\n", runtime.Version(), runtime.GOOS, runtime.GOARCH)
	fmt.Fprintln(env.stdout, "grammar format", syntax.FormatVersion)
	return nil
}

// buildVersion returns a release's version, or the module version that the go
// command recorded, or "devel".
func buildVersion() string {
	var recorded string
	if info, ok := debug.ReadBuildInfo(); ok {
		recorded = strings.Trim(info.Main.Version, "()")
	}
	return strings.TrimPrefix(cmp.Or(version, recorded, "devel"), "v")
}

func buildSetting(key string) string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == key {
				return setting.Value
			}
		}
	}
	return ""
}
