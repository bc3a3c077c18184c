#!/bin/sh
# Rebuilds german.bin and trigrams.bin from Debian packages, vocabulary.txt and
# the project's own test cases. Needs apt-get, Go, tesseract-ocr and poppler-utils.
# The packages are unpacked in a temporary folder, not installed.
set -eu
cd "$(dirname "$0")"
cases=$PWD/../../../testdata/cases
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

(
	cd "$work"
	apt-get download tesseract-ocr-deu tesseract-ocr-frk snowball-data chromium-l10n
	for deb in *.deb; do
		echo "using $deb"
		dpkg-deb -x "$deb" .
	done
	for lang in deu frk; do
		combine_tessdata -u usr/share/tesseract-ocr/*/tessdata/$lang.traineddata $lang. >/dev/null 2>&1
		dawg2wordlist $lang.lstm-unicharset $lang.lstm-word-dawg $lang.txt >/dev/null 2>&1
	done
	mv deu.txt common.txt
	sed 's/ſ/s/g' frk.txt >rare.txt
	cp usr/share/snowball/data/german/voc.txt clean.txt
	cp usr/lib/chromium/locales/de.pak general.txt
	for file in "$cases"/full/* "$cases"/short/*; do
		case $file in
		*.json) ;;
		*.pdf) pdftotext "$file" - ;;
		*.html) sed 's/<[^>]*>/ | /g' "$file" ;;
		*) if grep -q ü "$file"; then cat "$file"; fi ;; # without one, it is OCR text
		esac
	done >trade.txt
)
go run ./mklexicon "$work"
