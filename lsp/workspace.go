package lsp

import (
	"maps"
	"net/url"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"go.lsp.dev/uri"

	"github.com/lexls/lexls/lsp/internal/transport"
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

func (s *server) didChangeWorkspaceFolders(data []byte) error {
	var params object
	if err := transport.Unmarshal(data, &params); err != nil {
		return err
	}
	added, removed := folderURIs(get[any](params, "event.added")), folderURIs(get[any](params, "event.removed"))
	s.workspace = append(slices.DeleteFunc(s.workspace, func(folder string) bool {
		return slices.Contains(removed, folder) || slices.Contains(added, folder)
	}), added...)
	s.followWorkspace()
	return nil
}

// followWorkspace moves the search of the documents that are not files to the
// folder that is now the first.
func (s *server) followWorkspace() {
	var rescanned []string
	for _, address := range slices.Sorted(maps.Keys(s.documents)) {
		doc := s.documents[address]
		if _, dir := s.locate(address); dir != doc.dir {
			s.refresh(dir)
			doc.dir = dir
			if s.diagnoseAfresh(doc); s.relex(doc) {
				rescanned = append(rescanned, address)
			}
		}
	}
	if rescanned != nil {
		s.announce(rescanned)
	}
}

// workspaceDirs lists the workspace's local folders, or else the options' one.
func (s *server) workspaceDirs() (dirs []string) {
	for _, folder := range s.workspace {
		if path, local := uriPath(folder, onWindows); local {
			dirs = append(dirs, filepath.Clean(path))
		}
	}
	if len(dirs) == 0 {
		return []string{s.options.Search.Dir}
	}
	return dirs
}

// locate returns a document's path, and where the search for its grammar starts.
func (s *server) locate(address string) (path, dir string) {
	path, local := uriPath(address, onWindows)
	if !local {
		return path, s.workspaceDirs()[0]
	}
	return path, filepath.Dir(path)
}
