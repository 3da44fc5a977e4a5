package lsp

import (
	"net/url"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"go.lsp.dev/uri"

	"github.com/lexls/lexls/grammars"
)

const onWindows = runtime.GOOS == "windows"

// uriPath returns the path that a URI of any scheme names, and whether that is a
// file of this machine. It is lenient, as url.Parse is not, with the "%" and "#"
// that some clients leave unescaped in a file's name.
func uriPath(address string, windows bool) (path string, local bool) {
	scheme, path, _ := strings.Cut(address, ":")
	isFile := strings.EqualFold(scheme, "file")
	if end := strings.IndexAny(path, "?#"); end >= 0 && !isFile {
		path = path[:end]
	}
	if unescaped, err := url.PathUnescape(path); err == nil {
		path = unescaped
	}
	if windows {
		path = strings.ReplaceAll(path, `\`, "/")
	}
	host := ""
	if rest, ok := strings.CutPrefix(path, "//"); ok && hasDrive("/"+rest) {
		path = "/" + rest
	} else if ok {
		host, path, _ = strings.Cut(rest, "/")
		path = "/" + path
	}
	remote := host != "" && !strings.EqualFold(host, "localhost")
	switch {
	case !isFile:
		return path, false
	case !windows:
		return path, !remote && strings.HasPrefix(path, "/")
	case remote:
		path = "//" + host + path
	case strings.HasPrefix(path, "//"):
	case hasDrive(path):
		path = strings.ToUpper(path[1:2]) + path[2:]
	default:
		return path, false
	}
	return strings.ReplaceAll(path, "/", `\`), true
}

// hasDrive reports whether a URI's path starts like "/c:".
func hasDrive(path string) bool {
	return len(path) >= 3 && path[0] == '/' && 'a' <= path[1]|0x20 && path[1]|0x20 <= 'z' && path[2] == ':'
}

func absolute(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		return abs
	}
	return path
}

// workspaceFolders also reads the two older ways to name a workspace.
func workspaceFolders(params object) []string {
	if folders := folderURIs(params["workspaceFolders"]); len(folders) > 0 {
		return folders
	}
	if root := get[string](params, "rootUri"); root != "" {
		return []string{root}
	}
	if root := get[string](params, "rootPath"); root != "" {
		return []string{string(uri.File(root))}
	}
	return nil
}

func folderURIs(list any) (uris []string) {
	folders, _ := list.([]any)
	for _, folder := range folders {
		uris = append(uris, get[string](folder, "uri"))
	}
	return uris
}

// A workspace is the folders that the client has open. The session's lock guards it.
type workspace struct {
	search  *grammars.Search
	folders []string // their URIs
}

func (w *workspace) change(added, removed []string) {
	w.folders = append(slices.DeleteFunc(w.folders, func(folder string) bool {
		return slices.Contains(removed, folder) || slices.Contains(added, folder)
	}), added...)
}

// dirs lists the local folders, or else the options' one.
func (w *workspace) dirs() (dirs []string) {
	for _, folder := range w.folders {
		if path, local := uriPath(folder, onWindows); local {
			dirs = append(dirs, filepath.Clean(path))
		}
	}
	if len(dirs) == 0 {
		return []string{w.search.Dir}
	}
	return dirs
}

func (w *workspace) holds(path string) bool {
	return slices.ContainsFunc(w.dirs(), func(dir string) bool {
		inside, err := filepath.Rel(dir, path)
		return err == nil && filepath.IsLocal(inside)
	})
}

// locate returns a document's path, and where the search for its grammar starts.
// A URI of another scheme may stand for a local file, as an old revision of it does.
func (w *workspace) locate(address string) (path, dir string) {
	path, local := uriPath(address, onWindows)
	if local {
		return path, filepath.Dir(path)
	}
	if kind := scheme(address); kind != "file" && strings.HasPrefix(path, "/") && !strings.HasPrefix(path, "//") {
		file, local := uriPath("file://"+strings.ReplaceAll(path, "%", "%25"), onWindows)
		if local && (kind == "git" || kind == cellScheme || w.holds(file)) {
			return path, filepath.Dir(file)
		}
	}
	return path, w.dirs()[0]
}

func scheme(address string) string {
	name, _, _ := strings.Cut(address, ":")
	return strings.ToLower(name)
}

const cellScheme = "vscode-notebook-cell"

// revisionSchemes are those under which editors show what a file once was.
var revisionSchemes = strings.Fields("git gitfs gitlens git-graph review pr svn hg jj perforce vscode-local-history fugitive gitsigns diffview")

// wantsDiagnostics is false for a text that the user cannot mend, and for a
// notebook's cell, which may hold lines for the shell.
func wantsDiagnostics(address string) bool {
	kind := scheme(address)
	return kind != cellScheme && !slices.Contains(revisionSchemes, kind)
}
