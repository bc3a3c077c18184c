#!/bin/sh
# Usage: scripts/dist.sh VERSION [FOLDER]
# Packs the programs for this machine's system, a catalogue of the starter corpus,
# the manual, the licences and shell completions into FOLDER (default dist).
set -eu
cd "$(dirname "$0")/.."
version=${1:?give the version}
folder=${2:-dist}
name=navatlas-$version-$(go env GOOS)-$(go env GOARCH)

stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
top=$stage/$name
mkdir -p "$folder" "$top/completions" "$top/licenses/lexicon" "$top/licenses/go" "$top/licenses/pdfium"

go build -trimpath -ldflags "-s -w -X navatlas/internal/cli.release=$version" -o "$top/" ./cmd/...
"$top/ingest" --db "$top/catalog.db" --starter >/dev/null
for program in ingest query; do
	"$top/$program" completion bash >"$top/completions/$program.bash"
	"$top/$program" completion zsh >"$top/completions/_$program"
	"$top/$program" completion fish >"$top/completions/$program.fish"
	"$top/$program" completion powershell >"$top/completions/$program.ps1"
done

cp -R LICENSE docs "$top/"
[ ! -f README.md ] || cp README.md "$top/"
cp normalize/internal/lexicon/NOTICE normalize/internal/lexicon/LICENSE* "$top/licenses/lexicon/"
cp "$(go env GOROOT)/LICENSE" "$top/licenses/go/"
# go-pdfium embeds PDFium and names its licence, but does not carry the text.
cp normalize/internal/lexicon/LICENSE.Apache-2.0 "$top/licenses/pdfium/"
go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' ./cmd/... >"$stage/modules"
sort -u "$stage/modules" | while read -r module dir; do
	(cd "$dir" && find . -type f ! -path '*/testdata/*' ! -name '*.go' \
		\( -iname 'licen[cs]e*' -o -iname 'copying*' -o -iname 'notice*' -o -iname patents \)) >"$stage/found"
	[ -s "$stage/found" ] || { echo "$0: $module has no licence file" >&2; exit 1; }
	while read -r file; do
		mkdir -p "$top/licenses/$module/$(dirname "$file")"
		cat "$dir/$file" >"$top/licenses/$module/$file" # cp would keep it read-only
	done <"$stage/found"
done

tar -C "$stage" -czf "$folder/$name.tar.gz" "$name"
echo "$folder/$name.tar.gz"
