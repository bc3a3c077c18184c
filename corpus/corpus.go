// Package corpus embeds the starter corpus: tariff files of real operators in
// operators/, and sample documents of fictitious ones in samples/.
package corpus

import "embed"

// Files holds both folders.
//
//go:embed */*
var Files embed.FS
