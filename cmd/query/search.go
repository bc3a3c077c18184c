package main

import (
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"navatlas/internal/catalog"
	"navatlas/internal/cli"
	"navatlas/internal/report"
)

func (a *app) searchCommand() *cobra.Command {
	var (
		limit        uint16
		everyVersion bool
	)
	cmd := &cobra.Command{
		Use:   "search WORD...",
		Short: "Search the repaired text of the documents",
		Long: `Search finds the paragraphs and table rows that hold all of the words, in the documents in
force. A word is found in any case, inflected, inside a compound, and where OCR had damaged it.
Words in quotation marks must follow each other.`,
		Example: `  query search Baukostenzuschüsse
  query search '"nach Aufwand"' Tiefbau --operator Musterstadt`,
		Args: func(_ *cobra.Command, args []string) error {
			if !strings.ContainsFunc(strings.Join(args, ""), func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }) {
				return cli.Usagef("give a word to search for")
			}
			return nil
		},
		RunE: a.answer(func(cmd *cobra.Command, args []string, c *catalog.Catalog) (report.Report, error) {
			load := a.inForce
			if everyVersion {
				load = a.selection
			}
			s, err := load(cmd, c, catalog.Detail{})
			if err != nil {
				return report.Report{}, err
			}
			found, err := s.Search(cmd.Context(), c, catalog.Query{Text: strings.Join(args, " "), Limit: int(limit)}, everyVersion)
			if len(found.Hits) < found.Total && a.format != report.Terminal {
				cmd.PrintErrf("query: %d of %d passages; --limit 0 gives all\n", len(found.Hits), found.Total)
			}
			return report.Search(found), err
		}),
	}
	cmd.Flags().Uint16Var(&limit, "limit", 100, "show at most `N` passages; 0 shows all")
	cmd.Flags().BoolVar(&everyVersion, "all-versions", false, "search replaced and future documents too")
	return cmd
}
