package languages

import "github.com/lexls/lexls/corpus"

const (
	// The keywords of C17 that C++ has too.
	cTypes    = "char double float int long short signed unsigned void"
	cKeywords = cTypes + ` auto break case const continue default do else enum extern for goto if inline
		register return sizeof static struct switch typedef union volatile while`
	c17Keywords = `restrict _Alignas _Alignof _Atomic _Bool _Complex _Generic _Imaginary _Noreturn
		_Static_assert _Thread_local`

	// The preprocessor's operators, and the keywords of GNU C.
	cExtensions = `defined __has_include __has_include_next __has_embed __has_c_attribute
		__has_cpp_attribute _Pragma NULL asm typeof __asm __asm__ __attribute __attribute__ __extension__
		__inline __inline__ __restrict __restrict__ __typeof __typeof__ __volatile __volatile__ __signed
		__signed__ __const __const__ __alignof __alignof__ __thread __int128 __declspec`
)

var c = &Language{
	Name:   "c",
	Chroma: "c",
	Oracle: clangOracle("c", "gnu2x", cKeywords+" "+c17Keywords),
	Sources: []corpus.Source{
		corpus.Debian("libc6-dev", `\.h$`),
		corpus.Debian("linux-libc-dev", `\.h$`),
		corpus.Debian("zlib1g-dev", `\.[ch]$`),
		corpus.GOROOT(`^src/runtime/.*\.c$`),
	},
	Rules: clangRules,
	// C23's new keywords are names in older code.
	Contextual: cExtensions + ` alignas alignof bool constexpr false nullptr static_assert thread_local
		true typeof_unqual _BitInt _Decimal32 _Decimal64 _Decimal128`,
	Builtin:  cTypes + " _Bool _Complex _Imaginary",
	Brackets: "([{",
	Quotes:   `"'`,
}
