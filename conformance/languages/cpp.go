package languages

import "github.com/lexls/lexls/corpus"

const (
	cppBuiltin  = "bool char8_t char16_t char32_t wchar_t true false nullptr this"
	cppKeywords = cppBuiltin + ` alignas alignof and and_eq asm bitand
		bitor catch class co_await co_return co_yield compl concept const_cast consteval constexpr
		constinit decltype delete dynamic_cast explicit export friend mutable namespace new noexcept not
		not_eq operator or or_eq private protected public reinterpret_cast requires static_assert
		static_cast template thread_local throw try typeid typename using virtual xor xor_eq`
)

var cpp = &Language{
	Name:   "cpp",
	Chroma: "c++",
	Oracle: clangOracle("c++", "gnu++2b", cKeywords+" "+cppKeywords),
	Sources: []corpus.Source{
		corpus.Debian("libstdc++-12-dev", `^usr/include/`),
		corpus.Debian("googletest", `\.(h|cc)$`),
	},
	Rules:      clangRules,
	Contextual: cExtensions + " " + c17Keywords + " final override import module",
	Builtin:    cTypes + " auto " + cppBuiltin,
	Brackets:   "([{",
	Quotes:     `"'`,
}
