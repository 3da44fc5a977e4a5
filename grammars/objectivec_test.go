package grammars

import "testing"

func TestObjectiveCIsKnownByItsContent(t *testing.T) {
	catalog := Discover(Search{})
	for _, test := range []struct{ path, text, want string }{
		{"a.m", "#import <AppKit/AppKit.h>\n", "objective-c"},
		{"a.m", "#if A\n# include \"b.h\"\n", "objective-c"},
		{"a.m", "@implementation A\n", "objective-c"},
		{"a.m", "\n// Nothing yet.\n", "objective-c"},
		{"a.m", "% Adds.\nfunction y = f(x)\n  y = @(t) x';\n", ""},
		{"a.m", "## @deftypefn {} f\n# include the last row\n", ""},
		{"a.mm", "", "objective-c"},
		{"a.h", "// A.\n@interface A : B\n", "objective-c"},
		{"a.h", "#ifdef __OBJC__\n  @class A, B;\n#endif\n", "objective-c"},
		{"a.h", "#import \"b.h\"\n", "objective-c"},
		{"a.h", "- (void)run {\n", "objective-c"},
		{"a.h", "#define LOG() NSLog(@\"a\")\n", "objective-c"},
		{"a.h", "#define AT \"@\"x\n", "cpp"},
		{"a.h", "/**\n@class A\n * @interface B\n */\nclass A;\n", "cpp"},
		{"a.h", "#import \"msxml6.dll\"\n", "cpp"},
	} {
		got := ""
		if g := catalog.Detect("", test.path, []byte(test.text)); g != nil {
			got = g.Name
		}
		if got != test.want {
			t.Errorf("%s with %q is %q, want %q", test.path, test.text, got, test.want)
		}
	}
}
