// Command mklexicon writes the lexicon's data files. build.sh runs it in the
// lexicon's folder, with a folder that holds:
//
//	rare.txt, common.txt    word lists drawn from the web, with its misspellings
//	clean.txt               a word list without misspellings, in lower case
//	general.txt, trade.txt  running text, for frequencies and pairs of words
package main

import (
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: mklexicon FOLDER")
	}
	if err := run(os.Args[1]); err != nil {
		log.Fatal(err)
	}
}

func run(folder string) error {
	var errs []error
	read := func(path ...string) string {
		data, err := os.ReadFile(filepath.Join(path...))
		errs = append(errs, err)
		return string(data)
	}
	rare, common, clean := read(folder, "rare.txt"), read(folder, "common.txt"), read(folder, "clean.txt")
	general, trade := read(folder, "general.txt"), read(folder, "trade.txt")
	vocabulary := read("vocabulary.txt")
	if err := errors.Join(errs...); err != nil {
		return err
	}

	words := wordList{}
	words.addList(rare, rareShare)
	words.addList(common, commonShare)
	words.addClean(clean)
	pairs := words.addVocabulary(vocabulary)
	words.count(general, generalWeight)
	words.count(trade, tradeWeight)
	words.dropMisspellings()
	words.learnCompounds()
	words.completeVerbs()
	words.completeEndings()
	words.dropMisspellings() // the steps above coin some anew

	entries := words.entries()
	for _, pair := range append(pairs, words.tellingPairs(trade)...) {
		entries[pair] = 1 // a pair has no cost: it is there or not
	}
	automaton := encode(entries)
	fmt.Printf("%d keys in %d bytes\n", len(entries), len(automaton))
	return errors.Join(
		os.WriteFile("german.bin", automaton, 0o644),
		os.WriteFile("trigrams.bin", words.trigrams(), 0o644),
	)
}
