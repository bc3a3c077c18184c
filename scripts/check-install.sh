#!/bin/sh
# Installs navatlas in both ways, and runs the main job with each outside the checkout.
set -eu
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
unset NAVATLAS_DB

GOBIN=$scratch/installed go install ./cmd/...
tar -C "$scratch" -xzf "$(sh scripts/dist.sh 0.0.0-check "$scratch")"
sample=$scratch/preisblatt.txt
sed 's/Musterhausen/Probehausen/' corpus/samples/musterhausen-preisblatt.txt >"$sample"

# says TEXT COMMAND... requires the command to succeed and to print the text.
says() {
	text=$1
	shift
	"$@" >"$scratch/output"
	grep -qF "$text" "$scratch/output" || { echo "$0: '$*' did not print '$text'" >&2; exit 1; }
}

cd "$scratch/installed"
says ' 0 failed' ./ingest --starter

cd "$scratch"/navatlas-*/
says 0.0.0-check ./ingest --version
says 0.0.0-check ./query --version

for programs in "$scratch/installed" "$PWD"; do
	cd "$programs"
	says Musterhausen ./query compare --scenario house
	says '1 stored' ./ingest "$sample"
	says 1,600.00 ./query compare --scenario house --operator Probehausen
done
echo "go install and the archive both run the main job"
