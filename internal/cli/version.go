package cli

import "runtime/debug"

// release is set by a release build: -ldflags "-X navatlas/internal/cli.release=1.0.0".
var release string

// Version returns the release's number, or else the version that the Go
// toolchain derived from the checkout.
func Version() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "development build"
}
