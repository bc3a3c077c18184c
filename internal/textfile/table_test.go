package textfile

import (
	"errors"
	"reflect"
	"testing"
)

func isOrt(cell string) bool { return Heading(cell) == "ort" }

func TestReadTable(t *testing.T) {
	for text, firstLine := range map[string]int{
		"Nr,Ort\n1,Münster\n":                                           1,
		"\ufeff\"Nr\";\"Ort\"\r\n1; Münster\r\n":                        1,
		"Nr\tOrt\r1\tM\xfcnster\r":                                      1,
		"Liste, Stand 2025\n\nNr|Ort\n1|Mu\u0308nster\u00a0\n|\n# Ende": 3,
	} {
		want := []Row{{firstLine, []string{"Nr", "Ort"}}, {firstLine + 1, []string{"1", "Münster"}}}
		if got, err := ReadTable("t.csv", []byte(text), isOrt); err != nil || !reflect.DeepEqual(got.Rows, want) {
			t.Errorf("%q: got %v, %v", text, got.Rows, err)
		}
	}
}

func TestNoTable(t *testing.T) {
	for _, text := range []string{"", "Nr;Name\n1;Münster", "PK\x03\x04\x00\x01\x02\x00\nOrt"} {
		if _, err := ReadTable("t.csv", []byte(text), isOrt); !errors.Is(err, ErrNoTable) {
			t.Errorf("%q: got %v", text, err)
		}
	}
}
