package grammars

import (
	"os"
	"regexp"
	"slices"
	"testing"

	"github.com/lexls/lexls/lexer"
)

// The dialect is the one that the comment at the top of sql.lexls shows.
func TestSQLDialect(t *testing.T) {
	source, err := os.ReadFile("sql.lexls")
	if err != nil {
		t.Fatal(err)
	}
	var dialect []byte
	for _, line := range regexp.MustCompile(`(?m)^#   (.*\n)`).FindAllSubmatch(source, -1) {
		dialect = append(dialect, line[1]...)
	}
	lx, err := lexer.Compile("bigquery.lexls", dialect, lexer.WithResolver(Discover(Search{}).Resolve))
	if err != nil {
		t.Fatal(err)
	}

	text := []byte(`SELECT Qualify int64 int 'it\'s' # note`)
	var classes []string
	for token := range lx.Tokens(text) {
		if token.Kind != "space" {
			classes = append(classes, token.Class)
		}
	}
	want := []string{"keyword", "keyword", "type.defaultLibrary", "type.defaultLibrary", "string", "comment"}
	if !slices.Equal(classes, want) {
		t.Errorf("got %q, want %q", classes, want)
	}
}

func TestSQLFilesGoToTheirDialect(t *testing.T) {
	texts := map[string][]string{
		"mysql": {
			"-- MariaDB dump 10.19\n", "SELECT 1;\n/*!50003 SET a = 1 */;\n", "delimiter //\r\n", "USE `shop`;\n",
			"# jars\nCREATE TABLE j (\n  a INT\n) engine = MyISAM;\n", "  `id` bigint(20) NOT NULL AUTO_INCREMENT,\n",
			"INSERT INTO `t` VALUES ('five o\\'clock');\n",
		},
		"tsql": {
			"SELECT 1\r\nGO\r\n", "set nocount on;\n", "DECLARE @n int\n", "SELECT a AS [b]\nFROM [sales].[Jars];\n",
			"  note NVARCHAR(MAX)\n",
		},
		"sqlite": {
			"PRAGMA foreign_keys=OFF;\n", "CREATE TABLE j (id INTEGER PRIMARY KEY AUTOINCREMENT);\n", ") WITHOUT ROWID;\n",
			".mode csv\n",
		},
		"sql": {
			"SELECT 1;\n", "COPY t FROM 'f' WITH (\n  DELIMITER ';'\n);\n", "SELECT a[i].b, c[1][2] FROM t;\n",
			"-- was: id INT AUTO_INCREMENT, ENGINE=InnoDB, FROM [a].[b]\n", "INSERT INTO t VALUES ('ENGINE=InnoDB');\n",
			"DECLARE\n  n int;\nPRAGMA EXCEPTION_INIT(e, -1);\n", "UPDATE cars SET engine = 'V8';\n",
		},
	}
	expectDetected(t, "x.sql", texts)
}

// expectDetected checks the language of a file for each text. The language "" stands for none.
func expectDetected(t *testing.T, path string, texts map[string][]string) {
	t.Helper()
	for want, each := range texts {
		for _, text := range each {
			got := ""
			if g := builtInCatalog().Detect("", path, []byte(text)); g != nil {
				got = g.Name
			}
			if got != want {
				t.Errorf("%q holding %q is %q, want %q", path, text, got, want)
			}
		}
	}
}
