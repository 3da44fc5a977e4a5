package languages

import "github.com/lexls/lexls/corpus"

// The languages of apps. React Native's modules have a part in each of Kotlin, Swift and Objective-C.
const mobilePackages = `react-native@0.88.1 react-native-maps@1.29.11 react-native-svg@15.15.5 react-native-vision-camera@5.2.3
	expo-modules-core@58.0.7 expo-updates@57.0.24 expo-dev-launcher@57.0.20 @expo/ui@58.0.6 @capacitor/ios@8.6.0`

var (
	csharp = &Language{
		Name: "csharp", Chroma: "c#", pattern: `\.cs$`,
		elsewhere: append(npm("react-native-windows@0.84.0 edge-js@26.1.0"), corpus.DebianSource("keepass2", "")),
	}
	kotlin     = &Language{Name: "kotlin", pattern: `\.kts?$`, elsewhere: npm(mobilePackages)}
	swift      = &Language{Name: "swift", pattern: `\.swift$`, elsewhere: npm(mobilePackages)}
	objectiveC = &Language{
		Name: "objective-c", pattern: `\.mm?$`,
		elsewhere: append(npm(mobilePackages), corpus.DebianSource("gnustep-base", "")),
	}
	dart = &Language{Name: "dart", pattern: `\.dart$`, elsewhere: each(corpus.Conda, "dart-sdk=3.12.1")}
	zig  = &Language{Name: "zig", pattern: `\.zig$`, elsewhere: each(corpus.Conda, "zig=0.15.2")}
)
