package bundle

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"fmt"
	"html"
	"strings"
	"time"

	"github.com/lexls/lexls/grammars"
)

// These two are as in editors/vscode/package.json.
const (
	baseExtension = "lexls.lexls"
	engine        = "^1.91.0"
)

type object = map[string]any

// VSIX returns the extension's archive. The same package always gives the same bytes.
func (p *Package) VSIX() ([]byte, error) {
	manifest, err := json.MarshalIndent(p.manifest(), "", "  ")
	if err != nil {
		return nil, err
	}
	files := []File{
		{"[Content_Types].xml", []byte(contentTypes)},
		{"extension.vsixmanifest", fmt.Appendf(nil, vsixManifest, p.Name(), p.Version, p.Publisher, html.EscapeString(p.Language.Name), engine, baseExtension)},
		{"extension/package.json", manifest},
	}
	for _, f := range p.contents("It needs the lexls extension.") {
		files = append(files, File{"extension/" + f.Path, f.Data})
	}
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, f := range files {
		header := &zip.FileHeader{Name: f.Path, Method: zip.Deflate, Modified: time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)}
		header.SetMode(0o644)
		w, err := archive.CreateHeader(header)
		if err != nil {
			return nil, err
		}
		if _, err := w.Write(f.Data); err != nil {
			return nil, err
		}
	}
	err = archive.Close()
	return out.Bytes(), err
}

// language is the manifest's entry for the language. It has no configuration: the lexls
// extension sets one, unless the language has its own already.
//
// A claim here would take a file from the language that VS Code has for it. So it lists no
// wildcards, which beat every ending, and nothing that a built-in grammar has. The lexls
// extension colours those files too, and gives them the language if they have none.
func (p *Package) language(id string) object {
	builtIn, language := grammars.Discover(grammars.Search{}), object{"id": id}
	if builtIn.Lookup(p.Language.Name) == nil { // or it would rename a language of VS Code's
		language["aliases"] = []string{p.Language.Name}
	}
	claims := map[string][]string{}
	for _, pattern := range p.Language.Files {
		key, claim, example := "filenames", pattern, pattern
		if strings.HasPrefix(pattern, "*.") {
			key, claim, example = "extensions", pattern[1:], "a"+pattern[1:]
		}
		if !strings.ContainsAny(claim, `*?[\`) && builtIn.Detect("", example, nil) == nil {
			claims[key] = append(claims[key], claim)
			language[key] = claims[key]
		}
	}
	return language
}

func (p *Package) manifest() object {
	name, id := p.Language.Name, strings.ToLower(p.Language.Name)
	return object{
		"name": p.Name(), "displayName": name, "description": "The language " + name + ", through lexls",
		"publisher": p.Publisher, "version": p.Version,
		"engines":               object{"vscode": engine},
		"categories":            []string{"Programming Languages"},
		"extensionDependencies": []string{baseExtension},
		"extensionKind":         []string{"workspace"}, // beside the server, which reads its files
		"capabilities":          object{"untrustedWorkspaces": object{"supported": true}, "virtualWorkspaces": true},
		"contributes": object{
			"languages":             []object{p.language(id)},
			"configurationDefaults": object{"[" + id + "]": object{"editor.semanticHighlighting.enabled": true}},
			"lexlsGrammars":         GrammarFolder,
		},
	}
}

const contentTypes = `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".lexls" ContentType="text/plain"/>
  <Default Extension=".md" ContentType="text/markdown"/>
  <Default Extension=".txt" ContentType="text/plain"/>
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
</Types>
`

const vsixManifest = `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="%s" Version="%s" Publisher="%s"/>
    <DisplayName>%s</DisplayName>
    <Description>The language %[4]s, through lexls</Description>
    <Categories>Programming Languages</Categories>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="%s"/>
      <Property Id="Microsoft.VisualStudio.Code.ExtensionDependencies" Value="%s"/>
      <Property Id="Microsoft.VisualStudio.Code.ExtensionKind" Value="workspace"/>
    </Properties>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.Details" Path="extension/README.md" Addressable="true"/>
  </Assets>
</PackageManifest>
`
