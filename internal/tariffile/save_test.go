package tariffile

import (
	"errors"
	"os"
	"path/filepath"
	"testing"
)

func TestSaveLosesNoEdits(t *testing.T) {
	corrected := sample()
	corrected[1].Charges[2].Rate, corrected[1].Sources[0].Corrected = expr("0.7 × Wegegeld"), true
	edited, _ := edit(t, "0.5 × Wegegeld", "0.7 × Wegegeld # by telephone")
	otherEdit, _ := edit(t, "0.5 × Wegegeld", "0.9 × Wegegeld")
	for _, c := range []struct {
		name, old       string
		force, replaced bool
		err             error
	}{
		{name: "an earlier export", old: fixture(t), replaced: true},
		{name: "the same export", old: written(t, corrected)},
		{name: "an edit that was ingested", old: edited},
		{name: "an edit that was not", old: otherEdit, err: ErrEdited},
		{name: "an unfinished edit", old: "navatlas_tariff: 1\ndocuments: [", err: ErrEdited},
		{name: "by force", old: otherEdit, force: true, replaced: true},
	} {
		path := filepath.Join(t.TempDir(), "t.yaml")
		if err := os.WriteFile(path, []byte(c.old), 0o666); err != nil {
			t.Fatal(err)
		}
		changed, err := Save(path, corrected, c.force)
		want := c.old
		if c.replaced {
			want = written(t, corrected)
		}
		if got, _ := os.ReadFile(path); changed != c.replaced || !errors.Is(err, c.err) || string(got) != want {
			t.Errorf("%s: changed %v, error %v, as wanted %v", c.name, changed, err, string(got) == want)
		}
	}
}
