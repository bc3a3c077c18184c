#!/bin/sh
# Usage: typeset.sh NAME.txt LANGUAGE FONT DPI
# Prints a text on A4 in the font at the resolution, degrades it as a copier
# would, and writes what Tesseract reads to NAME.LANGUAGE-FONT-DPI.txt.
set -eu
text=$1 language=$2 font=$3 dpi=$4
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

text2image --text "$text" --outputbase "$work/pages" --font "$font" --ptsize 11 --resolution "$dpi" \
	--xsize $((dpi * 8)) --ysize $((dpi * 11)) --margin $((dpi / 2)) --leading $((dpi / 30)) \
	--fonts_dir /usr/share/fonts --fontconfig_tmpdir "$work"
OMP_THREAD_LIMIT=1 tesseract "$work/pages.tif" "$work/read" -l "$language" --dpi "$dpi" --psm 6
tr -d '\f' <"$work/read.txt" >"${text%.txt}.$language-$(echo "$font" | tr -d ' ,')-$dpi.txt"
